import type { Problem } from '../../../core/records/reading.ts';
import type { SheetRow } from '../../../core/tables/cell.ts';
import { isHeader } from '../../../core/tables/mappings/lines.ts';
import { columnOf, type Mapping } from '../../../core/tables/mappings/mapping.ts';
import { HEADER_SEARCH_LINES } from '../../files/input/delimited.ts';
import { sheetNotes } from '../../files/input/workbook-notes.ts';
import { type ReadColumns, sheetBatches, sheetRows } from '../../files/input/workbook-rows.ts';
import type { Sheet } from '../../files/input/xlsx/sheets.ts';

export function topOfSheet(sheet: Sheet): SheetRow[] {
  const top: SheetRow[] = [];
  for (const row of sheetRows(sheet)) if (top.push(row) === HEADER_SEARCH_LINES) break;
  return top;
}

/** A sheet's rows and warnings once a mapping says which column holds the amounts and which are in cents. */
export function mappedSheet(
  sheet: Sheet,
  top: SheetRow[],
  mapping: Mapping,
): { rows(): Iterable<SheetRow[]>; variant: string; notes(): Problem[] } {
  const columns: ReadColumns = new Map();
  const uses: unknown[] = [];
  for (const [name, field] of Object.entries(mapping.fields)) {
    if (field.from !== 'column') continue;
    const isInCents = field.decimals === 2;
    columns.set(field.column - 1, { ...columnOf(mapping, name), isInCents });
    if (isInCents || name === 'amount') uses.push(name, field.column, isInCents);
  }
  return {
    rows: () => sheetBatches(sheet, columns),
    variant: uses.join(),
    notes: () => sheetNotes(sheet, columns, top.find((row) => isHeader(row, mapping))?.line ?? 0),
  };
}
