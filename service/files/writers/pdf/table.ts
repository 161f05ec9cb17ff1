// This does not use pdfkit's own tables (0.21), which cut off a row taller than a page and so would lose text.
// They also took twice as long to draw, and cannot size columns to their content or keep totals with the last row.

import { sum } from '../../../../core/common/lists.ts';
import { capitalized } from '../../../../core/common/words.ts';
import {
  type Cell,
  type Column,
  formatCell,
  isFigure,
  type Table,
  type Tick,
  totalCells,
  withColumns,
} from '../table.ts';
import { COLORS, heightOf, leading, type Pen, style, type TextColumn, type TextStyle } from './pen.ts';

const BODY = style('regular', 8);
const CODE = style('mono', 7);
const HEADER = style('bold', 7.5, 'muted');
const TOTAL = style('bold', 8);
const NOTE = style('regular', 8, 'muted');
const PADDING = { side: 4, top: 2 };
/** A column of sentences is never squeezed below this. */
const NARROWEST_WRAPPED = 70;
/** Smaller type than this is hard to read. */
const SMALLEST_SCALE = 0.85;
const MOST_REPEATED = 3;
const WIDEST_INDENT = 12;

function titleOf({ name, title }: Column): string {
  return title ?? capitalized(name.replaceAll('_', ' '));
}

function bodyStyle({ type }: Column): TextStyle {
  return type === 'code' ? CODE : BODY;
}

function naturalWidths(pen: Pen, table: Table): number[] {
  const seen = table.columns.map(() => ({ length: 0, width: 0 }));
  for (const row of table.rows()) {
    for (const [index, column] of table.columns.entries()) {
      const text = formatCell(row[index] ?? null, column);
      const most = seen[index] as (typeof seen)[number];
      // Measuring is slow. Digits are all one width, and much shorter text is never the widest.
      if (text.length <= most.length * (column.type === 'text' ? 0.7 : 1)) continue;
      most.length = Math.max(most.length, text.length);
      most.width = Math.max(most.width, pen.widthOf(text, bodyStyle(column)));
    }
  }
  const totals = (table.totals ?? []).map((total) => totalCells(table, total));
  return table.columns.map((column, index) => {
    const widths = [
      ...titleOf(column)
        .split(' ')
        .map((word) => pen.widthOf(word, HEADER)),
      seen[index]?.width ?? 0,
      ...totals.map((cells) => pen.widthOf(formatCell(cells[index] ?? null, column), TOTAL)),
    ];
    return Math.max(...widths) + 2 * PADDING.side + 2;
  });
}

/** If the table is too wide, the widest text columns shrink first. A figure is never wrapped. */
function neededWidths(pen: Pen, table: Table): number[] {
  const natural = naturalWidths(pen, table);
  const capped = (cap: number): number[] =>
    natural.map((width, index) => (table.columns[index]?.type === 'text' ? Math.min(width, cap) : width));
  let cap = pen.width;
  while (cap > NARROWEST_WRAPPED && sum(capped(cap), Number) > pen.width) cap -= 1;
  return capped(cap);
}

/** Each half repeats the columns that name a row, and the notes follow the second. Null if it cannot be divided. */
function halvesOf(table: Table): Table[] | null {
  const names = table.columns.map(({ name }) => name);
  const rest = names.splice(Math.min(Math.max(table.columns.findIndex(isFigure), 1), MOST_REPEATED));
  if (rest.length < 2) return null;
  const first = rest.splice(0, Math.ceil(rest.length / 2));
  return [{ ...withColumns(table, [...names, ...first]), notes: [] }, withColumns(table, [...names, ...rest])];
}

/** Spare width is divided evenly. A table that is too wide is set in smaller type, or else printed in two parts. */
export async function drawTable(pen: Pen, table: Table, tick: Tick): Promise<void> {
  const { columns, totals = [], notes = [] } = table;
  const needed = neededWidths(pen, table);
  const scale = Math.min(pen.width / sum(needed, Number), 1);
  const halves = scale < SMALLEST_SCALE && halvesOf(table);
  if (halves) {
    for (const half of halves) await drawTable(pen, half, tick);
    return;
  }
  const spare = Math.max(pen.width - sum(needed, Number), 0) / needed.length;
  const widths = needed.map((width) => width * scale + spare);
  const padding = PADDING.side * scale;
  const laidOut = (cells: Cell[], style?: TextStyle): TextColumn[] =>
    columns.map((column, index) => {
      const start = pen.left + sum(widths.slice(0, index), Number) + padding;
      const followsFigure = index > 0 && isFigure(columns[index - 1] as Column) && !isFigure(column);
      // Text that follows a figure would otherwise touch it.
      const indent = followsFigure ? Math.min(spare, WIDEST_INDENT) : 0;
      const room = (widths[index] ?? 0) - 2 * padding - indent;
      const full = style ?? bodyStyle(column);
      const used = { ...full, size: full.size * scale };
      const lines = pen.wrap(formatCell(cells[index] ?? null, column), used, room);
      return isFigure(column)
        ? { lines, style: used, x: start + room, align: 'right' }
        : { lines, style: used, x: start + (followsFigure ? indent + 2 : 0) };
    });
  const rowHeight = (parts: TextColumn[]): number => heightOf(parts) + 2 * PADDING.top;
  const drawRow = (parts: TextColumn[]): void => {
    pen.keep(rowHeight(parts));
    pen.y += PADDING.top;
    pen.columns(parts);
    pen.y += PADDING.top;
  };
  const header = laidOut(columns.map(titleOf), HEADER);
  const headerLines = Math.max(...header.map(({ lines }) => lines.length));
  for (const { lines } of header) lines.unshift(...Array(headerLines - lines.length).fill(''));
  const drawHeader = (): void => {
    pen.pdf.rect(pen.left, pen.y, pen.width, rowHeight(header)).fill(COLORS.wash);
    drawRow(header);
  };
  const totalRows = totals.map((total) => laidOut(totalCells(table, total), TOTAL));
  const noteHeight = notes.length > 0 ? 4 + pen.wrap(notes.join(' '), NOTE, pen.width).length * leading(NOTE) : 0;

  pen.keep(rowHeight(header) + 36);
  drawHeader();
  pen.onNewPage = drawHeader;
  let rowsLeft = table.rowCount;
  for (const row of table.rows()) {
    const parts = laidOut(row);
    // The totals and the notes never stand alone on a page.
    if (--rowsLeft === 0) pen.keep(rowHeight(parts) + sum(totalRows, rowHeight) + noteHeight);
    drawRow(parts);
    pen.rule();
    await tick();
  }
  if (totalRows.length > 0) pen.rule(COLORS.ink, 0.75);
  for (const parts of totalRows) drawRow(parts);
  pen.onNewPage = null;
  pen.y += 4;
  if (notes.length > 0) pen.paragraph(notes.join(' '), NOTE);
  pen.y += 6;
}
