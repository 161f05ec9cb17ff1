// What one CV segment says, with the segments above it.
import { type Car, carOf } from '../common/car.ts';
import { type Month, parseMonth } from '../common/time.ts';
import { listed } from '../common/words.ts';
import type { StatementLine } from '../records/facts.ts';
import { CellFault } from '../tables/cell.ts';
import { CAR_NUMBER, CENTS, type CellType, MARK, MOST_MILES, wholeNumber } from '../tables/cell-types.ts';
import { MOST_HOURS } from '../tables/definitions/accounts.ts';
import { TYPED_NOTATION } from '../tables/notation.ts';
import { elementId, LINE_TYPES, PURPOSE, specOf } from './dictionary.ts';
import type { Segment } from './segments.ts';

const HOURS_IN_UNIT: Record<string, number> = { H: 1, D: 24, A: 0 };
const UNITS = wholeNumber(MOST_HOURS, { signed: true });
const MILES = wholeNumber(MOST_MILES, { signed: true });
/** Invoice, check, voucher, claim and agreed references. A waybill or a pool does not identify a payment. */
const PAYMENT_REFERENCES = ['IV', 'CK', 'VV', 'D9', 'ZZ'];

/** The segments that a CV falls under. `others` are the car's and the line's own, such as REF and CUR. */
export interface Place {
  ctc: Segment;
  cic: Segment | null;
  others: Segment[];
}

/** A cause for which a line cannot be read, and the segment that shows it. */
export class SegmentFault extends Error {
  readonly segment: Segment;

  constructor(segment: Segment, message: string) {
    super(message);
    this.segment = segment;
  }
}

function faultIn(segment: Segment, position: number, reason: string): SegmentFault {
  const [id = ''] = segment.elements;
  const text = segment.elements[position]?.slice(0, 40);
  const element = `${elementId(id, position)} (${specOf(id, position)?.[1].toLowerCase()})`;
  return new SegmentFault(segment, `${element} ${text ? `"${text}" ${reason}` : 'is missing'}.`);
}

function optional<Value>(segment: Segment, position: number, type: CellType<Value>): Value | null {
  const text = segment.elements[position];
  const value = text ? type.read(text, TYPED_NOTATION) : null;
  if (value instanceof CellFault) throw faultIn(segment, position, value.reason);
  return value;
}

function required<Value>(segment: Segment, position: number, type: CellType<Value>): Value {
  const value = optional(segment, position, type);
  if (value === null) throw faultIn(segment, position, '');
  return value;
}

export function codeIn(segment: Segment, position: number): string {
  const code = segment.elements[position] ?? '';
  const known = Object.keys(specOf(segment.elements[0] ?? '', position)?.[2] ?? {}).sort();
  if (!known.includes(code))
    throw faultIn(segment, position, `is not one of the codes that are read: ${listed(known)}`);
  return code;
}

/** The year at `position`, and the month after it. */
function monthIn(segment: Segment, position: number): Month {
  const [year = '', month = ''] = segment.elements.slice(position);
  if (!/^(19|20)\d\d$/.test(year)) throw faultIn(segment, position, 'is not a year');
  const value = parseMonth(`${year}-${month.padStart(2, '0')}`);
  if (value === null) throw faultIn(segment, position + 1, 'is not a month');
  return value;
}

function carIn({ cic }: Place, cv: Segment): Car {
  if (!cic) throw new SegmentFault(cv, 'No CIC segment above it names its car.');
  const number = required(cic, 2, CAR_NUMBER);
  if ((optional(cic, 4, CAR_NUMBER) ?? number) !== number)
    throw faultIn(cic, 4, 'makes a range of cars, and one amount cannot be divided among them');
  return carOf(required(cic, 1, MARK), number);
}

/** A deduction is negative whatever its sign. */
function signed({ ctc }: Place, value: number): number {
  return ctc.elements[5] === PURPOSE.deduction ? 0 - Math.abs(value) : value;
}

/** The total, or else the sum of its parts. A summary may pass the limit for one car, so it is read without one. */
export function centsIn(place: Place, cv: Segment, type: CellType<number> = CENTS): number {
  const parts = [10, 11, 12, 13].flatMap((position) => optional(cv, position, type) ?? []);
  const isInParts = !cv.elements[9] && parts.length > 0;
  return signed(place, isInParts ? parts.reduce((a, b) => a + b) : required(cv, 9, type));
}

export const NOT_USD = 'is not USD, and the ledger keeps US dollars only';

export function isOtherCurrency({ elements }: Segment): boolean {
  return elements[0] === 'CUR' && elements[2] !== 'USD';
}

export function hasEarnedMonth({ elements }: Segment): boolean {
  return Boolean(elements[8] || elements[9]);
}

/** Throws SegmentFault if the line cannot be read. */
export function statementLine(place: Place, cv: Segment, source: number): StatementLine {
  const { ctc, others } = place;
  const [payer, owner] = [required(ctc, 1, MARK), required(ctc, 2, MARK)];
  codeIn(ctc, 5);
  const type = LINE_TYPES[ctc.elements[10] ? codeIn(ctc, 10) : ''] ?? 'hire';
  const cycle = others.find((one) => one.elements[0] === 'CYC');
  const month = hasEarnedMonth(ctc) ? monthIn(ctc, 8) : cycle ? monthIn(cycle, 1) : monthIn(ctc, 6);
  const car = carIn(place, cv);
  const currency = others.findLast(isOtherCurrency);
  if (currency) throw faultIn(currency, 2, NOT_USD);
  const cents = centsIn(place, cv);
  const penalty = Math.abs(optional(cv, 13, CENTS) ?? 0);
  if (penalty > Math.abs(cents)) throw faultIn(cv, 13, 'is more than the total, of which it is a part');
  const reference = others.findLast(
    ({ elements: [id, kind = ''] }) => id === 'REF' && PAYMENT_REFERENCES.includes(kind),
  );
  const units = optional(cv, 5, UNITS);
  const miles = (position: number): number | null => {
    const value = optional(cv, position, MILES);
    return value === null ? null : signed(place, value);
  };
  // biome-ignore format: one statement line
  return {
    kind: 'statement', source, line: cv.line, car, payer, month, type, cents, startHour: null, endHour: null,
    hours: units ? signed(place, units * (HOURS_IN_UNIT[codeIn(cv, 4)] ?? 0)) : 0,
    loadedMiles: miles(7), emptyMiles: miles(8),
    reference: reference?.elements[2] ?? '',
    penaltyCents: cents < 0 ? 0 - penalty : penalty,
    party: type === 'reclaim' ? owner : null,
  };
}
