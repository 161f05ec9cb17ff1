// The details of a reply that describe an event.
import { DATA_TYPE_MEANINGS, REJECT_MEANINGS } from '../../records/codes.ts';
import { CLOSING_TEXT, FREE_TEXT, filler, remark } from '../field-types.ts';
import { defineLayout } from '../layout.ts';
import { TIME, timeAs } from '../time-types.ts';
import { CAR_DETAIL } from './car-fields.ts';
import { byStatusColumn, LOAD_STATUS } from './reported-car.ts';
import * as worded from './worded-fields.ts';

const { text } = worded;

const OPENING = { start: CAR_DETAIL.start, code: worded.EVENT_CODE } as const;
const HOUR = ['Date and hour', 8, timeAs('YYMMDDHH')] as const;
const WHEN = { beforeStatus: text('-'), status: LOAD_STATUS, beforeTime: text('-AT-'), at: HOUR } as const;
const PLACE = { ...worded.CITY, city: ['City', 17, CLOSING_TEXT] } as const;
const WHERE = { beforeCity: text('-AT-'), ...PLACE } as const;
const ONE_ROAD = { ...OPENING, ...worded.ON_ROAD, ...WHEN, ...WHERE } as const;

/** §7.3.3 */
export const REPLIED_REJECTION = defineLayout('shipper reject detail', {
  ...OPENING,
  ...worded.ON_ROAD,
  beforeReject: text('-'),
  reject: ['Shipper reject code', 1, remark(REJECT_MEANINGS)],
  beforeReason: text('-'),
  reason: ['Reason', 28, FREE_TEXT],
  beforeTime: text('-ON-'),
  at: HOUR,
  ...WHERE,
});

/** §7.3.4. The manual lists no values for the LCS status, so one that is no data type code is not a fault. */
export const REPLIED_INTERCHANGE = defineLayout('interchange detail', {
  ...OPENING,
  ...worded.FROM_AND_TO,
  ...WHEN,
  beforeLcsStatus: text('-'),
  lcsStatus: ['LCS status code', 1, remark(DATA_TYPE_MEANINGS)],
  unused: ['Not used', 1, filler()],
  beforeCity: text('-'),
  ...PLACE,
});

/** §7.3.5 */
export const REPLIED_CROSSING = defineLayout('boundary crossing detail', { ...ONE_ROAD, ...worded.CROSSED_REGIONS });

/** §7.3.6 */
export const REPLIED_BAD_ORDER = defineLayout('bad order detail', { ...ONE_ROAD, ...worded.REPAIR });

/** §7.3.7 */
export const repliedMovement = byStatusColumn((status) => defineLayout('movement detail', { ...ONE_ROAD, status }));

/** §7.3.10. It alone gives the minute. */
export const REPLIED_TRANSFER = defineLayout('transfer detail', {
  ...OPENING,
  ...worded.TRANSFER_ROADS,
  beforeStatus: text('-'),
  status: ['Part A status', 1, LOAD_STATUS[2]],
  beforeTime: text('-ON-'),
  at: ['Start of relief', 10, TIME],
  ...WHERE,
  ...worded.TRANSFER_HOURS,
  beforeStatusB: text('-'),
  beforeHoursB: text('-'),
});

/** An event with no report type, for which §7.3 has no layout. */
export const REPLIED_OTHER = defineLayout('detail', { ...OPENING, rest: ['Event', 136, remark()] });
