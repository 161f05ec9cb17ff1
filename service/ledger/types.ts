import type { Nothing, Paging } from '../runtime/types.ts';

export interface LedgerStatus {
  path: string;
  /** This is the ledger that holds the synthetic sample month. */
  sample: boolean;
  /** Every call that would change the ledger is refused. */
  readOnly: boolean;
  today: string;
  /** The road whose books these are: the one chosen, else the one that most messages are sent to. */
  road: string | null;
  roadChosen: boolean;
  /** Months with records, oldest first. */
  months: string[];
  /** The month to show first. */
  suggestedMonth: string | null;
  fileCount: number;
  /** Moves whenever this or another program changes what arrived or what was decided. */
  revision: string;
  /** About the place where the ledger is kept. */
  warnings: string[];
}

export interface LogEntry {
  id: number;
  /** An instant in UTC, in ISO 8601. */
  at: string;
  user: string;
  action: string;
  detail: string;
}

export interface LedgerCalls {
  status: { args: Nothing; reply: LedgerStatus };
  chooseRoad: { args: { road: string }; reply: LedgerStatus };
  /** Switches to a ledger of its own that holds the sample month, or back to the user's. */
  showSample: { args: { show: boolean }; reply: LedgerStatus };
  /** Reads every stored file again. */
  rebuild: { args: Nothing; reply: { files: number } };
  /** Newest first. Every word of `search` must stand in an entry. `actions` are all that the log holds. */
  log: {
    args: Paging & { search?: string; action?: string };
    reply: { count: number; entries: LogEntry[]; actions: string[] };
  };
  verify: { args: Nothing; reply: { ok: boolean; problems: string[] } };
  /** `keepExisting` refuses to replace a file. */
  backup: { args: { path: string; keepExisting?: boolean }; reply: { path: string; sizeBytes: number } };
  /** `keptAs` is where the ledger that was replaced now lies. */
  restore: { args: { path: string }; reply: { path: string; keptAs: string | null } };
}
