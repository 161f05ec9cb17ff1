import type { ReclaimProgress, ReclaimStatus, Recovery } from '../../core/reclaims/reclaim-progress.ts';
import type { ReclaimItem, ReclaimSums } from '../../db/decisions/reclaims.ts';
import type { LetterFiles, MissingDetails } from '../letters/types.ts';

export interface ReclaimView
  extends Omit<ReclaimSums, 'firstMonth' | 'lastMonth'>,
    Omit<ReclaimProgress, 'sentDay' | 'answerDueDay' | 'counterByDay'> {
  /** `Reclaim 3` or `Claim 4`: both take their numbers from one series. */
  title: string;
  /** The next payment run deducts what is outstanding, once it has been sent. */
  deduct: boolean;
  /** Null while it has no findings. */
  firstMonth: string | null;
  lastMonth: string | null;
  draftedOn: string;
  sentOn: string | null;
  /** Null unless the other road has yet to answer. */
  answerDue: string | null;
  overdue: boolean;
  /** The last day on which the other road may counter, if that window is set. */
  counterBy: string | null;
  /** It is a claim, and its amount does not exceed the claim threshold in the settings. */
  belowThreshold: boolean;
}

/** A finding as it was when claimed. `cents` is less than `findingCents` if another finding claims some of its hours. */
export interface ReclaimItemView
  extends Omit<ReclaimItem, 'reclaim' | 'month' | 'car' | 'runs' | 'lineCents'>,
    Recovery {
  month: string;
  car: string;
  /** The hours claimed, if the finding can say which they are. */
  claimed: { start: string; end: string }[];
  /** The part of `paidCents` that payment runs deducted. */
  deductedCents: number;
  /** What later data has done to the finding. */
  since: 'same' | 'changed' | 'resolved';
  currentCents: number | null;
}

export interface ReclaimDetail extends ReclaimView {
  /** Items whose findings have changed or been resolved. A draft with any must be updated before it is sent. */
  outdatedCount: number;
  unconfirmedCents: number;
  /** Oldest first. `at` is when it was recorded, and `on` when it happened. */
  steps: {
    status: ReclaimStatus;
    on: string;
    cents: number;
    note: string;
    run: number | null;
    user: string;
    at: string;
  }[];
  /** By car. */
  items: ReclaimItemView[];
}

/** Totals cover the reclaims that pass the filters. Newest first. */
export interface ReclaimsReply {
  draftCents: number;
  /** Sent and not paid. */
  outstandingCents: number;
  paidCents: number;
  writtenOffCents: number;
  ageing: { fromDays: number; toDays: number | null; count: number; cents: number }[];
  reclaims: ReclaimView[];
}

export interface SkippedFinding {
  id: string;
  why: string;
}

export interface DraftReclaimsResult {
  reclaims: ReclaimView[];
  count: number;
  skippedCount: number;
  /** The first hundred. */
  skipped: SkippedFinding[];
}

export interface IssuePreview {
  ready: ReclaimView[];
  skipped: { number: number; why: string }[];
  missing: MissingDetails[];
}

export interface IssueResult extends LetterFiles, Pick<IssuePreview, 'skipped'> {
  issued: ReclaimView[];
}
