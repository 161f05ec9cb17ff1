import type { CarFact } from '../../records/car-facts.ts';
import { ANY_GROUP } from '../envelope-layouts.ts';
import { always, type Position } from '../family.ts';
import { coded, DIGITS, filler, numbered, optional } from '../field-types.ts';
import { defineLayout, fieldOf, type Layout, type ValuesIn } from '../layout.ts';
import { CAR_DETAIL } from './car-fields.ts';
import { movementOf } from './event-facts.ts';
import { BAD_ORDER, BOUNDARY_CROSSING, eventAt, isMovementType, REGIONS, REPORT } from './event-fields.ts';
import { byStatusColumn, LOAD_STATUS } from './reported-car.ts';
import { waybillFacts } from './train06.ts';

const CROSSING = 30;
const COMMODITY = 70;
const TRANSACTIONS = { [CROSSING]: 'boundary crossing', 60: 'movement', [COMMODITY]: 'last commodity' };
const ACTIONS = { '01': 'deletes an earlier report', '02': 'adds a report', '03': 'adds a corrected report' };

const OPENING = {
  ...CAR_DETAIL,
  status: LOAD_STATUS,
  transaction: ['Transaction type', 2, numbered(TRANSACTIONS)],
  event: ['Report type', 2, filler('0')],
  update: ['Action', 2, coded(ACTIONS)],
  at: REPORT.at,
} as const;

const LOCATED = { ...OPENING, splc: REPORT.splc, road: REPORT.road } as const;

/** §3.3.4, §4.6.2 */
const CROSSING_DETAIL = defineLayout('detail', { ...LOCATED, ...REGIONS });
const movementDetail = byStatusColumn((status) =>
  defineLayout('detail', { ...LOCATED, status, event: REPORT.event, ...BAD_ORDER }),
);

/** §3.3.5 */
const COMMODITY_DETAIL = defineLayout('detail', {
  ...OPENING,
  unused: ['Not used', 7, filler()],
  stcc: ['Commodity (STCC)', 7, optional(DIGITS)],
});

type Detail = ValuesIn<typeof CROSSING_DETAIL | ReturnType<typeof movementDetail> | typeof COMMODITY_DETAIL>;

const TRANSACTION = fieldOf(CROSSING_DETAIL, 'transaction');

function detailLayout(text: string): Layout<Detail> {
  const transaction = eventAt(text, TRANSACTION.start);
  if (transaction === COMMODITY) return COMMODITY_DETAIL;
  return transaction === CROSSING ? CROSSING_DETAIL : movementDetail(eventAt(text, TRANSACTION.end));
}

function facts(position: Position, _: unknown, detail: Detail): CarFact[] {
  const action = Number(detail.update) as 1 | 2 | 3;
  if ('stcc' in detail) return waybillFacts(position, detail, detail.at, detail.stcc, action);
  const event = 'event' in detail ? detail.event : BOUNDARY_CROSSING;
  // A copy of a transfer of liability lacks its second road and its ends.
  if (!isMovementType(event)) return [];
  return [movementOf(position, { ...detail, action: String(action) }, detail, detail.road, event, true)];
}

/** The owner's copy of what other roads report about its cars. */
export const train80 = always({ layout: ANY_GROUP, detailLayout, facts });
