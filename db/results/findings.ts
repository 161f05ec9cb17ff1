import type { Car } from '../../core/common/car.ts';
import { MINUTES_PER_DAY, type Minute } from '../../core/common/time.ts';
import type { Direction, Finding } from '../../core/findings/finding.ts';
import type { FindingKind } from '../../core/findings/kinds.ts';
import type { FindingState, FindingStatus } from '../../core/findings/status.ts';
import { type Database, type Page, pageParameters, statement } from '../file/database.ts';
import { CAR_FILTER_SQL, type CarFilter, isEveryCar } from './car-filter.ts';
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
] as const;

/** Stands in for the car of a finding about a message. */
export const NO_CAR = 0;

export type NamedFinding = Omit<Finding<FindingKind>, 'subject' | 'payer'> & { id: string };
export type StoredFinding = NamedFinding & FindingStatus;

export interface FindingFilter extends CarFilter {
  roadMonth: number;
  /** JSON lists. */
  kinds: string | null;
  states: string | null;
  ids: string | null;
  direction: Direction | null;
  counterparty: string | null;
  /** The first minute of a day. */
  deadlineDay: Minute | null;
  changedOnly: 0 | 1;
}

export interface FindingOrder extends Page {
  sort?: (typeof FINDING_SORTS)[number] | undefined;
  descending?: boolean | undefined;
}

/** The total of the findings with one kind, direction, state, confirmation and deadline, ignoring shared hours. */
export interface FindingSum {
  kind: FindingKind;
  direction: Direction;
  state: FindingState;
  unconfirmed: 0 | 1;
  deadline: Minute | null;
  count: number;
  unpricedCount: number;
  changedCount: number;
  cents: number;
}

type Row = Omit<
  StoredFinding,
  'car' | 'unconfirmed' | 'changed' | 'explanation' | 'remedy' | 'disputed' | 'evidence' | 'doubts'
> & {
  car: number;
  unconfirmed: 0 | 1;
  changed: 0 | 1;
  details: string;
};

const RAISED = 'car, id, kind, counterparty, direction, hours, cents, deadline, unconfirmed, details';
const COLUMNS = `${RAISED}, state, note, reclaim, changed, settledCents`;

/** Leaves out the conditions that are not set, because each one slows the query. */
function filtered(filter: FindingFilter): string {
  const conditions = [
    'roadMonth = :roadMonth',
    !isEveryCar(filter) && CAR_FILTER_SQL,
    filter.kinds !== null && 'kind IN (SELECT value FROM json_each(:kinds))',
    filter.states !== null && 'state IN (SELECT value FROM json_each(:states))',
    filter.ids !== null && 'id IN (SELECT value FROM json_each(:ids))',
    filter.direction !== null && 'direction = :direction',
    filter.counterparty !== null && 'counterparty = :counterparty',
    filter.deadlineDay !== null && `deadline - deadline % ${MINUTES_PER_DAY} = :deadlineDay`,
    filter.changedOnly && 'changed',
  ];
  return `FROM derived_finding WHERE ${conditions.filter(Boolean).join(' AND ')}`;
}

export function insertFinding(db: Database, roadMonth: number, finding: NamedFinding, sharesHours: boolean): void {
  const { explanation, remedy, disputed, evidence, doubts } = finding;
  statement(
    db,
    `INSERT INTO derived_finding (roadMonth, sharesHours, ${RAISED}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  ).run(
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
    JSON.stringify([explanation, remedy, disputed, evidence.map(({ source, line }) => [source, line]), doubts]),
  );
}

export function saveFindingStatus(
  db: Database,
  roadMonth: number,
  { car, id }: NamedFinding,
  status: FindingStatus,
): void {
  const sql = `UPDATE derived_finding SET state = :state, note = :note, reclaim = :reclaim, changed = :changed,
    settledCents = :settledCents     WHERE roadMonth = :roadMonth AND car = :car AND id = :id`;
  statement(db, sql).run({ ...status, changed: Number(status.changed), roadMonth, car: car ?? NO_CAR, id });
  dropTotals(db, roadMonth, 'findings');
}

function toFinding({ details, ...row }: Row): StoredFinding {
  const [explanation, remedy, disputed, lines, doubts] = JSON.parse(details);
  const evidence = (lines as [number, number][]).map(([source, line]) => ({ source, line }));
  const car = row.car === NO_CAR ? null : row.car;
  const flags = { unconfirmed: row.unconfirmed === 1, changed: row.changed === 1 };
  return { ...row, car, ...flags, explanation, remedy, disputed, evidence, doubts };
}

/** Deletes the cars' findings from a road month, and returns them. */
export function takeFindings(db: Database, roadMonth: number, cars: readonly Car[]): StoredFinding[] {
  const sql = `DELETE FROM derived_finding WHERE roadMonth = ? AND car IN (SELECT value FROM json_each(?)) RETURNING ${COLUMNS}`;
  return statement<Row>(db, sql).all(roadMonth, JSON.stringify(cars)).map(toFinding);
}

export function findFinding(db: Database, roadMonth: number, car: Car, id: string): StoredFinding | undefined {
  const sql = `SELECT ${COLUMNS} FROM derived_finding WHERE roadMonth = ? AND car = ? AND id = ?`;
  const row = statement<Row>(db, sql).get(roadMonth, car, id);
  return row && toFinding(row);
}

export function* findingRows(db: Database, filter: FindingFilter, order: FindingOrder): Generator<StoredFinding> {
  const descending = order.descending ?? order.sort === undefined;
  const orderBy = `ORDER BY ${order.sort ?? 'cents'} ${descending ? 'DESC' : 'ASC'} NULLS LAST, car, id`;
  // The page is chosen before its explanations are read.
  const page = `SELECT rowid ${filtered(filter)} ${orderBy} LIMIT :limit OFFSET :offset`;
  const sql = `SELECT ${COLUMNS} FROM derived_finding WHERE rowid IN (${page}) ${orderBy}`;
  for (const row of statement<Row>(db, sql).iterate({ ...filter, ...pageParameters(order) })) yield toFinding(row);
}

export function findingSums(db: Database, filter: FindingFilter): FindingSum[] {
  const sql = `SELECT kind, direction, state, unconfirmed, deadline, count(*) AS count, sum(cents IS NULL) AS unpricedCount,
    sum(changed) AS changedCount, coalesce(sum(cents - iif(state IN ('recovered', 'written-off'), 0, settledCents)), 0) AS cents ${filtered(filter)}
    GROUP BY kind, direction, state, unconfirmed, deadline`;
  return statement<FindingSum>(db, sql).all(filter);
}

/** Those that the clerk has accepted or dismissed, and that are still raised. */
export function decidedFindings(db: Database, roadMonth: number): StoredFinding[] {
  const sql = `SELECT ${COLUMNS} FROM derived_finding WHERE roadMonth = ? AND state IN ('accepted', 'dismissed')`;
  return statement<Row>(db, sql).all(roadMonth).map(toFinding);
}

export function findingsThatShareHours(db: Database, filter: FindingFilter): StoredFinding[] {
  return statement<Row>(db, `SELECT ${COLUMNS} ${filtered(filter)} AND sharesHours ORDER BY id`)
    .all(filter)
    .map(toFinding);
}
