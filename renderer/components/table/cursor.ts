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

/** The index of the chosen row in a changing list. If the row is gone, this is the index that it last had. */
export function placeOf<Row>(
  rows: { count: number; loaded: ReadonlyMap<number, Row> },
  isChosen: (row: Row) => boolean,
  lastPlace: number,
): number {
  const found = [...rows.loaded].find(([, row]) => isChosen(row));
  if (found) return found[0];
  return Math.min(rows.count - 1, Number.isInteger(lastPlace) && lastPlace > 0 ? lastPlace : 0);
}

/** The first loaded row, from `index` on, that is not being acted on. */
export function nextUntouched<Row>(
  loaded: ReadonlyMap<number, Row>,
  index: number,
  isTouched: (row: Row) => boolean,
): [Row, number] | null {
  for (let place = index; ; place += 1) {
    const row = loaded.get(place);
    if (row === undefined) return null;
    if (!isTouched(row)) return [row, place];
  }
}
