import type { BookArgs, PageArgs } from './common.ts';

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
  /** What the statements say, reclaims aside; null when they have no line. */
  statementHours: number | null;
  statementCents: number | null;
}

/** One car's hire from one payer for one month. */
export interface HireLine extends HireAmounts {
  car: string;
  owner: string;
  payer: string;
  /** Hours among `hours` that the next advice does not bear out. */
  unconfirmedHours: number;
  /** Hours or miles on this line have no rate, so `cents` is null or leaves them out. */
  unpriced: boolean;
}

/** The lines of one owner (payables) or one payer (receivables), added up. */
export interface PartyTotal extends HireAmounts {
  party: string;
  cars: number;
  unpricedCars: number;
}

export type HireSort = 'car' | 'party' | keyof HireAmounts;

export interface HireArgs extends BookArgs, PageArgs<HireSort> {
  /** Only this owner's (payables) or this payer's (receivables) lines. */
  party?: string;
  /** A car, or the start of a mark. */
  search?: string;
  unpricedOnly?: boolean;
}

/** Totals cover every line that passes the filters, whatever the page. */
export interface HireReply extends BookArgs {
  /** Railinc may still add advices: the month's on-hand analysis has not run. */
  provisional: boolean;
  totalHours: number;
  /** Leaves out what has no rate: see `unpricedCars`. */
  totalCents: number;
  totalTimeCents: number;
  totalMileageCents: number;
  totalAppurtenanceCents: number;
  unpricedCars: number;
  lineCount: number;
  /** Largest amount first. */
  parties: PartyTotal[];
  lines: HireLine[];
}

export interface HireCalls {
  payables: { args: HireArgs; reply: HireReply };
  receivables: { args: HireArgs; reply: HireReply };
}
