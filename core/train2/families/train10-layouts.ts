import { SOURCE_MEANINGS, ZONE_MEANINGS } from '../../records/codes.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import { coded, filler, LETTERS, NUMBER, optional, remark } from '../field-types.ts';
import { defineLayout, type FieldViolation, Violation } from '../layout.ts';
import { optionalTime, TIME_WITH_CENTURY, timeAs } from '../time-types.ts';
import { EVENT_TYPE, formatEvent, REGIONS, REPORT } from './event-fields.ts';
import { carLayouts, carRows } from './reported-car.ts';

const OPENING = {
  ...GROUP_START,
  road: REPORT.road,
  splc: REPORT.fullSplc,
  at: ['Date and time', 12, TIME_WITH_CENTURY],
  event: REPORT.event,
  action: REPORT.action,
  train: REPORT.train,
  eventSource: ['Event source', 1, optional(coded(SOURCE_MEANINGS))],
} as const;

const INDICATORS = {
  beforeIndicators: REPORT.tailDelimiter,
  intermodal: ['Intermodal indicator', 1, remark({ Y: 'a trailer or container' })],
  zone: ['Time zone', 3, optional(coded(ZONE_MEANINGS))],
  advance: ['Advance report indicator', 1, remark({ Y: 'reported before it happened' })],
} as const;

const TWO_ROADS = { ...OPENING, road: ['Reserved', 4, filler()], from: REPORT.from, to: REPORT.to } as const;
const RESERVED = ['Reserved', 8, filler()] as const;

const PULLED_LEFT = new RegExp(`[^ -~].* [${Object.keys(SOURCE_MEANINGS).join('')}][A-Z]{0,3}$`);
const COUNTED_IN_BYTES = new Violation(
  '22',
  'must fill ten characters, and seems to fill ten bytes, which shifts the roads',
);

/** If a sender pads by bytes, an accented train name pulls the event source into the train field. */
function checkTrain({ train }: { train: string }): FieldViolation<{ train: string }>[] {
  return train.length === REPORT.train[1] && PULLED_LEFT.test(train) ? [['train', COUNTED_IN_BYTES]] : [];
}

/** With two roads, these types mean something else than in a movement (§11). */
const TWO_ROAD_MEANINGS: Record<number, string> = {
  42: 'end-of-train device handed over (HAND)',
  43: 'end-of-train device taken over (HANR)',
  44: 'end-of-train device shipped (PKGD)',
  45: 'end-of-train device shipment received (PKGR)',
  50: formatEvent(41),
};
const TWO_ROAD_TYPE = { ...EVENT_TYPE, meaning: (event: number) => TWO_ROAD_MEANINGS[event] ?? formatEvent(event) };
const TWO_ROAD_EVENT = ['Report type', 2, TWO_ROAD_TYPE] as const;

/** §2.1.1 */
export const INTERCHANGE_GROUP = defineLayout(
  'group',
  { ...TWO_ROADS, event: TWO_ROAD_EVENT, action: REPORT.interchangeAction, reserved: RESERVED, ...INDICATORS },
  checkTrain,
);

/** §2.1.2 */
export const TRAIN_GROUP = defineLayout('group', {
  ...TWO_ROADS,
  departure: ['Train departure date', 8, optionalTime(' ', timeAs('CCYYMMDD'))],
  ...INDICATORS,
});

const ONE_ROAD = { ...OPENING, reserved: ['Reserved', 16, filler()], ...INDICATORS } as const;

/** §2.1.3, §3.1.1 */
export const MOVEMENT_GROUP = defineLayout('group', ONE_ROAD);

/** §2.1.3, §5.4.1 */
export const TRANSFER_GROUP = defineLayout('group', { ...ONE_ROAD, road: REPORT.holder });

/** §2.1.3, for a step in a Rule 15 offer. */
export const ANSWER_GROUP = defineLayout('group', { ...ONE_ROAD, road: REPORT.holder, splc: REPORT.longSplc });

/** §4.1.1 */
export const CROSSING_GROUP = defineLayout('group', {
  ...OPENING,
  ...REGIONS,
  reserved: ['Reserved', 12, filler()],
  ...INDICATORS,
});

/** §3.1.3 */
export const RAMP_DETAIL = carLayouts('detail', {
  ...carRows(10),
  carrierMark: ['Conveying car initial', 4, optional(LETTERS), 'tail'],
  carrierNumber: ['Conveying car number', 10, optional(NUMBER)],
});

/** §2.1.5 */
export const SHIPMENT_DETAIL = defineLayout('detail', {
  ...carRows(6),
  tracking: ['Tracking number', 40, remark(), 'tail'],
  shipper: ['Shipping carrier', 5, remark()],
});
