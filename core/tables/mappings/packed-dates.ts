import { formatDate, fullYear, minuteOf } from '../../common/time.ts';
import { type Cell, CellFault } from '../cell.ts';

export const MONTH_FORMS = ['YYMM', 'MMYY', 'YYYYMM', 'MMYYYY'] as const;
export const DAY_FORMS = ['YYMMDD', 'MMDDYY', 'DDMMYY', 'YYYYMMDD', 'MMDDYYYY', 'DDMMYYYY'] as const;
export type DateForm = (typeof MONTH_FORMS)[number] | (typeof DAY_FORMS)[number];

/** A workbook's own dates come like this, whatever form the sheet shows them in. */
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T|$)/;
/** Fixed records fill a date that does not apply with zeros or nines. */
const NO_DATE = /^(?:0+|9{4,})$/;

/** A date that is written as a run of digits, as `2026-03-01`; '' for one that stands for none. */
export function unpackDate(cell: Cell, form: DateForm): string | CellFault {
  const text = String(cell);
  if (ISO_DATE.test(text)) return text;
  if (NO_DATE.test(text)) return '';
  // A spreadsheet drops the first zero of 0326.
  const digits = /^[1-9]\d+$/.test(text) ? text.padStart(form.length, '0') : text.replace(/[/. -]/g, '');
  const part = (letter: string): string => digits.slice(form.indexOf(letter), form.lastIndexOf(letter) + 1);
  const year = part('Y').length === 2 ? fullYear(Number(part('Y'))) : Number(part('Y'));
  const fits = /^\d+$/.test(digits) && digits.length === form.length && text.length >= form.length - 1;
  const day = fits ? minuteOf(year, Number(part('M')), form.includes('D') ? Number(part('D')) : 1) : null;
  return day === null ? new CellFault(`is not a date in the form ${form}. Check the mapping's form`) : formatDate(day);
}
