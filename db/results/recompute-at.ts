import type { Car } from '../../core/common/car.ts';
import type { Clocks } from '../../core/common/clock.ts';
import type { Minute, Month } from '../../core/common/time.ts';
import { column, type Database, statement } from '../file/database.ts';
import type { RowList } from './row-list.ts';

/** The times that results are computed as of: today, and the latest advice in the feeds. */
export type AsOf = Record<keyof Clocks, Minute>;

export const LATEST_SOURCE = '(SELECT ifnull(max(id), 0) FROM source)';
const NEVER = Number.MAX_SAFE_INTEGER;

/** Records the times at which a car's results in a road month must be recomputed. */
export function addRecomputeAt(rows: RowList, roadMonth: number, car: Car, { today, feed }: Clocks): void {
  if (today.changesAt === Infinity && feed.changesAt === Infinity) return;
  rows.add('derived_recompute_at', [roadMonth, car, Math.min(today.changesAt, NEVER), Math.min(feed.changesAt, NEVER)]);
}

export function dueCars(db: Database, roadMonth: number, { today, feed }: AsOf): Car[] {
  return column(
    db,
    'SELECT car FROM derived_recompute_at WHERE roadMonth = ? AND (today <= ? OR feed <= ?)',
    roadMonth,
    today,
    feed,
  );
}

/** Records that a road month's results include every file, and are valid from `asOf` until a car is next due. */
export function saveAsOf(db: Database, roadMonth: number, asOf: AsOf): void {
  const sql = `UPDATE derived_road_month SET isWhole = 1, throughSource = ${LATEST_SOURCE},
    today = :today, feed = :feed, (dueToday, dueFeed) =
    (SELECT ifnull(min(today), ${NEVER}), ifnull(min(feed), ${NEVER}) FROM derived_recompute_at WHERE roadMonth = :roadMonth) WHERE id = :roadMonth`;
  statement(db, sql).run({ ...asOf, roadMonth });
}

/** Makes some cars' results in a month due for recomputing, for every road. */
export function invalidateCars(db: Database, month: Month, cars: readonly Car[]): void {
  const sql = `REPLACE INTO derived_recompute_at (roadMonth, car, today, feed)
    SELECT DISTINCT derived_road_month.id, value, 0, 0 FROM derived_road_month, json_each(?) WHERE month = ? AND isWhole`;
  statement(db, sql).run(JSON.stringify(cars), month);
  statement(db, 'UPDATE derived_road_month SET dueToday = 0 WHERE month = ?').run(month);
}
