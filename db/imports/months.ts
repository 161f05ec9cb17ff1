import type { Car } from '../../core/common/car.ts';
import type { Minute, Month } from '../../core/common/time.ts';
import type { StatementLine } from '../../core/records/facts.ts';
import { asRunReference } from '../../core/records/posted-lines.ts';
import type { SupersededCopy } from '../../core/reference/coverage.ts';
import { column, type Database, insert, statement } from '../file/database.ts';

export function insertMonths(db: Database, source: number, records: ReadonlyMap<Month, number>): void {
  for (const [month, count] of records) insert(db, 'derived_month', { source, month, records: count });
}

/** Oldest first. */
export function recordsByMonth(db: Database): { month: Month; records: number }[] {
  const sql = 'SELECT month, sum(records) AS records FROM derived_month GROUP BY month ORDER BY month';
  return statement<{ month: Month; records: number }>(db, sql).all();
}

/** The months with records, or with a finding that the road has acted on. Oldest first. */
export function monthsKnown(db: Database, road: string): Month[] {
  const sql =
    'SELECT month FROM derived_month UNION SELECT DISTINCT month FROM kept_finding WHERE road = ? ORDER BY month';
  return column(db, sql, road);
}

export function monthsInSource(db: Database, source: number): Month[] {
  return column(db, 'SELECT month FROM derived_month WHERE source = ?', source);
}

export function insertPaidCar(db: Database, { month, payer, car, source, type, reference }: StatementLine): void {
  const sql = 'INSERT OR IGNORE INTO derived_paid_car VALUES (?, ?, ?, ?, ?, ?)';
  statement(db, sql).run(month, payer, car, source, Number(type === 'hire'), asRunReference(reference));
}

/** Oldest first. */
export function monthsWithStatements(db: Database): Month[] {
  return column(db, 'SELECT DISTINCT month FROM derived_paid_car ORDER BY month');
}

/** The cars and months that one payer pays in several files, of which the latest is `firstSource` or a later one. */
export function carsPaidAgain(db: Database, firstSource: number): [Car, Month][] {
  const sql = `SELECT DISTINCT car, month FROM derived_paid_car
    WHERE month IN (SELECT month FROM derived_month WHERE source >= :firstSource)
    GROUP BY month, payer, car HAVING count(*) > 1 AND max(source) >= :firstSource`;
  return statement<[Car, Month]>(db, sql).raw().all({ firstSource });
}

/** Counts the rejected records in the month's files, except those in a message that also arrived undamaged. */
export function rejectedInMonth(db: Database, month: Month, superseded: readonly SupersededCopy[]): number {
  const sql = `WITH file AS (SELECT source FROM derived_month WHERE month = :month)
    SELECT (SELECT total(rejected) FROM source WHERE id IN file) - (
      SELECT total(json ->> '$.rejected') FROM derived_problem WHERE rowid IN (
        SELECT problem.rowid FROM json_each(:copies) AS copy JOIN derived_problem AS problem
        ON problem.source = copy.value ->> 'source' AND problem.line BETWEEN copy.value ->> 'line' AND copy.value ->> 'lastLine'
        WHERE problem.source IN file))`;
  return column<number>(db, sql, { month, copies: JSON.stringify(superseded) })[0] ?? 0;
}

/** Whether any advice or transfer is about the month or an earlier one, or was sent before `sentBefore`. */
export function feedsBeginBy(db: Database, month: Month, sentBefore: Minute): boolean {
  const sql = `SELECT 1 FROM derived_envelope WHERE advisedAt IS NOT NULL
    AND (advisedAt < ? OR json ->> '$.firstMonth' <= ?) LIMIT 1`;
  return column(db, sql, sentBefore, month).length > 0;
}

/** The messages that can hold interchange reports (§2.1, §4.2), as a road sends them to Railinc. */
const OWN_REPORTS = "destination = 'RRDC' AND json ->> '$.type' IN ('TRAIN10', 'TRAIN01', 'TRAIN31')";

export function hasOwnReports(db: Database, month: Month): boolean {
  const sql = `SELECT 1 FROM derived_envelope WHERE lastMonth >= :month AND ${OWN_REPORTS}
    AND :month BETWEEN json ->> '$.firstMonth' AND json ->> '$.lastMonth' LIMIT 1`;
  return column(db, sql, { month }).length > 0;
}

/** When the latest of the road's own reports was sent. */
export function ownReportsEnd(db: Database): Minute | null {
  const sql = `SELECT sentAt FROM derived_envelope WHERE ${OWN_REPORTS} ORDER BY sentAt DESC LIMIT 1`;
  return column<Minute>(db, sql)[0] ?? null;
}

/**
 * The later of `from` and the first month that any record or decision is about. The facts are searched only as a last
 * resort: an on-hand advice can reach back to a month that no file is listed under.
 */
export function firstMonthInUse(db: Database, from: Month): Month {
  const earliest = (sql: string): Month => column<Month | null>(db, sql)[0] ?? Infinity;
  const listed = earliest('SELECT min(month) FROM derived_month');
  if (listed <= from) return from;
  const kept = ['closing', 'kept_finding', 'run', 'answer'].map((table) => earliest(`SELECT min(month) FROM ${table}`));
  return Math.max(from, Math.min(listed, ...kept, earliest('SELECT min(first) FROM derived_facts')));
}
