// Rule 15 offers and their answers, as TRAIN10, 08, 26 and 29 carry them (§5.9, §5.11).

import type { Minute } from '../../common/time.ts';
import type { OfferStep } from '../../records/event-reports.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import { always, type GroupFormat, type Position } from '../family.ts';
import { FREE_TEXT, filler, fixed, ROAD } from '../field-types.ts';
import { defineLayout, type FieldRow, type Layout } from '../layout.ts';
import { TIME } from '../time-types.ts';
import { addOrDelete, factBase } from './event-facts.ts';
import { carDetails, eventType, isRule15Type, LONGEST_CAR_DETAIL, REPORT } from './event-fields.ts';
import { loadStatusOf, type ReportedCar } from './reported-car.ts';
import { type Relief, TRAIN08_RELIEF, TRAIN10_RELIEF, type TransferGroup } from './transfer-requests.ts';

type OfferGroup = TransferGroup & { responsible?: string };
type OfferedCar = ReportedCar & Partial<Relief>;

/** §5.9.1, §5.9.3, §5.11.1, §5.11.3 */
export function offerLayout(splc: FieldRow<string>, at: FieldRow<Minute>) {
  return defineLayout('group', {
    ...GROUP_START,
    road: ['Holding road', 4, ROAD],
    splc,
    at,
    event: ['Report type', 2, eventType(isRule15Type, 'must be one of 82, 83, 86, 89')],
    action: REPORT.action,
    beforeTrain: ['Delimiter', 1, fixed(':')],
    train: REPORT.train,
    responsible: ['Delinquent road', 4, ROAD],
    beforeContacts: REPORT.delimiter,
    authorization: ['Authorization number', 5, FREE_TEXT],
    offeringOfficer: ['Offering officer', 30, FREE_TEXT],
    receivingOfficer: ['Receiving officer', 30, FREE_TEXT],
    offeringTelephone: ['Offering telephone', 25, FREE_TEXT],
    receivingTelephone: ['Receiving telephone', 25, FREE_TEXT],
    reserved: ['Reserved', 10, filler()],
  });
}

export const OFFER_TIME = ['Offer date and time', 10, TIME] as const;
export const OFFER_GROUP = offerLayout(REPORT.splc, OFFER_TIME);

const CAR_DETAILS = carDetails(0);

/** A group with no room for the delinquent road may name it in a detail like Rule 5's (§2.1.3, §5.10.4). */
function longestDetail(text: string): Layout<OfferedCar> {
  return text.includes(':') ? TRAIN08_RELIEF(text) : TRAIN10_RELIEF(text);
}

function detailLayout(text: string): Layout<OfferedCar> {
  return text.includes(':') || text.length > LONGEST_CAR_DETAIL ? longestDetail(text) : CAR_DETAILS(text);
}

export function offerOf(position: Position, group: OfferGroup, car: OfferedCar, relayed: boolean): OfferStep {
  return {
    kind: 'offer',
    ...factBase(position, car),
    type: group.event as OfferStep['type'],
    action: addOrDelete(group),
    holder: group.road,
    responsible: group.responsible ?? car.responsible ?? '',
    splc: group.splc,
    at: group.at,
    status: loadStatusOf(car),
    relayed,
  };
}

export function offerFormat(layout: Layout<OfferGroup>, relayed = false): GroupFormat<OfferGroup, OfferedCar> {
  return {
    layout,
    detailLayout,
    longestDetail,
    facts: (position, group, car) => [offerOf(position, group, car, relayed)],
  };
}

/** Railinc's notice of an offer to the delinquent road. TRAIN29 takes the denial back to the holding road. */
export const train26 = always(offerFormat(OFFER_GROUP, true));
