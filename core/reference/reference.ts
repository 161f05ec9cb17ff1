import type { Settings } from '../common/settings.ts';
import type { ReferenceRow, ReferenceTable } from '../records/rows.ts';
import { TABLES } from '../tables/definitions/index.ts';
import { type Coverage, NO_COVERAGE } from './coverage.ts';

/** Each reference table's rows in force, indexed as its definition says. */
type Indexes = { [Name in ReferenceTable]: ReturnType<(typeof TABLES)[Name]['index']> };

/** What applies to every car: the settings, what the ledger covers, and the reference tables. */
export interface Reference extends Indexes {
  settings: Settings;
  coverage: Coverage;
}

/** `rows` holds one row for each key. */
export function buildReference(
  rows: readonly ReferenceRow[],
  settings: Settings,
  coverage: Coverage = NO_COVERAGE,
): Reference {
  const indexes = Object.values(TABLES).flatMap((table) =>
    'index' in table ? [[table.name, table.index(rows.filter((row) => row.table === table.name))]] : [],
  );
  return { settings, coverage, ...(Object.fromEntries(indexes) as Indexes) };
}
