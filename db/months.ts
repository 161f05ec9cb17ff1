import type { Car } from '../core/car.ts';
import type { StatementLine } from '../core/facts.ts';
import type { Month } from '../core/time.ts';
import { column, type Database, statement } from './database.ts';

export function insertMonths(db: Database, source: number, records: ReadonlyMap<Month, number>): void {
  const insert = statement(db, 'INSERT INTO derived_month (source, month, records) VALUES (?, ?, ?)');
  for (const [month, count] of records) insert.run(source, month, count);
}

/** Oldest first. */
export function recordsByMonth(db: Database): { month: Month; records: number }[] {
  const sql = 'SELECT month, sum(records) AS records FROM derived_month GROUP BY month ORDER BY month';
  return statement<{ month: Month; records: number }>(db, sql).all();
}

export function monthsInSource(db: Database, source: number): Month[] {
  return column(db, 'SELECT month FROM derived_month WHERE source = ?', source);
}

export function insertPaidCar(db: Database, { month, payer, car, source }: StatementLine): void {
  const sql = 'INSERT OR IGNORE INTO derived_paid_car (month, payer, car, source) VALUES (?, ?, ?, ?)';
  statement(db, sql).run(month, payer, car, source);
}

export function hasPaid(db: Database, month: Month, payer: string): boolean {
  return column(db, 'SELECT 1 FROM derived_paid_car WHERE month = ? AND payer = ? LIMIT 1', month, payer).length > 0;
}

export function paidCars(db: Database, month: Month): Car[] {
  return column(db, 'SELECT car FROM derived_paid_car WHERE month = ?', month);
}

/** Records that could not be read, in the files that have anything for the month. */
export function rejectedInMonth(db: Database, month: Month): number {
  const sql = 'SELECT total(rejected) FROM source WHERE id IN (SELECT source FROM derived_month WHERE month = ?)';
  return column<number>(db, sql, month)[0] ?? 0;
}
