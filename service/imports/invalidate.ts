import { monthsInSource } from '../../db/imports/months.ts';
import type { Source } from '../../db/imports/sources.ts';
import { invalidateRoadMonths } from '../../db/results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';

const KINDS_ABOUT_ONE_CAR = new Set(['train2', 'mileage', 'statement', 'waybills', 'ddct']);

/**
 * Outdates what a file changes beyond the cars that it names. A statement puts every car of its months up for
 * comparison, and a reference table can touch any car.
 */
export function invalidateBeyondCars(ledger: Ledger, { source, kind }: Pick<Source, 'source' | 'kind'>): void {
  if (kind === 'statement') invalidateRoadMonths(ledger.db, monthsInSource(ledger.db, source));
  if (!KINDS_ABOUT_ONE_CAR.has(kind)) ledger.referenceChanged();
}
