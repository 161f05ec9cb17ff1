import type { FindingKind } from '../../core/findings/kinds.ts';
import type { ReclaimKind, ReclaimStatus } from '../../core/reclaims/reclaim-progress.ts';
import type { FindingSelection } from '../findings/types.ts';
import type { Evidence, Paging, RoadMonthArgs } from '../runtime/types.ts';

export interface ReclaimView {
  number: number;
  /** `Reclaim 3` or `Claim 4`: both take their numbers from one series. */
  title: string;
  kind: ReclaimKind;
  road: string;
  counterparty: string;
  status: ReclaimStatus;
  /** The statuses that may follow. */
  next: ReclaimStatus[];
  itemCount: number;
  hours: number;
  cents: number;
  paidCents: number;
  counteredCents: number;
  outstandingCents: number;
  /** Null while it has no findings. */
  firstMonth: string | null;
  lastMonth: string | null;
  draftedOn: string;
  sentOn: string | null;
  /** Days since it was first sent, while anything is outstanding. */
  ageDays: number | null;
  /** While the other road has yet to answer. */
  answerDue: string | null;
  overdue: boolean;
  /** The last day on which the other road may counter, if that window is set. */
  counterBy: string | null;
  /** A claim for no more than the amount over which shortages are claimed. */
  belowThreshold: boolean;
}

/** A finding as it stood when it was claimed. */
export interface ReclaimItemView {
  finding: string;
  kind: FindingKind;
  month: string;
  car: string;
  hours: number;
  /** Less than `findingCents` when some of its hours are claimed under another finding. */
  cents: number;
  findingCents: number;
  unconfirmed: boolean;
  explanation: string;
  /** The hours claimed, where the finding can place them. */
  claimed: { start: string; end: string }[];
  evidence: (Evidence & { sha256: string })[];
  /** What later data has done to the finding. */
  since: 'same' | 'changed' | 'resolved';
  currentCents: number | null;
}

export interface ReclaimDetail extends ReclaimView {
  /** Items whose findings have changed or been resolved. A draft with any must be updated before it is sent. */
  outdatedCount: number;
  unconfirmedCents: number;
  /** Oldest first. `at` is when it was recorded, and `on` when it happened. */
  steps: { status: ReclaimStatus; on: string; cents: number; note: string; user: string; at: string }[];
  /** By car. */
  items: ReclaimItemView[];
}

/** Totals cover the reclaims that pass the filters. Newest first. */
export interface ReclaimsReply {
  draftCents: number;
  /** Sent and not paid. */
  outstandingCents: number;
  paidCents: number;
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

export interface ReclaimCalls {
  reclaims: { args: { road: string; status?: ReclaimStatus; counterparty?: string }; reply: ReclaimsReply };
  /** The paging is of its items. */
  reclaim: { args: Paging & { number: number }; reply: ReclaimDetail };
  /** Adds findings to the draft `number`, or else starts a draft for each counterparty. */
  gather: { args: RoadMonthArgs & { selection: FindingSelection; number?: number }; reply: DraftReclaimsResult };
  /** Brings a draft up to date with its findings, less those in `remove`. */
  updateDraft: { args: { number: number; remove?: string[] }; reply: ReclaimView };
  /** `on` is today unless given. `cents` is what was received, or what the other road counters with. */
  advanceReclaim: {
    args: { number: number; status: ReclaimStatus; on?: string; cents?: number; note?: string };
    reply: ReclaimView;
  };
  /** Takes back the last step, unless that withdrew it. */
  undoReclaimStep: { args: { number: number }; reply: ReclaimView };
}
