import { FREE_TEXT, filler, remark } from '../field-types.ts';
import { defineLayout } from '../layout.ts';
import { CAR, CAR_DETAIL } from './car-fields.ts';
import { REPORT } from './event-fields.ts';
import { byStatusColumn, CAR_NUMBER, LOAD_STATUS } from './reported-car.ts';
import * as worded from './worded-fields.ts';

const { text } = worded;

const OPENING = {
  start: CAR_DETAIL.start,
  trace: ['Trace identifier', 12, FREE_TEXT],
  beforeMark: ['Separator', 1, filler('-')],
  mark: CAR.mark,
  beforeNumber: text('-'),
  number: ['Car number', 10, CAR_NUMBER],
  reportId: ['Report identifier', 1, filler('4')],
  code: worded.EVENT_CODE,
} as const;

const WHEN_AND_WHERE = {
  beforeStatus: text('-'),
  status: LOAD_STATUS,
  beforeTime: text('-AT-'),
  at: REPORT.at,
  beforeCity: text('-AT-'),
  ...worded.CITY,
} as const;

const ONE_ROAD = { ...OPENING, ...worded.ON_ROAD, ...WHEN_AND_WHERE } as const;

/** §8.6.1 */
export const INTERCHANGE = defineLayout('detail', {
  ...OPENING,
  ...worded.FROM_AND_TO,
  ...WHEN_AND_WHERE,
  splc: REPORT.splc,
  filler: ['Filler', 4, filler()],
});

/** §8.6.2 */
export const movement = byStatusColumn((status) =>
  defineLayout('detail', { ...ONE_ROAD, status, splc: REPORT.splc, filler: ['Filler', 6, filler()] }),
);

/** §8.6.3 */
export const CROSSING = defineLayout('detail', { ...ONE_ROAD, splc: REPORT.splc, ...worded.CROSSED_REGIONS });

/** §8.6.4. It names the city, but gives no SPLC. */
export const BAD_ORDER = defineLayout('detail', { ...ONE_ROAD, ...worded.REPAIR, filler: ['Filler', 6, filler()] });

/** §8.6.5 */
export const TRANSFER = defineLayout('detail', {
  ...OPENING,
  ...worded.TRANSFER_ROADS,
  ...WHEN_AND_WHERE,
  status: ['Part A status', 1, LOAD_STATUS[2]],
  beforeTime: text('-ON-'),
  splc: REPORT.splc,
  ...worded.TRANSFER_HOURS,
});

/** An event with no report type, for which §8.6 has no layout. */
export const OTHER = defineLayout('detail', { ...OPENING, rest: ['Event', 71, remark()] });
