import type { Cell } from '../../../../core/tables/cell.ts';
import { GENERAL, type NumberFormat } from './number-formats.ts';
import { type SharedStrings, unescaped } from './strings.ts';

/** A date or a time, or a number whose format adds to its meaning. */
interface FormattedCell {
  value: Cell;
  /** The number as it is shown, where a format with two decimals hides more. */
  rounded?: number;
  /** The currency or cent sign that is shown, unless it is the dollar. */
  unit?: string;
}

export type StoredCell = Cell | FormattedCell;

/** What all of a workbook's cells are read by. */
export interface CellContext {
  strings: SharedStrings;
  formats: NumberFormat[];
  is1904: boolean;
  /** The program that wrote the file asks for every formula to be calculated when it is opened. */
  needsCalculation: boolean;
}

/** A `c` element. */
export interface WrittenCell {
  type: string;
  style: number;
  hasFormula: boolean;
  value: string | null;
}

/** Stands for a formula with no result. It has the form of an error, because a blank rate means "no such rate". */
export const UNCALCULATED = '#UNCALCULATED!';
const NOT_A_VALUE = '#VALUE!';

const SECONDS_PER_DAY = 86_400;
/** The number of 1970-01-01 in each of the two date systems. */
const EPOCH_1900 = 25_569;
const EPOCH_1904 = 24_107;
/** The 1900 system counts a February 29 that never was, as its day 60. */
const FALSE_LEAP_DAY = 60;
const YEAR_10000_SECONDS = 253_402_300_800;
const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(?:Z|[+-]\d\d:?\d\d)?$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** `2026-03-15` or `2026-03-15T14:05`. A workbook's dates have no zone, so UTC only does the arithmetic. */
function moment(seconds: number): string {
  if (!(Math.round(seconds) < YEAR_10000_SECONDS)) return NOT_A_VALUE;
  return new Date(Math.round(seconds) * 1000).toISOString().replace(/(T00:00)?:\d\d\.000Z$/, '');
}

/** `06:15`, or `120:00` for five days. */
function hoursAndMinutes(days: number): string {
  const minutes = Math.floor(Math.round(Math.abs(days) * SECONDS_PER_DAY) / 60);
  const parts = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0'));
  return (days < 0 ? '-' : '') + parts.join(':');
}

function serialDate(days: number, is1904: boolean): string {
  if (days < 0) return NOT_A_VALUE;
  if (days < 1) return hoursAndMinutes(days);
  const epoch = is1904 ? EPOCH_1904 : EPOCH_1900 - Number(days < FALSE_LEAP_DAY);
  return moment((days - epoch) * SECONDS_PER_DAY);
}

/** The clock is taken as written, whatever zone follows it. */
function isoDate(text: string): string {
  const [, date, time] = ISO_MOMENT.exec(text) ?? [];
  if (!date) return time?.slice(0, 5) ?? text;
  // JavaScript would turn February 30 into a day in March.
  if (moment(Date.parse(date) / 1000) !== date) return text;
  return moment(Date.parse(`${date}T${time ?? '00:00'}Z`) / 1000);
}

/** A spreadsheet keeps fifteen digits and rounds halves away from zero, so 1.005 shows as 1.01. */
function toTwoDecimals(number: number): number {
  return (Math.sign(number) * Math.round(Number((Math.abs(number) * 100).toPrecision(15)))) / 100;
}

function numberCell(text: string, { shows, unit, isCredit }: NumberFormat, is1904: boolean): StoredCell {
  const value = Number(text);
  if (!DECIMAL.test(text) || !Number.isFinite(value)) return text;
  if (shows === 'date') return { value: serialDate(value, is1904) };
  if (shows === 'duration') return { value: hoursAndMinutes(value) };
  const rounded = shows === 'two decimals' && Math.abs(value) < Number.MAX_SAFE_INTEGER ? toTwoDecimals(value) : value;
  if (unit && value !== 0) return { value, unit };
  if (isCredit && value > 0) return { value: `${rounded} CR` };
  return rounded === value ? value : { value, rounded };
}

/** Programs that cannot calculate store nothing for a formula, or store a zero and ask for a calculation. */
export function isUncalculated({ type, hasFormula, value }: WrittenCell, { needsCalculation }: CellContext): boolean {
  if (!hasFormula) return false;
  if (value === null) return true;
  if (value.trim() === '') return needsCalculation || (type !== 'str' && type !== 'inlineStr');
  return needsCalculation && type !== 's' && Number(value) === 0;
}

export function storedCell({ type, style, value }: WrittenCell, context: CellContext): StoredCell {
  const text = value?.trim() ?? '';
  if (type === 'e') return /^#(?:N\/A|[A-Z/0]+[!?])$/.test(text) ? text : NOT_A_VALUE;
  if (text === '' || type === 'inlineStr') return text;
  if (type === 's') return context.strings.at(Number(text)).trim();
  if (type === 'str') return unescaped(text).trim();
  if (type === 'b') return String(text === '1' || text === 'true');
  if (type === 'd') return { value: isoDate(text) };
  return numberCell(text, context.formats[style] ?? GENERAL, context.is1904);
}
