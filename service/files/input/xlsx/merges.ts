import type { StoredCell } from './cell-values.ts';
import type { Range } from './ranges.ts';
import type { StoredRow } from './row-store.ts';

interface OpenMerge extends Range {
  value: StoredCell;
}

/** Text stays in its first column, as it does in a CSV export, where it may be the heading of a group of columns. */
function fill(cells: StoredCell[], { left, right, value }: OpenMerge): void {
  if (value === '') return;
  const last = typeof value === 'string' ? left : right;
  while (cells.length <= last) cells.push('');
  cells.fill(value, left, last + 1);
}

/**
 * Gives a merged cell's value to each of its rows. A row with no value of its own is only the lower part of a tall
 * row, and is left out: filling it in would count the same payment twice.
 */
export function* withMerges(rows: Iterable<StoredRow>, merges: Range[]): Generator<StoredRow> {
  const waiting = merges.sort((a, b) => b.top - a.top);
  let open: OpenMerge[] = [];
  for (const row of rows) {
    const { line, cells } = row;
    for (let next = waiting.at(-1); next && next.top <= line; next = waiting.at(-1)) {
      waiting.pop();
      const value = next.top === line ? (cells[next.left] ?? '') : '';
      open.push({ top: next.top, left: next.left, bottom: next.bottom, right: next.right, value });
    }
    open = open.filter(({ bottom }) => bottom >= line);
    // Some programs keep the values that a merge covers, though nobody can see them.
    for (const { top, left, right } of open) cells.fill('', top === line ? left + 1 : left, right + 1);
    if (cells.every((cell) => cell === '')) continue;
    for (const merge of open) fill(cells, merge);
    const carried = open.filter(({ top, value }) => top < line && value !== '').map(({ left }) => left);
    yield carried.length > 0 ? { ...row, carried } : row;
  }
}
