import { writeFile } from 'node:fs/promises';
import { stringify } from 'csv-stringify/sync';
import { decimalDollars } from '../../../core/common/words.ts';
import { type Cell, type Column, FORMULA_START, type Table, type Tick } from './table.ts';

const ROWS_PER_WRITE = 2000;
/** Excel reads a CSV file that lacks this in the computer's own code page, which garbles accents and § signs. */
const BYTE_ORDER_MARK = '\ufeff';
const NEEDS_QUOTING = /[",\r\n]/;

/** Few texts need quoting, and leaving the others alone is several times as fast. */
function format(cell: Cell, column: Column | undefined): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return column?.type === 'money' ? decimalDollars(cell) : String(cell);
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTING.test(text) ? stringify([[text]], { eof: false }) : text;
}

/** Most cells are the same as the one above, and are not formatted again. */
function lineWriter(columns: readonly Column[]): (row: readonly Cell[]) => string {
  const texts: string[] = [];
  let above: readonly Cell[] = [];
  return (row) => {
    for (let at = 0; at < row.length; at += 1)
      if (row[at] !== above[at]) texts[at] = format(row[at] as Cell, columns[at]);
    texts.length = row.length;
    above = row;
    return texts.join(',');
  };
}

async function* pieces({ columns, rows }: Table, tick: Tick, bom: boolean): AsyncGenerator<string> {
  if (bom) yield BYTE_ORDER_MARK;
  const lineOf = lineWriter(columns);
  const lines = [lineOf(columns.map((column) => column.name))];
  for (const row of rows()) {
    if (lines.length === ROWS_PER_WRITE) yield `${lines.splice(0).join('\n')}\n`;
    lines.push(lineOf(row));
    const step = tick();
    if (step) await step;
  }
  yield `${lines.join('\n')}\n`;
}

export function writeCsv(table: Table, path: string, tick: Tick, bom = false): Promise<void> {
  return writeFile(path, pieces(table, tick, bom));
}
