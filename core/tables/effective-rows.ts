import type { CarFact, CarFacts } from '../records/car-facts.ts';
import type { Waybill } from '../records/event-reports.ts';
import type { CarRow, KeyedRow, TableRow } from '../records/rows.ts';
import { compareImported } from '../records/sent.ts';
import { TABLES } from './definitions/index.ts';
import { saysTheSame, tableOf } from './row-cells.ts';

/** A row, beside the one with its key that stood when it arrived. */
export interface RowChange<Row extends KeyedRow = KeyedRow> {
  before: Row | undefined;
  after: Row;
}

/** Null for a statement line, which has none. */
export function keyOf(row: TableRow): string | null {
  return TABLES[tableOf(row)].key?.of(row) ?? null;
}

export function isRemoval(row: TableRow | CarFact): boolean {
  return 'removed' in row && row.removed === true;
}

/** A row that repeats the one that stands, or a removal with nothing to remove. */
export function changesNothing({ before, after }: RowChange): boolean {
  return after.removed ? !before : before !== undefined && saysTheSame(before, after);
}

/** `rows` are of one table and one car. */
function applyInTurn<Row extends CarRow>(rows: Row[]): { standing: Row[]; changes: RowChange<Row>[] } {
  if (rows.length < 2 && !rows[0]?.removed) return { standing: rows, changes: [] };
  const standing = new Map<string | null, Row>();
  const changes: RowChange<Row>[] = [];
  for (const after of rows.toSorted(compareImported)) {
    const key = keyOf(after);
    const before = standing.get(key);
    if (before || after.removed) changes.push({ before, after });
    if (after.removed) standing.delete(key);
    else standing.set(key, after);
  }
  return { standing: [...standing.values()], changes };
}

export function isWaybillRow({ sent }: Waybill): boolean {
  return !sent;
}

/** Each of a car's rows that follows another with its key, and each removal. */
export function carRowChanges({ mileage, waybill, ddct }: CarFacts): RowChange<CarRow>[] {
  return [mileage, waybill.filter(isWaybillRow), ddct].flatMap((rows) => applyInTurn<CarRow>(rows).changes);
}

/** A car's facts with one table row for each key: the last imported, unless that is a removal. */
export function withEffectiveRows(facts: CarFacts): CarFacts {
  const { mileage, waybill, ddct } = facts;
  return {
    ...facts,
    mileage: applyInTurn(mileage).standing,
    waybill: [...applyInTurn(waybill.filter(isWaybillRow)).standing, ...waybill.filter(({ sent }) => sent)],
    ddct: applyInTurn(ddct).standing,
  };
}
