// The details of a reply that describe a car or its load. None has a bearing on car hire.
import { GRADE_MEANINGS } from '../../records/codes.ts';
import { CLOSING_TEXT, coded, FREE_TEXT, filler, fixed, remark } from '../field-types.ts';
import { defineLayout, type FieldRow } from '../layout.ts';
import { optionalTime, timeAs } from '../time-types.ts';
import { CAR, CAR_DETAIL } from './car-fields.ts';
import { CAR_NUMBER, LOAD_STATUS } from './reported-car.ts';
import { DASH, ON_ROAD, text } from './worded-fields.ts';

const { start } = CAR_DETAIL;

function shown(name: string, width: number, meanings?: Record<string, string>): FieldRow<string | null> {
  return [name, width, remark(meanings)];
}

function reportType(code: string, meaning: string): FieldRow<string> {
  return ['Report type', 4, coded<string>({ [code]: meaning })];
}

/** §7.3.8 */
export const REPLIED_WAYBILL = defineLayout('waybill detail', {
  start,
  code: reportType('WAYB', 'waybill'),
  beforeBillingRoad: text('-ORG-'),
  billingRoad: shown('Billing road', 4),
  beforeWaybill: DASH,
  waybill: shown('Waybill number', 6),
  beforeDate: text('-ON-'),
  date: ['Waybill date', 6, optionalTime(' ', timeAs('YYMMDD'))],
  beforeOrigin: text('-AT-'),
  originCity: ['Origin city', 17, FREE_TEXT],
  originState: shown('Origin state', 2),
  beforeDestination: text('-TO-'),
  destinationCity: ['Destination city', 9, FREE_TEXT],
  // The table has a dash here, and its example none.
  beforeDestinationState: ['Separator', 1, filler('-')],
  destinationState: shown('Destination state', 2),
  beforeStcc: text('-WITH-'),
  stcc: shown('Commodity (STCC)', 7),
  beforeConnectingRoad: text('-VIA-'),
  connectingRoad: shown('Connecting road', 4),
  beforeJunction: text('-AT-'),
  junctionCity: ['Junction city', 17, FREE_TEXT],
  junctionState: shown('Junction state', 2),
  beforeFinalRoad: text('-END-'),
  finalRoad: shown('Final road', 4),
  beforeConsignee: text('-FOR-'),
  consignee: ['Consignee', 12, CLOSING_TEXT, 'tail'],
});

const DATE = optionalTime(' ', timeAs('YYMMDD'));
const DATE_AND_TIME = optionalTime(' ');

/** The example in §7.3.9 leaves the hour and minute blank. */
const DATE_AND_ANY_TIME: typeof DATE = {
  ...DATE_AND_TIME,
  read: (record, start, end) =>
    record.startsWith('    ', end - 4) ? DATE.read(record, start, end - 4) : DATE_AND_TIME.read(record, start, end),
};

function commodityLayout(width: number, waybillTime: typeof DATE) {
  return defineLayout('commodity detail', {
    start,
    code: reportType('LCOM', 'last commodity'),
    beforeStcc: text('-RPTD-'),
    stcc: shown('Commodity (STCC)', 7),
    beforeGrade: DASH,
    grade: shown('Car grade', 1, GRADE_MEANINGS),
    beforeTime: text('-ON-'),
    waybillAt: ['Waybill date', width, waybillTime, 'tail'],
    deregulation: shown('Deregulation flag', 1, {
      A: "moving on the owner's instruction",
      B: "moving on the pool operator's instruction",
      C: 'moving under a directive',
    }),
    inspectedAt: ['Date and time of inspection', 10, optionalTime(' ')],
    inspectedGrade: shown('Grade at inspection', 1, GRADE_MEANINGS),
  });
}

/** §7.3.9. Its description and length give the waybill a time, and its example only a date. */
export const REPLIED_COMMODITY = commodityLayout(10, DATE_AND_ANY_TIME);
export const REPLIED_DATED_COMMODITY = commodityLayout(6, DATE);

function estimateLayout(pattern: 'YYMMDDHH' | 'CCYYMMDDHH') {
  return defineLayout('estimate detail', {
    start,
    estimate: ['Estimate', 3, coded({ ORG: 'made as the trip began', CUR: 'the current one' })],
    beforeSource: DASH,
    source: shown('Report type', 4, { ETA: "the railroad's estimate", PETA: 'predicted from history' }),
    beforeEvent: DASH,
    expectedEvent: shown('Expected event (EDI code)', 3),
    ...ON_ROAD,
    beforeStatus: DASH,
    status: LOAD_STATUS,
    beforeTime: text('-AT-'),
    expectedAt: ['Expected date and hour', pattern.length, timeAs(pattern)],
    beforePlace: text('-AT-'),
    place: shown('City and state', 30 - pattern.length),
  });
}

