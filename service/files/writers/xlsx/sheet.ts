import { MINUTES_PER_DAY, parseTime } from '../../../../core/common/time.ts';
import { decimalDollars } from '../../../../core/common/words.ts';
import {
  type Cell,
  type Column,
  FORMULA_START,
  isFigure,
  type Table,
  type Tick,
  type Total,
  totalCells,
} from '../table.ts';
import { isWrapped, rowHeight } from './row-height.ts';
import { STYLE_IDS, type Style } from './styles.ts';
import { DECLARATION, escaped, SPREADSHEET } from './xml.ts';

/** Excel's number for 1970-01-01. */
const EPOCH_DAY = 25_569;
const LONGEST_CELL = 32_767;
const CHARACTERS_PER_WRITE = 1 << 16;
const USUAL_WIDTHS = { text: 13, code: 13, whole: 11, decimal: 11, money: 16, date: 12, time: 17 };
const FILTER_BUTTON_WIDTH = 5;

function letters(index: number): string {
  return (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function textCell(at: string, text: string, style: Style): string {
  const fitting = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1)}…` : text;
  const id = STYLE_IDS[FORMULA_START.test(text) ? 'quoted' : style];
  return `<c r="${at}" s="${id}" t="inlineStr"><is><t xml:space="preserve">${escaped(fitting)}</t></is></c>`;
}

function numberCell(at: string, value: number, { type }: Column, style: Style, formula = ''): string {
  return `<c r="${at}" s="${STYLE_IDS[style]}">${formula}<v>${type === 'money' ? decimalDollars(value) : value}</v></c>`;
}

function bodyCell(at: string, cell: Cell, column: Column): string {
  const { type } = column;
  if (cell === null || cell === '') return '';
  if (typeof cell === 'number') return numberCell(at, cell, column, type);
  const minute = type === 'date' || type === 'time' ? parseTime(cell) : null;
  if (minute !== null) return numberCell(at, EPOCH_DAY + minute / MINUTES_PER_DAY, column, type);
  return textCell(at, cell, isWrapped(column) ? 'wrapped' : 'text');
}

function rowXml(
  number: number,
  columns: Column[],
  cell: (at: string, column: Column, index: number) => string,
  height: number | null = null,
): string {
  const cells = columns.map((column, index) => cell(`${letters(index)}${number}`, column, index));
  return `<row r="${number}"${height ? ` ht="${height}"` : ''}>${cells.join('')}</row>`;
}

function totalRow(number: number, table: Table, total: Total): string {
  const cells = totalCells(table, total);
  return rowXml(number, table.columns, (at, column, index) => {
    const cell = cells[index] ?? null;
    if (cell === null) return `<c r="${at}" s="${STYLE_IDS.total}"/>`;
    if (typeof cell === 'string') return textCell(at, cell, 'total');
    const formula = total.isSum ? `<f>SUBTOTAL(109,${letters(index)}2:${letters(index)}${table.rowCount + 1})</f>` : '';
    const style = column.type === 'money' ? 'moneyTotal' : column.type === 'whole' ? 'wholeTotal' : 'total';
    return numberCell(at, cell, column, style, formula);
  });
}

function opening({ columns }: Table): string {
  const widths = columns.map(({ name, type, width = USUAL_WIDTHS[type] }, index) => {
    const size = `width="${Math.max(width, name.length + FILTER_BUTTON_WIDTH)}" customWidth="1"`;
    return `<col min="${index + 1}" max="${index + 1}" ${size} style="${STYLE_IDS[type]}"/>`;
  });
  return [
    `${DECLARATION}<worksheet xmlns="${SPREADSHEET}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    '<sheetViews><sheetView workbookViewId="0">',
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>',
    `<cols>${widths.join('')}</cols><sheetData>`,
    rowXml(1, columns, (at, column) => textCell(at, column.name, isFigure(column) ? 'figureHeader' : 'header')),
  ].join('');
}

/** The header and the rows, as `$A$1:$F$20`. */
export function filterRange({ columns, rowCount }: Table): string {
  return `$A$1:$${letters(columns.length - 1)}$${rowCount + 1}`;
}

/** Every row that the sheet needs: the header, the body, a gap, the totals and the notes. */
export function sheetRows({ rowCount, totals = [], notes = [] }: Table): number {
  return rowCount + 2 + totals.length + notes.length;
}

export async function* sheetXml(table: Table, tick: Tick): AsyncGenerator<string> {
  let xml = opening(table);
  let number = 1;
  for (const row of table.rows()) {
    const height = rowHeight(row, table.columns);
    xml += rowXml(++number, table.columns, (at, column, index) => bodyCell(at, row[index] ?? null, column), height);
    if (xml.length >= CHARACTERS_PER_WRITE) {
      yield xml;
      xml = '';
    }
    await tick();
  }
  // The blank row keeps the totals out of sorts and filters.
  number += 1;
  for (const total of table.totals ?? []) xml += totalRow(++number, table, total);
  for (const note of table.notes ?? []) xml += `<row r="${++number}">${textCell(`A${number}`, note, 'decimal')}</row>`;
  const filter = table.rowCount > 0 ? `<autoFilter ref="${filterRange(table).replaceAll('$', '')}"/>` : '';
  yield `${xml}</sheetData>${filter}<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>`;
}
