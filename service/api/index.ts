import type { Problem } from '../../core/reading.ts';
import type { BookArgs, PageArgs } from './common.ts';
import type { FindingsArgs, FindingsReply } from './findings.ts';
import type { HireArgs, HireReply } from './hire.ts';
import type { ImportResult, LogEntry, SourceRecord, StoredImport } from './imports.ts';
import type { TimelineArgs, TimelineReply } from './timeline.ts';

export type * from './common.ts';
export type * from './findings.ts';
export type * from './hire.ts';
export type * from './imports.ts';
export type * from './timeline.ts';

export interface LedgerStatus {
  path: string;
  /** This is the ledger that holds the synthetic sample month. */
  sample: boolean;
  today: string;
  /** The road whose books these are: the one chosen, else the one that most messages are sent to. */
  road: string | null;
  roadChosen: boolean;
  /** Months with records, oldest first. */
  months: string[];
  /** The month to show first. */
  suggestedMonth: string | null;
  fileCount: number;
}

export type ReportName = 'findings' | 'payables' | 'receivables';

export interface ExportArgs extends BookArgs {
  report: ReportName;
  /** The format follows the ending. */
  path: string;
}

type Nothing = Record<string, never>;
type Paging = Pick<PageArgs<never>, 'offset' | 'limit'>;

/** Every call that the service takes. Arguments and replies are plain JSON. */
export interface Calls {
  status: { args: Nothing; reply: LedgerStatus };
  chooseRoad: { args: { road: string }; reply: LedgerStatus };
  /** Switches to a ledger of its own that holds the sample month, or back to the user's. */
  showSample: { args: { show: boolean }; reply: LedgerStatus };
  /** `except` names files to pass over; `uploadedTo` is a scratch folder to leave out of the paths shown. */
  import: { args: { paths: string[]; except?: string[]; uploadedTo?: string }; reply: ImportResult };
  /** Newest first. */
  imports: { args: Paging; reply: { count: number; imports: StoredImport[] } };
  problems: { args: Paging & { source: number }; reply: { count: number; problems: Problem[] } };
  removeImport: { args: { id: number }; reply: StoredImport };
  /** Reads every stored file again. */
  rebuild: { args: Nothing; reply: { files: number } };
  /** The record on a line, after the header and group records that it belongs to. */
  sourceLines: { args: { source: number; line: number }; reply: { file: string; records: SourceRecord[] } };
  /** Newest first. */
  log: { args: Paging; reply: { count: number; entries: LogEntry[] } };
  payables: { args: HireArgs; reply: HireReply };
  receivables: { args: HireArgs; reply: HireReply };
  findings: { args: FindingsArgs; reply: FindingsReply };
  timeline: { args: TimelineArgs; reply: TimelineReply };
  /** Up to twenty cars that match a mark, a number or both, however they are typed. */
  findCars: { args: { text: string }; reply: { cars: string[] } };
  export: { args: ExportArgs; reply: { path: string; rows: number } };
}

export type CallName = keyof Calls;
export type ArgsOf<Name extends CallName> = Calls[Name]['args'];
export type ReplyOf<Name extends CallName> = Calls[Name]['reply'];
