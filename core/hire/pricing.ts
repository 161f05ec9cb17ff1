import { sum } from '../common/lists.ts';
import type { Microdollars, RateRow } from '../records/rows.ts';

export const MICRODOLLARS_PER_CENT = 10_000;

export interface Usage {
  loadedHours: number;
  emptyHours: number;
  loadedMiles: number;
  emptyMiles: number;
}

/** Null stands for "no rate". The three parts add up to `cents`. */
export interface Price {
  timeCents: number | null;
  mileageCents: number | null;
  appurtenanceCents: number | null;
  cents: number | null;
  /** Hours or miles have no rate, so `cents` is null or leaves them out. */
  unpriced: boolean;
}

/** Half a cent rounds up. */
export function toCents(amount: Microdollars): number {
  return Math.floor((amount + MICRODOLLARS_PER_CENT / 2) / MICRODOLLARS_PER_CENT);
}

/** How far some statement lines may add up from what is due, since each is rounded by itself and what is due only once. */
export function roundingCents(lines: readonly unknown[]): number {
  return Math.floor(lines.length / 2);
}

/** Rounds the total once, and gives its odd cents to the parts with the largest remainders. */
function shareCents(parts: readonly Microdollars[]): number[] {
  const cents = parts.map((part) => Math.floor(part / MICRODOLLARS_PER_CENT));
  const remainders = parts.map((part) => part % MICRODOLLARS_PER_CENT);
  for (let odd = toCents(sum(remainders, (remainder) => remainder)); odd > 0; odd -= 1) {
    const largest = remainders.indexOf(Math.max(...remainders));
    (cents[largest] as number) += 1;
    remainders[largest] = -1;
  }
  return cents;
}

function mileageAmount(usage: Usage, rate: RateRow): Microdollars | null {
  if (usage.loadedMiles > 0 && rate.loadedMileRate === null) return null;
  if (usage.emptyMiles > 0 && rate.emptyMileRate === null) return null;
  return usage.loadedMiles * (rate.loadedMileRate ?? 0) + usage.emptyMiles * (rate.emptyMileRate ?? 0);
}

/** The cost of time, miles and appurtenance. Miles that have no rate add nothing. */
function amountsOf(usage: Usage, rate: RateRow): Microdollars[] {
  return [
    usage.loadedHours * rate.loadedHourRate + usage.emptyHours * rate.emptyHourRate,
    mileageAmount(usage, rate) ?? 0,
    (usage.loadedHours + usage.emptyHours) * (rate.appurtenanceHourRate ?? 0),
  ];
}

export function unroundedAmount(usage: Usage, rate: RateRow): Microdollars {
  return sum(amountsOf(usage, rate), (amount) => amount);
}

/** Prices one car's use by one road in one month. */
export function priceUsage(usage: Usage, rate: RateRow | null): Price {
  const hours = usage.loadedHours + usage.emptyHours;
  const mileage = rate && mileageAmount(usage, rate);
  if (!rate || (mileage === null && hours === 0)) {
    return { timeCents: null, mileageCents: null, appurtenanceCents: null, cents: null, unpriced: true };
  }
  const [timeCents = 0, mileageCents = 0, appurtenanceCents = 0] = shareCents(amountsOf(usage, rate));
  return {
    timeCents,
    mileageCents: mileage === null ? null : mileageCents,
    appurtenanceCents,
    cents: timeCents + mileageCents + appurtenanceCents,
    unpriced: mileage === null,
  };
}
