import type { Car } from '../core/car.ts';
import type { Clocks } from '../core/clock.ts';
import type { Minute } from '../core/time.ts';
import { column, type Database, statement } from './database.ts';

/** Where the two clocks stand. */
export type Readings = Record<keyof Clocks, Minute>;

export const LATEST_SOURCE = '(SELECT ifnull(max(id), 0) FROM source)';
const NEVER = Number.MAX_SAFE_INTEGER;

/** Notes the readings at which a car's results in a book will no longer hold. */
export function setAlarm(db: Database, book: number, car: Car, { today, feed }: Clocks): void {
  if (today.changesAt === Infinity && feed.changesAt === Infinity) return;
  const sql = 'INSERT INTO derived_alarm (book, car, today, feed) VALUES (?, ?, ?, ?)';
  statement(db, sql).run(book, car, Math.min(today.changesAt, NEVER), Math.min(feed.changesAt, NEVER));
}

export function clearAlarms(db: Database, book: number, cars: readonly Car[]): void {
  const sql = 'DELETE FROM derived_alarm WHERE book = ? AND car IN (SELECT value FROM json_each(?))';
  statement(db, sql).run(book, JSON.stringify(cars));
}

export function dueCars(db: Database, book: number, { today, feed }: Readings): Car[] {
  return column(db, 'SELECT car FROM derived_alarm WHERE book = ? AND (today <= ? OR feed <= ?)', book, today, feed);
}

/** Records that a book's results take in every file, and hold from these readings until its first alarm. */
export function saveReadings(db: Database, book: number, readings: Readings): void {
  const sql = `UPDATE derived_book SET isWhole = 1, throughSource = ${LATEST_SOURCE},
    today = :today, feed = :feed, (dueToday, dueFeed) =
    (SELECT ifnull(min(today), ${NEVER}), ifnull(min(feed), ${NEVER}) FROM derived_alarm WHERE book = :book) WHERE id = :book`;
  statement(db, sql).run({ ...readings, book });
}
