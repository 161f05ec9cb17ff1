import { compareText, putInOrder, sum } from '../common/lists.ts';
import { coveredBy, hoursIn, type Month, monthSpan } from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import { type Doubt, doubtsAbout } from '../liability/doubt.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Period, Timeline } from '../liability/timeline.ts';
import type { Mileage } from '../records/facts.ts';
import type { RateRow } from '../records/rows.ts';
import type { CountedLine } from '../records/statement-lines.ts';
import type { Reference } from '../reference/reference.ts';
import { type Price, priceUsage, toCents, type Usage } from './pricing.ts';
import { earnsMileage, hourlyRate, rateFor } from './rates.ts';

/** What one road owes for one car in one month, beside what its statements say. */
export interface Hire extends Usage, Price {
  payer: string;
  hours: number;
  /** The part of `hours` that is in doubt, and what it costs. */
  unconfirmedHours: number;
  unconfirmedCents: number;
  /** Every doubt that could change the payer's hours this month, on or off its periods. */
  doubts: Doubt[];
  /** The car earns miles, and the month has none for the payer. `mileageCents` is null, and `cents` leaves them out. */
  milesUnknown: boolean;
  rate: RateRow | null;
  /** The periods for which the payer is liable, cut to the month. */
  periods: Period[];
  mileage: Mileage | null;
  /** Hire and adjustment lines. Reclaim lines settle other matters and do not net against hire. */
  statementLines: CountedLine[];
}

/** The hours of some periods that are in doubt, and what they cost. */
export function doubtedHire(
  periods: readonly Period[],
  doubts: readonly Doubt[],
  rate: RateRow | null,
): { hours: number; cents: number } {
  let [hours, amount] = [0, 0];
  for (const period of doubts.length > 0 ? periods : []) {
    const doubted = sum(coveredBy(period, doubts), hoursIn);
    hours += doubted;
    if (rate) amount += doubted * hourlyRate(rate, period.status);
  }
  return { hours, cents: toCents(amount) };
}

/** One entry for each road that is liable, ran miles or has a statement line. The owner pays itself nothing. */
export function monthHire(
  history: CarHistory,
  timeline: Timeline,
  month: Month,
  reference: Reference,
  carDoubts: readonly Doubt[] = [],
): Hire[] {
  const { owner } = history.equipment;
  const periods = periodsWithin(timeline, monthSpan(month)).filter((period) => period.liable !== owner);
  const mileages = history.facts.mileage.filter((row) => row.month === month && row.road !== owner);
  const lines = history.statementLines.filter(
    (line) => line.month === month && line.type !== 'reclaim' && (line.posted?.party ?? owner) === owner,
  );
  const payers = new Set<string>();
  for (const { liable } of periods) payers.add(liable);
  for (const { road } of mileages) payers.add(road);
  for (const { payer } of lines) payers.add(payer);
  return putInOrder([...payers], compareText).map((payer) => {
    const own = periods.filter((period) => period.liable === payer);
    const mileage = mileages.find((row) => row.road === payer) ?? null;
    const hours = sum(own, hoursIn);
    const loadedHours = sum(own, (period) => (period.status === 'L' ? hoursIn(period) : 0));
    const emptyHours = hours - loadedHours;
    const loadedMiles = mileage?.loadedMiles ?? 0;
    const emptyMiles = mileage?.emptyMiles ?? 0;
    const rate = rateFor(reference, history.car, payer, month);
    const price = priceUsage({ loadedHours, emptyHours, loadedMiles, emptyMiles }, rate);
    const doubts = carDoubts.length === 0 ? [] : doubtsAbout(carDoubts, payer);
    const doubted = doubtedHire(own, doubts, rate);
    const milesUnknown =
      hours > 0 &&
      earnsMileage(rate) &&
      !mileage &&
      !reference.coverage.mileage.some((one) => one.month === month && one.road === payer);
    return {
      payer,
      hours,
      unconfirmedHours: doubted.hours,
      unconfirmedCents: doubted.cents,
      doubts,
      milesUnknown,
      loadedHours,
      emptyHours,
      loadedMiles,
      emptyMiles,
      rate,
      periods: own,
      mileage,
      statementLines: lines.filter((line) => line.payer === payer),
      timeCents: price.timeCents,
      mileageCents: milesUnknown ? null : price.mileageCents,
      appurtenanceCents: price.appurtenanceCents,
      cents: price.cents,
      unpriced: price.unpriced,
    };
  });
}

export function milesOf(usage: Usage): number {
  return usage.loadedMiles + usage.emptyMiles;
}

/** A private car with no rate row earns no hourly hire. */
export function earnsNothing(history: CarHistory, rate: RateRow | null): boolean {
  return history.equipment.isPrivate && rate === null;
}

/** Whether the hire belongs on payables and receivables. Miles with no rate are shown, so that none go unnoticed. */
export function isPayable(history: CarHistory, hire: Hire): boolean {
  return milesOf(hire) > 0 || (hire.hours > 0 && !earnsNothing(history, hire.rate));
}

/** The feeds carry no miles, so where the mileage table has none the statement's own are taken. */
export function usageOf(hire: Hire, lines: readonly CountedLine[]): Usage {
  if (hire.mileage || (hire.hours === 0 && lines.some((line) => line.hours !== 0))) return hire;
  const loadedMiles = hire.rate?.loadedMileRate == null ? 0 : sum(lines, (line) => line.loadedMiles ?? 0);
  const emptyMiles = hire.rate?.emptyMileRate == null ? 0 : sum(lines, (line) => line.emptyMiles ?? 0);
  return { ...hire, loadedMiles: Math.max(0, loadedMiles), emptyMiles: Math.max(0, emptyMiles) };
}

/** The official amount that some statement lines are compared with; null when a rate is missing. */
export function dueCentsOf(hire: Hire, lines: readonly CountedLine[]): number | null {
  const usage = lines.length === 0 ? hire : usageOf(hire, lines);
  const price = usage === hire ? hire : priceUsage(usage, hire.rate);
  return hire.hours + milesOf(usage) === 0 ? 0 : price.unpriced ? null : price.cents;
}
