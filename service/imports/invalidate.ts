import type { TableName } from '../../core/records/rows.ts';
import { TABLES } from '../../core/tables/definitions/index.ts';
import { monthsInSource } from '../../db/imports/months.ts';
import type { Source } from '../../db/imports/sources.ts';
import { invalidateRoadMonths } from '../../db/results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';

/** Invalidates the results that a file changes beyond the cars that it names. */
export function invalidateBeyondCars(ledger: Ledger, { source, kind }: Pick<Source, 'source' | 'kind'>): void {
  if (kind === 'train2') return;
  const table = TABLES[kind as TableName];
  if ('index' in table) ledger.referenceChanged({ affectsResults: table.name !== 'parties' });
  else if (table.invalidates === 'months') invalidateRoadMonths(ledger.db, monthsInSource(ledger.db, source));
}
