import type { Car } from '../../core/common/car.ts';
import type { Month } from '../../core/common/time.ts';
import type { RoadMonthName } from '../../core/reference/coverage.ts';
import { column, type Database, insert, statement } from '../file/database.ts';
import { digestOf } from '../file/integrity.ts';
import { AMONG_CARS, amongCars } from './car-filter.ts';
import { type AsOf, LATEST_SOURCE } from './recompute-at.ts';

export type { RoadMonthName };

/** One road's month whose results are stored. They are brought up to date before they are used. */
export interface StoredRoadMonth extends RoadMonthName {
  id: number;
}

/** Which cars of a road month must be recomputed: none, those that have new facts or are due, or all. */
export type Staleness = 'none' | 'some' | 'all';

const RESULT_TABLES = [
  'derived_hire',
  'derived_on_line',
  'derived_finding',
  'derived_credit',
  'derived_to_pay',
  'derived_claim',
  'derived_ddct',
  'derived_doubt',
  'derived_report_tally',
] as const;

type ResultTable = (typeof RESULT_TABLES)[number];

/** Where a table's key has another column before the car, naming all of its values lets SQLite use the key. */
const KEY_STARTS: Record<string, string> = {
  derived_hire: "side IN ('payables', 'receivables')",
  derived_ddct: "list IN ('periods', 'clocks', 'unposted')",
};

export function findRoadMonth(db: Database, { road, month }: RoadMonthName): StoredRoadMonth | undefined {
  const sql = 'SELECT id, road, month FROM derived_road_month WHERE road = ? AND month = ?';
  return statement<StoredRoadMonth>(db, sql).get(road, month);
}

export function addRoadMonth(db: Database, { road, month }: RoadMonthName): StoredRoadMonth {
  const id = insert(db, 'derived_road_month', { road, month });
  return { id, road, month };
}

/** If either clock has moved back, every car must be recomputed. */
export function stalenessOf(db: Database, { id }: StoredRoadMonth, asOf: AsOf): Staleness {
  const sql = `SELECT CASE WHEN NOT isWhole OR :today < today OR :feed < feed THEN 'all'
    WHEN throughSource < ${LATEST_SOURCE} OR :today >= dueToday OR :feed >= dueFeed THEN 'some' ELSE 'none' END FROM derived_road_month WHERE id = :id`;
  return column<Staleness>(db, sql, { ...asOf, id })[0] ?? 'all';
}

/** The last file that the road month's results include. */
export function lastSourceIncluded(db: Database, { id }: StoredRoadMonth): number {
  return column<number>(db, 'SELECT throughSource FROM derived_road_month WHERE id = ?', id)[0] ?? 0;
}

/** The road months that have been computed, and not invalidated since. */
export function computedRoadMonths(db: Database): StoredRoadMonth[] {
  return statement<StoredRoadMonth>(db, 'SELECT id, road, month FROM derived_road_month WHERE isWhole').all();
}

/** Invalidates every car's results in the given months, or in all months. */
export function invalidateRoadMonths(db: Database, months?: readonly Month[]): void {
  statement(
    db,
    'UPDATE derived_road_month SET isWhole = 0 WHERE :months IS NULL OR month IN (SELECT value FROM json_each(:months))',
  ).run({ months: months ? JSON.stringify(months) : null });
}

export function deleteResults(db: Database, roadMonth: number, cars: readonly Car[]): void {
  const among = amongCars(cars);
  for (const table of [...RESULT_TABLES, 'derived_recompute_at']) {
    const sql = `DELETE FROM ${table} WHERE ${KEY_STARTS[table] ?? 'true'} AND roadMonth = ? AND ${AMONG_CARS}`;
    statement(db, sql).run(roadMonth, ...among);
  }
}

export function carsWithRowsIn(db: Database, roadMonth: number, tables: readonly ResultTable[]): Car[] {
  return tables.flatMap((table) =>
    column<Car>(db, `SELECT DISTINCT car FROM ${table} WHERE roadMonth = ? AND car > 0`, roadMonth),
  );
}

/** Deletes all results, so that a finding that is not raised again does not count as resolved. */
export function forgetRoadMonths(db: Database): void {
  for (const table of [
    ...RESULT_TABLES,
    'derived_recompute_at',
    'derived_total',
    'derived_column',
    'derived_road_month',
  ])
    db.exec(`DELETE FROM ${table}`);
}

/** A digest of a road month's results that does not depend on its id. */
export function digestOfRoadMonth(db: Database, roadMonth: number): string {
  const digests = RESULT_TABLES.map((table) => {
    const names = column<string>(db, "SELECT name FROM pragma_table_info(?) WHERE name <> 'roadMonth'", table);
    return digestOf(db, `SELECT ${names.join(', ')} FROM ${table} WHERE roadMonth = ?`, roadMonth);
  });
  return digests.join();
}
