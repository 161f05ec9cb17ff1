import { writeFile } from 'node:fs/promises';
import { stringify } from 'csv-stringify/sync';
import { decimalDollars } from '../../../core/common/words.ts';
import { type Cell, type Column, FORMULA_START, type Table, type Tick } from './table.ts';

const ROWS_PER_WRITE = 2000;
/** Excel reads a CSV file that lacks this in the computer's own code page, which garbles accents and § signs. */
const BYTE_ORDER_MARK = '\ufeff';
const NEEDS_QUOTING = /[",\r\n]/;

function format(cell: Cell, column: Column | undefined): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return column?.type === 'money' ? decimalDollars(cell) : String(cell);
  return FORMULA_START.test(cell) ? `'${cell}` : cell;
}

/** Most rows need no quoting, and joining them is several times as fast. */
function lineOf(cells: string[]): string {
  return cells.some((cell) => NEEDS_QUOTING.test(cell)) ? stringify([cells]) : `${cells.join(',')}\n`;
}

async function* pieces({ columns, rows }: Table, tick: Tick, bom: boolean): AsyncGenerator<string> {
  if (bom) yield BYTE_ORDER_MARK;
  const lines = [lineOf(columns.map((column) => column.name))];
  for (const row of rows()) {
    lines.push(lineOf(row.map((cell, index) => format(cell, columns[index]))));
    if (lines.length === ROWS_PER_WRITE) yield lines.splice(0).join('');
    await tick();
  }
  yield lines.join('');
}

export function writeCsv(table: Table, path: string, tick: Tick, bom = false): Promise<void> {
  return writeFile(path, pieces(table, tick, bom));
}
