// Requests for traces, and Railinc's replies to them (§8). They are read and shown, but have no bearing on car hire.
import { formatReadableTime } from '../../common/time.ts';
import { GRADE_MEANINGS, STATUS_MEANINGS } from '../../records/codes.ts';
import { ANY_GROUP, GROUP_START } from '../envelope-layouts.ts';
import { type Family, type GroupFormat, noFacts } from '../family.ts';
import { CLOSING_TEXT, coded, DIGITS, FREE_TEXT, filler, NUMBER, numbered, ROAD, remark } from '../field-types.ts';
import { defineLayout, type FieldType, Violation } from '../layout.ts';
import { TIME } from '../time-types.ts';
import { CAR, CAR_DETAIL } from './car-fields.ts';
import { byExceptions, exceptionsRow, referenceRows } from './echo-fields.ts';
import * as codes from './trace-codes.ts';

/** Railinc replaces an invalid time with a default (§8.4.1), so it is not a fault. */
function traceTime(nines: string): FieldType<string | null> {
  return {
    ...remark(),
    meaning(digits) {
      const at = TIME.read((digits ?? '').padEnd(10), 0, 10);
      if (!(at instanceof Violation)) return formatReadableTime(at);
      return digits === '9'.repeat(10) ? nines : 'not a real time';
    },
  };
}

const TRACE = ['Trace identifier', 12, CLOSING_TEXT] as const;
const ADDRESSEE = ['Addressee', 4, ROAD] as const;
const TERM = {
  startsAt: ['Start of the trace', 10, traceTime('at once')],
  stopsAt: ['End of the trace (no longer used)', 10, traceTime('until it is deleted')],
} as const;

const ENTRY = {
  ...GROUP_START,
  entry: ['Record type', 1, numbered(codes.ENTRY_MEANINGS)],
  action: ['Action', 1, numbered({ 1: 'deletes an entry', 2: 'adds an entry' })],
  output: ['Events to send', 1, remark(codes.OUTPUT_MEANINGS)],
  trace: TRACE,
  addressee: ADDRESSEE,
  ...TERM,
} as const;

/** §8.4.1 */
const WAYBILL_ENTRY = defineLayout('group', {
  ...ENTRY,
  carType: ['Car type code', 4, remark()],
  status: ['Status', 1, remark(STATUS_MEANINGS)],
  billingRoad: ['Billing road number', 3, remark()],
  originSplc: ['Origin (SPLC)', 6, remark()],
  destinationSplc: ['Destination (SPLC)', 6, remark()],
  stcc: ['Commodity (STCC)', 7, remark()],
  shipper: ['Shipper', 12, CLOSING_TEXT],
  consignee: ['Consignee', 12, CLOSING_TEXT],
  firstRoad: ['First road in the route', 4, remark()],
  secondRoad: ['Second road in the route', 4, remark()],
  junctionSplc: ['Junction (SPLC)', 6, remark()],
  destinationRoad: ['Destination road', 4, remark()],
  transportation: ['Transportation code', 2, remark()],
  grade: ['Car grade', 1, remark(GRADE_MEANINGS)],
  movementCode: ['Movement code or intermodal plan', 2, remark()],
  reserved: ['Reserved', 22, filler()],
});

const LEFT_OUT = ['Road to leave out', 4, remark()] as const;

/** §8.4.2 */
const ROADS_ENTRY = defineLayout('group', {
  ...ENTRY,
  road1: LEFT_OUT,
  road2: LEFT_OUT,
  road3: LEFT_OUT,
  road4: LEFT_OUT,
  road5: LEFT_OUT,
  reserved: ['Reserved', 6, filler()],
});

/** §8.4.3 */
const SERIES_ENTRY = defineLayout('group', {
  ...ENTRY,
  mark: CAR.mark,
  firstNumber: ['First car number', 6, NUMBER],
  lastNumber: ['Last car number', 6, remark(codes.SERIES_MEANINGS)],
  waybill: ['Waybill number', 6, remark()],
  reserved: ['Reserved', 4, filler()],
});

/** §8.4.4 */
const POOL_ENTRY = defineLayout('group', {
  ...ENTRY,
  pool: ['Pool number', 7, DIGITS],
  reserved: ['Reserved', 19, filler()],
});

/** §8.1.6 */
const REGISTRATION = defineLayout('group', {
  ...GROUP_START,
  entry: ['Record type', 1, numbered({ 1: 'registration' })],
  action: ['Action', 1, coded(codes.REGISTRATION_MEANINGS)],
  output: ['Events to send', 1, remark(codes.OUTPUT_MEANINGS)],
  trace: TRACE,
  addressee: ADDRESSEE,
  addresseeOffice: ["Addressee's sub-address", 4, FREE_TEXT],
  ...TERM,
  format: ['Output format', 1, remark(codes.FORMAT_MEANINGS), 'tail'],
});

const valueMeaning = (value: string): string | undefined => (value.startsWith(':') ? 'any but this' : undefined);

/** §8.1.7 gives a value no limit. The longest is a route of 13 roads with their junctions. */
const PARAMETER = defineLayout('detail', {
  start: CAR_DETAIL.start,
  parameter: ['Parameter', 2, coded(codes.PARAMETER_MEANINGS)],
  value: ['Value', 200, { ...FREE_TEXT, role: 'list', meaning: valueMeaning }, 'tail'],
});

const REPLY = { ...GROUP_START, ...referenceRows('YYMMDD'), trace: TRACE } as const;

/** §8.3.1, §8.5.1 */
const REPLY_GROUP = defineLayout('group', { ...REPLY, exceptions: exceptionsRow(5) });

/** §8.3.1 states a length of 12 more than its fields take. */
const LONG_REPLY_GROUP = defineLayout('group', {
  ...REPLY,
  filler: ['Filler', 12, filler()],
  exceptions: exceptionsRow(5),
});

/** §8.3.2 */
const REPLY_DETAIL = defineLayout('detail', {
  start: CAR_DETAIL.start,
  ...referenceRows('YYMMDD'),
  position: ['Place in the original group', 4, NUMBER],
  exceptions: exceptionsRow(3),
});

const ENTRIES: Record<string, GroupFormat['layout']> = {
  2: ROADS_ENTRY,
  3: SERIES_ENTRY,
  4: POOL_ENTRY,
  6: SERIES_ENTRY,
};
const acknowledgment = byExceptions(REPLY_GROUP, LONG_REPLY_GROUP);

export const train17: Family = (text) => ({
  layout: ENTRIES[text.charAt(ANY_GROUP.length)] ?? WAYBILL_ENTRY,
  facts: noFacts,
});
export const train57: Family = () => ({ layout: REPLY_GROUP, facts: noFacts });

const NO_FACTS = { facts: noFacts, mayStandAlone: true };
export const train18: Family = () => ({ ...NO_FACTS, layout: REGISTRATION, detailLayout: () => PARAMETER });
export const train98: Family = (text) => ({
  ...NO_FACTS,
  layout: acknowledgment(text),
  detailLayout: () => REPLY_DETAIL,
});
