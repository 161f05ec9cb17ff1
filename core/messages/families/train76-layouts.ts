import { EVENTS_BY_CODE, eventName } from '../event-codes.ts';
import { FREE_TEXT, filler, fixed, NUMBER, optional, ROAD, remark } from '../field-types.ts';
import { defineLayout, type FieldRow, type FieldType } from '../layout.ts';
import { TIME } from '../time-types.ts';
import { CAR, CAR_DETAIL } from './car-fields.ts';
import { BAD_ORDER, REGIONS, REPORT } from './event-fields.ts';
import { byStatusColumn, CAR_NUMBER, LOAD_STATUS } from './reported-car.ts';

function text(literal: string): FieldRow<undefined> {
  return ['Separator', literal.length, fixed(literal)];
}

const EVENT_CODE: FieldType<string> = {
  ...ROAD,
  meaning(code) {
    const event = EVENTS_BY_CODE.get(code);
    return event === undefined ? undefined : eventName(event);
  },
};

/** §8.6.5's example writes 60 in three positions, without saying where the blank goes. */
const HOURS: FieldType<number> = {
  read(record, start, end) {
    const digits = record.slice(start, end).trim();
    return digits === '' ? 0 : NUMBER.read(digits, 0, digits.length);
  },
  write: NUMBER.write,
};

const OPENING = {
  start: CAR_DETAIL.start,
  trace: ['Trace identifier', 12, FREE_TEXT],
  beforeMark: ['Separator', 1, filler('-')],
  mark: CAR.mark,
  beforeNumber: text('-'),
  number: ['Car number', 10, CAR_NUMBER],
  reportId: ['Report identifier', 1, filler('4')],
  code: ['Event code', 4, EVENT_CODE],
} as const;

const WHEN_AND_WHERE = {
  beforeStatus: text('-'),
  status: LOAD_STATUS,
  beforeTime: text('-AT-'),
  at: ['Date and time', 10, TIME],
  beforeCity: text('-AT-'),
  city: ['City', 17, FREE_TEXT],
  state: ['State', 2, remark()],
} as const;

const ONE_ROAD = { ...OPENING, beforeRoad: text('-ON-'), road: REPORT.road, ...WHEN_AND_WHERE } as const;

/** §8.6.1 */
export const TRACED_INTERCHANGE = defineLayout('detail', {
  ...OPENING,
  beforeFrom: text('-FR-'),
  from: REPORT.from,
  beforeTo: text('-TO-'),
  to: REPORT.to,
  ...WHEN_AND_WHERE,
  splc: REPORT.splc,
  filler: ['Filler', 4, filler()],
});

/** §8.6.2 */
export const tracedMovement = byStatusColumn((status) =>
  defineLayout('detail', { ...ONE_ROAD, status, splc: REPORT.splc, filler: ['Filler', 6, filler()] }),
);

/** §8.6.3 */
export const TRACED_CROSSING = defineLayout('detail', {
  ...ONE_ROAD,
  splc: REPORT.splc,
  beforeFromRegion: text('-FR-'),
  fromRegion: REGIONS.fromRegion,
  beforeToRegion: text('-TO-'),
  toRegion: REGIONS.toRegion,
});

/** §8.6.4. It names the city, but gives no SPLC. */
export const TRACED_BAD_ORDER = defineLayout('detail', {
  ...ONE_ROAD,
  beforeHours: text('-HR-'),
  repairHours: BAD_ORDER.repairHours,
  beforeReason: text('-'),
  reason: ['Bad order reason', 4, remark()],
  filler: ['Filler', 6, filler()],
});

/** §8.6.5 */
export const TRACED_TRANSFER = defineLayout('detail', {
  ...OPENING,
  beforeRoad: text('-FR-'),
  road: REPORT.holder,
  beforeResponsible: text('-TO-'),
  responsible: ['Responsible road', 4, ROAD],
  ...WHEN_AND_WHERE,
  status: ['Part A status', 1, LOAD_STATUS[2]],
  beforeTime: text('-ON-'),
  splc: REPORT.splc,
  beforeHoursA: text('-'),
  hoursA: ['Hours in part A', 3, HOURS],
  beforeStatusB: ['Separator', 1, fixed('-', true)],
  statusB: ['Part B status', 1, optional(LOAD_STATUS[2])],
  beforeHoursB: ['Separator', 1, fixed('-', true)],
  hoursB: ['Hours in part B', 3, HOURS],
});

/** An event with no report type, for which §8.6 has no layout. */
export const TRACED_OTHER = defineLayout('detail', { ...OPENING, rest: ['Event', 71, remark()] });
