import type { Problem } from '../records/reading.ts';
import type { TableName, TableRow } from '../records/rows.ts';
import { cleanCell } from './cell.ts';
import { RowFault } from './definition.ts';
import { givenHeader } from './header.ts';
import { TYPED_NOTATION } from './notation.ts';
import { problemOf, readRow } from './read-row.ts';
import type { RowCells } from './row-cells.ts';

/** Reads a row that was typed into a form, as it would be read from a file. */
export function readTypedRow(name: TableName, typed: RowCells): { row: TableRow } | { problem: Problem } {
  const header = givenHeader(
    name,
    Object.keys(typed).map((column, place) => [column, place]),
  );
  const cells = Object.values(typed).map(cleanCell);
  const read = readRow(header, cells, TYPED_NOTATION, { source: 0, line: 0 });
  return read instanceof RowFault ? { problem: problemOf(read, header, cells, 0) } : { row: read.row as TableRow };
}
