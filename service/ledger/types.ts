import type { LogRecord } from '../../db/settings/log.ts';
export interface LedgerStatus {
  path: string;
  /** This is the ledger that holds the synthetic sample month. */
  sample: boolean;
  /** Every call that would change the ledger is refused. */
  readOnly: boolean;
  today: string;
  /** The ledger's road: the one chosen, or else the one that most messages are sent to. */
  road: string | null;
  roadChosen: boolean;
  /** Months with records, oldest first. */
  months: string[];
  suggestedMonth: string | null;
  fileCount: number;
  /** Changes whenever any program changes the ledger's imports or decisions. */
  revision: string;
  /** Warnings about the folder that holds the ledger. */
  warnings: string[];
}

export type LogEntry = LogRecord & { id: number };
