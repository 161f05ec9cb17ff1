import type { Car } from '../common/car.ts';
import { putInOrder } from '../common/lists.ts';
import type { Month } from '../common/time.ts';
import type { Microdollars, RateRow } from '../records/rows.ts';
import { seriesWidth } from '../records/series-index.ts';
import type { Reference } from '../reference/reference.ts';

const NO_LAST_MONTH = 1_000_000;

/** The first three keys are the rule; the rest only keep the choice independent of import order. */
function comparePrecedence(a: RateRow, b: RateRow): number {
  return (
    Number(b.road !== null) - Number(a.road !== null) ||
    seriesWidth(a) - seriesWidth(b) ||
    (b.fromMonth ?? 0) - (a.fromMonth ?? 0) ||
    (a.toMonth ?? NO_LAST_MONTH) - (b.toMonth ?? NO_LAST_MONTH) ||
    b.fromNumber - a.fromNumber
  );
}

/** A row that names the paying road wins, then the narrowest number range, then the latest first month. */
export function rateFor(reference: Reference, car: Car, payer: string, month: Month): RateRow | null {
  const rows = reference.rates
    .covering(car)
    .filter(
      (row) => (row.road ?? payer) === payer && (row.fromMonth ?? month) <= month && month <= (row.toMonth ?? month),
    );
  return putInOrder(rows, comparePrecedence)[0] ?? null;
}

export function earnsMileage(rate: RateRow | null): boolean {
  return Boolean(rate?.loadedMileRate || rate?.emptyMileRate);
}

/** What one hour earns, appurtenance included. */
export function hourlyRate(rate: RateRow, status: 'L' | 'E'): Microdollars {
  return (status === 'L' ? rate.loadedHourRate : rate.emptyHourRate) + (rate.appurtenanceHourRate ?? 0);
}
