import type { RoadMonthArgs } from '../runtime/types.ts';

/** The reports on one road's month. `audit` is the auditor's whole report. */
export type ReportName = 'findings' | 'payables' | 'receivables' | 'adjustments' | 'audit';

type Report =
  | (RoadMonthArgs & { report: ReportName })
  | { report: 'timeline'; car: string; month: string }
  /** A reclaim's statement, with its evidence. */
  | { report: 'reclaim'; number: number }
  /** A reference table's header, ready to be filled in and imported. */
  | { report: 'template'; table: string };

/** The format follows the ending of `path`. */
export type ExportArgs = Report & { path: string };

export interface ExportCalls {
  /** `notice` is what whoever exports it should know, such as that its figures are frozen. */
  export: { args: ExportArgs; reply: { path: string; rows: number; notice?: string } };
}
