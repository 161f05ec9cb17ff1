import type { LogRecord } from '../../db/settings/log.ts';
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

export type LogEntry = LogRecord & { id: number };
