// Finds a header that may run over two rows, and reads the headings around it for another unit.
import { type Cell, cleanCell, type SheetRow } from './cell.ts';
import { isFigure, isRuled } from './furniture.ts';
import { closest, type Header, headerIn, isComplete, MOST_TITLE_ROWS, type Vocabulary } from './header.ts';
import { meaning } from './header-words.ts';
import { resemblesRow } from './read-row.ts';
import { inOurUnits, unitAbove, unitIn } from './units.ts';

/** A row of clean cells. */
export type Line = Pick<SheetRow, 'line' | 'cells'>;

/** What each column could be called, the fullest name first. A blank above belongs to the heading on its left. */
function stackedTitles(upper: Cell[], lower: Cell[]): string[][] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, place) => {
    const [top, bottom] = [String(upper[place] ?? ''), String(lower[place] ?? '')];
    group = top || group;
    if (bottom === '') return [top];
    const known = meaning(top).split(' ');
    const addsNothing = meaning(bottom)
      .split(' ')
      .every((word) => known.includes(word));
    if (top === '') return [`${group} ${bottom}`, bottom];
    return [`${top} ${bottom}`, ...(addsNothing ? [top] : []), bottom];
  });
}

function stacked(upper: Line, lower: Line, vocabulary?: Vocabulary): Header | null {
  if ([upper, lower].some(({ cells }) => isRuled(cells) || cells.some(isFigure))) return null;
  const choices = stackedTitles(upper.cells, lower.cells);
  const shown = choices.map((titles, place) => (upper.cells[place] ? titles[0] : titles.at(-1)) ?? '');
  const header = headerIn(shown, upper.line, vocabulary, choices);
  return header && !resemblesRow(header, upper.cells) ? { ...header, lastLine: lower.line } : null;
}

function withUnit(header: Header, { cells }: Line, isNextToHeader: boolean): Header {
  return { ...header, unit: header.unit ?? unitAbove(cells, header.positions, isNextToHeader)?.cause };
}

/** Reads a row as a header, with the row above it if that changes what a column is. */
export function headerAt(above: Line | null, row: Line, vocabulary?: Vocabulary): Header | null {
  const alone = headerIn(row.cells, row.line, vocabulary);
  if (!above) return alone;
  const isTitle = above.cells.findLastIndex((cell) => cell !== '') <= row.cells.findIndex((cell) => cell !== '');
  const both = isTitle && isComplete(alone) ? null : stacked(above, row, vocabulary);
  const isBetter =
    both &&
    (!alone || (both.positions.size >= alone.positions.size && `${[...both.positions]}` !== `${[...alone.positions]}`));
  const header = isBetter ? both : alone;
  return header && withUnit(header, above, true);
}

/** The header with the row under it, if that row finishes its titles or gives their units. Otherwise null. */
export function continued(header: Header, row: Line): Header | null {
  if (row.cells.some(isFigure) || resemblesRow(header, row.cells)) return null;
  const underRead = [...header.positions.values()].some((place) => row.cells[place]);
  const both = stacked({ line: header.line, cells: header.titles }, row, header.vocabulary);
  const gain = both?.table === header.table ? both.positions.size - header.positions.size : -1;
  const { unit } = withUnit(header, row, true);
  if (both && (gain > 0 || (gain === 0 && underRead))) return { ...both, unit: unit ?? both.unit };
  return unit === header.unit ? null : { ...header, unit, lastLine: row.line };
}

/** A header that would be complete but for the units in its titles. */
function inOtherUnits(rows: Line[], vocabulary?: Vocabulary): Header | null {
  let above: Line | null = null;
  for (const [index, { line, cells }] of rows.entries()) {
    const row = { line, cells: cells.map(inOurUnits) };
    const header = headerAt(above, row, vocabulary);
    above = row;
    if (!header || !isComplete(header)) continue;
    const titles = [...cells, ...(rows[index - 1]?.cells ?? [])];
    const unit = titles.map((title) => unitIn(title, [...header.positions.keys()], true)).find(Boolean);
    // It stays incomplete, so that no sheet or delimiter is preferred for it.
    return unit ? { ...header, missing: unit.columns, unit: unit.cause } : null;
  }
  return null;
}

/** The first complete header near the top of a sheet, else the nearest miss. */
export function findHeader(rows: Iterable<SheetRow>, vocabulary?: Vocabulary): Header | null {
  const misses: (Header | null)[] = [];
  const seen: Line[] = [];
  let above: Line | null = null;
  let found: Header | null = null;
  for (const { line, cells } of rows) {
    const row = { line, cells: cells.map(cleanCell) };
    if (found) {
      found = continued(found, row) ?? found;
      break;
    }
    if (row.cells.every((cell) => cell === '')) {
      above = null;
      continue;
    }
    const header = headerAt(above, row, vocabulary);
    if (isComplete(header)) found = header;
    else if (misses.push(header) > MOST_TITLE_ROWS) break;
    else {
      above = row;
      seen.push(row);
    }
  }
  if (!found) return inOtherUnits(seen, vocabulary) ?? closest(misses);
  const titles = seen.filter((row) => row !== above && !resemblesRow(found, row.cells));
  return titles.reduce((header, row) => withUnit(header, row, false), found);
}
