import type { Direction, Finding } from '../core/findings/finding.ts';
import type { FindingKind } from '../core/findings/kinds.ts';
import { CAR_FILTER_SQL, type CarFilter } from './car-filter.ts';
import { type Database, type Page, pageParameters, statement } from './database.ts';

export const FINDING_SORTS = ['cents', 'hours', 'deadline', 'kind', 'car', 'counterparty', 'direction'] as const;

/** Stands in for the car of a finding about a message. */
export const NO_CAR = 0;

export type StoredFinding = Omit<Finding, 'subject'> & { id: string };

export interface FindingFilter extends CarFilter {
  book: number;
  kind: FindingKind | null;
  direction: Direction | null;
  counterparty: string | null;
}

export interface FindingOrder extends Page {
  sort?: (typeof FINDING_SORTS)[number] | undefined;
  descending?: boolean | undefined;
}

/** Findings that agree in kind, direction and confidence, added up as if none shared an hour. */
export interface FindingSum {
  kind: FindingKind;
  direction: Direction;
  unconfirmed: 0 | 1;
  count: number;
  unpricedCount: number;
  cents: number;
}

type Row = Pick<StoredFinding, 'id' | 'kind' | 'counterparty' | 'direction' | 'hours' | 'cents' | 'deadline'> & {
  car: number;
  unconfirmed: 0 | 1;
  details: string;
};

const COLUMNS = 'car, id, kind, counterparty, direction, hours, cents, deadline, unconfirmed, details';

const FILTERED = `FROM derived_finding WHERE book = :book AND ${CAR_FILTER_SQL} AND (:kind IS NULL OR kind = :kind)
  AND (:direction IS NULL OR direction = :direction) AND (:counterparty IS NULL OR counterparty = :counterparty)`;

export function insertFinding(db: Database, book: number, id: string, finding: Finding, sharesHours: boolean): void {
  const { explanation, remedy, disputed, evidence } = finding;
  statement(
    db,
    `INSERT INTO derived_finding (book, sharesHours, ${COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  ).run(
    book,
    Number(sharesHours),
    finding.car ?? NO_CAR,
    id,
    finding.kind,
    finding.counterparty,
    finding.direction,
    finding.hours,
    finding.cents,
    finding.deadline,
    Number(finding.unconfirmed),
    JSON.stringify([explanation, remedy, disputed, evidence.map(({ source, line }) => [source, line])]),
  );
}

function toFinding({ details, ...row }: Row): StoredFinding {
  const [explanation, remedy, disputed, lines] = JSON.parse(details);
  const evidence = (lines as [number, number][]).map(([source, line]) => ({ source, line }));
  const car = row.car === NO_CAR ? null : row.car;
  return { ...row, car, unconfirmed: row.unconfirmed === 1, explanation, remedy, disputed, evidence };
}

export function* findingRows(db: Database, filter: FindingFilter, order: FindingOrder): Generator<StoredFinding> {
  const descending = order.descending ?? order.sort === undefined;
  const sql = `SELECT ${COLUMNS} ${FILTERED}
    ORDER BY ${order.sort ?? 'cents'} ${descending ? 'DESC' : 'ASC'} NULLS LAST, car, id LIMIT :limit OFFSET :offset`;
  for (const row of statement<Row>(db, sql).iterate({ ...filter, ...pageParameters(order) })) yield toFinding(row);
}

export function findingSums(db: Database, filter: FindingFilter): FindingSum[] {
  const sql = `SELECT kind, direction, unconfirmed, count(*) AS count, sum(cents IS NULL) AS unpricedCount,
    coalesce(sum(cents), 0) AS cents ${FILTERED} GROUP BY kind, direction, unconfirmed`;
  return statement<FindingSum>(db, sql).all(filter);
}

export function findingsThatShareHours(db: Database, filter: FindingFilter): StoredFinding[] {
  return statement<Row>(db, `SELECT ${COLUMNS} ${FILTERED} AND sharesHours ORDER BY id`).all(filter).map(toFinding);
}
