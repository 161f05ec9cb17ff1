import { SEQUENCE_LENGTH } from '../records/sent.ts';
import { DIGITS, FREE_TEXT, filler, fixed, LETTERS, NUMBER, ROAD, remark } from './field-types.ts';
import { defineLayout } from './layout.ts';
import { TIME } from './time-types.ts';

const HEADER_ROWS = {
  start: ['Start character', 1, fixed('#')],
  origin: ['Origin', 4, ROAD],
  originOffice: ['Origin sub-address', 4, FREE_TEXT],
  number: ['Message number', 4, NUMBER],
  system: ['System', 5, LETTERS],
  suffix: ['System suffix', 2, DIGITS],
  sentAt: ['Date and time sent', 10, TIME],
  destination: ['Destination', 4, ROAD],
  destinationOffice: ['Destination sub-address', 4, FREE_TEXT],
  end: ['End character', 1, fixed('/')],
} as const;

/** §1.2.1 */
export const HEADER = defineLayout('header', HEADER_ROWS);

/** §7.4.1. Nothing depends on the extension, so nothing in it can lose the message. */
export const SWITCHED_HEADER = defineLayout('header', {
  ...HEADER_ROWS,
  receivedDay: ['Day received (YYDDD)', 5, remark(), 'tail'],
  receivedTime: ['Time received', 4, remark()],
  receiptEnd: ['End character', 1, filler('/')],
  firstOrigin: ['First origin', 4, remark()],
  firstOriginOffice: ["First origin's sub-address", 4, remark()],
  firstNumber: ["First origin's message number", 4, remark()],
  preparedAt: ['Date and time prepared', 10, remark()],
  extensionEnd: ['End character', 1, filler('/')],
});

export const GROUP_START = {
  start: ['Start character', 1, fixed('*')],
  groupNumber: ['Group number', 4, NUMBER],
} as const;

/** What can be read of a group record without knowing its message's type. */
export const ANY_GROUP = defineLayout('group', GROUP_START);

/** §1.2.2 */
export const SUMMARY = defineLayout('summary', {
  start: ['Start character', 1, fixed('=')],
  groupNumber: GROUP_START.groupNumber,
  text: ['Summary text', 3, fixed('SUM')],
  count: ['Detail count', 4, NUMBER],
});

/** §1.2.3. The end character, 9C on a mainframe and E6 elsewhere, seldom survives a transfer unchanged. */
export const TRAILER = defineLayout('trailer', {
  start: ['Start character', 1, fixed('$')],
  count: ['Group count', 4, NUMBER],
  text: ['Trailer text', 3, fixed('EOM')],
  end: ['End character', 1, filler('æ')],
});

/** A count or a group's place in its message, as four digits show it. */
export function wrapped(count: number): number {
  return count > SEQUENCE_LENGTH ? ((count - 1) % SEQUENCE_LENGTH) + 1 : count;
}
