import type { Car } from '../core/car.ts';
import type { DoubtTotal, ReportTally } from '../core/doubts/totals.ts';
import { type Database, statement } from './database.ts';

/** The road's own interchange reports of a month that Railinc did and did not advise: of foreign cars, then of its own. */
export interface MonthReportTally {
  advised: number;
  unadvised: number;
  ownCarsAdvised: number;
  ownCarsUnadvised: number;
}

export function insertDoubts(
  db: Database,
  book: number,
  car: Car,
  doubts: readonly DoubtTotal[],
  reports: ReportTally | null,
): void {
  for (const { kind, hours, cents } of doubts)
    statement(db, 'INSERT INTO derived_doubt VALUES (?, ?, ?, ?, ?)').run(book, car, kind, hours, cents);
  if (!reports) return;
  const sql = 'INSERT INTO derived_report_tally VALUES (?, ?, ?, ?, ?)';
  statement(db, sql).run(book, car, Number(reports.isOwnCar), reports.advised, reports.unadvised);
}

export function deleteDoubts(db: Database, book: number, cars: readonly Car[]): void {
  for (const table of ['derived_doubt', 'derived_report_tally']) {
    const sql = `DELETE FROM ${table} WHERE book = ? AND car IN (SELECT value FROM json_each(?))`;
    statement(db, sql).run(book, JSON.stringify(cars));
  }
}

/** Payables and receivables together. An hour with two kinds of doubt counts under each. */
export function doubtTotals(db: Database, book: number): (DoubtTotal & { cars: number })[] {
  const sql = `SELECT kind, count(*) AS cars, sum(hours) AS hours, sum(cents) AS cents FROM derived_doubt
    WHERE book = ? GROUP BY kind ORDER BY kind`;
  return statement<DoubtTotal & { cars: number }>(db, sql).all(book);
}

export function reportTally(db: Database, book: number): MonthReportTally {
  const sql = `SELECT total(advised * (1 - isOwnCar)) AS advised, total(unadvised * (1 - isOwnCar)) AS unadvised,
    total(advised * isOwnCar) AS ownCarsAdvised, total(unadvised * isOwnCar) AS ownCarsUnadvised
    FROM derived_report_tally WHERE book = ?`;
  return statement<MonthReportTally>(db, sql).get(book) as MonthReportTally;
}
