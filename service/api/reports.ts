import type { BookArgs } from './common.ts';

export type ReportName = 'findings' | 'payables' | 'receivables';

export interface ExportArgs extends BookArgs {
  report: ReportName;
  /** The format follows the ending. */
  path: string;
}

export interface ReportCalls {
  export: { args: ExportArgs; reply: { path: string; rows: number } };
}
