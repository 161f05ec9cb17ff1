import { joined } from '../common/lists.ts';
import type { CarFact, CarFacts } from '../records/car-facts.ts';
import type { CarRow, KeyedRow, TableRow } from '../records/rows.ts';
import { compareImported } from '../records/sent.ts';
import { CAR_TABLES } from './definitions/index.ts';
import { saysTheSame, tableOf } from './row-cells.ts';

/** A row, and the row with the same key that was in force when it arrived. */
export interface RowChange<Row extends KeyedRow = KeyedRow> {
  before: Row | undefined;
  after: Row;
}

/** Null for a statement line, which has none. */
export function keyOf(row: TableRow): string | null {
  return tableOf(row).key?.of(row) ?? null;
}

export function isRemoval(row: TableRow | CarFact): boolean {
  return 'removed' in row && row.removed === true;
}

/** A row that repeats the one in force, or a removal with nothing to remove. */
export function changesNothing({ before, after }: RowChange): boolean {
  return after.removed ? !before : before !== undefined && saysTheSame(before, after);
}

/** `rows` are of one table and one car. */
function applyInTurn<Row extends CarRow>(rows: Row[]): { effective: Row[]; changes: RowChange<Row>[] } {
  if (rows.length < 2 && !rows[0]?.removed) return { effective: rows, changes: [] };
  const effective = new Map<string | null, Row>();
  const changes: RowChange<Row>[] = [];
  for (const after of rows.toSorted(compareImported)) {
    const key = keyOf(after);
    const before = effective.get(key);
    if (before || after.removed) changes.push({ before, after });
    if (after.removed) effective.delete(key);
    else effective.set(key, after);
  }
  return { effective: [...effective.values()], changes };
}

/** A waybill can also arrive as a message, and then no table row replaces it. */
export function isTableRow(fact: CarFact): boolean {
  return !('sent' in fact && fact.sent);
}

const KEYED_KINDS = [...CAR_TABLES.values()].filter(({ key }) => key).map(({ kind }) => kind as CarRow['kind']);

/** Each of a car's rows that follows another with its key, and each removal. */
export function carRowChanges(facts: CarFacts): RowChange<CarRow>[] {
  return joined(KEYED_KINDS, (kind) =>
    facts[kind].length > 0 ? applyInTurn<CarRow>(facts[kind].filter(isTableRow)).changes : [],
  );
}

/** A car's facts with one table row for each key: the last imported, unless that is a removal. */
export function withEffectiveRows(facts: CarFacts): CarFacts {
  const result = { ...facts };
  for (const kind of KEYED_KINDS) {
    const all: CarRow[] = facts[kind];
    if (all.length === 0) continue;
    const messages = all.filter((fact) => !isTableRow(fact));
    (result[kind] as CarRow[]) = [...applyInTurn(all.filter(isTableRow)).effective, ...messages];
  }
  return result;
}
