import { createHash } from 'node:crypto';
import type { Car } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import type { Minute, Month } from '../../core/common/time.ts';
import type { PostedLine, RunLineType } from '../../core/records/facts.ts';
import { runFileKey, runReference } from '../../core/records/posted-lines.ts';
import type { MonthPayment } from '../../core/settlement/balance.ts';
import type { RunLine } from '../../core/settlement/run.ts';
import { column, type Database, insert, type Page, pageParameters, statement } from '../file/database.ts';
import { AMONG_CARS, amongCars } from '../results/car-filter.ts';
import type { RoadMonthName } from '../results/road-months.ts';
import type { Stamp } from '../settings/log.ts';

interface NewRun extends RoadMonthName, Stamp {
  paysMonth: 0 | 1;
  day: Minute;
  note: string;
  totalCents: number;
  json: string;
}

export interface Run extends NewRun {
  number: number;
  lineCount: number;
  digest: string;
  isVoid: 0 | 1;
}

interface RunStep extends Stamp {
  action: 'voided' | 'paid';
  day: Minute;
  party: string;
  /** The reason for voiding, or the check or transfer number. */
  note: string;
}

export interface Hold {
  car: Car;
  month: Month;
  reason: string;
}

export interface RunLineFilter extends Page {
  party?: string | undefined;
  type?: RunLineType | undefined;
}

// biome-ignore format: the columns of a line
const LINE_COLUMNS = [
  'type', 'party', 'car', 'month', 'hours', 'cents', 'loadedMiles', 'emptyMiles', 'mileageCents', 'appurtenanceCents',
  'importedCents', 'penaltyPercent', 'reclaim', 'finding', 'doubt', 'answer', 'claimReference', 'paidAs',
] as const satisfies (keyof RunLine)[];
/** A line that pays no answer is packed without those columns, so that the digests of older runs still hold. */
const COLUMNS_WITHOUT_ANSWER = LINE_COLUMNS.slice(0, LINE_COLUMNS.indexOf('answer'));

export const VOID_RUNS = "(SELECT run FROM run_step WHERE action = 'voided')";
const RUNS = `SELECT *, number IN ${VOID_RUNS} AS isVoid FROM run`;

function packed(lines: readonly RunLine[]): string {
  return JSON.stringify(
    lines.map((line) => (line.answer ? LINE_COLUMNS : COLUMNS_WITHOUT_ANSWER).map((name) => line[name])),
  );
}

function digestOfPacked(json: string): string {
  return createHash('sha256').update(json).digest('hex');
}

export function digestOfRunLines(lines: readonly RunLine[]): string {
  return digestOfPacked(packed(lines));
}

export function insertRun(db: Database, run: NewRun, lines: readonly RunLine[]): number {
  const json = packed(lines);
  const number = insert(db, 'run', { ...run, lineCount: lines.length, digest: digestOfPacked(json) });
  const copy = `INSERT INTO run_line (run, line, ${LINE_COLUMNS})
    SELECT ?, key + 1, ${LINE_COLUMNS.map((_, index) => `value ->> ${index}`)} FROM json_each(?)`;
  statement(db, copy).run(number, json);
  return number;
}

export function findRun(db: Database, number: number): Run | undefined {
  return statement<Run>(db, `${RUNS} WHERE number = ?`).get(number);
}

/** Oldest first. With no road, every road's. */
export function runsOfRoad(db: Database, road: string | null): Run[] {
  return statement<Run>(db, `${RUNS} WHERE road = ifnull(?, road) ORDER BY number`).all(road);
}

const FILTERED = 'FROM run_line WHERE run = :run AND party = ifnull(:party, party) AND type = ifnull(:type, type)';

export function linesOfRun(db: Database, run: number, filter: RunLineFilter = {}): RunLine[] {
  const sql = `SELECT ${LINE_COLUMNS} ${FILTERED} ORDER BY line LIMIT :limit OFFSET :offset`;
  const { party = null, type = null } = filter;
  return statement<RunLine>(db, sql).all({ run, party, type, ...pageParameters(filter) });
}

