import type { SourceLine } from '../records/facts.ts';
import type { Problem } from '../records/reading.ts';
import { type Cell, CellFault, type Delimiter, excerpt } from './cell.ts';
import { yesOrNo } from './cell-types.ts';
import { type Column, REMOVE_COLUMN, RowFault } from './definition.ts';
import type { Header } from './header.ts';
import type { Notation } from './notation.ts';

/** A valid row, with the values that it was built from. */
export interface ReadRow {
  row: SourceLine;
  values: Record<string, unknown>;
}

const USUAL_BLANK = /^(?:[-–—]|n\/a|null)$/i;
const SPREADSHEET_ERROR = /^#(?:N\/A|[A-Z/0]+[!?]|#+)$/;
const SEPARATORS = Object.entries({ ';': 'semicolons', '\t': 'tabs', '|': 'bars', ',': 'commas' });
const ANY_NOTATION: Notation = {
  decimalMark: '.',
  customaryMark: '.',
  dateOrder: 'month-first',
  monthOrder: 'month-first',
};

function readCell({ type, required }: Column, cell: Cell, notation: Notation): unknown {
  if (cell === '') return required ? new CellFault('is blank. Fill it in') : null;
  if (typeof cell === 'string') {
    if (!required && (type.blank ?? USUAL_BLANK).test(cell)) return null;
    if (SPREADSHEET_ERROR.test(cell)) return new CellFault('is a spreadsheet error. Fix the cell and save again');
  }
  return type.read(cell, notation);
}

function cellOf(header: Header, cells: Cell[], column: string): Cell {
  const place = header.positions.get(column);
  return place === undefined ? '' : (cells[place] ?? '');
}

/** Reads clean cells by a header. The row is rejected for its first fault. */
export function readRow(header: Header, cells: Cell[], notation: Notation, at: SourceLine): ReadRow | RowFault {
  const { columns, key, example } = header.table;
  const removes = header.positions.has(REMOVE_COLUMN) && yesOrNo(cellOf(header, cells, REMOVE_COLUMN)) === 'Y';
  const values: Record<string, unknown> = {};
  for (const name in columns) {
    // Only a removal's key counts, so its other cells may be blank.
    const given = cellOf(header, cells, name);
    const column = columns[name] as Column;
    const isSpared = removes && given === '' && column.required && !key?.columns.includes(name);
    const value = readCell(column, isSpared ? (example[name] ?? '') : given, notation);
    if (value instanceof CellFault) return new RowFault(name, value.reason);
    values[name] = value;
  }
  const row = header.table.build(values, at);
  if (row instanceof RowFault) return row;
  return { row: removes ? Object.assign(row, { removed: true }) : row, values };
}

/** Whether most of the required cells can be read, in one notation or another. A title's cannot. */
export function resemblesRow(header: Header, cells: Cell[]): boolean {
  const required = Object.entries(header.table.columns).filter(([, column]) => column.required);
  const faults = required.filter(
    ([name, column]) => readCell(column, cellOf(header, cells, name), ANY_NOTATION) instanceof CellFault,
  );
  return faults.length * 2 < required.length;
}

/** Whether the row would also be valid if two neighboring cells were one number that a comma had split. */
function hasSplitNumber(header: Header, cells: Cell[], notation: Notation): boolean {
  return cells.slice(0, header.titles.length).some((cell, place) => {
    const next = String(cells[place + 1]);
    if (!/^[-($\d][\d$]*$/.test(String(cell)) || !/^\d/.test(next)) return false;
    const joined = cells.toSpliced(place, 2, `${cell},${next}`);
    return !(readRow(header, joined, notation, { source: 0, line: 0 }) instanceof RowFault);
  });
}

/** A whole row in one cell, as in a file that was joined to one with another delimiter. */
function unsplitFault({ titles }: Header, cells: Cell[], delimiter: Delimiter): RowFault | null {
  const text = cells.join(delimiter ?? '');
  const count = (separator: string): number => text.split(separator).length;
  const [, name] = SEPARATORS.find(([one]) => one !== delimiter && count(one) >= titles.length) ?? [];
  if (!name) return null;
  return new RowFault(
    null,
    `The row's cells are separated by ${name}, and the header's are not. Save such rows as a file of their own, under a header`,
  );
}

/** An unquoted delimiter shifts every later cell, even when all that it pushes off the end is a blank. */
export function widthFault(header: Header, cells: Cell[], notation: Notation, delimiter: Delimiter): RowFault | null {
  const width = header.titles.length;
  if (cells.length * 2 <= width) return unsplitFault(header, cells, delimiter);
  if (delimiter === null || cells.length <= width) return null;
  const spills = cells.findLastIndex((cell) => cell !== '') >= width;
  if (!spills && !(delimiter === ',' && hasSplitNumber(header, cells, notation))) return null;
  const separator = delimiter === ',' ? 'comma' : 'separator';
  return new RowFault(
    null,
    `The row has ${cells.length} cells and the header ${width}. ` +
      `Put quotation marks around any value that holds a ${separator}, or give the extra column a header`,
  );
}

/** A spreadsheet saves a merged cell's value in its first row alone. Copying it down would be a guess. */
export function withMergeRemedy(fault: RowFault, header: Header, cells: Cell[], above: Cell[]): RowFault {
  const { column } = fault;
  if (column === null || header.table.columns[column]?.totaled) return fault;
  if (cellOf(header, cells, column) !== '' || cellOf(header, above, column) === '') return fault;
  return new RowFault(
    column,
    'is blank. Fill it in. If it is merged with the cell above, import the workbook itself, or unmerge the cells and fill each row',
  );
}

export function problemOf({ column, reason }: RowFault, header: Header, cells: Cell[], line: number): Problem {
  if (column === null) return { line, message: `${reason}.`, rejected: 1 };
  const value = excerpt(cellOf(header, cells, column));
  const subject = value === '' ? `The ${column} cell` : `The ${column} value "${value}"`;
  return { line, message: `${subject} ${reason}.`, rejected: 1, field: column, value };
}
