import { counted } from '../../../core/common/words.ts';
import type { Problem } from '../../../core/records/reading.ts';
import { excerpt } from '../../../core/tables/cell.ts';
import { cellOf, continuesRow, type ReadColumns } from './workbook-rows.ts';
import { UNCALCULATED } from './xlsx/cell-values.ts';
import type { StoredRow } from './xlsx/row-store.ts';
import type { Sheet } from './xlsx/sheets.ts';

/** Something about a sheet's rows that their values do not show. */
interface RowNote {
  applies(row: StoredRow, columns: ReadColumns): boolean;
  message(rows: string): string;
}

const ROW_NOTES: RowNote[] = [
  {
    applies: ({ isHidden }) => isHidden === true,
    message: (rows) =>
      `Rows that are hidden or filtered out were counted like the others: ${rows}. To leave them out, delete them and import the file again.`,
  },
  {
    applies: ({ cells }, columns) => cells.some((cell, place) => cell === UNCALCULATED && columns.has(place)),
    message: (rows) =>
      `The workbook was saved with uncalculated formulas in ${rows}. Open it in Excel, enable editing so that it calculates them, and save it again.`,
  },
  {
    applies: ({ cells }, columns) =>
      cells.some(
        (cell, place) =>
          typeof cell === 'object' && cell.unit && columns.has(place) && cellOf(cell, place, columns) !== cell.value,
      ),
    message: (rows) =>
      `Figures are shown in cents or in another currency in ${rows}. Give them in US dollars, or correct the cells' number format.`,
  },
  {
    applies: ({ carried }, columns) => carried?.some((place) => columns.get(place)?.totaled) ?? false,
    message: (rows) =>
      `Hours, miles or an amount merged down from above were counted again in ${rows}. If one figure covers several rows, give each row its share.`,
  },
];

export function warning(message: string, line = 0): Problem {
  return { line, rejected: 0, message };
}

export function sheetName({ name }: Sheet): string {
  return `"${excerpt(name)}"`;
}

export function hiddenSheetSkipped(sheet: Sheet): Problem {
  return warning(`The hidden sheet ${sheetName(sheet)} was not read. If it is needed, save it as a file of its own.`);
}

/** The warnings for the sheet that is read, about its rows below the header. */
export function sheetNotes(sheet: Sheet, columns: ReadColumns, headerLine: number): Problem[] {
  const tallies = ROW_NOTES.map((note) => ({ note, line: 0, count: 0 }));
  for (const row of sheet.store.isPlain ? [] : sheet.store.rows()) {
    for (const tally of tallies) {
      if (row.line <= headerLine || continuesRow(row, columns) || !tally.note.applies(row, columns)) continue;
      tally.line ||= row.line;
      tally.count += 1;
    }
  }
  const notes = tallies
    .filter(({ count }) => count > 0)
    .map(({ note, line, count }) =>
      warning(note.message(count === 1 ? 'this row' : `${counted(count, 'row')}, starting with this one`), line),
    );
  return sheet.isHidden ? [warning(`The sheet ${sheetName(sheet)} was read, though it is hidden.`), ...notes] : notes;
}
