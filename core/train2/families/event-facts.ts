import { carOf } from '../../common/car.ts';
import type { Minute } from '../../common/time.ts';
import { type InterchangeReport, type Movement, type ReportAction, splitSplc } from '../../records/event-reports.ts';
import type { Position } from '../family.ts';
import { ADD, DELETE } from './event-fields.ts';
import { loadStatusOf, type ReportedCar } from './reported-car.ts';

/** What the layouts of events have in common. Those with no action code only add. */
export interface EventValues {
  at: Minute;
  splc?: string | null;
  action?: string;
  zone?: string | null;
  intermodal?: string | null;
}

/** Any other code is a haulage agreement's letter. */
export const REPORT_ACTIONS: Record<string, ReportAction> = {
  [DELETE]: 'delete',
  [ADD]: 'add',
  4: 'suppress',
  5: 'accept',
  8: 'merger',
};

export function addOrDelete({ action }: { action?: string }): 'add' | 'delete' {
  return action === DELETE ? 'delete' : 'add';
}

export function reportOf(
  position: Position,
  values: EventValues & { from: string; to: string },
  car: ReportedCar,
  side: InterchangeReport['side'],
  relayed = false,
): InterchangeReport {
  const code = values.action ?? ADD;
  const action = REPORT_ACTIONS[code] ?? 'haulage';
  return splitSplc<InterchangeReport>({
    kind: 'report',
    source: position.source,
    line: position.line,
    car: carOf(car.mark, car.number),
    sentAt: position.sentAt,
    messageNumber: position.messageNumber,
    groupNumber: position.groupNumber,
    at: values.at,
    splc: values.splc ?? '',
    status: loadStatusOf(car),
    zone: values.zone ?? null,
    intermodal: values.intermodal === 'Y',
    relayed,
    action,
    from: values.from,
    to: values.to,
    side,
    haulageCode: action === 'haulage' ? code : null,
  });
}

export function movementOf(
  position: Position,
  values: EventValues,
  car: ReportedCar,
  road: string,
  event: number,
  relayed = false,
): Movement {
  return splitSplc<Movement>({
    kind: 'movement',
    source: position.source,
    line: position.line,
    car: carOf(car.mark, car.number),
    sentAt: position.sentAt,
    messageNumber: position.messageNumber,
    groupNumber: position.groupNumber,
    at: values.at,
    splc: values.splc ?? '',
    status: loadStatusOf(car, event),
    zone: values.zone ?? null,
    intermodal: values.intermodal === 'Y',
    relayed,
    action: addOrDelete(values),
    road,
    event,
  });
}

/** The common fields of a fact. Advices, reports and movements list them, since a spread slows reading by a tenth. */
export function factBase(
  { source, line, sentAt, messageNumber, groupNumber }: Position,
  car: Omit<ReportedCar, 'status'>,
) {
  return { source, line, car: carOf(car.mark, car.number), sentAt, messageNumber, groupNumber };
}
