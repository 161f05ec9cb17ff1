import type { Hire } from '../../core/hire/hire.ts';
import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { Amounts } from '../../db/results/hire.ts';
import type { PartyRow } from '../../db/results/hire-totals.ts';
import type { AdjustmentTotal } from '../closings/types.ts';
import type { RoadMonthView } from '../runtime/types.ts';

export type HireAmounts = Amounts;

/** One car's hire from one payer for one month. */
export interface HireLine extends HireAmounts, Pick<Hire, 'payer' | 'milesUnknown' | 'unpriced'> {
  car: string;
  owner: string;
  /** Why the payer's hours this month could be more or fewer. */
  doubts: DoubtNote[];
}

/** The lines of one owner (payables) or one payer (receivables), added up. */
export type PartyTotal = PartyRow;

/** Totals cover every line that passes the filters, not just the page. */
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

export interface HireReply extends RoadMonthView, HireSummary {
  /** Null while the month is open. */
  closed: { on: string; user: string; adjustment: AdjustmentTotal } | null;
  lines: HireLine[];
}
