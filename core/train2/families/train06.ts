import { carOf } from '../../common/car.ts';
import type { Minute } from '../../common/time.ts';
import type { Waybill } from '../../records/event-reports.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import { always, type Position } from '../family.ts';
import { DIGITS, FREE_TEXT, numbered, optional, ROAD, remark } from '../field-types.ts';
import { defineLayout } from '../layout.ts';
import { REPORT } from './event-fields.ts';
import { carLayouts, carRows, type ReportedCar } from './reported-car.ts';

export const WAYBILL_FORMATS = {
  0: 'local, with no revenue',
  1: 'local, with revenue',
  2: 'interline, with revenue',
  4: 'the disposition of an empty car',
};

const ACTIONS = { 1: 'deletes a waybill', 2: 'adds a waybill', 3: 'corrects a waybill' };
const NO_COMMODITY = '0000000';

/** §9.5 */
const GROUP = defineLayout('group', {
  ...GROUP_START,
  format: ['Format type', 1, numbered(WAYBILL_FORMATS)],
  billingRoad: ['Billing road number', 3, DIGITS],
  waybill: ['Waybill number', 6, DIGITS],
  at: REPORT.atWithoutYear,
  junction: ['First junction (SPLC)', 6, optional(DIGITS)],
  secondRoad: ['Second road', 4, optional(ROAD)],
  action: ['Action', 1, numbered(ACTIONS, { ' ': 2 })],
  movementCode: ['Movement code or plan', 2, remark(), 'tail'],
  origin: ['Origin (SPLC)', 6, optional(DIGITS)],
  city: ['Destination city', 9, FREE_TEXT],
  state: ['Destination state', 2, remark()],
  // Railinc turns letters here into zeros, which would hide a record whose columns have shifted.
  stcc: ['Commodity (STCC)', 7, optional(DIGITS)],
  weight: ['Weight in thousands of pounds', 3, remark()],
  pattern: ['Repetitive waybill code', 5, remark()],
  shipper: ['Shipper', 12, FREE_TEXT],
  consignee: ['Consignee', 12, FREE_TEXT],
  route: ['Further junctions and roads', 110, { ...remark(), role: 'list' }, 'tail'],
});

/** A waybill with no commodity earns nothing. It is a fact only when it withdraws one that may have had a commodity. */
export function waybillFacts(
  position: Position,
  car: ReportedCar,
  start: Minute,
  stcc: string | null,
  action: 1 | 2 | 3,
): Waybill[] {
  const { source, line, sentAt, messageNumber, groupNumber } = position;
  const commodity = action === 1 || stcc === null || stcc === NO_COMMODITY ? '' : stcc;
  if (commodity === '' && action === 2) return [];
  const sent = { sentAt, messageNumber, groupNumber };
  return [{ kind: 'waybill', source, line, car: carOf(car.mark, car.number), stcc: commodity, start, end: null, sent }];
}

/** Waybills. */
export const train06 = always({
  layout: GROUP,
  detailLayout: carLayouts('detail', carRows(10)),
  facts: (position, { at, stcc, action }, car: ReportedCar) => waybillFacts(position, car, at, stcc, action),
});
