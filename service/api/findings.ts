import type { Direction } from '../../core/findings/finding.ts';
import type { FindingKind, Severity } from '../../core/findings/kinds.ts';
import type { BookArgs, Evidence, PageArgs } from './common.ts';

export interface FindingView {
  id: string;
  kind: FindingKind;
  severity: Severity;
  car: string | null;
  counterparty: string | null;
  direction: Direction;
  hours: number;
  /** Null when the hours have no rate. */
  cents: number | null;
  /** The amount rests on a part of the car's history that the ledger lacks, so it may be less. */
  unconfirmed: boolean;
  deadline: string | null;
  explanation: string;
  remedy: string;
  /** The hours in question, where the finding can place them. */
  disputed: { start: string; end: string }[];
  evidence: Evidence[];
}

export type FindingSort = 'cents' | 'hours' | 'deadline' | 'kind' | 'car' | 'counterparty' | 'direction';

export interface FindingsArgs extends BookArgs, PageArgs<FindingSort> {
  kind?: FindingKind;
  direction?: Direction;
  counterparty?: string;
  /** A car, or the start of a mark. */
  search?: string;
}

/** An hour that several findings dispute is counted once. */
export interface FindingTotals {
  count: number;
  recoverCents: number;
  oweCents: number;
  /** The part of `recoverCents` that comes from unconfirmed findings. */
  unconfirmedRecoverCents: number;
  /** Findings that move money but have no rate, and so are not in the totals. */
  unpricedCount: number;
}

/** Totals cover every finding that passes the filters, whatever the page. Largest amount first unless sorted. */
export interface FindingsReply extends BookArgs, FindingTotals {
  kinds: (FindingTotals & { kind: FindingKind })[];
  findings: FindingView[];
}

export interface FindingCalls {
  findings: { args: FindingsArgs; reply: FindingsReply };
}
