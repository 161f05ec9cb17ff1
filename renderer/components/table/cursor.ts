/** The row that a key moves to, or null for a key that moves nothing. `from` is −1 before any row is chosen. */
export function rowAfterKey(key: string, from: number, count: number, rowsPerPage: number): number | null {
  const targets: Record<string, number> = {
    ArrowDown: from + 1,
    ArrowUp: from - 1,
    PageDown: from + rowsPerPage,
    PageUp: from - rowsPerPage,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  return target === undefined || count === 0 ? null : Math.max(0, Math.min(count - 1, target));
}
