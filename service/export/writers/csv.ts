import { writeFile } from 'node:fs/promises';
import { stringify } from 'csv-stringify/sync';
import { decimalDollars } from '../../../core/words.ts';
import { type Cell, type Column, FORMULA_START, type Table, type Tick } from './table.ts';

const ROWS_PER_WRITE = 500;

function spell(cell: Cell, column: Column | undefined): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return column?.type === 'money' ? decimalDollars(cell) : String(cell);
  return FORMULA_START.test(cell) ? `'${cell}` : cell;
}

async function* pieces({ columns, rows }: Table, tick: Tick): AsyncGenerator<string> {
  const records = [columns.map((column) => column.name)];
  for (const row of rows()) {
    records.push(row.map((cell, place) => spell(cell, columns[place])));
    if (records.length === ROWS_PER_WRITE) yield stringify(records.splice(0));
    await tick();
  }
  yield stringify(records);
}

export function writeCsv(table: Table, path: string, tick: Tick): Promise<void> {
  return writeFile(path, pieces(table, tick));
}
