import type { Sheet } from 'read-excel-file/universal';
import { counted } from '../../../core/common/words.ts';
import type { Problem } from '../../../core/records/reading.ts';
import { type Cell, excerpt, type SheetRow } from '../../../core/tables/cell.ts';
import { closest, findHeader, type Header, isComplete, type Vocabulary } from '../../../core/tables/header.ts';
import { TableWalk } from '../../../core/tables/table-walk.ts';
import { Totals } from '../../../core/tables/totals.ts';
import type { InputFile } from './input-file.ts';
import type { TableSource } from './table-source.ts';
import { sheetsOf } from './workbook-sheets.ts';

const MILLISECONDS_PER_SECOND = 1000;
/** The instructions in our own templates. */
const GUIDE_SHEET = 'How to fill in';

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (!(value instanceof Date)) return String(value ?? '');
  // A workbook's dates have no zone, and the reader gives them as UTC. They are fractions of a day, hence the rounding.
  const rounded = new Date(Math.round(value.getTime() / MILLISECONDS_PER_SECOND) * MILLISECONDS_PER_SECOND);
  return Number.isNaN(rounded.getTime()) ? '#VALUE!' : rounded.toISOString().replace(/(T00:00)?:\d\d\.000Z$/, '');
}

export function* sheetRows({ data }: Sheet): Generator<SheetRow> {
  for (const [index, values] of data.entries()) {
    const cells = values.map(cellOf);
    yield { line: index + 1, cells, text: cells.join('\t').trimEnd() };
  }
}

function* batchesOf(sheet: Sheet): Generator<SheetRow[]> {
  for (const row of sheetRows(sheet)) yield [row];
}

function countRows(sheet: Sheet, header: Header): number {
  const walk = new TableWalk(header);
  const totals = new Totals();
  let count = 0;
  for (const row of sheetRows(sheet)) {
    const { role, cells } = walk.step(row);
    if (role === 'body' && !totals.isTotalsRow(walk.header, cells)) count += 1;
  }
  return count;
}

function unreadSheet(sheet: Sheet, header: Header | null, read: Sheet): Problem[] {
  if (sheet === read || sheet.data.length === 0 || (!header && sheet.sheet === GUIDE_SHEET)) return [];
  const opening = `Only the sheet "${excerpt(read.sheet)}" was read. The sheet "${excerpt(sheet.sheet)}"`;
  if (!header) return [{ line: 0, rejected: 0, message: `${opening} has no header of a known table.` }];
  const rejected = countRows(sheet, header);
  const message = `${opening} holds ${counted(rejected, 'row')} under a header like the ${header.table.name} table's. Save it as a file of its own and import that.`;
  return [{ line: 0, rejected, message }];
}

/** The table on the first sheet that holds one. */
export async function workbookTable(file: InputFile, vocabulary?: Vocabulary): Promise<TableSource | null> {
  const sheets = await sheetsOf(file);
  const headers = sheets.map((sheet) => findHeader(sheetRows(sheet), vocabulary));
  const header = headers.find(isComplete) ?? closest(headers);
  const read = sheets[headers.indexOf(header)];
  if (!header || !read) return null;
  const leftOut = sheets.flatMap((sheet, index) => unreadSheet(sheet, headers[index] ?? null, read));
  return { header, delimiter: null, rows: () => batchesOf(read), leftOut };
}
