import type { Judgment, ReceivedClaim, Verdict } from '../../core/claims/claim.ts';
import type { ReclaimView } from '../reclaims/types.ts';
import type { Evidence } from '../runtime/types.ts';

export interface AnswerView {
  number: number;
  on: string;
  user: string;
  note: string;
  agreedHours: number;
  agreedCents: number;
  /** What is agreed and neither deducted nor paid, which the next run pays. */
  toPayCents: number;
  /** The run that paid it. */
  run: number | null;
  /** The reclaim that asks back what was deducted beyond the agreed amount. */
  counterReclaim: number | null;
  /** What the ledger would find valid today, if later data has changed that. */
  validCentsNow: number | null;
}

/** An answered claim shows its figures and verdict as they were when it was answered. */
export interface ClaimView
  extends Pick<ReceivedClaim, 'id' | 'type' | 'claimant' | 'reference' | 'hours' | 'cents' | 'deductedCents'>,
    Pick<Judgment, 'verdict' | 'validHours' | 'validCents' | 'reason' | 'unconfirmed'> {
  car: string;
  month: string;
  received: string;
  answerBy: string;
  overdue: boolean;
  answer: AnswerView | null;
}

export interface ClaimDetail extends ClaimView {
  evidence: Evidence[];
  validSpans: { start: string; end: string }[];
  /** The other claims on the same car and month. */
  others: ClaimView[];
}

/** Totals cover the claims that pass the filters, and not just the page. */
export interface ClaimsReply {
  count: number;
  cents: number;
  validCents: number;
  toPayCents: number;
  /** These ignore the filters. */
  counts: Record<'unanswered' | 'answered' | 'overdue' | Verdict, number>;
  claimants: string[];
  /** By date received and reference, which is also the order of their answer dates. */
  claims: ClaimView[];
}

export interface AnswersResult {
  claims: ClaimView[];
  /** Those that were already answered, or are unproven and were given no amount. */
  skipped: { id: string; reference: string; why: string }[];
  /** The drafts that ask back what was deducted beyond the answers. */
  counterReclaims: ReclaimView[];
}
