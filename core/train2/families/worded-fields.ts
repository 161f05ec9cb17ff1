// TRAIN76 and the replies to a query are meant for people to read, so words and dashes separate their fields.
import { BAD_ORDER_ABBREVIATIONS } from '../../records/codes.ts';
import { EVENTS_BY_CODE, eventName } from '../../records/event-codes.ts';
import { FREE_TEXT, fixed, NUMBER, optional, ROAD, remark } from '../field-types.ts';
import type { FieldRow, FieldType } from '../layout.ts';
import { BAD_ORDER, REGIONS, REPORT } from './event-fields.ts';
import { LOAD_STATUS } from './reported-car.ts';

/** The codes of §11 that have no report type, and are not about a car's whereabouts. */
const NO_BEARING = new Set('HAND HANR PKGD PKGR LCOM WAYB UNKN STOP STPD STPE STRD STRE STRT'.split(' '));

export function text(literal: string): FieldRow<undefined> {
  return ['Separator', literal.length, fixed(literal)];
}

export const DASH = text('-');

const EVENT_CODE_TYPE: FieldType<string> = {
  ...ROAD,
  meaning(code) {
    const event = EVENTS_BY_CODE.get(code);
    return event === undefined ? undefined : eventName(event);
  },
};

export const EVENT_CODE = ['Event code', 4, EVENT_CODE_TYPE] as const;

export function unknownEventWarning(code: string | undefined): string | null {
  if (!code || NO_BEARING.has(code)) return null;
  return `The event code ${code} is not in the manual's table, so the record was kept but changes no result.`;
}

/** The examples write 60 in three positions, without saying where the blank goes (§7.3.10, §8.6.5). */
const HOURS: FieldType<number> = {
  read(record, start, end) {
    const digits = record.slice(start, end).trim();
    return digits === '' ? 0 : NUMBER.read(digits, 0, digits.length);
  },
  write: NUMBER.write,
};

export const ON_ROAD = { beforeRoad: text('-ON-'), road: REPORT.road } as const;
export const FROM_AND_TO = {
  beforeFrom: text('-FR-'),
  from: REPORT.from,
  beforeTo: text('-TO-'),
  to: REPORT.to,
} as const;
export const CITY = { city: ['City', 17, FREE_TEXT], state: ['State', 2, remark()] } as const;

export const TRANSFER_ROADS = {
  beforeRoad: text('-FR-'),
  road: REPORT.holder,
  beforeResponsible: text('-TO-'),
  responsible: ['Responsible road', 4, ROAD],
} as const;

export const TRANSFER_HOURS = {
  beforeHoursA: DASH,
  hoursA: ['Hours in part A', 3, HOURS],
  beforeStatusB: ['Separator', 1, fixed('-', true)],
  statusB: ['Part B status', 1, optional(LOAD_STATUS[2])],
  beforeHoursB: ['Separator', 1, fixed('-', true)],
  hoursB: ['Hours in part B', 3, HOURS],
} as const;

export const CROSSED_REGIONS = {
  beforeFromRegion: text('-FR-'),
  fromRegion: REGIONS.fromRegion,
  beforeToRegion: text('-TO-'),
  toRegion: REGIONS.toRegion,
} as const;

export const REPAIR = {
  beforeHours: text('-HR-'),
  repairHours: BAD_ORDER.repairHours,
  beforeReason: DASH,
  reason: ['Bad order reason', 4, remark(BAD_ORDER_ABBREVIATIONS)],
} as const;
