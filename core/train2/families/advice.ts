import { carOf } from '../../common/car.ts';
import type { Minute } from '../../common/time.ts';
import { DATA_TYPE_MEANINGS } from '../../records/codes.ts';
import type { Advice, LoadStatus, Overruled } from '../../records/facts.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import { always, type Position } from '../family.ts';
import { coded, DIGITS, filler, fixed, MISSING, optional, ROAD } from '../field-types.ts';
import { defineLayout, type FieldViolation } from '../layout.ts';
import { TIME } from '../time-types.ts';
import { CAR, CAR_DETAIL } from './car-fields.ts';
import { DASH } from './worded-fields.ts';

/** The rows of a junction advice, in the order of a TRAIN61 group. */
export const ADVICE = {
  from: ['From road', 4, optional(ROAD)],
  to: ['To road', 4, ROAD],
  splc: ['Junction (SPLC)', 6, DIGITS],
  at: ['Date and time', 10, TIME],
  activity: ['Activity code', 1, fixed('A')],
  // The example in §6.4.8 prints the letter O as a zero.
  code: ['Data type code', 1, coded(DATA_TYPE_MEANINGS, { 0: 'O' })],
  official: ['Official code', 1, fixed('A')],
} as const;

export interface Interchange extends Pick<Advice, 'at' | 'to' | 'splc' | 'code'> {
  from: string | null;
}

export interface CarValues {
  mark: string;
  number: number;
  status: LoadStatus;
}

/** An on-hand advice only says who has the car (§6.3.6), so it alone may lack a delivering road. */
export function checkFromRoad({ from, code }: Pick<Interchange, 'from' | 'code'>): FieldViolation<{ from: unknown }>[] {
  return from === null && code !== 'H' ? [['from', MISSING]] : [];
}

export function adviceOf(position: Position, interchange: Interchange, car: CarValues): Advice {
  return {
    kind: 'advice',
    source: position.source,
    line: position.line,
    car: carOf(car.mark, car.number),
    sentAt: position.sentAt,
    messageNumber: position.messageNumber,
    groupNumber: position.groupNumber,
    at: interchange.at,
    from: interchange.from ?? '',
    to: interchange.to,
    splc: interchange.splc,
    status: car.status,
    code: interchange.code,
  };
}

export function overruledOf(
  position: Position,
  report: Interchange,
  car: CarValues,
  officialAt: Minute | null,
): Overruled {
  return { ...adviceOf(position, report, car), kind: 'overruled', officialAt };
}

/** An illogical interchange did not take place (§6.4.3): its record names a report that was overruled. */
export function interchangeFact(position: Position, interchange: Interchange, car: CarValues): Advice | Overruled {
  if (interchange.code === 'I') return overruledOf(position, interchange, car, null);
  return adviceOf(position, interchange, car);
}

/** §6.4.5 */
export const TRAIN61_GROUP = defineLayout('group', { ...GROUP_START, ...ADVICE }, checkFromRoad);

/** §6.4.6 */
export const TRAIN61_DETAIL = defineLayout('detail', { ...CAR_DETAIL, reserved: ['Reserved', 13, filler()] });

/** Junction advices: a group for each interchange, and a detail for each car in it. */
export const train61 = always({
  layout: TRAIN61_GROUP,
  detailLayout: () => TRAIN61_DETAIL,
  facts: (position, group, car) => [interchangeFact(position, group, car)],
});

/** §6.4.7 */
export const TRAIN62_GROUP = defineLayout(
  'group',
  {
    ...GROUP_START,
    ...CAR,
    beforeStatus: DASH,
    status: CAR_DETAIL.status,
    beforeRoads: DASH,
    from: ADVICE.from,
    to: ADVICE.to,
    splc: ADVICE.splc,
    beforeTime: DASH,
    at: ADVICE.at,
    beforeActivity: DASH,
    activity: ADVICE.activity,
    beforeCode: DASH,
    code: ADVICE.code,
    beforeOfficial: DASH,
    official: ADVICE.official,
  },
  checkFromRoad,
);

/** Junction advices with a group for each car. TRAIN63 is the lessee's copy (§6.4.2). */
export const train62 = always({
  layout: TRAIN62_GROUP,
  facts: (position, group) => [interchangeFact(position, group, group)],
});
