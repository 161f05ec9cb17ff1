import type { Cell, SheetRow } from '../../../core/tables/cell.ts';
import { CENTS } from '../../../core/tables/cell-types.ts';
import type { Column } from '../../../core/tables/definition.ts';
import type { StoredCell } from './xlsx/cell-values.ts';
import { CENT_SIGN } from './xlsx/number-formats.ts';
import type { StoredRow } from './xlsx/row-store.ts';
import type { Sheet } from './xlsx/sheets.ts';

/** The columns that are read, by their place in a row. `isInCents` is set by a mapping that moves the decimal point. */
export type ReadColumns = Map<number, Column & { isInCents?: boolean }>;

const BATCH_ROWS = 1000;
const BATCH_CELLS = 1_000_000;

/**
 * An amount is what the sheet shows, since that is what was paid. Any other number keeps its true value, as a rate of
 * 0.0625 shown as 0.06 must. A number in another unit becomes text, which no column of dollars accepts.
 */
export function cellOf(stored: StoredCell, place: number, columns?: ReadColumns): Cell {
  if (typeof stored !== 'object') return stored;
  const { value, rounded, unit } = stored;
  const column = columns?.get(place);
  if (unit) return column?.isInCents && CENT_SIGN.test(unit) ? value : `${value} ${unit}`;
  return column?.type === CENTS ? (rounded ?? value) : value;
}

/** A row that adds nothing in the columns that are read, such as a remark's second line, is part of the row above. */
export function continuesRow({ cells, carried }: StoredRow, columns?: ReadColumns): boolean {
  if (!carried?.some((place) => columns?.get(place)?.totaled)) return false;
  return cells.every((cell, place) => cell === '' || carried.includes(place) || !columns?.has(place));
}

/** Every row from the first, all of one width, as a CSV export would have them. */
export function* sheetRows({ store }: Sheet, columns?: ReadColumns): Generator<SheetRow> {
  let line = 1;
  for (const row of store.rows()) {
    if (continuesRow(row, columns)) continue;
    for (; line < row.line; line += 1) yield { line, cells: Array(store.width).fill(''), text: '' };
    const cells = row.cells.map((cell, place) => cellOf(cell, place, columns));
    const text = cells.join('\t').trimEnd();
    while (cells.length < store.width) cells.push('');
    yield { line, cells, text, ...(row.carried && { carried: row.carried }) };
    line += 1;
  }
}

/** A reader that wants only the first rows pays for no others. */
export function* sheetBatches(sheet: Sheet, columns?: ReadColumns): Generator<SheetRow[]> {
  const batch: SheetRow[] = [];
  const rowsInBatch = Math.min(BATCH_ROWS, Math.ceil(BATCH_CELLS / sheet.store.width));
  for (const row of sheetRows(sheet, columns)) if (batch.push(row) === rowsInBatch) yield batch.splice(0);
  yield batch;
}
