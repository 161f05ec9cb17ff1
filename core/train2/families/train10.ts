import { type Family, type GroupFormat, noFacts } from '../family.ts';
import { fieldOf, type Layout, type ValuesIn } from '../layout.ts';
import { TIME_WITH_CENTURY } from '../time-types.ts';
import { movementOf, reportOf } from './event-facts.ts';
import {
  BAD_ORDER_DETAIL,
  BOUNDARY_CROSSING,
  carDetails,
  eventAt,
  isInterchangeType,
  isRule5Type,
  isRule15Type,
  LONGEST_CAR_DETAIL,
  REPORT,
} from './event-fields.ts';
import { OFFER_TIME, offerFormat, offerLayout } from './offers.ts';
import type { CarLayouts, ReportedCar } from './reported-car.ts';
import * as layouts from './train10-layouts.ts';
import { TRAIN10_RELIEF, type TransferGroup, transferRequestFormat } from './transfer-requests.ts';

const TYPE = fieldOf(layouts.INTERCHANGE_GROUP, 'event');
const FROM = fieldOf(layouts.INTERCHANGE_GROUP, 'from');
const TO = fieldOf(layouts.INTERCHANGE_GROUP, 'to');
const ENDS_IN_SHORT_NUMBER = /(?:^|\D)\d{1,5}$/;

/** §4.2.2 lets a TRAIN10 shorten a car, though §2.1.4 does not. A short number with no status may be a cut record. */
function guarded(details: CarLayouts<ReportedCar>): (text: string) => Layout<ReportedCar> {
  return (text) => (text.length < 11 && ENDS_IN_SHORT_NUMBER.test(text) ? details.whole : details(text));
}

const INTERCHANGE: GroupFormat<ValuesIn<typeof layouts.INTERCHANGE_GROUP>, ReportedCar> = {
  layout: layouts.INTERCHANGE_GROUP,
  detailLayout: guarded(carDetails(0)),
  facts: (position, group, car) => [reportOf(position, group, car, group.event === 40 ? 'delivery' : 'receipt')],
};

/** No hire is paid on a whole train or on an end-of-train device. */
const WHOLE_TRAIN: GroupFormat = { layout: layouts.TRAIN_GROUP, facts: noFacts };
const DEVICE: GroupFormat = {
  layout: layouts.INTERCHANGE_GROUP,
  detailLayout: () => layouts.SHIPMENT_DETAIL,
  facts: noFacts,
};

export function movementDetails(event: number): CarLayouts<ReportedCar> {
  if (event === 67 || event === 68) return layouts.RAMP_DETAIL;
  return event === 10 ? BAD_ORDER_DETAIL : carDetails(event);
}

function isDeviceType(event: number): boolean {
  return event >= 42 && event <= 45;
}

function movementFormat(event: number): GroupFormat<TransferGroup, ReportedCar> {
  const details = guarded(movementDetails(event));
  const longestDetail = isDeviceType(event) ? () => layouts.SHIPMENT_DETAIL : details;
  return {
    layout: event === BOUNDARY_CROSSING ? layouts.CROSSING_GROUP : layouts.MOVEMENT_GROUP,
    detailLayout: (text) => (text.length > LONGEST_CAR_DETAIL ? longestDetail : details)(text),
    longestDetail,
    facts: (position, group, car) => ('tracking' in car ? [] : [movementOf(position, group, car, group.road, event)]),
  };
}

const MOVEMENTS = Array.from({ length: 100 }, (_, event) => movementFormat(event));
const DAMAGED = movementFormat(Number.NaN);
const TRANSFER_REQUEST = transferRequestFormat(layouts.TRANSFER_GROUP, TRAIN10_RELIEF);
const ANSWER = offerFormat(layouts.ANSWER_GROUP);

/**
 * §5.9.1's table gives an offer's SPLC six digits and its year two, and its descriptions nine and four. The place of
 * the colon after the action tells each reading from the others.
 */
const OFFERS = new Map(
  [REPORT.splc, REPORT.longSplc].flatMap((splc) =>
    [OFFER_TIME, [OFFER_TIME[0], 12, TIME_WITH_CENTURY] as const].map((at) => {
      const layout = offerLayout(splc, at);
      return [fieldOf(layout, 'beforeTrain').start, offerFormat(layout)] as const;
    }),
  ),
);

function namesTwoRoads(text: string): boolean {
  return text.length > TO.start && text[FROM.start] !== ' ' && text[TO.start] !== ' ';
}

/** Every kind of event report. The report type chooses the form. */
export const train10: Family = (text) => {
  const event = eventAt(text, TYPE.start);
  const colon = text.indexOf(':');
  // In the usual form that column opens the train's name, which may begin with anything.
  const offer = colon < 0 || (colon > TYPE.end && !isRule15Type(event)) ? undefined : OFFERS.get(colon);
  if (offer) return offer;
  // A receipt is 41 in §2.1.1 and 50 in §11, where 50 is also a rebill.
  if (isInterchangeType(event) || (event === 50 && namesTwoRoads(text))) return INTERCHANGE;
  if (isDeviceType(event) && namesTwoRoads(text)) return DEVICE;
  if (isRule5Type(event)) return TRANSFER_REQUEST;
  if (isRule15Type(event)) return ANSWER;
  if (event === 70) return WHOLE_TRAIN;
  return MOVEMENTS[event] ?? (namesTwoRoads(text) ? INTERCHANGE : DAMAGED);
};
