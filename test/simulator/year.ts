// Twelve months of a few foreign cars. Everything reaches our road in the end, but some of it late, or wrong at first.
import { type Car, carMark } from '../../core/common/car.ts';
import { type Minute, type Month, monthSpan } from '../../core/common/time.ts';
import { DAY, FIRST_FEED, MONTH } from './calendar.ts';
import { messageBytes } from './files/feeds.ts';
import { agreementsTable } from './files/reclaim-tables.ts';
import { equipmentTable, mileageTable, ratesTable } from './files/tables.ts';
import { FLEETS, RATES, type Rate } from './fleets.ts';
import { carsIn } from './harms.ts';
import { type Hire, hireOfAll } from './hire.ts';
import { feedsOf } from './month.ts';
import { OUR_ROAD } from './network.ts';
import type { Random } from './random.ts';
import { longLife } from './traffic.ts';
import { truthIn, truthOf } from './truth.ts';
import { type Agreement, freeTimeOf } from './unposted-relief.ts';

export const MONTHS: Month[] = Array.from({ length: 12 }, (_, step) => MONTH + step);
export const LAST_MONTH = MONTH + 11;
const YEAR_END = monthSpan(LAST_MONTH).end;
/** This long after a month, every transfer that touches it has been posted. */
const POSTING_TIME = 70 * DAY;
const FEEDS_END = YEAR_END + POSTING_TIME;
const LONGEST_DELAY_DAYS = 100;
export const ALL_ARRIVED = FEEDS_END + LONGEST_DELAY_DAYS * DAY;
const CARS = 8;
const AGREEMENTS: Agreement[] = [
  { road: OUR_ROAD, counterparty: 'NS', freeHours: 48 },
  { road: OUR_ROAD, counterparty: 'UP', freeHours: 130 },
];
const PAID_FLEETS = FLEETS.filter(({ mark, owner }) => owner !== OUR_ROAD && RATES.some((rate) => rate.mark === mark));

export interface Arrival {
  at: Minute;
  kind: 'feed' | 'table';
  bytes: Buffer;
  /** Whether it may change a car's hours or their price in a month. */
  bearsOn?(car: Car, month: Month): boolean;
}

/** What a connection owes our road for one car and month. */
export interface FreeTime {
  party: string;
  car: Car;
  month: Month;
  cents: number;
}

/** Each row of the rates table comes right at last. Before that it may be missing, or be too high or too low. */
function rateVersions(rate: Rate, random: Random): Arrival[] {
  const count = random.between(1, 3);
  const times = Array.from({ length: count }, () => random.between(FIRST_FEED, FEEDS_END)).sort((a, b) => a - b);
  if (random.chance(85)) times[0] = FIRST_FEED;
  return times.map((at, version) => {
    const error = (count - 1 - version) * random.pick([-20_000, 35_000, 110_000]);
    const hour = rate.hour.map((millionths) => Math.abs(millionths + error)) as Rate['hour'];
    return { at, kind: 'table', bytes: ratesTable([{ ...rate, hour }]), bearsOn: (car) => carMark(car) === rate.mark };
  });
}

/** `hires` is what our road truly owes. `arrivals` are in order of time. */
export function simulateYear(random: Random): { hires: Hire[]; freeTime: FreeTime[]; arrivals: Arrival[] } {
  const cars = Array.from({ length: CARS }, (_, index) => {
    const fleet = random.pick(PAID_FLEETS);
    return truthOf(longLife(fleet, fleet.firstNumber + index, YEAR_END, random), 'none');
  });
  const inMonth = (month: Month) => cars.map((truth) => truthIn(truth, month));
  const delayed = (at: Minute, percent: number): Minute =>
    at + (random.chance(percent) ? random.between(10, LONGEST_DELAY_DAYS) * DAY : 0);
  const { messages } = feedsOf(inMonth(LAST_MONTH + 2), 'none', random, FEEDS_END);
  const hires = MONTHS.map((month) => hireOfAll(inMonth(month)));
  const arrivals: Arrival[] = [
    { at: FIRST_FEED, kind: 'table', bytes: equipmentTable() },
    { at: FIRST_FEED, kind: 'table', bytes: agreementsTable(AGREEMENTS) },
    ...RATES.filter(({ mark }) => cars.some(({ fleet }) => fleet.mark === mark)).flatMap((rate) =>
      rateVersions(rate, random),
    ),
    ...MONTHS.map(
      (month, index): Arrival => ({
        at: delayed(monthSpan(month).end, 30),
        kind: 'table',
        bytes: mileageTable(hires[index] ?? []),
      }),
    ),
    ...messages.map(
      (message): Arrival => ({
        at: delayed(message.sentAt, 15),
        kind: 'feed',
        bytes: messageBytes(message),
        bearsOn: (car, month) => message.sentAt < monthSpan(month).end + POSTING_TIME && carsIn(message).includes(car),
      }),
    ),
  ];
  return {
    hires: hires.flat(),
    freeTime: MONTHS.flatMap(inMonth).flatMap((truth) =>
      AGREEMENTS.flatMap((agreement) => freeTimeOf(truth, agreement)).map(({ counterparty: party, cents }) => ({
        party,
        car: truth.car,
        month: truth.month,
        cents,
      })),
    ),
    arrivals: arrivals.filter(({ bytes }) => bytes.length > 0).sort((a, b) => a.at - b.at),
  };
}
