import { formatDate, MINUTES_PER_DAY, type Minute, type Month, minuteOf, monthOf } from '../common/time.ts';
import { type Cell, CellFault } from './cell.ts';

export type DateOrder = 'month-first' | 'day-first';

/** A date in numbers with the year last, whose day and month could be in either order. */
export interface NumericDate {
  first: number;
  second: number;
  year: number;
  separator: string;
}

const MONTH_NAMES = 'january february march april may june july august september october november december'.split(' ');
const CLOCK =
  /(?:T|,? {1,2})(\d{1,2})(?::(\d\d)(?::[0-5]\d(?:\.\d+)?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)? ?(?:Z|UTC|[+-]\d\d:?\d\d)?$/i;
/** Excel's number for a day from 1927 to 2091, or for the last day of 9999, with the time of day as a fraction. */
const SERIAL = /^(?:[1-6]\d{4}|2958465)(?:[.,]\d+)?$/;
/** Five digits are also what a spreadsheet leaves of 031526 or 032026. No day's number from 2019 to 2036 fits. */
const LOST_ZERO = /^\d(?:0[1-9]|[12]\d|3[01])[23]\d$/;
const YEAR_LAST = /^(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d\d)$/;
const DATE_FORMS = [
  /^(?<year>\d{4})[/.-](?<month>\d{1,2}|[a-z]+)[/.-](?<day>\d{1,2})$/i,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[ /-]?(?<month>[a-z]+)\.?,?[ /-]?(?<year>\d{4}|\d\d)$/i,
  /^(?:[a-z]+day,? )?(?<month>[a-z]+)\.?[ /-](?<day>\d{1,2})(?:st|nd|rd|th)?,?[ /-](?<year>\d{4}|\d\d)$/i,
];
const MONTH_FORMS = [
  /^(?<year>\d{4})[ /-](?<month>\d{1,2}|[a-z]+)$/i,
  /^(?<year>\d{4})\.?(?<month>\d\d)$/,
  /^(?<month>\d{1,2})[ /.-](?<year>\d{4})$/,
  /^(?<month>\d{1,2})\/(?<year>1[3-9]|[2-9]\d)$/,
  /^(?<month>[a-z]+)\.?,?[ /-]?'?(?<year>\d{4}|\d\d)$/i,
];
/** Excel's number for 1970-01-01. */
const SERIAL_OF_EPOCH = 25569;
const FIRST_YEAR = 1900;
const LAST_YEAR = 2199;
/** Databases write this year for "no end". */
export const NO_END_YEAR = 9999;
const SECONDS_PER_MINUTE = 60;

/** Excel's rule, since Excel is what shortens the years in a table. */
function yearOf(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 50 ? 2000 : 1900);
}

/** 0 for a word that is not a month. */
function monthNumber(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  return text.length < 3 ? 0 : MONTH_NAMES.findIndex((name) => name.startsWith(text.toLowerCase())) + 1;
}

function dayOf(year: number, month: number, day: number): Minute | null {
  const plausible = (year >= FIRST_YEAR && year <= LAST_YEAR) || year === NO_END_YEAR;
  return plausible ? minuteOf(year, month, day) : null;
}

function dayInForms(text: string, forms: RegExp[]): Minute | null {
  for (const form of forms) {
    const parts = form.exec(text)?.groups;
    if (parts) return dayOf(yearOf(parts.year ?? ''), monthNumber(parts.month ?? ''), Number(parts.day ?? 1));
  }
  return null;
}

function minuteOfDay(text: string): number | null {
  const [, hours = '0', minutes = '0', half] = CLOCK.exec(text) ?? [];
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59) return null;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return hour * 60 + Number(minutes);
}

export function numericDate(cell: Cell): NumericDate | null {
  const [, first, separator = '', second, year] = YEAR_LAST.exec(String(cell).replace(CLOCK, '')) ?? [];
  // 26-03-01 could start with its year as well as end with it.
  if (year === undefined || (separator === '-' && year.length === 2)) return null;
  return { first: Number(first), second: Number(second), year: yearOf(year), separator };
}

function numericDay({ first, second, year }: NumericDate, order: DateOrder | null): Minute | CellFault | null {
  const monthFirst = dayOf(year, first, second);
  const dayFirst = dayOf(year, second, first);
  if (monthFirst === null || dayFirst === null || monthFirst === dayFirst) return monthFirst ?? dayFirst;
  if (order) return order === 'month-first' ? monthFirst : dayFirst;
  return new CellFault(
    `could have its month or its day first, and nothing in the file settles it. ` +
      `Write it as ${formatDate(monthFirst)} or as ${formatDate(dayFirst)}`,
  );
}

/** Seconds are dropped, as they are from a written time, once the fraction's own error is rounded away. */
function serialTime(serial: number): Minute {
  const seconds = Math.round((serial - SERIAL_OF_EPOCH) * MINUTES_PER_DAY * SECONDS_PER_MINUTE);
  return Math.floor(seconds / SECONDS_PER_MINUTE);
}

function timeOf(cell: Cell, order: DateOrder | null): Minute | CellFault | null {
  const text = String(cell);
  if (LOST_ZERO.test(text)) {
    return new CellFault(
      "could be Excel's number for a day, or a date that lost its first zero. Write it like 2026-03-31",
    );
  }
  if (SERIAL.test(text)) return serialTime(Number(text.replace(',', '.')));
  const numeric = numericDate(text);
  const day = numeric ? numericDay(numeric, order) : dayInForms(text.replace(CLOCK, ''), DATE_FORMS);
  if (typeof day !== 'number') return day;
  const minutes = minuteOfDay(text);
  return minutes === null ? null : day + minutes;
}

/** A date, with or without a time of day. The clock is taken as written, whatever zone follows it. */
export function readDate(cell: Cell, order: DateOrder | null): Minute | CellFault {
  return timeOf(cell, order) ?? new CellFault('is not a date. Write it like 2026-03-31');
}

/** A month, or any date in it. */
export function readMonth(cell: Cell, order: DateOrder | null): Month | CellFault {
  const at = dayInForms(String(cell), MONTH_FORMS) ?? timeOf(cell, order);
  return typeof at === 'number' ? monthOf(at) : (at ?? new CellFault('is not a month. Write it like 2026-03'));
}
