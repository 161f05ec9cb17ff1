import type { Minute } from '../../core/common/time.ts';
import { type Database, insert, statement } from '../file/database.ts';
import { digestOf } from '../file/integrity.ts';
import { HIRE_COLUMNS } from '../results/hire.ts';
import type { RoadMonthName, StoredRoadMonth } from '../results/road-months.ts';
import type { Stamp } from '../settings/log.ts';

interface ClosingStep extends Stamp {
  action: 'closed' | 'signed' | 'reopened';
  day: Minute;
  /** Who signed. */
  name: string;
  note: string;
}

export interface Closing extends RoadMonthName {
  id: number;
  /** The digest of its frozen lines. */
  digest: string;
  json: string;
}

export function digestOfLines(db: Database, closing: number): string {
  // The columns are listed so that adding one later does not change the digests of earlier closings.
  const frozen =
    'car, party, side, isDue, hours, loadedHours, loadedMiles, emptyMiles, cents, statementHours, statementCents';
  return digestOf(db, `SELECT ${frozen} FROM closing_line WHERE closing = ?`, closing);
}

/** The closing's columns, with what a run that has just been posted pays added to the statement figures. */
const WITH_RUN = HIRE_COLUMNS.replace(
  /\b(statement|posted)(Hours|Cents)\b/g,
  (name, _, unit) => `iif(paid${unit} IS NULL, ${name}, ifnull(${name}, 0) + paid${unit})`,
);

/** Freezes a road month's hire lines. */
export function insertClosing(db: Database, roadMonth: StoredRoadMonth, json: string, run: number | null): Closing {
  const { road, month } = roadMonth;
  const id = insert(db, 'closing', { road, month, digest: '', json });
  const paid = `SELECT party, car, 'payables' AS side, sum(hours) AS paidHours, sum(cents) AS paidCents FROM run_line
    WHERE run = :run AND month = :month AND type IN ('hire', 'adjustment') GROUP BY party, car`;
  const copy = `INSERT INTO closing_line (closing, ${HIRE_COLUMNS}) SELECT :id, ${WITH_RUN}
    FROM derived_hire LEFT JOIN (${paid}) USING (party, car, side) WHERE roadMonth = :roadMonth`;
  statement(db, copy).run({ id, run, month, roadMonth: roadMonth.id });
  const digest = digestOfLines(db, id);
  statement(db, 'UPDATE closing SET digest = ? WHERE id = ?').run(digest, id);
  return { id, road, month, digest, json };
}

export function insertClosingStep(db: Database, closing: number, step: ClosingStep): void {
  insert(db, 'closing_step', { ...step, closing });
}

/** Oldest first. */
export function closingSteps(db: Database, closing: number): ClosingStep[] {
  const sql = 'SELECT at, user, action, day, name, note FROM closing_step WHERE closing = ? ORDER BY id';
  return statement<ClosingStep>(db, sql).all(closing);
}

/** The closing in force: one that has not been reopened. */
export function findClosing(db: Database, { road, month }: RoadMonthName): Closing | undefined {
  const sql = `SELECT * FROM closing WHERE road = ? AND month = ?
    AND NOT EXISTS (SELECT 1 FROM closing_step WHERE closing = closing.id AND action = 'reopened')`;
  return statement<Closing>(db, sql).get(road, month);
}

export function allClosings(db: Database): Closing[] {
  return statement<Closing>(db, 'SELECT * FROM closing ORDER BY id').all();
}
