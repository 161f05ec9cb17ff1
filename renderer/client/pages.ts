export const PAGE_SIZE = 200;

/** Rows beyond the visible ones that are fetched ahead, so that steady scrolling never meets a gap. */
const LOOK_AHEAD_ROWS = 60;

/** The pages after the first that rows `first` to `last` of `count` need. The first page is always held. */
export function laterPagesFor(first: number, last: number, count: number): number[] {
  const from = Math.max(1, Math.floor((first - LOOK_AHEAD_ROWS) / PAGE_SIZE));
  const to = Math.floor(Math.min(count - 1, last + LOOK_AHEAD_ROWS) / PAGE_SIZE);
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
}
