import type { Car } from '../../core/common/car.ts';
import { MINUTES_PER_DAY, type Minute, type Month } from '../../core/common/time.ts';
import type { Direction, Finding } from '../../core/findings/finding.ts';
import { NONE } from '../../core/findings/junction.ts';
import type { FindingKind } from '../../core/findings/kinds.ts';
import { ROUTINE_KINDS } from '../../core/findings/routine.ts';
import type { FindingState, FindingStatus } from '../../core/findings/status.ts';
import { type Database, type Page, statement } from '../file/database.ts';
import { AMONG_CARS, amongCars, CAR_FILTER_SQL, type CarFilter, isEveryCar } from './car-filter.ts';
import { keyOf, pageBounds, ranksOf } from './page-bounds.ts';
import type { RowList } from './row-list.ts';
import { dropTotals } from './totals.ts';

export const FINDING_SORTS = [
  'cents',
  'hours',
  'deadline',
  'kind',
  'car',
  'counterparty',
  'direction',
  'state',
  'month',
] as const;

/** Stands in for the car of a finding about a message. */
export const NO_CAR = 0;

export type NamedFinding = Omit<Finding<FindingKind>, 'subject' | 'payer'> & { id: string };
export type StoredFinding = NamedFinding & FindingStatus;

export type ListedFinding = StoredFinding & { roadMonth: number; month: Month };

export interface FindingFilter extends CarFilter {
  roadMonth: number;
  /** JSON lists. */
  kinds: string | null;
  states: string | null;
  ids: string | null;
  direction: Direction | null;
  counterparty: string | null;
  /** `NONE` selects the findings that have none. */
  junction: string | null;
  cause: string | null;
  /** The first minute of a day. */
  deadlineDay: Minute | null;
  changedOnly: 0 | 1;
  inDraftOnly: 0 | 1;
  sharedOnly: 0 | 1;
}

/** The same filter over several road months, whose ids are a JSON list. */
export type RangeFilter = Omit<FindingFilter, 'roadMonth'> & { roadMonths: string };

export interface FindingOrder extends Page {
  sort?: (typeof FINDING_SORTS)[number] | undefined;
  descending?: boolean | undefined;
}

/** The total of the findings with one kind, direction, state, confirmation and deadline, ignoring shared hours. */
export interface FindingSum {
  kind: FindingKind;
  /** Only routine findings are totaled by counterparty. */
  counterparty: string | null;
  direction: Direction;
  state: FindingState;
  inDraft: 0 | 1;
  unconfirmed: 0 | 1;
  deadline: Minute | null;
  count: number;
  unpricedCount: number;
  changedCount: number;
  cents: number;
}

/** The routine findings of one kind against one counterparty. */
export interface RoutineGroup {
  kind: FindingKind;
  counterparty: string | null;
  cars: number;
  hours: number;
  /** What the live ones still ask, ignoring shared hours. */
  askedCents: number;
  /** The cars on which the clerk has yet to choose between it and another ground. */
  sharedCars: number;
  /** The latest reclaim that holds any of them, and the latest of those that are drafts. */
  reclaim: number | null;
  draft: number | null;
}

type Row = Omit<
  StoredFinding,
  'car' | 'unconfirmed' | 'inDraft' | 'changed' | 'explanation' | 'remedy' | 'disputed' | 'evidence' | 'doubts'
> & {
  car: number;
  unconfirmed: 0 | 1;
  inDraft: 0 | 1;
  changed: 0 | 1;
  details: string;
};

const RAISED = 'car, id, kind, counterparty, direction, hours, cents, deadline, unconfirmed, splc, cause, details';
const INTO = `derived_finding (roadMonth, sharesHours, ${RAISED})`;
const COLUMNS = `${RAISED}, state, note, reclaim, inDraft, changed, settledCents`;
const MONTH = '(SELECT month FROM derived_road_month AS own WHERE own.id = roadMonth)';
const IS_ROUTINE = `kind IN (${ROUTINE_KINDS.map((kind) => `'${kind}'`).join()})`;

/** It shares hours on a car where the clerk has yet to reclaim or dismiss either it or the other finding. */
const AWAITS_CHOICE = `sharesHours AND state IN ('open', 'accepted') AND EXISTS (
  SELECT 1 FROM derived_finding AS other INDEXED BY derived_finding_by_car
  WHERE other.roadMonth = derived_finding.roadMonth AND other.car = derived_finding.car AND other.kind <> derived_finding.kind
    AND other.direction = derived_finding.direction AND other.sharesHours AND other.state IN ('open', 'accepted'))`;

