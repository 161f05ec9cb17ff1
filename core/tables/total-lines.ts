// What marks a line as a total, and what figures it states.
import { type Cell, CellFault } from './cell.ts';
import { requiredColumns } from './definition.ts';
import { isFigure } from './furniture.ts';
import type { Header } from './header.ts';
import type { Notation } from './notation.ts';
import { readDigits, scaled, shifted } from './numbers.ts';

const LABEL =
  /\b(?:sub[ -]?)?totals?\b|^\W*(?:sum|(?:record|row|line|item|car) count|count|number of (?:records|rows|lines|items|cars))\b|\b(?:carried|brought) (?:forward|fwd)\b|^\W*(?:net amount|amount|balance|net) (?:due|payable)\b(?! \p{L})/iu;
const BARE_LABEL = /^\W*(?:(?:grand|sub|report|page|car|road|month)[ -]?)?(?:totals?|sum)\W*$/i;
const WHOLE_FILE = /\b(?:grand|report|final|statement|overall) totals?\b/i;
const OTHER_PERIOD = /\b(?:year[ -]to[ -]date|ytd|(?:previous|prior|last) (?:month|year|statement|balance))\b/i;
const COUNT =
  /(?<![\w.,-])(\d[\d,]*) (rows?|records?|lines?|items?|cars?)\b|\b(rows?|records?|lines?|items?|cars?|count)(?: count)?(?:[:=]\s*|\t)(\d[\d,]*)(?![\w.-])/i;
const FIGURE_AFTER_LABEL = /^(.*?(?:[:=]|(?= \$)|(?= [\d,]+\.\d\d\b)))\s*([-($]*\d[\d.,]*\)?(?: ?CR)?)\W*$/i;
const MEASURES: [RegExp, string][] = [
  [/\bloaded mi/i, 'loaded_miles'],
  [/\bempty mi/i, 'empty_miles'],
  [/\bmiles\b/i, 'miles'],
  [/\b(?:hours|hrs)\b/i, 'hours'],
  [/\bpenalt/i, 'penalty'],
  [/\b(?:amount|due|paid|payable|dollars)\b/i, 'amount'],
];

/** Figures by what they measure: a column, `miles`, `rows` or `cars`. Money is in cents. */
export type Figures = Map<string, number>;

export const isMoney = (measure: string): boolean => measure === 'amount' || measure === 'penalty';
const isLabel = (cell: Cell): boolean => typeof cell === 'string' && LABEL.test(cell);
export const isBareLabel = (cell: Cell): boolean => typeof cell === 'string' && BARE_LABEL.test(cell);
export const coversWholeFile = (cells: Cell[]): boolean => WHOLE_FILE.test(cells.join(' '));
export const coversOtherPeriod = (cells: Cell[]): boolean => OTHER_PERIOD.test(cells.join(' '));

/** Whether a title or a remark gives a total or a count. */
export function statesTotal(cells: Cell[]): boolean {
  return cells.some(
    (cell) =>
      isLabel(cell) || /^\W*(?:end of\D*)?\d[\d,]* (?:rows?|records?|lines?|items?)\b(?! per)/i.test(String(cell)),
  );
}

/** The cells that say what a row is about, by column. The subject, which is the first required column, comes first. */
export function namingCells({ table, positions }: Header, cells: Cell[]): [string, Cell][] {
  return requiredColumns(table)
    .filter((name, index) => !table.columns[name]?.totaled && (index === 0 || positions.has(name)))
    .map((name) => [name, cells[positions.get(name) ?? -1] ?? '']);
}

/** Whether a row has the car, road and month of the row above, and a label that the row above lacks. */
export function addsLabel(header: Header, cells: Cell[], above: Cell[]): boolean {
  const namesIn = (row: Cell[]): string => `${namingCells(header, row)}`;
  return cells.some((cell, place) => cell !== above[place] && isLabel(cell)) && namesIn(cells) === namesIn(above);
}

