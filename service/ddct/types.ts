import type { DdctTotal } from '../../core/ddct/totals.ts';
import type { DdctList, Effect } from '../../core/ddct/words.ts';
import type { Direction } from '../../core/findings/finding.ts';
import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { UnpostedFinding } from '../../db/results/ddct.ts';

/** What the rows of the three lists share. */
export interface DdctRowView {
  id: string;
  car: string;
  owner: string;
  mark: string | null;
  meaning: string;
  /** The road that had the car, or null when no record names it. */
  road: string | null;
  effect: Effect;
  start: string;
  end: string;
}

export interface DdctAmounts {
  hours: number;
  /** Null when no hour has a rate. If only some months have none, `unpriced` is set and they are left out. */
  cents: number | null;
  unpriced: boolean;
  unconfirmed: boolean;
  unconfirmedHours: number;
  unconfirmedCents: number;
  doubts: DoubtNote[];
}

/** `start` and `end` are cut to the months asked for, and `began` and `ended` are not. */
export interface DdctPeriodView extends DdctRowView, DdctAmounts {
  began: string;
  ended: string | null;
  /** No advice has ended it. */
  open: boolean;
}

/** It runs out at `end`. `mark` is the one that will then begin or end. */
export interface DdctClockView extends DdctRowView {
  kind: 'answer' | 'carrier';
  limit: string;
  daysLeft: number;
  /** So far, for a carrier's clock. */
  loadChanges: number | null;
  outcome: string;
}

/** `id` is that of its `ddct-missing` finding. */
export interface DdctUnpostedView extends DdctRowView, DdctAmounts, UnpostedFinding {
  month: string;
}

export interface DdctReply {
  road: string;
  from: string;
  to: string;
  today: string;
  periods: DdctPeriodView[];
  clocks: DdctClockView[];
  unposted: DdctUnpostedView[];
  periodCount: number;
  clockCount: number;
  unpostedCount: number;
  totals: Record<Effect, DdctTotal>;
  unpostedTotals: Record<Direction, DdctTotal>;
  /** The time that each list's bars are drawn across. */
  axes: Record<DdctList, { start: string; end: string }>;
  parties: string[];
}
