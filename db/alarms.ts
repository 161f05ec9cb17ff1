import type { Car } from '../core/car.ts';
import type { Clocks } from '../core/clock.ts';
import type { Minute } from '../core/time.ts';
import { column, type Database, statement } from './database.ts';

/** Where the two clocks stand. */
export type Readings = Record<keyof Clocks, Minute>;

const NEVER = Number.MAX_SAFE_INTEGER;

/** Notes the readings at which a car's results in a book will no longer hold. */
export function setAlarm(db: Database, book: number, car: Car, { today, feed }: Clocks): void {
  if (today.changesAt === Infinity && feed.changesAt === Infinity) return;
  const sql = 'REPLACE INTO derived_alarm (book, car, today, feed) VALUES (?, ?, ?, ?)';
  statement(db, sql).run(book, car, Math.min(today.changesAt, NEVER), Math.min(feed.changesAt, NEVER));
}

/** The cars have new facts, so their alarms are due at any reading. */
export function outdateCars(db: Database, book: number, cars: readonly Car[]): void {
  const sql = 'REPLACE INTO derived_alarm (book, car, today, feed) SELECT ?, value, 0, 0 FROM json_each(?)';
  statement(db, sql).run(book, JSON.stringify(cars));
  statement(db, 'UPDATE derived_book SET dueToday = 0, dueFeed = 0 WHERE id = ?').run(book);
}

/** Clears the book's alarms that the readings have reached, or with none all of them, and gives their cars. */
export function takeAlarms(
  db: Database,
  book: number,
  { today, feed }: Readings = { today: NEVER, feed: NEVER },
): Car[] {
  const sql = 'DELETE FROM derived_alarm WHERE book = ? AND (today <= ? OR feed <= ?) RETURNING car';
  return column<Car>(db, sql, book, today, feed);
}

/** Records that a book's results hold from these readings until its first alarm. */
export function saveReadings(db: Database, book: number, readings: Readings): void {
  const sql = `UPDATE derived_book SET isWhole = 1, today = :today, feed = :feed, (dueToday, dueFeed) =
    (SELECT ifnull(min(today), ${NEVER}), ifnull(min(feed), ${NEVER}) FROM derived_alarm WHERE book = :book) WHERE id = :book`;
  statement(db, sql).run({ ...readings, book });
}
