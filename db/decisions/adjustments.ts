import type { Car } from '../../core/common/car.ts';
import { type Database, type Page, pageParameters, statement } from '../file/database.ts';
import type { Side } from '../results/hire.ts';
import { cachedTotal } from '../results/totals.ts';

/** A line whose figures now differ from those frozen at the closing. */
export interface AdjustmentRow {
  car: Car;
  party: string;
  side: Side;
  closedHours: number;
  closedCents: number | null;
  currentHours: number;
  currentCents: number | null;
  closedStatementCents: number | null;
  currentStatementCents: number | null;
}

interface AdjustmentFilter {
  roadMonth: number;
  closing: number;
  side: Side | null;
}

/** One side's adjustments, added up. A line with no rate counts as nothing, as it does in the month's total. */
export interface AdjustmentSum {
  side: Side;
  count: number;
  hours: number;
  cents: number;
  statementCents: number;
}

/** What the road's own runs pay later is no change to a closed month, so only imported lines are compared. */
function imported(line: string, unit: 'Hours' | 'Cents'): string {
  return `iif(${line}.postedCents = 0, ${line}.statement${unit}, nullif(${line}.statement${unit} - ${line}.posted${unit}, 0))`;
}

const FIGURES = ['hours', 'cents', 'statementHours', 'statementCents'];
const SAME_LINE = 'now.car = closed.car AND now.party = closed.party AND now.side = closed.side';

const ADJUSTMENTS = `FROM (
  SELECT closed.car, closed.party, closed.side, closed.hours AS closedHours, closed.cents AS closedCents,
    coalesce(now.hours, 0) AS currentHours, iif(now.car IS NULL, 0, now.cents) AS currentCents,
    ${imported('closed', 'Cents')} AS closedStatementCents, ${imported('now', 'Cents')} AS currentStatementCents,
    ifnull(${imported('closed', 'Hours')}, 0) <> ifnull(${imported('now', 'Hours')}, 0) AS statementHoursDiffer
  FROM closing_line AS closed LEFT JOIN derived_hire AS now ON now.roadMonth = :roadMonth AND ${SAME_LINE}
  WHERE closed.closing = :closing AND (${FIGURES.map((name) => `closed.${name} IS NOT now.${name}`).join(' OR ')})
  UNION ALL
  SELECT car, party, side, 0, 0, hours, cents, NULL, ${imported('now', 'Cents')}, hasImported
  FROM derived_hire AS now WHERE roadMonth = :roadMonth
    AND NOT EXISTS (SELECT 1 FROM closing_line AS closed WHERE closing = :closing AND ${SAME_LINE})
) WHERE (:side IS NULL OR side = :side) AND (closedHours <> currentHours OR closedCents IS NOT currentCents
  OR ifnull(closedStatementCents, 0) <> ifnull(currentStatementCents, 0) OR statementHoursDiffer)`;

const CHANGE_CENTS = 'coalesce(currentCents, 0) - coalesce(closedCents, 0)';

/** Largest change first. */
export function adjustmentRows(db: Database, filter: AdjustmentFilter, page: Page): IterableIterator<AdjustmentRow> {
  const sql = `SELECT car, party, side, closedHours, closedCents, currentHours, currentCents, closedStatementCents,
    currentStatementCents ${ADJUSTMENTS} ORDER BY abs(${CHANGE_CENTS}) DESC, car, party, side LIMIT :limit OFFSET :offset`;
  return statement<AdjustmentRow>(db, sql).iterate({ ...filter, ...pageParameters(page) });
}

export function adjustmentSums(db: Database, filter: AdjustmentFilter): AdjustmentSum[] {
  const sql = `SELECT side, count(*) AS count, sum(currentHours - closedHours) AS hours, sum(${CHANGE_CENTS}) AS cents,
    sum(coalesce(currentStatementCents, 0) - coalesce(closedStatementCents, 0)) AS statementCents ${ADJUSTMENTS} GROUP BY side`;
  return cachedTotal(db, filter.roadMonth, 'hire', JSON.stringify(filter), () =>
    statement<AdjustmentSum>(db, sql).all(filter),
  );
}
