// Results on their way to the ledger. Binding values takes much of an insert's time, so a column that is the same in
// all of a batch's rows is bound once, and one that repeats another is not bound at all.
import { append } from '../../core/common/lists.ts';
import type { Database } from '../file/database.ts';
import { type Insertion, insertMany } from '../file/insert-many.ts';

type Value = string | number | null;

/** One table's rows. */
export interface PackedTable extends Insertion {
  /** The values that vary, row after row. NaN stands for the next of `others`. A typed array crosses between threads at once. */
  numbers: Float64Array;
  others: (string | null)[];
}

function packed(into: string, rows: Value[][]): PackedTable {
  const first = rows[0] as Value[];
  const [constants, varying]: [Value[], number[]] = [[], []];
  const varies = first.map(() => false);
  for (const row of rows)
    for (let column = 0; column < row.length; column += 1) if (row[column] !== first[column]) varies[column] = true;
  // One column is listed even if none varies, so that every row is.
  varies[0] ||= !varies.includes(true);
  const columns = first.map((value, column) => {
    if (!varies[column]) {
      constants.push(value);
      return '?';
    }
    const same = varying.findIndex((other) => rows.every((row) => row[column] === row[other]));
    return `column${same < 0 ? varying.push(column) : same + 1}`;
  });
  const [numbers, others]: [Float64Array, (string | null)[]] = [new Float64Array(rows.length * varying.length), []];
  let at = 0;
  for (const row of rows) {
    for (const column of varying) {
      const value = row[column] as Value;
      numbers[at++] = typeof value === 'number' ? value : Number.NaN;
      if (typeof value !== 'number') others.push(value);
    }
  }
  return { into, columns: columns.join(), constants, width: varying.length, numbers, others };
}

export class RowList {
  readonly #tables = new Map<string, Value[][]>();

  /** `into` names a table, and its columns unless `values` has them all in order. */
  add(into: string, values: Value[]): void {
    append(this.#tables, into, values);
  }

  /** The row's keys are the columns' names. */
  addNamed(table: string, row: Record<string, Value>): void {
    this.add(`${table} (${Object.keys(row)})`, Object.values(row));
  }

  packed(): PackedTable[] {
    return Array.from(this.#tables, ([into, rows]) => packed(into, rows));
  }
}

export function insertRows(db: Database, tables: readonly PackedTable[]): void {
  for (const table of tables) {
    const { width, numbers, others } = table;
    let other = 0;
    insertMany(db, table, numbers.length / width, (values, row) => {
      for (let at = row * width; at < (row + 1) * width; at += 1)
        values.push(Number.isNaN(numbers[at]) ? others[other++] : numbers[at]);
    });
  }
}
