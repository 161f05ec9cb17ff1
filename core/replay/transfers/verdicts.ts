import type { Span } from '../../common/time.ts';
import type { Transfer } from '../../liability/timeline.ts';
import type { SourceLine } from '../../records/facts.ts';

/** A transfer that the events earn. */
export interface EarnedTransfer extends Transfer {
  /** A sentence on what the ledger lacks to be sure of it. */
  doubt: string | null;
}

/** Why a posted transfer should not stand, for all of its hours or some. */
export interface Contradiction {
  /** Follows `The transfer` in a sentence. */
  reason: string;
  /** The hours that should not have moved. */
  spans: Span[];
  evidence: SourceLine[];
  /** A sentence on why the transfer may be right all the same. */
  doubt?: string | undefined;
}
