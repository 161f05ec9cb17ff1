import { MINUTES_PER_HOUR } from '../../common/time.ts';
import type { CarFact } from '../../records/car-facts.ts';
import { EVENTS_BY_CODE } from '../../records/event-codes.ts';
import { ANY_GROUP } from '../envelope-layouts.ts';
import type { Family, GroupFormat, Position } from '../family.ts';
import { fieldOf, type Layout, type ValuesIn } from '../layout.ts';
import { capitals } from '../record.ts';
import { movementOf, reportOf } from './event-facts.ts';
import { BOUNDARY_CROSSING, isInterchangeType, isMovementType, isRule15Type } from './event-fields.ts';
import { offerOf } from './offers.ts';
import * as traced from './train76-layouts.ts';
import { transferRequestOf } from './transfer-requests.ts';
import { unknownEventWarning } from './worded-fields.ts';

type Transfer = ValuesIn<typeof traced.TRANSFER>;
type Detail =
  | Transfer
  | ValuesIn<typeof traced.INTERCHANGE | typeof traced.CROSSING | typeof traced.BAD_ORDER | typeof traced.OTHER>
  | ValuesIn<ReturnType<typeof traced.movement>>;

const CODE = fieldOf(traced.OTHER, 'code');
const BEFORE_HOURS = fieldOf(traced.BAD_ORDER, 'beforeHours');

function detailLayout(text: string): Layout<Detail> {
  const event = EVENTS_BY_CODE.get(capitals(text.slice(CODE.start, CODE.end)));
  if (event === undefined) return traced.OTHER;
  if (isInterchangeType(event)) return traced.INTERCHANGE;
  if (!isMovementType(event)) return traced.TRANSFER;
  if (event === BOUNDARY_CROSSING) return traced.CROSSING;
  return text[BEFORE_HOURS.start] === '-' ? traced.BAD_ORDER : traced.movement(event);
}

/** The record gives hours, not end times. Car hire drops minutes (§5.2.5), so the ends take the start's minute. */
function transferFact(position: Position, transfer: Transfer, event: number): CarFact {
  const group = { ...transfer, event };
  if (isRule15Type(event)) return offerOf(position, group, transfer, true);
  const endA = transfer.at + transfer.hoursA * MINUTES_PER_HOUR;
  const endB = transfer.hoursB > 0 ? endA + transfer.hoursB * MINUTES_PER_HOUR : null;
  return transferRequestOf(position, group, { ...transfer, endA, endB }, true);
}

function facts(position: Position, _: unknown, detail: Detail): CarFact[] {
  const event = EVENTS_BY_CODE.get(detail.code);
  if (event === undefined || 'rest' in detail) return [];
  if ('from' in detail) return [reportOf(position, detail, detail, event === 40 ? 'delivery' : 'receipt', true)];
  if ('hoursA' in detail) return [transferFact(position, detail, event)];
  return [movementOf(position, detail, detail, detail.road, event, true)];
}

const FORMAT: GroupFormat<unknown, Detail> = {
  layout: ANY_GROUP,
  detailLayout,
  facts,
  warning: (_, detail) => unknownEventWarning(detail?.code),
};

/** The events of traced cars. §8.6 shows no group record, so the details may come with or without one. */
export const train76: Family = Object.assign(() => FORMAT, { implied: FORMAT });
