import { type Cell, CellFault } from '../cell.ts';
import { readDigits, withoutCurrency } from '../numbers.ts';
import type { Writing } from './mapping.ts';

/** The digits 0 to 9 with a plus sign, then with a minus sign, then with the minus sign of COBOL on ASCII machines. */
const OVERPUNCHES = '{ABCDEFGHI}JKLMNOPQRpqrstuvwxy';
const NEGATIVE = /^(?:\((.*)\)|[-−–](.*)|(.*?) *(?:[-−–]|CR))$/i;
const POSITIVE_SIGN = /^\+|(?:\+|DR|DB)$/i;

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

/** Moves the point in the text, so that the resulting number prints as exactly these digits. */
function withDecimals(size: Cell, { decimals = 0, fractions }: Writing): number | CellFault {
  const digits = readDigits(size, fractions && String(size).includes(',') ? null : '.');
  if (digits instanceof CellFault) return digits;
  // The sign was already removed, unless a second currency sign hid it.
  if (digits.negative) return new CellFault('has two currency signs. Write one');
  if (digits.fraction !== '' && !fractions) {
    return new CellFault(`has decimals of its own, but the mapping implies ${decimals}. Check which the sender means`);
  }
  return Number(`${digits.whole || 0}.${digits.fraction}e-${decimals}`);
}

/** A sender's figure in a form that our tables read. A credit is negative whichever sign it is written with. */
export function plainFigure(cell: Cell, writing: Writing, isCredit: boolean): Cell | CellFault {
  const { size, negative } = signOf(withoutCurrency(String(cell)), writing.overpunch ?? false);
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
