// LibreOffice shows only the first line of wrapped text unless its row states a height.
import { sum } from '../../../../core/common/lists.ts';
import type { Cell, Column } from '../table.ts';

/** Wider columns hold sentences. */
const WIDEST_UNWRAPPED = 39;
/** The share of a line that text fills before it breaks, on the low side. */
const LINE_FILL = 0.9;
const POINTS_PER_LINE = 15;
const TALLEST_POINTS = 409;

export function isWrapped({ width = 0 }: Column): boolean {
  return width > WIDEST_UNWRAPPED;
}

function linesOf(cell: Cell | undefined, column: Column): number {
  if (typeof cell !== 'string' || !isWrapped(column)) return 1;
  const room = (column.width ?? 0) * LINE_FILL;
  return sum(cell.split('\n'), ({ length }) => Math.ceil(length / room) || 1);
}

/** In points, or null for a row of one line. */
export function rowHeight(row: readonly Cell[], columns: readonly Column[]): number | null {
  const lines = columns.reduce((most, column, index) => Math.max(most, linesOf(row[index], column)), 1);
  return lines > 1 ? Math.min(lines * POINTS_PER_LINE, TALLEST_POINTS) : null;
}