/** §7.3.11. Its description, example and length of 61 disagree on the year's digits and on the city's width. */
export const REPLIED_ESTIMATE = estimateLayout('YYMMDDHH');
export const REPLIED_LONG_ESTIMATE = estimateLayout('CCYYMMDDHH');

const UMLER_OPENING = {
  start,
  code: reportType('UMLR', 'data from the Umler register'),
  beforeCarType: DASH,
  carType: shown('Car type code', 4),
  beforeRate: DASH,
  rateIndicator: shown('Rate indicator', 1),
} as const;

const OUTSIDE = {
  beforeOutside: DASH,
  outsideLength: shown('Outside length (feet, inches)', 5),
  outsideWidth: shown('Outside width (feet, inches)', 4),
  outsideHeight: shown('Outside height (feet, inches)', 4),
} as const;

const UMLER_CLOSING = {
  clearance: shown('Clearance code', 1),
  transportation: shown('Transportation code', 1),
  pool: shown('Pool number', 7),
  beforeCondition: DASH,
  condition: ['Transportation condition code', 1, remark(), 'tail'],
  lessee: shown('Lessee or appurtenance owner', 4),
} as const;

const BODIES = {
  A: 'aluminum',
  B: 'tank car',
  E: 'a combination',
  S: 'steel',
  T: 'stainless steel',
  W: 'wood',
  '.': 'the Umler record is incomplete',
};

/** §7.3.12 */
export const REPLIED_CAR_DATA = defineLayout('car data detail', {
  ...UMLER_OPENING,
  perDiem: shown('Per diem (no longer given)', 4),
  mileage: shown('Mileage rate (no longer given)', 4),
  appurtenance: shown('Appurtenance rate (no longer given)', 4),
  beforeInside: DASH,
  insideLength: shown('Inside length (feet, inches)', 4),
  insideWidth: shown('Inside width (feet, inches)', 4),
  insideHeight: shown('Inside height (feet, inches)', 4),
  ...OUTSIDE,
  beforeCapacities: DASH,
  cubicCapacity: shown('Capacity (cubic feet)', 5),
  nominalCapacity: shown('Nominal capacity', 3),
  tare: shown('Tare (hundreds of pounds)', 4),
  beforeDoor: DASH,
  doorWidth: shown('Side door width (feet, inches)', 4),
  doorHeight: shown('Side door height (feet, inches)', 4),
  doorType: shown('Side door type', 2),
  beforeBody: DASH,
  body: shown('Body type', 1, BODIES),
  ...UMLER_CLOSING,
});

/** §7.3.13 */
export const REPLIED_LOCOMOTIVE_DATA = defineLayout('locomotive data detail', {
  ...UMLER_OPENING,
  owner: shown('Owner', 4),
  horsepower: shown('Horsepower', 4),
  fuelCapacity: shown('Fuel capacity (US gallons)', 4),
  beforeWeight: DASH,
  weightOnDrivers: shown('Weight on drivers (pounds)', 6),
  leastSpeed: shown('Least continuous speed (mph)', 3),
  greatestSpeed: shown('Greatest speed (mph)', 3),
  ...OUTSIDE,
  beforeBrakes: DASH,
  airBrake: shown('Air brake model', 5),
  dynamicBraking: shown('Dynamic braking (hundreds of pounds)', 4),
  truckCenters: shown('Truck centers (feet, inches)', 4),
  beforeModel: DASH,
  model: shown('Model', 8),
  dynamicBrakes: shown('Dynamic brake type', 1),
  multipleUnit: shown('Multiple-unit brake hookup', 1),
  beforeFuelSaver: DASH,
  fuelSaver: shown('Fuel saver type', 1),
  ...UMLER_CLOSING,
});

/** §7.3.14 */
export const REPLIED_WEIGHTS = defineLayout('weight detail', {
  start,
  mark: CAR.mark,
  number: ['Car number', 10, CAR_NUMBER],
  owner: shown('Owner', 4),
  lessee: shown('Lessee or appurtenance owner', 4),
  loadLimit: shown('Load limit (hundreds of pounds)', 4),
  tare: shown('Tare (hundreds of pounds)', 4),
  nominalCapacity: shown('Nominal capacity (thousands of pounds)', 3),
  filler: ['Filler', 5, filler()],
});

/** §7.3.15. The data follows the Umler specification, which is another manual. */
export const REPLIED_UMLER_RECORD = defineLayout('Umler detail', {
  start,
  format: shown('Format type', 1, {
    A: 'a car other than a tank or flat car',
    B: 'tank car',
    C: 'flat car or wheelset',
    D: 'trailer or container',
    E: 'locomotive',
    G: 'end-of-train device',
  }),
  transaction: ['Transaction type', 1, fixed('3')],
  data: shown('Umler data', 397),
});
