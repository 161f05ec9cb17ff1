import { GROUP_START } from '../envelope-layouts.ts';
import type { Family, GroupFormat } from '../family.ts';
import { filler } from '../field-types.ts';
import { defineLayout, fieldOf } from '../layout.ts';
import { movementOf } from './event-facts.ts';
import { eventAt, isRule5Type, isRule15Type, REPORT } from './event-fields.ts';
import { OFFER_GROUP, offerFormat } from './offers.ts';
import type { ReportedCar } from './reported-car.ts';
import { movementDetails } from './train10.ts';
import { TRAIN08_RELIEF, type TransferGroup, transferRequestFormat } from './transfer-requests.ts';

const TABLE = {
  ...GROUP_START,
  road: REPORT.road,
  splc: REPORT.splc,
  at: REPORT.at,
  event: REPORT.movementEvent,
  action: REPORT.action,
  beforeTrain: REPORT.tailDelimiter,
  train: REPORT.train,
  beforeReserved: ['Delimiter', 1, filler(':')],
  reserved: ['Reserved', 5, filler()],
} as const;

/** §3.1.7 */
const MOVEMENT_GROUP = defineLayout('group', TABLE);

/** §5.4.3 */
const TRANSFER_GROUP = defineLayout('group', { ...TABLE, road: REPORT.holder, event: REPORT.event });

const TYPE = fieldOf(TRANSFER_GROUP, 'event');
const RESPONSIBLE = fieldOf(OFFER_GROUP, 'responsible');
const TRANSFER_REQUEST = transferRequestFormat(TRANSFER_GROUP, TRAIN08_RELIEF);
const OFFER = offerFormat(OFFER_GROUP);
const SHORT_OFFER = offerFormat(TRANSFER_GROUP);

function movementFormat(event: number): GroupFormat<TransferGroup, ReportedCar> {
  return {
    layout: MOVEMENT_GROUP,
    detailLayout: movementDetails(event),
    facts: (position, group, car) => [movementOf(position, group, car, group.road, event)],
  };
}

/** Arrivals, departures, bad orders and transfers of liability. The report type chooses the form. */
export const train08: Family = (text) => {
  const event = eventAt(text, TYPE.start);
  if (isRule5Type(event)) return TRANSFER_REQUEST;
  if (!isRule15Type(event)) return movementFormat(event);
  // The error reply echoes a Rule 15 report in the short form, whose details name the road (§5.10.3).
  return (text[RESPONSIBLE.start] ?? ':') === ':' ? SHORT_OFFER : OFFER;
};
