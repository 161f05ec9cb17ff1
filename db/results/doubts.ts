import type { Car } from '../../core/common/car.ts';
import type { DoubtTotal, ReportTally } from '../../core/hire/doubt-totals.ts';
import { type Database, statement } from '../file/database.ts';
import type { RowList } from './row-list.ts';

/** Counts the road's interchange reports that Railinc did and did not advise, for foreign cars and for its own. */
export interface MonthReportTally {
  advised: number;
  unadvised: number;
  ownCarsAdvised: number;
  ownCarsUnadvised: number;
}

export function addDoubts(
  rows: RowList,
  roadMonth: number,
  car: Car,
  doubts: readonly DoubtTotal[],
  reports: ReportTally | null,
): void {
  for (const { kind, hours, cents } of doubts) rows.add('derived_doubt', [roadMonth, car, kind, hours, cents]);
  if (reports)
    rows.add('derived_report_tally', [roadMonth, car, Number(reports.isOwnCar), reports.advised, reports.unadvised]);
}

/** Payables and receivables together. An hour with two kinds of doubt counts under each. */
export function doubtTotals(db: Database, roadMonth: number): (DoubtTotal & { cars: number })[] {
  const sql = `SELECT kind, count(*) AS cars, sum(hours) AS hours, sum(cents) AS cents FROM derived_doubt
    WHERE roadMonth = ? GROUP BY kind ORDER BY kind`;
  return statement<DoubtTotal & { cars: number }>(db, sql).all(roadMonth);
}

export function reportTally(db: Database, roadMonth: number): MonthReportTally {
  const sql = `SELECT total(advised * (1 - isOwnCar)) AS advised, total(unadvised * (1 - isOwnCar)) AS unadvised,
    total(advised * isOwnCar) AS ownCarsAdvised, total(unadvised * isOwnCar) AS ownCarsUnadvised
    FROM derived_report_tally WHERE roadMonth = ?`;
  return statement<MonthReportTally>(db, sql).get(roadMonth) as MonthReportTally;
}
