// How a road's reports name a car. Unlike Railinc's advices, they may shorten it (§2.1.7, §4.2.2).
import { NUMBERS_PER_MARK } from '../../common/car.ts';
import { GRADE_MEANINGS, REJECT_MEANINGS, STATUS_MEANINGS } from '../../records/codes.ts';
import type { LoadStatus } from '../../records/facts.ts';
import { FREE_TEXT, LETTERS, NUMBER } from '../field-types.ts';
import {
  type Context,
  defineLayout,
  type FieldRow,
  type FieldType,
  type FieldViolation,
  fieldOf,
  type Layout,
  type LayoutTable,
  type ValuesOf,
  Violation,
} from '../layout.ts';
import { capitals } from '../record.ts';
import { DITTO_MARKS } from '../record-starts.ts';
import { CAR_DETAIL } from './car-fields.ts';

export interface ReportedCar {
  mark: string;
  number: number;
  /** L, E or U, except that events 45 and 46 put a code of their own here. */
  status: string;
}

const NOTHING_ABOVE = new Violation(
  '04',
  'must be spelled out, because no readable car initial comes before it in its group',
);
const TOO_HIGH = new Violation('02', 'must have no more than six digits after its leading zeros');
const DIGIT_FOR_STATUS = new Violation('08', 'must not be a digit, which leaves the car number in doubt');
const DITTO = new RegExp(`^[${DITTO_MARKS}]{1,2} *$`);
/** A digit that stands for a letter, as in G0EM, must not pass for the start of the number. */
const VALID_MARK = /^\+([A-Z]{4}(?![A-Z])|[A-Z]{1,3}(?= +\d|\d+\D?(?:$|:)))/;

export function isDitto(text: string, start: number, end: number): boolean {
  return DITTO_MARKS.includes(text.charAt(start)) && DITTO.test(text.slice(start, end));
}

/** The car initial that a ditto mark repeats. */
export function markAbove(context: Context | undefined): string | undefined {
  return VALID_MARK.exec(capitals(context?.above ?? ''))?.[1];
}

const MARK_OR_DITTO: FieldType<string> = {
  read(text, start, end, context) {
    const mark = LETTERS.read(text, start, end);
    return mark instanceof Violation && isDitto(text, start, end) ? (markAbove(context) ?? NOTHING_ABOVE) : mark;
  },
  write: LETTERS.write,
};

export const CAR_NUMBER: FieldType<number> = {
  read(text, start, end) {
    const number = NUMBER.read(text, start, end);
    return typeof number === 'number' && number >= NUMBERS_PER_MARK ? TOO_HIGH : number;
  },
  write: NUMBER.write,
};

function statusType(statusOf: (letter: string) => string, meanings: Record<string, string>): FieldType<string> {
  return {
    read(text, start) {
      const letter = text.charAt(start);
      return letter >= '0' && letter <= '9' ? DIGIT_FOR_STATUS : statusOf(letter);
    },
    write: FREE_TEXT.write,
    meaning: (letter) => meanings[letter],
  };
}

/** Railinc takes a blank or invalid status as U (§2.1.7). */
export const LOAD_STATUS: FieldRow<string> = [
  'Status',
  1,
  statusType((letter) => (letter === 'L' || letter === 'E' ? letter : 'U'), STATUS_MEANINGS),
];

const OWN_CODES: Record<number, FieldRow<string>> = {
  45: ['Shipper reject code', 1, statusType(String, REJECT_MEANINGS)],
  46: ['Car grade', 1, statusType(String, GRADE_MEANINGS)],
};

/** Calls `make` once for each meaning of the status column, and returns a lookup by report type (§2.1.4). */
export function byStatusColumn<Made>(make: (status: FieldRow<string>) => Made): (event: number) => Made {
  const usual = make(LOAD_STATUS);
  const special = new Map(Object.entries(OWN_CODES).map(([event, row]) => [Number(event), make(row)]));
  return (event) => special.get(event) ?? usual;
}

/** An L or E that is a reject code or a grade says nothing about the load. */
export function loadStatusOf({ status }: ReportedCar, event = 0): LoadStatus {
  return event in OWN_CODES ? 'U' : (status as LoadStatus);
}

/** The rows of a detail that names a car, at their full widths. */
export function carRows(numberWidth: 6 | 10, status = LOAD_STATUS) {
  return {
    start: CAR_DETAIL.start,
    mark: ['Car initial', 4, MARK_OR_DITTO],
    number: ['Car number', numberWidth, CAR_NUMBER],
    status,
  } as const;
}

/** Picks the layout for the widths of a record's car fields. `whole` has the full widths, for writing. */
export interface CarLayouts<Values> {
  (text: string): Layout<Values>;
  whole: Layout<Values>;
}

const SHORTENED_CAR = new RegExp(`((?:[A-Za-z]{1,4}|[${DITTO_MARKS}]{1,2}) {0,8})\\d{1,10}`, 'y');

/**
 * The layouts of a table whose car may drop its initial's trailing blanks and its number's leading zeros. A record
 * that fits none of them gets the whole one, so that its faults are named by the manual's columns.
 */
export function carLayouts<Table extends LayoutTable & { mark: FieldRow<string>; number: FieldRow<number> }>(
  title: string,
  table: Table,
  check?: (values: ValuesOf<Table>, text: string) => FieldViolation<ValuesOf<Table>>[],
): CarLayouts<ValuesOf<Table>> {
  const whole = defineLayout(title, table, check);
  const markStart = fieldOf(whole, 'mark').start;
  const shortened = new Map<number, Layout<ValuesOf<Table>>>();
  const resized = ([name, , type]: FieldRow, width: number): FieldRow => [name, width, type];

  function layoutFor(text: string): Layout<ValuesOf<Table>> {
    SHORTENED_CAR.lastIndex = markStart;
    const markWidth = SHORTENED_CAR.exec(text)?.[1]?.length;
    if (markWidth === undefined) return whole;
    const numberWidth = SHORTENED_CAR.lastIndex - markStart - markWidth;
    // The manual gives a number six digits in some tables and ten in others, but never seven to nine.
    if (numberWidth > table.number[1] && numberWidth < 10) return whole;
    const key = markWidth * 100 + numberWidth;
    let layout = shortened.get(key);
    if (!layout) {
      const widths = { mark: resized(table.mark, markWidth), number: resized(table.number, numberWidth) };
      layout = defineLayout<Table>(title, { ...table, ...widths }, check);
      shortened.set(key, layout);
    }
    return text.length <= layout.length ? layout : whole;
  }
  return Object.assign(layoutFor, { whole });
}
