import { BAD_ORDER_MEANINGS } from '../../records/codes.ts';
import { eventCode, eventName } from '../../records/event-codes.ts';
import { coded, DIGITS, digitsAt, FREE_TEXT, fixed, NUMBER, ROAD, remark } from '../field-types.ts';
import { type FieldType, Violation } from '../layout.ts';
import { TIME, timeAs } from '../time-types.ts';
import { byStatusColumn, carLayouts, carRows, LOAD_STATUS } from './reported-car.ts';

export const DELETE = '1';
export const ADD = '2';
export const BOUNDARY_CROSSING = 90;

const ACTION_MEANINGS = { [DELETE]: 'deletes an earlier report', [ADD]: 'adds a report' };

/** §2.1.1, §2.1.8 */
const INTERCHANGE_ACTION_MEANINGS: Record<string, string> = {
  ...ACTION_MEANINGS,
  4: 'adds a report, and liability stays with the delivering road',
  5: 'the reporting road accepts liability',
  8: 'a transfer between merging roads',
  ...Object.fromEntries([...'ABCDEFGHIJ'].map((letter) => [letter, `starts haulage under agreement ${letter}`])),
};

export function isInterchangeType(event: number): boolean {
  return event === 40 || event === 41;
}

export function isRule5Type(event: number | null): boolean {
  return event === 80 || event === 81 || event === 84 || event === 85;
}

export function isRule15Type(event: number | null): boolean {
  return event === 82 || event === 83 || event === 86 || event === 89;
}

/** Whether one road, one place and one time are all that an event needs. */
export function isMovementType(event: number): boolean {
  return !isInterchangeType(event) && !isRule5Type(event) && !isRule15Type(event) && event !== 70;
}

export function formatEvent(event: number): string {
  return eventCode(event) === '' ? eventName(event) : `${eventName(event)} (${eventCode(event)})`;
}

export const EVENT_TYPE: FieldType<number> = { ...NUMBER, meaning: formatEvent };

export function eventType(accepts: (event: number) => boolean, reason: string): FieldType<number> {
  const violation = new Violation('02', reason);
  return {
    ...EVENT_TYPE,
    read(text, start, end) {
      const event = NUMBER.read(text, start, end);
      return typeof event === 'number' && !accepts(event) ? violation : event;
    },
  };
}

/** The report type at a column of a record that has not been read yet; NaN when it is not a number. */
export function eventAt(text: string, start: number): number {
  return digitsAt(text, start, start + 2);
}

const RIGHT_JUSTIFIED = new Violation('02', 'must have its six digits on the left, with zeros after them');

/** Nine digits, of which the first six name the place (§2.1.1). It reads as six when the last three are zeros. */
const FULL_SPLC: FieldType<string> = {
  read(text, start, end) {
    const digits = DIGITS.read(text, start, text.startsWith('   ', start + 6) ? start + 6 : end);
    if (digits instanceof Violation) return digits;
    if (digits.length === 6 || digits.endsWith('000')) return digits.slice(0, 6);
    return digits.startsWith('000') ? RIGHT_JUSTIFIED : digits;
  },
  write: (splc) => (splc.length === 6 ? `${splc}000` : splc),
};

/** The six-digit SPLC alone, for a record that outgoing messages never have to repeat. */
const LONG_SPLC: FieldType<string> = {
  ...FULL_SPLC,
  read(text, start, end) {
    const digits = FULL_SPLC.read(text, start, end);
    return digits instanceof Violation ? digits : digits.slice(0, 6);
  },
};

export const REPORT = {
  road: ['Reporting road', 4, ROAD],
  holder: ['Switch or holding road', 4, ROAD],
  from: ['From road', 4, ROAD],
  to: ['To road', 4, ROAD],
  splc: ['Location (SPLC)', 6, DIGITS],
  longSplc: ['Location (SPLC)', 9, LONG_SPLC],
  fullSplc: ['Location (SPLC)', 9, FULL_SPLC],
  at: ['Date and time', 10, TIME],
  atWithoutYear: ['Date and time', 8, timeAs('MMDDHHMM')],
  event: ['Report type', 2, EVENT_TYPE],
  movementEvent: [
    'Report type',
    2,
    eventType(isMovementType, 'must be a movement, because this record has no room for a second road'),
  ],
  action: ['Action', 1, coded(ACTION_MEANINGS)],
  interchangeAction: ['Action', 1, coded(INTERCHANGE_ACTION_MEANINGS)],
  train: ['Train', 10, FREE_TEXT],
  delimiter: ['Delimiter', 1, fixed(':', true)],
  /** Opens the fields that a record may leave off. */
  tailDelimiter: ['Delimiter', 1, fixed(':', true), 'tail'],
} as const;

export const REGIONS = {
  fromRegion: ['From region', 2, remark()],
  toRegion: ['To region', 2, remark()],
} as const;

export const BAD_ORDER = {
  reason: ['Bad order reason', 1, remark(BAD_ORDER_MEANINGS)],
  repairHours: ['Hours to repair', 3, remark({ 999: 'not known' })],
} as const;

/** §2.1.7 and its like, for the given event. */
export const carDetails = byStatusColumn((status) => carLayouts('detail', carRows(6, status)));

/** The start character, an initial, ten digits and a status. A longer detail says more than which car it is. */
export const LONGEST_CAR_DETAIL = 16;

/** §3.1.9 */
export const BAD_ORDER_DETAIL = carLayouts('detail', {
  ...carRows(6, LOAD_STATUS),
  beforeReason: REPORT.tailDelimiter,
  rule: ['Car hire rule', 1, remark({ 7: 'Rule 7, damage', 8: 'Rule 8, defect', B: 'none' })],
  reason: BAD_ORDER.reason,
  beforeHours: REPORT.delimiter,
  repairHours: BAD_ORDER.repairHours,
});
