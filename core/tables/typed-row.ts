import type { Problem } from '../reading.ts';
import { cleanCell } from './cell.ts';
import { RowFault } from './definition.ts';
import { TABLES } from './definitions/index.ts';
import type { Header } from './header.ts';
import type { Notation } from './notation.ts';
import { problemOf, readRow } from './read-row.ts';
import type { RowCells } from './row-cells.ts';
import type { TableName, TableRow } from './rows.ts';

/** One row cannot show whether its dates have the day or the month first. */
const TYPED: Notation = { decimalMark: '.', customaryMark: '.', dateOrder: null, monthOrder: null };

/** Reads a row that was typed into a form, as it would be read from a file. */
export function readTypedRow(name: TableName, typed: RowCells): { row: TableRow } | { problem: Problem } {
  const titles = Object.keys(typed);
  const positions = new Map(titles.map((title, place) => [title, place]));
  const header: Header = { table: TABLES[name], line: 0, titles, positions, missing: [], rivals: null };
  const cells = Object.values(typed).map(cleanCell);
  const read = readRow(header, cells, TYPED, { source: 0, line: 0 });
  return read instanceof RowFault ? { problem: problemOf(read, header, cells, 0) } : { row: read.row as TableRow };
}
