import type { Car } from '../core/car.ts';
import type { Clocks } from '../core/clock.ts';
import type { Minute } from '../core/time.ts';
import { column, type Database, statement } from './database.ts';

/** Where the two clocks stand. */
export type Readings = Record<keyof Clocks, Minute>;

const NEVER = Number.MAX_SAFE_INTEGER;

export function storedReadings(db: Database): Readings | undefined {
  return statement<Readings>(db, 'SELECT today, feed FROM derived_clocks').get();
}

export function saveReadings(db: Database, readings: Readings): void {
  statement(db, 'DELETE FROM derived_clocks').run();
  statement(db, 'INSERT INTO derived_clocks (today, feed) VALUES (:today, :feed)').run(readings);
}

/** Notes when a car's stored results will no longer hold. An earlier alarm, set for another book, stays. */
export function setAlarm(db: Database, car: Car, { today, feed }: Clocks): void {
  if (today.changesAt === Infinity && feed.changesAt === Infinity) return;
  statement(
    db,
    `INSERT INTO derived_alarm (car, today, feed) VALUES (?, ?, ?)
     ON CONFLICT DO UPDATE SET today = min(today, excluded.today), feed = min(feed, excluded.feed)`,
  ).run(car, Math.min(today.changesAt, NEVER), Math.min(feed.changesAt, NEVER));
}

/** Clears the alarms that the readings have reached, and gives their cars in order. */
export function takeDueCars(db: Database, readings: Readings): Car[] {
  const sql = 'DELETE FROM derived_alarm WHERE today <= :today OR feed <= :feed RETURNING car';
  return column<Car>(db, sql, readings).sort((a, b) => a - b);
}
