import type { Car } from '../../core/common/car.ts';
import type { Minute } from '../../core/common/time.ts';
import type { DdctEntry } from '../../core/ddct/entry.ts';
import type { DdctTotal } from '../../core/ddct/totals.ts';
import type { DdctList, Effect } from '../../core/ddct/words.ts';
import type { Direction } from '../../core/findings/finding.ts';
import type { FindingState } from '../../core/findings/status.ts';
import { column, type Database, type Page, pageParameters, statement } from '../file/database.ts';
import { CAR_FILTER_SQL, type CarFilter } from './car-filter.ts';
import type { RowList } from './row-list.ts';

export const DDCT_SORTS = ['car', 'owner', 'mark', 'road', 'start', 'end', 'hours', 'cents', 'effect'] as const;

export interface DdctFilter extends CarFilter {
  /** A JSON list of ids. */
  roadMonths: string;
  list: DdctList;
  mark: string | null;
  effect: Effect | null;
  /** The owner or the handling road. */
  party: string | null;
}

export interface DdctOrder extends Page {
  sort?: (typeof DDCT_SORTS)[number] | undefined;
  descending?: boolean | undefined;
}

/** An entry with its months joined. `cents` adds up the months that have a rate. */
export type DdctRow = Omit<DdctEntry, 'list'> & { car: Car; unpriced: boolean };

export interface UnpostedFinding {
  direction: Direction;
  state: FindingState;
  explanation: string;
}

const IN_MONTHS = 'roadMonth IN (SELECT value FROM json_each(:roadMonths))';
const FILTERED = `derived_ddct WHERE list = :list AND ${IN_MONTHS} AND ${CAR_FILTER_SQL}
  AND (:mark IS NULL OR mark = :mark) AND (:effect IS NULL OR effect = :effect)
  AND (:party IS NULL OR :party IN (owner, road))`;

export function addDdct(rows: RowList, roadMonth: number, car: Car, entry: DdctEntry): void {
  const { list, key, mark, owner, road, effect, start, end, hours, cents, unconfirmedHours, unconfirmedCents } = entry;
  const json = JSON.stringify({ doubts: entry.doubts, whole: entry.whole, clock: entry.clock });
  const amounts = [hours, cents, unconfirmedHours, unconfirmedCents];
  rows.add('derived_ddct', [list, roadMonth, car, key, mark, owner, road, effect, start, end, ...amounts, json]);
}

export function ddctRows(db: Database, filter: DdctFilter, order: DdctOrder): DdctRow[] {
  const { sort = 'car', descending = false } = order;
  const sql = `SELECT *, (
      SELECT json_group_array(json(json) ORDER BY start) FROM derived_ddct
      WHERE list = :list AND ${IN_MONTHS} AND car = page.car AND key = page.key
    ) AS months FROM (
      SELECT car, key, mark, owner, road, effect, min(start) AS start, max("end") AS "end", sum(hours) AS hours,
        sum(cents) AS cents, max(cents IS NULL) AS unpriced, sum(unconfirmedHours) AS unconfirmedHours,
        sum(unconfirmedCents) AS unconfirmedCents
      FROM ${FILTERED} GROUP BY car, key
      ORDER BY "${sort}" ${descending ? 'DESC' : 'ASC'} NULLS LAST, car, start, key LIMIT :limit OFFSET :offset
    ) AS page`;
  return statement<DdctRow & { months: string }>(db, sql)
    .all({ ...filter, ...pageParameters(order) })
    .map(({ months, unpriced, ...row }) => {
      const parts: Pick<DdctEntry, 'doubts' | 'whole' | 'clock'>[] = JSON.parse(months);
      const doubts = new Map(parts.flatMap((part) => part.doubts).map((doubt) => [doubt.reason, doubt]));
      return { ...row, ...parts.at(-1), doubts: [...doubts.values()], unpriced: Boolean(unpriced) };
    });
}

/** Posted periods and clocks are totaled by their effect, and what is not posted by its finding's direction. */
export function ddctTotals(db: Database, filter: DdctFilter): (DdctTotal & { part: Effect | Direction })[] {
  const direction = `(SELECT direction FROM derived_finding AS finding
    WHERE finding.roadMonth = derived_ddct.roadMonth AND finding.car = derived_ddct.car AND id = key)`;
  const sql = `SELECT ${filter.list === 'unposted' ? direction : 'effect'} AS part,
      count(DISTINCT car || '/' || key) AS count, total(hours) AS hours, total(cents) AS cents,
      count(DISTINCT car || '/' || key) FILTER (WHERE cents IS NULL) AS unpricedCount,
      total(unconfirmedHours) AS unconfirmedHours, total(unconfirmedCents) AS unconfirmedCents
    FROM ${FILTERED} GROUP BY part`;
  return statement<DdctTotal & { part: Effect | Direction }>(db, sql).all(filter);
}

/** From the first start to the last end, or nulls if no row passes the filter. */
export function ddctExtent(db: Database, filter: DdctFilter): { start: Minute | null; end: Minute | null } {
  const sql = `SELECT min(start) AS start, max("end") AS "end" FROM ${FILTERED}`;
  return statement<{ start: Minute; end: Minute }>(db, sql).get(filter) ?? { start: null, end: null };
}

/** The owners and handling roads in a list, whatever its other filters. */
export function ddctParties(db: Database, { list, roadMonths }: DdctFilter): string[] {
  const sql = `WITH pair AS MATERIALIZED (SELECT DISTINCT owner, road FROM derived_ddct WHERE list = :list AND ${IN_MONTHS})
    SELECT owner FROM pair UNION SELECT road FROM pair WHERE road IS NOT NULL`;
  return column(db, sql, { list, roadMonths });
}

export function unpostedFinding(db: Database, { roadMonths }: DdctFilter, { car, key }: DdctRow): UnpostedFinding {
  const sql = `SELECT direction, state, details ->> 0 AS explanation FROM derived_finding
    WHERE ${IN_MONTHS} AND car = :car AND id = :key`;
  return statement<UnpostedFinding>(db, sql).get({ roadMonths, car, key }) as UnpostedFinding;
}
