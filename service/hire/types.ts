import type { Earned } from '../../core/hire/earned.ts';
import type { Hire } from '../../core/hire/hire.ts';
import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { Amounts } from '../../db/results/hire.ts';
import type { PartyRow } from '../../db/results/hire-totals.ts';
import type { AdjustmentTotal } from '../closings/types.ts';
import type { RoadMonthsView } from '../runtime/types.ts';

export type HireAmounts = Amounts;

/** One car's hire from one payer for one month. */
export interface HireLine extends HireAmounts, Earned, Pick<Hire, 'payer' | 'milesUnknown' | 'unpriced'> {
  /** Given in a range, and left out when one month was asked for. */
  month?: string | undefined;
  car: string;
  owner: string;
  /** Why the payer's hours this month could be more or fewer. */
  doubts: DoubtNote[];
}

/** The lines of one owner (payables) or one payer (receivables), added up. */
export type PartyTotal = PartyRow & Earned;

/** Totals cover every line that passes the filters, not just the page. */
export interface HireSummary {
  /** Railinc may still add advices: the last month's on-hand analysis has not run. */
  provisional: boolean;
  /** Where a month that has not ended is split: the start of today. Otherwise null, and all of the hire is earned. */
  earnedAt: string | null;
  earnedHours: number;
  earnedCents: number;
  /** The totals run through the month's end, as if the cars stay where they are. */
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

/** One month of a range, whatever the filters. */
export interface HireMonth extends Pick<HireSummary, 'provisional' | 'lineCount'> {
  month: string;
  /** Null while the month is open. */
  closed: { on: string; user: string; adjustment: AdjustmentTotal } | null;
  /** Whether a statement or a run pays any of its lines on this side. */
  hasStatements: boolean;
}

export type HireReply = RoadMonthsView &
  HireSummary & {
    /** Null while the month is open, and for a range. */
    closed: HireMonth['closed'];
    /** Only for a range: its months from the ledger's first record on. */
    months?: HireMonth[];
    lines: HireLine[];
  };