export function hasFiguresAlone(header: Header, cells: Cell[], figures: Figures): boolean {
  return figures.size > 0 && namingCells(header, cells).every(([, cell]) => cell === '');
}

/** Whether a line that cannot be read as a row is labeled as a total. "Total" in a row's free text is no label. */
export function isLabeledTotal(header: Header, cells: Cell[]): boolean {
  if (!cells.some(isLabel)) return false;
  const [subject = '', ...others] = namingCells(header, cells).map(([, cell]) => cell);
  const mark = cells[header.positions.get('mark') ?? -1] ?? '';
  if (isLabel(subject) || isLabel(mark)) return true;
  if (subject === '') {
    const isOnlyName = others.every((cell) => cell === '') || isLabel(cells.find((cell) => cell !== '') ?? '');
    return isOnlyName || others.some(isLabel) || cells.some(isBareLabel);
  }
  const hasSums = Object.values(header.table.columns).some(({ totaled }) => totaled);
  return (
    hasSums &&
    (others.some((cell) => /totals?:?$/i.test(String(cell))) || (others.includes('') && cells.some(isBareLabel)))
  );
}

/** A total may be larger or finer than a row's cell may be, so it is not read by the column's type. */
export function figureOf(cell: Cell, measure: string, notation: Notation): number | null {
  const digits = readDigits(cell, notation.decimalMark ?? notation.customaryMark);
  if (digits instanceof CellFault) return null;
  const decimals = isMoney(measure) ? 2 : 0;
  return scaled(digits, decimals) ?? Math.round(shifted(digits, decimals));
}

/** The figures that stand in the columns that a total adds up. */
export function figuresInColumns({ table, positions }: Header, cells: Cell[], notation: Notation): Figures {
  const figures: Figures = new Map();
  for (const [name, place] of positions) {
    const figure = table.columns[name]?.totaled ? figureOf(cells[place] ?? '', name, notation) : null;
    if (figure !== null) figures.set(name, figure);
  }
  return figures;
}

function measureNamedIn(label: string): string | undefined {
  return MEASURES.find(([words]) => words.test(label))?.[1];
}

/** What a line states, as in `Total hours: 150` or `12 records`, and else what `inColumns` has. */
export function statedFigures(cells: Cell[], inColumns: Figures, notation: Notation): Figures {
  const filled = cells.filter((cell) => cell !== '');
  const parts = filled.flatMap((cell): Cell[] => FIGURE_AFTER_LABEL.exec(String(cell))?.slice(1) ?? [cell]);
  const numbers = parts.filter(isFigure);
  const label = parts.filter((cell) => !isFigure(cell)).join(' ');
  const [, before, noun = '', laterNoun = '', after] = COUNT.exec(filled.join('\t')) ?? [];
  // In "Total for all cars,150,115.00" the number after the noun is not a count.
  const count = before ?? (numbers.length === 1 && !/\b(?:all|for)\b/i.test(label) ? after : undefined);
  const figures: Figures = new Map(count !== undefined && before === undefined ? [] : inColumns);
  if (count !== undefined) {
    return figures.set(/car/i.test(noun + laterNoun) ? 'cars' : 'rows', Number(count.replaceAll(',', '')));
  }
  const pairs = parts.flatMap((part, index): [string, number][] => {
    const measure = isFigure(part) ? measureNamedIn(String(parts[index - 1])) : undefined;
    const figure = measure ? figureOf(part, measure, notation) : null;
    return measure && figure !== null ? [[measure, figure]] : [];
  });
  if (pairs.length > 1) return new Map(pairs);
  const [sole] = numbers;
  if (sole === undefined || numbers.length > 1) return figures;
  const named = measureNamedIn(label);
  const measure = named ?? (figures.size === 0 && /\$|[.,]\d\d\b/.test(String(sole)) ? 'amount' : null);
  if (!measure || (figures.size > 0 && (figures.has(measure) || /^(?:miles|amount)$/.test(measure)))) return figures;
  const figure = figureOf(sole, measure, notation);
  return new Map(figure === null ? [] : [[measure, figure]]);
}
