import { outdateBooks } from '../../db/books.ts';
import { monthsInSource } from '../../db/months.ts';
import type { Source } from '../../db/sources.ts';
import type { Ledger } from '../ledger.ts';

const KINDS_ABOUT_ONE_CAR = new Set(['train2', 'mileage', 'statement', 'waybills', 'ddct']);

/**
 * Outdates what a file changes beyond the cars that it names. A statement puts every car of its months up for
 * comparison, and a reference table can touch any car.
 */
export function outdateBeyondCars(ledger: Ledger, { source, kind }: Pick<Source, 'source' | 'kind'>): void {
  if (kind === 'statement') outdateBooks(ledger.db, monthsInSource(ledger.db, source));
  if (!KINDS_ABOUT_ONE_CAR.has(kind)) ledger.referenceChanged();
}
