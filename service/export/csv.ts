import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';
import { decimalDollars } from '../../core/words.ts';
import type { Cell, Column, Report } from './reports.ts';

/** A spreadsheet would run text that starts with one of these. Numbers keep their minus sign. */
const FORMULA_START = /^[=+\-@\t\r]/;

function spell(cell: Cell, column: Column | undefined): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return column?.type === 'money' ? decimalDollars(cell) : String(cell);
  return FORMULA_START.test(cell) ? `'${cell}` : cell;
}

export function writeCsv({ columns, rows }: Report, path: string): Promise<void> {
  function* records(): Generator<string[]> {
    yield columns.map((column) => column.name);
    for (const row of rows) yield row.map((cell, index) => spell(cell, columns[index]));
  }
  return pipeline(records(), stringify(), createWriteStream(path));
}
