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

/** Rounds the total once, and gives its odd cents to the parts with the largest remainders. */
function shareCents(parts: readonly Microdollars[]): number[] {
  const shares = parts.map((part) => ({
    cents: Math.floor(part / MICRODOLLARS_PER_CENT),
    remainder: part % MICRODOLLARS_PER_CENT,
  }));
  const oddCents = toCents(sum(shares, (share) => share.remainder));
  for (const share of shares.toSorted((a, b) => b.remainder - a.remainder).slice(0, oddCents)) share.cents += 1;
  return shares.map((share) => share.cents);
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
