// The road owes a claimant some hours and an amount for a car. Each claim takes its share of what the others have left.
import type { ReceivedClaim } from '../claims/claim.ts';
import { runsOf, sum } from '../common/lists.ts';
import { contains, hourOf, MINUTES_PER_HOUR, type Minute, type Span } from '../common/time.ts';
import type { StatusSpan } from '../findings/car-month.ts';
import { toCents } from '../hire/pricing.ts';
import { hourlyRate } from '../hire/rates.ts';
import type { Microdollars, RateRow } from '../records/rows.ts';

export interface PricedHour {
  /** Null for an hour that was paid too much, when the ledger cannot say which it was. */
  at: Minute | null;
  rate: Microdollars;
}

export interface Debt {
  /** The hours that may be owed. A statement seldom says which hours it pays, so there may be more than `hours`. */
  among: PricedHour[];
  hours: number;
  /** It may include what is not hours: mileage, appurtenance, or a difference in rate. */
  cents: number;
}

/** What a claim takes of a debt. `spans` is empty when the ledger cannot say which hours they are. */
export interface Share {
  hours: number;
  cents: number;
  spans: Span[];
}

/** Another claim's share: what was agreed if it is answered, and else its valid part. */
export interface Taken extends Share {
  claim: ReceivedClaim;
  isAgreed: boolean;
}

export const NO_SHARE: Share = { hours: 0, cents: 0, spans: [] };

/** Each car hire hour of some spans once, in order. */
export function pricedHours(spans: readonly StatusSpan[], rate: RateRow | null): PricedHour[] {
  const rates = new Map<Minute, Microdollars>();
  for (const { start, end, status } of spans) {
    for (let hour = hourOf(start); hour < hourOf(end); hour += 1)
      rates.set(hour * MINUTES_PER_HOUR, rate ? hourlyRate(rate, status) : 0);
  }
  return [...rates].sort(([a], [b]) => a - b).map(([at, rate]) => ({ at, rate }));
}

export function priceOf(hours: readonly PricedHour[]): number {
  return toCents(Math.round(sum(hours, ({ rate }) => rate)));
}

export function isWithin(spans: readonly Span[], { at }: PricedHour): boolean {
  return at !== null && spans.some((span) => contains(span, at));
}

export function spansOf(hours: readonly PricedHour[]): Span[] {
  const starts = hours.flatMap(({ at }) => at ?? []).sort((a, b) => a - b);
  return runsOf(starts, (a, b) => b - a === MINUTES_PER_HOUR).map((run) => ({
    start: run[0],
    end: run[0] + run.length * MINUTES_PER_HOUR,
  }));
}

function less(debt: Debt, taken: readonly Taken[]): Debt {
  const spans = taken.flatMap((one) => one.spans);
  const among = debt.among.filter((hour) => !isWithin(spans, hour));
  const hours = Math.max(0, Math.min(among.length, debt.hours - sum(taken, (one) => one.hours)));
  return { among, hours, cents: debt.cents - sum(taken, (one) => one.cents) };
}

export function shareOf(claim: ReceivedClaim, whole: Debt, taken: readonly Taken[]): Share {
  const { span } = claim;
  const debt = less(whole, taken);
  if (debt.cents <= 0) return NO_SHARE;
  const named = debt.among.filter((hour) => !span || hour.at === null || isWithin([span], hour));
  // Where the open hours may be loaded or empty, the amount that is open shows which they are.
  const average = (debt.cents * 10_000) / Math.max(1, debt.hours);
  const likeliest = (hours: PricedHour[], count: number): PricedHour[] =>
    hours.toSorted((a, b) => Math.abs(a.rate - average) - Math.abs(b.rate - average)).slice(0, count);
  const valid = likeliest(named, Math.min(claim.hours, debt.hours));
  const takesAll = valid.length === debt.hours && (!span || valid.length > 0) && named.length === debt.among.length;
  const dearest = debt.among.toSorted((a, b) => b.rate - a.rate).slice(0, debt.hours);
  const besidesHours = Math.max(0, debt.cents - priceOf(dearest));
  const cents = Math.min(claim.cents, debt.cents, takesAll ? Infinity : priceOf(valid) + besidesHours);
  const isKnown = span !== null || valid.length === debt.among.length;
  return { hours: valid.length, cents, spans: isKnown ? spansOf(valid) : [] };
}
