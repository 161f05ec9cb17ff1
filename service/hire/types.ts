import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { AdjustmentTotal } from '../closings/types.ts';
import type { PageArgs, RoadMonthArgs } from '../runtime/types.ts';

export interface HireAmounts {
  hours: number;
  loadedHours: number;
  emptyHours: number;
  loadedMiles: number;
  emptyMiles: number;
  /** Each is null when it has no rate. The three parts add up to `cents`. */
  timeCents: number | null;
  mileageCents: number | null;
  appurtenanceCents: number | null;
  cents: number | null;
  /** The part of `hours` that is in doubt, and the part of `cents` that it costs. */
  unconfirmedHours: number;
  unconfirmedCents: number;
  /** What the statements say, reclaims aside; null when they have no line. */
  statementHours: number | null;
  statementCents: number | null;
  /** What the replay makes of it. */
  replayedHours: number;
  replayedCents: number | null;
}

/** One car's hire from one payer for one month. */
export interface HireLine extends HireAmounts {
  car: string;
  owner: string;
  payer: string;
  /** Why the payer's hours this month could be more or fewer. */
  doubts: DoubtNote[];
  /** The car earns miles, and the month has none for the payer, so `mileageCents` is null and `cents` leaves them out. */
  milesUnknown: boolean;
  /** Hours or miles on this line have no rate, so `cents` is null or leaves them out. */
  unpriced: boolean;
}

/** The lines of one owner (payables) or one payer (receivables), added up. */
export interface PartyTotal extends HireAmounts {
  party: string;
  cars: number;
  unpricedCars: number;
  milesUnknownCars: number;
  /** Lines that `replayedCents` leaves out, for want of a rate. */
  replayedUnpricedCars: number;
}

export type HireSort = 'car' | 'party' | 'replayedDifference' | 'statementDifference' | keyof HireAmounts;

export interface HireArgs extends RoadMonthArgs, PageArgs<HireSort> {
  /** Only this owner's (payables) or this payer's (receivables) lines. */
  party?: string;
  /** A car, or the start of a mark. */
  search?: string;
  unpricedOnly?: boolean;
  /** Also the lines that only the replay or a statement charges. They have no official hours. */
  compare?: boolean;
  /** Only the lines on which the replay or a statement differs from the official record. */
  differingOnly?: boolean;
  /** For a closed month, the figures as they are now, in place of those frozen. */
  current?: boolean;
}

/** Totals cover every line that passes the filters, whatever the page. */
export interface HireSummary {
  /** Railinc may still add advices: the month's on-hand analysis has not run. */
  provisional: boolean;
  totalHours: number;
  /** Leaves out what has no rate: see `unpricedCars`. */
  totalCents: number;
  totalTimeCents: number;
  totalMileageCents: number;
  totalAppurtenanceCents: number;
  unconfirmedHours: number;
  unconfirmedCents: number;
  unpricedCars: number;
  milesUnknownCars: number;
  lineCount: number;
  /** Largest amount first. */
  parties: PartyTotal[];
}

export interface HireReply extends RoadMonthArgs, HireSummary {
  /** Null while the month is open. */
  closed: { on: string; user: string; adjustment: AdjustmentTotal } | null;
  lines: HireLine[];
}

export interface HireCalls {
  payables: { args: HireArgs; reply: HireReply };
  receivables: { args: HireArgs; reply: HireReply };
}