export function countLinesOfRun(db: Database, run: number, { party, type }: RunLineFilter): number {
  return column<number>(db, `SELECT count(*) ${FILTERED}`, { run, party: party ?? null, type: type ?? null })[0] ?? 0;
}

/** The lines that any road's runs, void or not, have for some cars in one month, in the order posted. */
export function postedLinesOf(db: Database, month: Month, cars: readonly Car[]): Map<Car, PostedLine[]> {
  const sql = `SELECT run, run.month AS runMonth, run IN ${VOID_RUNS} AS isVoid, line, road, type, party, car, run_line.month,
    hours, cents, importedCents, finding, answer, paidAs FROM run_line JOIN run ON number = run
    WHERE run_line.month = ? AND ${AMONG_CARS} ORDER BY run, line`;
  const rows = statement<PostedLine>(db, sql).all(month, ...amongCars(cars));
  for (const row of rows) row.isVoid = Boolean(row.isVoid);
  return groupBy(rows, ({ car }) => car);
}

export function carsPostedIn(db: Database, month: Month): Car[] {
  return column(db, 'SELECT DISTINCT car FROM run_line WHERE month = ?', month);
}

export function insertRunStep(db: Database, run: number, step: RunStep): void {
  insert(db, 'run_step', { ...step, run });
}

/** Oldest first. */
export function stepsOfRun(db: Database, run: number): RunStep[] {
  return statement<RunStep>(
    db,
    'SELECT at, user, action, day, party, note FROM run_step WHERE run = ? ORDER BY id',
  ).all(run);
}

export function insertHold(db: Database, hold: Hold & Stamp & { road: string; isHeld: 0 | 1 }): void {
  insert(db, 'run_hold', hold);
}

export function holdsInForce(db: Database, road: string): Hold[] {
  const sql = `SELECT car, month, reason FROM run_hold
    WHERE isHeld AND id IN (SELECT max(id) FROM run_hold WHERE road = ? GROUP BY car, month)`;
  return statement<Hold>(db, sql).all(road);
}

const IMPORTED = `FROM derived_paid_car WHERE month = :month
  AND payer || '|' || runReference NOT IN (SELECT value FROM json_each(:ownFiles))`;

/** The files of the ledger's own runs, void or not, do not count as imported. */
export function runFileKeys(db: Database): string[] {
  return runsOfRoad(db, null).map((run) => runFileKey(run.road, runReference(run.number, run.month)));
}

function importedIn(db: Database, month: Month): { month: Month; ownFiles: string } {
  return { month, ownFiles: JSON.stringify(runFileKeys(db)) };
}

export function hasImportedPayment(db: Database, { road, month }: RoadMonthName, hireOnly: boolean): boolean {
  const sql = `SELECT 1 ${IMPORTED} AND payer = :road AND isHire >= :isHire LIMIT 1`;
  return column(db, sql, { road, isHire: Number(hireOnly), ...importedIn(db, month) }).length > 0;
}

/** The cars that any road pays for in a month, on an imported statement or in the run that paid the month. */
export function paidCars(db: Database, month: Month): Car[] {
  const sql = `SELECT car ${IMPORTED} UNION ALL
    SELECT car FROM run_line WHERE month = :month AND type = 'hire' AND run NOT IN ${VOID_RUNS}`;
  return column(db, sql, importedIn(db, month));
}

/** The roads that have paid a month, here or elsewhere, in order. */
export function payersOf(db: Database, month: Month): string[] {
  const sql =
    'SELECT DISTINCT payer FROM derived_paid_car WHERE month = :month UNION SELECT road FROM run WHERE month = :month ORDER BY 1';
  return column<string>(db, sql, { month }).filter((road) => monthPayment(db, { road, month }) !== 'unpaid');
}

export function monthPayment(db: Database, name: RoadMonthName): MonthPayment {
  const sql = `SELECT 1 FROM run WHERE road = ? AND month = ? AND paysMonth AND number NOT IN ${VOID_RUNS}`;
  if (column(db, sql, name.road, name.month).length > 0) return 'here';
  return hasImportedPayment(db, name, true) ? 'elsewhere' : 'unpaid';
}
