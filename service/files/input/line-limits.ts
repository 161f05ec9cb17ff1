import { grouped } from '../../../core/common/words.ts';
import { RefusedFile } from './input-file.ts';
import { LIMITS } from './limits.ts';

/** `lines` start at line number `firstLine`. The last one may be incomplete. */
export function checkLines(lines: string[], firstLine: number): void {
  const long = lines.findIndex((line) => line.length > LIMITS.recordCharacters);
  if (long >= 0) {
    const limit = grouped(LIMITS.recordCharacters);
    throw new RefusedFile(`A row is over the limit of ${limit} characters. Shorten it.`, firstLine + long);
  }
  if (firstLine + lines.length - (lines.at(-1) === '' ? 2 : 1) > LIMITS.rows) {
    throw new RefusedFile(`The table is over the limit of ${grouped(LIMITS.rows)} rows. Split it into smaller files.`);
  }
}

/** Checks the limits before anything is stored, since counting lines is much faster than importing them. */
export async function checkTableText(chunks: AsyncIterable<string>): Promise<void> {
  let line = 1;
  let unfinished = '';
  for await (const text of chunks) {
    const lines = (unfinished + text).split('\n');
    checkLines(lines, line);
    unfinished = lines.pop() ?? '';
    line += lines.length;
  }
}
