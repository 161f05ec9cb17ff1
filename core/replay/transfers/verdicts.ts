import type { Span } from '../../common/time.ts';
import type { Transfer } from '../../liability/timeline.ts';
import type { SourceLine } from '../../records/facts.ts';

export interface EarnedTransfer extends Transfer {
  /** Explains what the ledger lacks to be sure of it. */
  doubt: string | null;
}

/** Why a posted transfer is wrong, for some or all of its hours. */
export interface Contradiction {
  /** Follows `The transfer` in a sentence. */
  reason: string;
  /** The hours that should not have moved. */
  spans: Span[];
  evidence: SourceLine[];
  /** Explains why the transfer may still be right. */
  doubt?: string | undefined;
}
