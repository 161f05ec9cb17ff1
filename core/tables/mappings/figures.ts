import { type Cell, CellFault } from '../cell.ts';
import { type DecimalMark, readDigits, shifted, withoutCurrency } from '../numbers.ts';
import { isMoney } from '../total-lines.ts';
import type { Writing } from './mapping.ts';

/** The digits 0 to 9 with a plus sign, then with a minus sign, then with the minus sign of COBOL on ASCII machines. */
const OVERPUNCHES = '{ABCDEFGHI}JKLMNOPQRpqrstuvwxy';
const NEGATIVE = /^(?:\((.*)\)|[-−–](.*)|(.*?) *(?:[-−–]|CR))$/i;
const POSITIVE_SIGN = /^\+|(?:\+|DR|DB)$/i;
const FOREIGN_SIGN = /[€£¥]|(?:C|CA|MX)\$|CAD|MXN|EUR|GBP/i;

interface Signed {
  size: string;
  negative: boolean;
}

function signOf(text: string, overpunch: boolean): Signed {
  const punch = overpunch && /^[\d.]*\D$/.test(text) ? OVERPUNCHES.indexOf(text.slice(-1)) : -1;
  if (punch >= 0) return { size: `${text.slice(0, -1)}${punch % 10}`, negative: punch >= 10 };
  const [, bracketed, leading, trailing] = NEGATIVE.exec(text) ?? [];
  const size = bracketed ?? leading ?? trailing;
  return { size: (size ?? text.replace(POSITIVE_SIGN, '')).trim(), negative: size !== undefined };
}

function withDecimals(size: Cell, { decimals = 0, fractions }: Writing): number | CellFault {
  const digits = readDigits(size, fractions && String(size).includes(',') ? null : '.');
  if (digits instanceof CellFault) return digits;
  // The sign was already removed, unless a second currency sign hid it.
  if (digits.negative) return new CellFault('has two currency signs. Write one');
  if (digits.fraction !== '' && !fractions) {
    return new CellFault(`has decimals of its own, but the mapping implies ${decimals}. Check which the sender means`);
  }
  return shifted(digits, -decimals);
}

/** A sender's figure in a form that our tables read. A credit is negative whichever sign it is written with. */
export function plainFigure(cell: Cell, writing: Writing, isCredit: boolean): Cell | CellFault {
  const { size, negative } = signOf(
    withoutCurrency(
      String(cell)
        .replace(writing.times ? FOREIGN_SIGN : /^$/, '')
        .replace(writing.decimals ? /¢$/ : /^$/, ''),
    ),
    writing.overpunch ?? false,
  );
  // A lone dash is a blank, and the column decides whether that is allowed.
  if (size === '') return cell;
  if (/^[-+(−–]|[-+)−–]$/.test(size)) return new CellFault('has two signs. Write one');
  const sign = isCredit || negative !== Boolean(writing.negate) ? -1 : 1;
  if (writing.decimals) {
    const value = withDecimals(size, writing);
    return value instanceof CellFault ? value : sign * value;
  }
  if (typeof cell === 'number') return sign * Math.abs(cell);
  return sign < 0 && /\d/.test(size) ? `-${size}` : size;
}

function numberIn(cell: Cell, mark: DecimalMark | null): number | CellFault {
  const digits = readDigits(cell, mark ?? (String(cell).includes(',') ? null : '.'));
  return digits instanceof CellFault ? digits : shifted(digits);
}

/** Half a unit rounds away from zero, so that a credit cancels its debit. Fifteen digits leave out binary error. */
function rounded(value: number, decimals: number): number {
  const units = Math.round(Number((Math.abs(value) * 10 ** decimals).toPrecision(15)));
  return Math.sign(value) * Number(`${units}e-${decimals}`);
}

export function isConverted({ times = 1, dividedBy = 1 }: Writing): boolean {
  return times !== 1 || dividedBy !== 1;
}

/** A plain figure in our unit, rounded to what the column holds. */
export function converted(plain: Cell, name: string, writing: Writing, mark: DecimalMark | null): Cell | CellFault {
  if (!/\d/.test(String(plain))) return plain;
  const value = numberIn(plain, mark);
  if (value instanceof CellFault) return value;
  const decimals = name.endsWith('_rate') ? 6 : 2 * Number(isMoney(name));
  return rounded((value * (writing.times ?? 1)) / (writing.dividedBy ?? 1), decimals);
}

/** A plain debit with a plain credit, which is negative, taken off. */
export function netOf(debit: Cell | CellFault, credit: Cell | CellFault, mark: DecimalMark | null): Cell | CellFault {
  const [plus = 0, minus = 0] = [debit, credit].map((cell) =>
    cell instanceof CellFault ? cell : numberIn(cell, mark),
  );
  if (plus instanceof CellFault) return plus;
  return minus instanceof CellFault ? minus : rounded(plus + minus, 6);
}
