import { type Cell, cleanCell, type SheetRow } from '../cell.ts';
import type { Layout, Mapping } from './mapping.ts';

export type Line = Pick<SheetRow, 'cells' | 'text'>;

const RULED = /^[-=_*+:\s]*$/;

/** The last column runs to the end of the line. */
export function cutLine(text: string, starts: readonly number[]): string[] {
  return starts.map((start, index) => text.slice(start - 1, (starts[index + 1] ?? Number.POSITIVE_INFINITY) - 1));
}

/** Blank, or a rule of dashes and the like. */
export function isFiller({ cells }: Pick<Line, 'cells'>): boolean {
  return cells.every((cell) => RULED.test(String(cleanCell(cell))));
}

/** A line as `Mapping.header` holds it. */
export function asHeader({ cells, text }: Line, layout: Layout): string[] {
  if (layout.type === 'fixed') return [text.trimEnd()];
  const titles = cells.map((cell) => String(cleanCell(cell)));
  return titles.slice(0, titles.findLastIndex((title) => title !== '') + 1);
}

/** In a fixed layout the spacing counts: a header that has moved shows that the columns have. */
export function isHeader(line: Line, { header, layout }: Pick<Mapping, 'header' | 'layout'>): boolean {
  if (!header) return false;
  const fold = (title = ''): string => (layout.type === 'fixed' ? title : title.replace(/[\s_]/g, '')).toUpperCase();
  const titles = asHeader(line, layout);
  return titles.length === header.length && titles.every((title, place) => fold(title) === fold(header[place]));
}

/** The sender's name for each column, where there is a header. */
export function titlesOf({ header, layout }: Pick<Mapping, 'header' | 'layout'>): string[] {
  if (!header || layout.type === 'delimited') return header ?? [];
  return cutLine(header[0] ?? '', layout.starts).map((title) => title.trim());
}

/** Codes are compared in any case, and as numbers where they are digits, since a spreadsheet makes 1 of 01. */
export function isSameCode(cell: Cell, code: string): boolean {
  const fold = (text: string): string =>
    text
      .trim()
      .toUpperCase()
      .replace(/^0+(?=\d+$)/, '');
  return fold(String(cell)) === fold(code);
}