/** Leaves out the conditions that are not set, because each one slows the query. */
function filtered(filter: FindingFilter | RangeFilter, index: 'by_car' | 'by_kind' | 'sharing' = 'by_car'): string {
  const conditions = [
    'roadMonths' in filter ? 'roadMonth IN (SELECT value FROM json_each(:roadMonths))' : 'roadMonth = :roadMonth',
    !isEveryCar(filter) && CAR_FILTER_SQL,
    filter.kinds !== null && 'kind IN (SELECT value FROM json_each(:kinds))',
    filter.states !== null && 'state IN (SELECT value FROM json_each(:states))',
    filter.ids !== null && 'id IN (SELECT value FROM json_each(:ids))',
    filter.direction !== null && 'direction = :direction',
    filter.counterparty !== null && 'counterparty = :counterparty',
    filter.junction !== null && `ifnull(splc, '${NONE}') = :junction`,
    filter.cause !== null && `ifnull(cause, '${NONE}') = :cause`,
    filter.deadlineDay !== null && `deadline - deadline % ${MINUTES_PER_DAY} = :deadlineDay`,
    filter.changedOnly && 'changed',
    filter.inDraftOnly && 'inDraft',
    filter.sharedOnly && AWAITS_CHOICE,
  ];
  return `FROM derived_finding INDEXED BY derived_finding_${index} WHERE ${conditions.filter(Boolean).join(' AND ')}`;
}

export function addFinding(rows: RowList, roadMonth: number, finding: NamedFinding, sharesHours: boolean): void {
  const { explanation, remedy, disputed, evidence, doubts } = finding;
  rows.add(INTO, [
    roadMonth,
    Number(sharesHours),
    finding.car ?? NO_CAR,
    finding.id,
    finding.kind,
    finding.counterparty,
    finding.direction,
    finding.hours,
    finding.cents,
    finding.deadline,
    Number(finding.unconfirmed),
    finding.splc ?? null,
    finding.cause ?? null,
    JSON.stringify([explanation, remedy, disputed, evidence.map(({ source, line }) => [source, line]), doubts]),
  ]);
}

export function saveFindingStatus(
  db: Database,
  roadMonth: number,
  { car, id }: NamedFinding,
  status: FindingStatus,
): void {
  const sql = `UPDATE derived_finding SET state = :state, note = :note, reclaim = :reclaim, changed = :changed,
    inDraft = :inDraft, settledCents = :settledCents WHERE roadMonth = :roadMonth AND car = :car AND id = :id`;
  const flags = { inDraft: Number(status.inDraft), changed: Number(status.changed) };
  statement(db, sql).run({ ...status, ...flags, roadMonth, car: car ?? NO_CAR, id });
  dropTotals(db, roadMonth, 'findings');
}

function toFinding({ details, ...row }: Row): StoredFinding {
  const [explanation, remedy, disputed, lines, doubts] = JSON.parse(details);
  const evidence = (lines as [number, number][]).map(([source, line]) => ({ source, line }));
  const car = row.car === NO_CAR ? null : row.car;
  const flags = { unconfirmed: row.unconfirmed === 1, inDraft: row.inDraft === 1, changed: row.changed === 1 };
  return { ...row, car, ...flags, explanation, remedy, disputed, evidence, doubts };
}

/** Deletes the cars' findings from a road month, and returns them. */
export function takeFindings(db: Database, roadMonth: number, cars: readonly Car[]): StoredFinding[] {
  const sql = `DELETE FROM derived_finding WHERE roadMonth = ? AND ${AMONG_CARS} RETURNING ${COLUMNS}`;
  return statement<Row>(db, sql)
    .all(roadMonth, ...amongCars(cars))
    .map(toFinding);
}

export function findingsOnCars(db: Database, roadMonth: number, cars: readonly Car[]): StoredFinding[] {
  const sql = `SELECT ${COLUMNS} FROM derived_finding WHERE roadMonth = ? AND ${AMONG_CARS}`;
  return statement<Row>(db, sql)
    .all(roadMonth, ...amongCars(cars))
    .map(toFinding);
}

export function findFinding(db: Database, roadMonth: number, car: Car, id: string): StoredFinding | undefined {
  const sql = `SELECT ${COLUMNS} FROM derived_finding WHERE roadMonth = ? AND car = ? AND id = ?`;
  const row = statement<Row>(db, sql).get(roadMonth, car, id);
  return row && toFinding(row);
}

/**
 * The rows of a page and of any ties at its ends, and how many rows come before them. Finding them among the keys alone
 * takes a third of the time that SQLite takes to sort a large month.
 */
