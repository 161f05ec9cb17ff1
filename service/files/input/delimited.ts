import type { SheetRow } from '../../../core/tables/cell.ts';
import { findHeader } from '../../../core/tables/find-header.ts';
import { closest, type Header, isComplete, MOST_TITLE_ROWS, type Vocabulary } from '../../../core/tables/header.ts';
import { type InputFile, RefusedFile } from './input-file.ts';
import { LIMITS } from './limits.ts';
import { RowSplitter } from './row-splitter.ts';
import type { TableSource } from './table-source.ts';
import { headText, textOf } from './text.ts';

export const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's way of naming the delimiter on a file's first line. */
const DECLARED_DELIMITER = /^"?sep=([^\n"])/i;
/** Room for blank lines among the titles. */
export const HEADER_SEARCH_LINES = 10 * MOST_TITLE_ROWS;

/** The first rows of the text. It stops early at a row that breaks a limit. */
export function* topRows(text: string, delimiter: string): Generator<SheetRow> {
  const splitter = new RowSplitter(delimiter);
  try {
    for (const line of text.split('\n', HEADER_SEARCH_LINES)) yield* splitter.push(`${line}\n`);
    yield* splitter.end();
  } catch (error) {
    // The text may not be a table at all. If it is one, reading it raises this error again.
    if (!(error instanceof RefusedFile)) throw error;
  }
}

export async function* delimitedRows(file: InputFile, head: Buffer, delimiter: string): AsyncGenerator<SheetRow[]> {
  const splitter = new RowSplitter(delimiter);
  for await (const text of textOf(file, head)) yield splitter.push(text);
  yield splitter.end();
}

/** The table in a text file. Its delimiter is the one under which a row reads best as a header. */
export function delimitedTable(file: InputFile, head: Buffer, vocabulary?: Vocabulary): TableSource | null {
  const text = headText(head).slice(0, 2 * LIMITS.recordCharacters);
  const declared = DECLARED_DELIMITER.exec(text)?.[1];
  const delimiters = declared ? [declared, ...DELIMITERS] : DELIMITERS;
  const headers: (Header | null)[] = delimiters.map((delimiter) => findHeader(topRows(text, delimiter), vocabulary));
  const header = closest(headers.filter(isComplete)) ?? closest(headers);
  const delimiter = delimiters[headers.indexOf(header)];
  if (!header || !delimiter) return null;
  return { header, delimiter, rows: () => delimitedRows(file, head, delimiter), leftOut: [] };
}
