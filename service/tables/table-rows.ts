import { type Car, carMark, carNumber, parseCar } from '../../core/common/car.ts';
import { compareText } from '../../core/common/lists.ts';
import type { TableName, TableRow } from '../../core/records/rows.ts';
import { countedLines } from '../../core/records/statement-lines.ts';
import type { Reference } from '../../core/reference/reference.ts';
import { TABLES } from '../../core/tables/definitions/index.ts';
import { isTableRow, keyOf, withEffectiveRows } from '../../core/tables/effective-rows.ts';
import type { CarTable } from '../../core/tables/ledger-table.ts';
import { cellsOf } from '../../core/tables/row-cells.ts';
import { sortFacts } from '../../core/tables/sort-facts.ts';
import type { Page } from '../../db/file/database.ts';
import { factsOfCar } from '../../db/imports/facts.ts';
import { effectiveRows } from '../../db/imports/reference-rows.ts';
import { citing } from '../imports/evidence.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { EffectiveRow } from './types.ts';

export interface WhichRows {
  table: TableName;
  car?: Car | undefined;
}

const LONGEST_NUMBER = 6;

/** A table is sorted once for all its pages. The ledger makes a new `Reference` whenever a row changes. */
const sortedTables = new WeakMap<Reference, Map<TableName, TableRow[]>>();

/** Car numbers are padded, so that 900 comes before 1000. */
function inKeyOrder(rows: TableRow[]): TableRow[] {
  return rows
    .map((row) => ({ row, key: keyOf(row)?.replace(/\d+/g, (digits) => digits.padStart(LONGEST_NUMBER, '0')) ?? '' }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ row }) => row);
}

function carRows({ db }: Ledger, { kind, compare }: CarTable, car: Car): TableRow[] {
  const facts = withEffectiveRows(sortFacts(factsOfCar(db, car)));
  const rows =
    kind === 'statement'
      ? countedLines(facts.statement).map(({ copies }) => copies[0])
      : facts[kind].filter(isTableRow);
  return rows.sort(compare);
}

/** The rows that count. */
export function rowsOf(ledger: Ledger, { table, car }: WhichRows): readonly TableRow[] {
  const definition = TABLES[table];
  if ('kind' in definition) {
    if (car === undefined) throw new Refusal('invalid', `Name a car: the ${table} table is read one car at a time.`);
    return carRows(ledger, definition, car);
  }
  const reference = ledger.reference();
  const tables = sortedTables.get(reference) ?? new Map<TableName, TableRow[]>();
  const rows = tables.get(table) ?? inKeyOrder(effectiveRows(ledger.db, definition.name));
  sortedTables.set(reference, tables.set(table, rows));
  return rows;
}

function matcher(search: string): (row: TableRow) => boolean {
  const car = parseCar(search);
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  return (row) => {
    if (car !== null && 'fromNumber' in row) {
      return row.mark === carMark(car) && row.fromNumber <= carNumber(car) && carNumber(car) <= row.toNumber;
    }
    const text = Object.values(cellsOf(row)).join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
}

export function tableRows(
  ledger: Ledger,
  args: WhichRows & Page & { search?: string | undefined },
): { count: number; rows: EffectiveRow[] } {
  const { search, offset = 0, limit = Infinity } = args;
  const all = rowsOf(ledger, args);
  const found = search ? all.filter(matcher(search)) : all;
  const cite = citing(ledger);
  const rows = found
    .slice(offset, offset + limit)
    .flatMap((row) => cite([row]).map((at) => ({ ...at, cells: cellsOf(row) })));
  return { count: found.length, rows };
}