function nearPage(
  db: Database,
  filter: RangeFilter,
  key: string,
  sign: number,
  start: number,
  end: number,
): { rows: number[]; before: number } {
  const sql = `SELECT json_group_array(${key}), json_group_array(car), json_group_array(rowid) ${filtered(filter)}`;
  const [values, cars, rows] = (statement<string[]>(db, sql).raw().get(filter) as string[]).map((text) =>
    JSON.parse(text),
  );
  const ranks = ranksOf(values.filter((value: unknown) => typeof value === 'string'));
  const keys = new Float64Array(values.length);
  for (let at = 0; at < keys.length; at += 1) keys[at] = keyOf(ranks.get(values[at]) ?? values[at] ?? Number.NaN, sign);
  const { before, within } = pageBounds(
    [{ keys, cars: new Float64Array(cars), lines: new Int32Array(rows) }],
    start,
    end,
  );
  return { rows: within.flatMap(({ lines }) => [...lines]), before };
}

export function* findingRows(db: Database, filter: RangeFilter, order: FindingOrder): Generator<ListedFinding> {
  const { sort = 'cents', descending = order.sort === undefined, offset = 0, limit } = order;
  const key = sort === 'month' ? MONTH : sort;
  const near = limit === undefined ? null : nearPage(db, filter, key, descending ? -1 : 1, offset, offset + limit);
  const from = near ? 'FROM derived_finding WHERE rowid IN (SELECT value FROM json_each(:rows))' : filtered(filter);
  const sql = `SELECT ${COLUMNS}, roadMonth, ${MONTH} AS month ${from}
    ORDER BY ${key} ${descending ? 'DESC' : 'ASC'} NULLS LAST, car, id LIMIT :limit OFFSET :offset`;
  const page = { rows: JSON.stringify(near?.rows ?? []), limit: limit ?? -1, offset: offset - (near?.before ?? 0) };
  for (const row of statement<Row>(db, sql).iterate({ ...filter, ...page })) yield toFinding(row) as ListedFinding;
}

export const FINDING_SUMS = `count(*) AS count, sum(cents IS NULL) AS unpricedCount, sum(changed) AS changedCount,
  coalesce(sum(cents - iif(state IN ('recovered', 'written-off'), 0, settledCents)), 0) AS cents`;

export function findingSums(db: Database, filter: FindingFilter): FindingSum[] {
  const isFew = filter.ids !== null || filter.first === filter.last || filter.sharedOnly;
  const sql = `SELECT kind, iif(${IS_ROUTINE}, counterparty, NULL) AS counterparty, direction, state, inDraft, unconfirmed,
    deadline, ${FINDING_SUMS} ${filtered(filter, isFew ? 'by_car' : 'by_kind')}
    GROUP BY kind, derived_finding.counterparty, direction, state, inDraft, unconfirmed, deadline`;
  return statement<FindingSum>(db, sql).all(filter);
}

export function routineGroups(db: Database, filter: RangeFilter): RoutineGroup[] {
  const sql = `SELECT kind, counterparty, count(DISTINCT car) AS cars, sum(hours) AS hours,
    coalesce(sum(cents - settledCents) FILTER (WHERE state IN ('open', 'accepted', 'claimed')), 0) AS askedCents,
    count(DISTINCT car) FILTER (WHERE ${AWAITS_CHOICE}) AS sharedCars,
    max(reclaim) AS reclaim, max(reclaim) FILTER (WHERE inDraft) AS draft
    ${filtered(filter)} AND ${IS_ROUTINE} GROUP BY kind, counterparty ORDER BY kind, counterparty`;
  return statement<RoutineGroup>(db, sql).all(filter);
}

/** The car's findings, in any state, that share an hour with another of them. */
export function sharingOnCar(db: Database, roadMonth: number, car: Car): StoredFinding[] {
  const sql = `SELECT ${COLUMNS} FROM derived_finding INDEXED BY derived_finding_by_car
    WHERE roadMonth = ? AND car = ? AND sharesHours ORDER BY id`;
  return statement<Row>(db, sql).all(roadMonth, car).map(toFinding);
}

/** Those that the clerk has accepted or dismissed, and that are still raised. */
export function decidedFindings(db: Database, roadMonth: number): StoredFinding[] {
  const sql = `SELECT ${COLUMNS} FROM derived_finding WHERE roadMonth = ? AND state IN ('accepted', 'dismissed')`;
  return statement<Row>(db, sql).all(roadMonth).map(toFinding);
}

export function findingsThatShareHours(db: Database, filter: FindingFilter): StoredFinding[] {
  return statement<Row>(db, `SELECT ${COLUMNS} ${filtered(filter, 'sharing')} AND sharesHours ORDER BY id`)
    .all(filter)
    .map(toFinding);
}
