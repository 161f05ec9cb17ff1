import type { Minute } from '../../common/time.ts';
import { BAD_ORDER_MEANINGS } from '../../records/codes.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import { filler, NUMBER } from '../field-types.ts';
import { defineLayout, type FieldType } from '../layout.ts';
import { TIME } from '../time-types.ts';
import { ECHO, echoed, echoedCarRows, echoedText, echoedTime, exceptionsRow, referenceRows } from './echo-fields.ts';
import { REGIONS, REPORT } from './event-fields.ts';
import { WAYBILL_FORMATS } from './train06.ts';

const SHORT_OPENING = { ...GROUP_START, ...referenceRows('YYMMDD') };
const LONG_OPENING = { ...GROUP_START, ...referenceRows('CCYYMMDD') };
const SHORT_TIME = echoedTime('Date and time', 'YYMMDDHHMM');
const LONG_TIME = echoedTime('Date and time', 'CCYYMMDDHHMM');
const exceptions = exceptionsRow(5);
const LONG_GROUP = { ...LONG_OPENING, event: ECHO.event, splc: ECHO.splc, at: LONG_TIME, exceptions };
const SHORT_CLOSING = { splc: ECHO.splc, at: SHORT_TIME, exceptions };

/** §2.2.1 */
export const TRAIN50_GROUP = defineLayout('group', { ...LONG_GROUP, splc: ECHO.longSplc });

/** §2.2.3 */
export const TRAIN51_GROUP = defineLayout('group', {
  ...SHORT_OPENING,
  from: ECHO.from,
  to: ECHO.to,
  ...SHORT_CLOSING,
});

/** §4.5.1 */
export const TRAIN52_GROUP = defineLayout('group', {
  ...SHORT_OPENING,
  fromRegion: echoedText(REGIONS.fromRegion[0], 2),
  toRegion: echoedText(REGIONS.toRegion[0], 2),
  splc: ECHO.splc,
  at: echoedTime('Date and hour', 'YYMMDDHH'),
  exceptions,
});

/** §3.2.4 */
export const TRAIN53_GROUP = defineLayout('group', { ...SHORT_OPENING, event: ECHO.event, ...SHORT_CLOSING });

/** YY-MM-DD-HH-MM */
const DASHED_TIME: FieldType<Minute> = {
  read: (text, start, end) => TIME.read(text.slice(start, end).replace(/(..)./g, '$1'), 0, 10),
  write: (value) => TIME.write(value, 10).replace(/..(?=.)/g, '$&-'),
  meaning: TIME.meaning,
  plain: TIME.plain,
};

/** §9.13 */
export const TRAIN56_GROUP = defineLayout('group', {
  ...SHORT_OPENING,
  format: echoedText('Format type', 1, WAYBILL_FORMATS),
  billingRoad: echoedText('Billing road number', 3),
  waybill: echoedText('Waybill number', 6),
  beforeTime: ['Separator', 1, filler(',')],
  at: echoed(['Date and time', 14, DASHED_TIME]),
  beforeExceptions: ['Separator', 1, filler(',')],
  exceptions,
});

/** §3.2.6 */
export const TRAIN58_MOVEMENT_GROUP = defineLayout('group', LONG_GROUP);

/** §5.5.3, §5.10.3 */
export const TRAIN58_TRANSFER_GROUP = defineLayout('group', {
  ...SHORT_OPENING,
  holder: echoed(REPORT.holder),
  splc: ECHO.splc,
  at: SHORT_TIME,
  event: ECHO.event,
  action: echoed(REPORT.action),
  beforeTrain: ECHO.delimiter,
  train: REPORT.train,
  beforeReserved: ECHO.delimiter,
  reserved: ['Reserved', 5, filler()],
  exceptions,
});

/** Railinc supplies the position itself, so only that field must be valid. This catches a detail that was cut short. */
const CLOSING = { position: ['Place in the original group', 4, NUMBER], exceptions: exceptionsRow(3) } as const;

/** §2.2.4. Several tables give the car's number six digits in one place and ten in another (§2.2.2, §3.2.5). */
export const SHORT_DETAIL = defineLayout('detail', { ...echoedCarRows(6), ...CLOSING });
export const LONG_DETAIL = defineLayout('detail', { ...echoedCarRows(10), ...CLOSING });

/** §3.2.8 */
export const BAD_ORDER_DETAIL = defineLayout('detail', {
  ...echoedCarRows(6),
  beforeReason: ECHO.delimiter,
  reason: echoedText('Bad order reason', 2, BAD_ORDER_MEANINGS),
  beforeHours: ECHO.delimiter,
  repairHours: echoedText('Hours to repair', 3),
  ...CLOSING,
});

/** §5.5.4, §5.10.4 */
export const TRANSFER_DETAIL = defineLayout('detail', {
  ...echoedCarRows(6),
  beforePartA: ['Delimiters', 3, filler(':')],
  endA: echoedTime('End of part A', 'YYMMDDHHMM'),
  responsible: echoed(['Responsible road', 4, REPORT.road[2]]),
  beforePartB: ECHO.delimiter,
  statusB: echoedText('Part B status', 1),
  endB: echoedTime('End of part B', 'YYMMDDHHMM'),
  ...CLOSING,
});
