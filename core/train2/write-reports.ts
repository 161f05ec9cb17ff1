import { type Car, carMark, carNumber } from '../common/car.ts';
import type { SOURCE_MEANINGS } from '../records/codes.ts';
import {
  fullSplc,
  type InterchangeReport,
  type Movement,
  type OfferContacts,
  type OfferStep,
  type TransferRequest,
} from '../records/event-reports.ts';
import { REPORT_ACTIONS } from './families/event-facts.ts';
import { ADD, BOUNDARY_CROSSING, carDetails, DELETE, isMovementType } from './families/event-fields.ts';
import { OFFER_GROUP } from './families/offers.ts';
import { movementDetails } from './families/train10.ts';
import { CROSSING_GROUP, INTERCHANGE_GROUP, MOVEMENT_GROUP, TRANSFER_GROUP } from './families/train10-layouts.ts';
import { TRAIN10_RELIEF } from './families/transfer-requests.ts';
import { writeRecord } from './record.ts';
import type { Outgoing, OutgoingGroup } from './write.ts';

type OptionalKey = 'zone' | 'intermodal' | 'relayed' | 'haulageCode';

/** The fields that most reports leave at null or false may be left out. */
export type Sendable<Fact extends { kind: string }> = Omit<Outgoing<Fact>, OptionalKey> &
  Pick<Fact, 'kind'> &
  Partial<Pick<Fact, OptionalKey & keyof Fact>> & { eventSource?: keyof typeof SOURCE_MEANINGS };

export type OutgoingOffer = Sendable<OfferStep> & { contacts?: OfferContacts };

export type OutgoingReport =
  Sendable<InterchangeReport> | Sendable<Movement> | Sendable<TransferRequest> | OutgoingOffer;

const ACTION_CODES = new Map(Object.entries(REPORT_ACTIONS).map(([code, action]) => [action, code]));
const NO_CONTACTS = {
  authorization: '',
  offeringOfficer: '',
  receivingOfficer: '',
  offeringTelephone: '',
  receivingTelephone: '',
};

function groupValues(fact: OutgoingReport, event: number) {
  return {
    groupNumber: 1,
    splc: fullSplc(fact),
    at: fact.kind === 'claim' ? fact.start : fact.at,
    event,
    action: fact.action === 'delete' ? DELETE : ADD,
    train: '',
    eventSource: fact.eventSource ?? 'Y',
    intermodal: 'intermodal' in fact && fact.intermodal ? 'Y' : null,
    zone: ('zone' in fact && fact.zone) || null,
    advance: null,
  } as const;
}

function carValues(car: Car, status: string) {
  return { mark: carMark(car), number: carNumber(car), status };
}

function interchangeGroup(report: Sendable<InterchangeReport>): OutgoingGroup {
  const { from, to, side } = report;
  if (side === null) throw new RangeError('A TRAIN10 report must be a delivery or a receipt.');
  const action = ACTION_CODES.get(report.action) ?? report.haulageCode ?? '';
  return {
    record: writeRecord(INTERCHANGE_GROUP, { ...groupValues(report, side === 'delivery' ? 40 : 41), from, to, action }),
    details: [writeRecord(carDetails(0).whole, carValues(report.car, report.status))],
  };
}

function movementGroup(movement: Sendable<Movement>): OutgoingGroup {
  const { event, road } = movement;
  if (!isMovementType(event)) throw new RangeError(`Report type ${event} is not a movement.`);
  const values = { ...groupValues(movement, event), road, fromRegion: null, toRegion: null };
  return {
    record: event === BOUNDARY_CROSSING ? writeRecord(CROSSING_GROUP, values) : writeRecord(MOVEMENT_GROUP, values),
    details: [writeRecord(movementDetails(event).whole, carValues(movement.car, movement.status))],
  };
}

function requestGroup(request: Sendable<TransferRequest>): OutgoingGroup {
  const { car, statusA, endA, statusB, endB } = request;
  const relief = { ...carValues(car, statusA), endA, responsible: request.responsible || null, statusB, endB };
  return {
    record: writeRecord(TRANSFER_GROUP, { ...groupValues(request, request.type), road: request.holder }),
    // §5.4.2 gives the detail one length, so an unused part B is written as blanks.
    details: [writeRecord(TRAIN10_RELIEF.whole, relief).padEnd(TRAIN10_RELIEF.whole.length)],
  };
}

/** A step that names no delinquent road takes the form of §2.1.3. */
function offerGroup(offer: OutgoingOffer): OutgoingGroup {
  const { type, contacts, holder, responsible } = offer;
  const values = { ...groupValues(offer, type), ...NO_CONTACTS, ...contacts, road: holder, responsible };
  return {
    record: responsible === '' ? writeRecord(TRANSFER_GROUP, values) : writeRecord(OFFER_GROUP, values),
    details: [writeRecord(carDetails(0).whole, carValues(offer.car, offer.status))],
  };
}

export function reportGroup(fact: OutgoingReport): OutgoingGroup {
  if (fact.kind === 'report') return interchangeGroup(fact);
  if (fact.kind === 'movement') return movementGroup(fact);
  return fact.kind === 'claim' ? requestGroup(fact) : offerGroup(fact);
}
