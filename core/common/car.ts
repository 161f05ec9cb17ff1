import { interned } from './lists.ts';

/** A car's mark and number in one integer, which sorts by mark and then by number. */
export type Car = number;

export const NUMBERS_PER_MARK = 1_000_000;
const MARK_LENGTH = 4;
/** A to Z, and a blank that sorts first. */
const MARK_RADIX = 27;
const CODE_BEFORE_A = 64;

/** `mark` is one to four capital letters and `number` has at most six digits. */
export function carOf(mark: string, number: number): Car {
  let code = 0;
  for (let index = 0; index < MARK_LENGTH; index += 1) {
    code = code * MARK_RADIX + (index < mark.length ? mark.charCodeAt(index) - CODE_BEFORE_A : 0);
  }
  return code * NUMBERS_PER_MARK + number;
}

let latestMark = { code: 0, mark: '' };

/** Cars mostly come in order, so the latest mark is kept. */
export function carMark(car: Car): string {
  const code = Math.floor(car / NUMBERS_PER_MARK);
  if (code !== latestMark.code) latestMark = { code, mark: interned(markOf(code)) };
  return latestMark.mark;
}

function markOf(wholeCode: number): string {
  let mark = '';
  for (let code = wholeCode; code > 0; code = Math.floor(code / MARK_RADIX)) {
    if (code % MARK_RADIX > 0) mark = String.fromCharCode(CODE_BEFORE_A + (code % MARK_RADIX)) + mark;
  }
  return mark;
}

export function carNumber(car: Car): number {
  return car % NUMBERS_PER_MARK;
}

/** `GOEM 1234` */
export function carName(car: Car): string {
  return `${carMark(car)} ${carNumber(car)}`;
}

/** Reads a car typed in any case, with or without a space, a dash or leading zeros. */
export function parseCar(text: string): Car | null {
  const match = /^([A-Z]{1,4})[\s.-]*0*(\d{1,6})$/.exec(text.trim().toUpperCase());
  return match?.[1] ? carOf(match[1], Number(match[2])) : null;
}

/** The first and last car whose mark starts with the given letters. */
export function carsWithMarkPrefix(prefix: string): [first: Car, last: Car] {
  return [carOf(prefix, 0), carOf(prefix.padEnd(MARK_LENGTH, 'Z'), NUMBERS_PER_MARK - 1)];
}
