import type { Settings } from '../../core/common/settings.ts';
import type { Direction } from '../../core/findings/finding.ts';
import type { DoubtTotal } from '../../core/hire/doubt-totals.ts';
import type { MonthPayment } from '../../core/settlement/balance.ts';
import type { Side } from '../../db/results/hire.ts';
import type { AdjustmentTotal, Blocker, ClosingView } from '../closings/types.ts';
import type { FindingsReply, RoutineLine } from '../findings/types.ts';
import type { HireSummary } from '../hire/types.ts';
import type { RoadMonthView } from '../runtime/types.ts';

export interface Deadline {
  /** One of the month's own dates, findings that no sent reclaim holds, the answer to a reclaim, or our answer to claims received. */
  kind: 'month' | 'findings' | 'answer' | 'claims';
  title: string;
  date: string;
  /** Negative once it has passed. */
  daysLeft: number;
  cents: number | null;
  /** With `date`, these select the findings. */
  count: number;
  direction: Direction | null;
  reclaim: number | null;
  /** Set when the findings are one line of routine findings. */
  routine: Pick<RoutineLine, 'kind' | 'counterparty'> | null;
}

/** How much of the month one kind of input covers, and what is missing. */
export interface SourceStatus {
  kind: 'feeds' | 'reports' | 'rates' | 'miles' | 'paid' | 'received';
  title: string;
  /** `incomplete` leaves hire wrong or in doubt. `unchecked` means only that hire was not compared with this source. */
  state: 'complete' | 'incomplete' | 'unchecked' | 'not-needed';
  /** For feeds and reports, when the latest message in the ledger was sent. */
  through: string | null;
  reach: string;
  /** Both are null when nothing is missing. */
  missing: string | null;
  remedy: { action: 'import' | 'rates' | 'problems' | 'lost' | 'unconfirmed'; text: string } | null;
}

/** The road's event reports and advices suggest a different TRAIN69 option from the one in the settings. */
export interface SubscriptionNotice {
  message: string;
  /** The change of settings that would match the data, and the label of its button. */
  changes: Partial<Pick<Settings, 'subscription' | 'homeRoad'>>;
  action: string;
}

/** The hire, payable and receivable together, that one kind of doubt affects. An hour can have several kinds. */
export interface DoubtView extends DoubtTotal {
  title: string;
  cars: number;
}

export interface MonthSummary extends RoadMonthView {
  /** As frozen, once the month is closed. */
  payables: HireSummary;
  receivables: HireSummary;
  /** Those still live: `recoverCents` is recoverable, and `oweCents` is at risk. `states` counts them all. */
  findings: Omit<FindingsReply, 'findings'>;
  /** The part of what is recoverable that is in reclaims. */
  claimedCents: number;
  /** Whether a run paid the month, or an imported statement, or nothing yet. */
  payment: MonthPayment;
  /** The runs that were posted for the month and are not void. */
  runs: { number: number; totalCents: number }[];
  /** How many reclaims with a finding of the month are still drafts. */
  draftReclaims: number;
  /** Earliest first. */
  deadlines: Deadline[];
  blockers: Blocker[];
  /** These three are always current, even when the month is closed. */
  sources: SourceStatus[];
  notices: SubscriptionNotice[];
  doubts: DoubtView[];
  closing: ClosingView | null;
}

export interface TrendMonth {
  month: string;
  /** Until it has, the two totals are what it will come to if the cars stay. */
  hasEnded: boolean;
  payableCents: number;
  receivableCents: number;
  /** Lines that the two totals leave out, because they have no rate. */
  unpricedCars: number;
  /** Lines whose mileage the two totals leave out, and the part of the two that is unconfirmed. */
  milesUnknownCars: number;
  unconfirmedCents: number;
  recoverCents: number;
  oweCents: number;
  /** Null while the month is open. */
  adjustments: Record<Side, AdjustmentTotal> | null;
}
