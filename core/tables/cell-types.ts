import { carMark, carNumber, parseCar } from '../common/car.ts';
import { dateOf, dayStart, type Minute, type Month } from '../common/time.ts';
import { listed } from '../common/words.ts';
import type { Microdollars } from '../records/rows.ts';
import { type Cell, CellFault } from './cell.ts';
import { NO_END_YEAR, readDate, readMonth } from './dates.ts';
import type { Clue, Notation } from './notation.ts';
import { type DecimalMark, readDigits, scaled } from './numbers.ts';

/** How the cells of a column are read. `read` never sees a blank cell. */
export interface CellType<Value> {
  read(cell: Cell, notation: Notation): Value | CellFault;
  clue?: Clue;
  /** What counts as a blank in an optional column, if not the usual dash, N/A or NULL. */
  blank?: RegExp;
}

interface NumberRule {
  decimals: number;
  /** In whole units. */
  largest: number;
  signed: boolean;
  /** The message for a value with too many decimals. */
  tooFine: string;
  /** The remedy for a value past `largest`. */
  tooLarge: string;
  /** The mark that settles a value such as 1,234. */
  mark(cell: Cell, notation: Notation): DecimalMark | null;
}

function numberType(rule: NumberRule): CellType<number> {
  return {
    clue: 'number',
    read(cell: Cell, notation: Notation): number | CellFault {
      const digits = readDigits(cell, rule.mark(cell, notation));
      if (digits instanceof CellFault) return digits;
      const value = scaled(digits, rule.decimals);
      if (value === null) return new CellFault(rule.tooFine);
      if (value < 0 && !rule.signed) return new CellFault('is negative. Write zero or more');
      if (Math.abs(value) <= rule.largest * 10 ** rule.decimals) return value;
      return new CellFault(`is over the limit of ${rule.largest}. ${rule.tooLarge}`);
    },
  };
}

/** In a column that cannot have three decimals, the customary thousands separator is read as one. */
function groupingMark(cell: Cell, { decimalMark, customaryMark }: Notation): DecimalMark | null {
  return decimalMark ?? (customaryMark && !String(cell).includes(customaryMark) ? customaryMark : null);
}

/** Rates often have three decimals and never reach a thousand, so a comma counts only where the file proves it. */
function rateMark(cell: Cell, { decimalMark }: Notation): DecimalMark | null {
  if (!String(cell).includes(',')) return '.';
  return decimalMark === ',' ? ',' : null;
}

export function wholeNumber(largest: number, { signed = false } = {}): CellType<number> {
  const tooFine = 'is not a whole number. Write it without a fraction';
  return numberType({ decimals: 0, largest, signed, tooFine, tooLarge: 'Check the figure', mark: groupingMark });
}

export function rate(largestDollars: number): CellType<Microdollars> {
  return numberType({
    decimals: 6,
    largest: largestDollars,
    signed: false,
    tooFine: 'has more than six decimals. Round it to six',
    tooLarge: 'Rates are in dollars: write 85 cents as 0.85',
    mark: rateMark,
  });
}

function cents(largest: number, tooLarge: string): CellType<number> {
  const tooFine = 'has a fraction of a cent. Round it to two decimals';
  return numberType({ decimals: 2, largest, signed: true, tooFine, tooLarge, mark: groupingMark });
}

export const CENTS = cents(10_000_000, 'Amounts are in dollars for one car and month');
export const TOTAL_CENTS = cents(1e12, 'Amounts are in dollars');

export const LARGEST_CAR_NUMBER = 999_999;
export const CAR_NUMBER = wholeNumber(LARGEST_CAR_NUMBER);
/** More than a car could run in a month without stopping. */
export const MOST_MILES = 99_999;

export const MONTH: CellType<Month> = { clue: 'month', read: (cell, notation) => readMonth(cell, notation.monthOrder) };
export const DATE: CellType<Minute> = { clue: 'date', read: (cell, notation) => readDate(cell, notation.dateOrder) };

/** The first minute of a day, ignoring any time after the date. */
export const DAY: CellType<Minute> = {
  clue: 'date',
  read(cell: Cell, notation: Notation): Minute | CellFault {
    const at = DATE.read(cell, notation);
    return at instanceof CellFault ? at : dayStart(at);
  },
};

/** When something happened, which cannot be the date that stands for "no end". */
export const TIME: CellType<Minute> = {
  clue: 'date',
  read(cell: Cell, notation: Notation): Minute | CellFault {
    const at = DATE.read(cell, notation);
    if (at instanceof CellFault || dateOf(at).year !== NO_END_YEAR) return at;
    return new CellFault('is not a real time. Write it like 2026-03-31 14:05');
  },
};

/** For a column that narrows what a row applies to, where people write "all" for a blank. */
export function orAny<Value>(type: CellType<Value>): CellType<Value> {
  return { ...type, blank: /^(?:[-–—*]|n\/a|null|all|any)$/i };
}

export const TEXT: CellType<string> = { blank: /^$/, read: (cell) => String(cell) };

/** The reporting mark of a car, a road or an owner. */
export const MARK: CellType<string> = {
  read(cell: Cell): string | CellFault {
    const mark = String(cell).toUpperCase();
    return /^[A-Z]{1,4}$/.test(mark) ? mark : new CellFault('is not a reporting mark. Write up to four letters');
  },
};

/** A car as one cell gives it: the mark is null when the cell holds only the number. */
export interface CarCell {
  mark: string | null;
  number: number;
}

export const CAR: CellType<CarCell> = {
  read(cell: Cell, notation: Notation): CarCell | CellFault {
    const car = parseCar(String(cell));
    if (car !== null) return { mark: carMark(car), number: carNumber(car) };
    const number = /^[\d., ]+$/.test(String(cell)) ? CAR_NUMBER.read(cell, notation) : null;
    if (typeof number === 'number') return { mark: null, number };
    return new CellFault('is not a car. Write up to four letters and up to six digits, like GOEM 1234');
  },
};

/** Finds one of a few values by its own name or the other spellings given. */
function matcherOf<Value extends string>(spellings: Record<Value, string[]>): (cell: Cell) => Value | undefined {
  const squash = (text: string): string => text.toLowerCase().replace(/[\s._-]/g, '');
  const values = Object.keys(spellings) as Value[];
  const known = new Map(values.flatMap((value) => [value, ...spellings[value]].map((word) => [squash(word), value])));
  return (cell) => known.get(squash(String(cell)));
}

export function choice<Value extends string>(spellings: Record<Value, string[]>): CellType<Value> {
  const find = matcherOf(spellings);
  const fault = new CellFault(`is not known. Write ${listed(Object.keys(spellings), 'or')}`);
  return { read: (cell) => find(cell) ?? fault };
}

const ANSWERS = { Y: ['yes', 'true', 't', '1', 'x'], N: ['no', 'false', 'f', '0'] };
export const YES_OR_NO = choice(ANSWERS);
export const yesOrNo = matcherOf(ANSWERS);
