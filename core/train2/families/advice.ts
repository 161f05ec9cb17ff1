import { carOf } from '../../common/car.ts';
import type { Minute } from '../../common/time.ts';
import { DATA_TYPE_MEANINGS } from '../../records/codes.ts';
import {
  type Advice,
  DATA_TYPE_CODES,
  type DataTypeCode,
  type LoadStatus,
  type Overruled,
} from '../../records/facts.ts';
import type { Position } from '../family.ts';
import { coded, DIGITS, fixed, MISSING, optional, ROAD } from '../field-types.ts';
import type { FieldViolation } from '../layout.ts';
import { TIME } from '../time-types.ts';

/** The rows of a junction advice, in the order of a TRAIN61 group. */
export const ADVICE = {
  from: ['From road', 4, optional(ROAD)],
  to: ['To road', 4, ROAD],
  splc: ['Junction (SPLC)', 6, DIGITS],
  at: ['Date and time', 10, TIME],
  activity: ['Activity code', 1, fixed('A')],
  // The example in §6.4.8 prints the letter O as a zero.
  code: ['Data type code', 1, coded(DATA_TYPE_CODES, DATA_TYPE_MEANINGS, { 0: 'O' })],
  official: ['Official code', 1, fixed('A')],
} as const;

export interface Interchange {
  at: Minute;
  from: string | null;
  to: string;
  splc: string;
  code: DataTypeCode;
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
