import { setImmediate } from 'node:timers/promises';
import Table from 'cli-table3';
import type { Progress, RoadMonthsView } from '../service/api/index.ts';
import { dollars, fullTime } from '../service/words.ts';

export type Heading = string | { right: string };

const STAGES = {
  reading: 'Reading',
  filing: 'Storing',
  computing: 'Computing',
  writing: 'Writing',
  waiting: 'Waiting',
};
const NO_RULES = Object.fromEntries(
  'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid'
    .split(' ')
    .map((name) => [name, '']),
);
/** The library's layout time grows with the square of the row count, so a long table is laid out in parts. */
const ROWS_PER_PART = 100;
const WRITE_LENGTH = 65_536;

/** A file name or a cell may hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '?');
}

export function print(...lines: string[]): void {
  process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

/** Writes text of any length in little memory, and stops if the reader closes the pipe. */
export async function writeAll(pieces: AsyncIterable<string>): Promise<void> {
  const flush = (text: string): Promise<unknown> => new Promise((resolve) => process.stdout.write(text, resolve));
  let waiting = '';
  for await (const piece of pieces) {
    waiting += piece;
    if (waiting.length < WRITE_LENGTH) continue;
    if (await flush(waiting)) return;
    waiting = '';
    // A write to a file ends without a turn of the event loop, and Ctrl+C needs one.
    await setImmediate();
  }
  await flush(waiting);
}

export function warn(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function warnOf(warnings: readonly string[]): void {
  for (const warning of warnings) warn(`carhire: warning: ${warning}`);
}

export function money(cents: number | null): string {
  return cents === null ? 'no rate' : dollars(cents);
}

export function formatMonths(months: RoadMonthsView): string {
  return months.month ?? `${months.from} to ${months.to}`;
}

export function formatInstant(at: string): string {
  return `${fullTime(at)} UTC`;
}

/** Headings for columns that are aligned right. */
export function right(...names: string[]): Heading[] {
  return names.map((name) => ({ right: name }));
}

export function printTable(headings: Heading[], rows: string[][]): void {
  const head = headings.map((heading) => (typeof heading === 'string' ? heading : heading.right));
  const colWidths = head.map(
    (name, index) => rows.reduce((widest, row) => Math.max(widest, row[index]?.length ?? 0), name.length) + 2,
  );
  const all = [head, ...rows];
  for (let start = 0; start < all.length; start += ROWS_PER_PART) {
    const table = new Table({
      chars: { ...NO_RULES, middle: '' },
      colAligns: headings.map((heading) => (typeof heading === 'string' ? 'left' : 'right')),
      colWidths,
      style: { 'padding-left': 0, 'padding-right': 2, border: [], head: [] },
    });
    table.push(...all.slice(start, start + ROWS_PER_PART).map((row) => row.map(printable)));
    print(table.toString().replace(/ +$/gm, ''));
  }
}

/** A table after a blank line, or nothing if it has no rows. */
export function printSection(headings: Heading[], rows: string[][]): void {
  if (rows.length === 0) return;
  print('');
  printTable(headings, rows);
}

/** Shows progress on one line of a terminal; `undefined` clears it. */
export function showProgress(progress?: Progress): void {
  if (!process.stderr.isTTY) return;
  const percent = progress ? Math.floor((100 * progress.done) / Math.max(1, progress.total)) : 0;
  const line = progress ? `${STAGES[progress.stage]} ${progress.label}: ${percent}%` : '';
  process.stderr.write(`\r\u001b[K${printable(line)}`);
}
