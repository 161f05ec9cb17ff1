import { type Car, carMark, carNumber } from '../../core/common/car.ts';
import { formatMonth, type Month } from '../../core/common/time.ts';
import { hourOfMonth, inMonth, MONTH } from './calendar.ts';
import type { Status } from './events.ts';
import { RATES, type Rate } from './fleets.ts';
import { OUR_ROAD } from './network.ts';
import type { CarTruth } from './truth.ts';

export interface Usage {
  loadedHours: number;
  emptyHours: number;
  loadedMiles: number;
  emptyMiles: number;
}

/** What one road owes for one car in the month. */
export interface Hire extends Usage {
  car: Car;
  month: Month;
  owner: string;
  payer: string;
  hours: number;
  cents: number;
  rate: Rate;
}

/** A row that names the road wins, then the narrowest range, then the latest first month. */
export function rateOf(car: Car, payer: string, month = MONTH): Rate | undefined {
  const name = formatMonth(month);
  const width = ({ numbers: [from, to] = [0, 999_999] }: Rate): number => to - from;
  return RATES.filter(
    ({ mark, numbers: [from, to] = [0, 999_999], road = payer, fromMonth = name, toMonth = name }) =>
      mark === carMark(car) &&
      from <= carNumber(car) &&
      carNumber(car) <= to &&
      road === payer &&
      fromMonth <= name &&
      name <= toMonth,
  )
    .sort(
      (a, b) =>
        Number(!a.road) - Number(!b.road) ||
        width(a) - width(b) ||
        (b.fromMonth ?? '').localeCompare(a.fromMonth ?? ''),
    )
    .at(0);
}

/** Rounded half up, once. */
export function centsFor(usage: Usage, { hour, mile = [0, 0], appurtenance = 0 }: Rate): number {
  const millionths =
    usage.loadedHours * (hour[0] + appurtenance) +
    usage.emptyHours * (hour[1] + appurtenance) +
    usage.loadedMiles * mile[0] +
    usage.emptyMiles * mile[1];
  return Math.floor((millionths + 5000) / 10_000);
}

/** The hire that `payer` owes if each hour belongs to the party that `liable` gives. Null when it owes none. */
export function hireOf(truth: CarTruth, payer: string, liable: string[] = truth.liable): Hire | null {
  const { car, fleet, events, month } = truth;
  const rate = rateOf(car, payer, month);
  const statuses = truth.status.filter((_, hour) => liable[hour] === payer);
  if (!rate || statuses.length === 0 || payer === fleet.owner) return null;
  const hoursWhen = (status: Status): number => statuses.filter((each) => each === status).length;
  const milesWhen = (status: Status): number =>
    events
      .filter((event) => rate.mile && inMonth(event.at, month) && event.status === status)
      .filter((event) => event.road === payer && truth.liable[hourOfMonth(event.at, month)] === payer)
      .reduce((miles, event) => miles + (event.kind === 'arrival' ? event.miles : 0), 0);
  const usage = {
    loadedHours: hoursWhen('L'),
    emptyHours: hoursWhen('E'),
    loadedMiles: milesWhen('L'),
    emptyMiles: milesWhen('E'),
  };
  return {
    car,
    month,
    owner: fleet.owner,
    payer,
    ...usage,
    hours: statuses.length,
    cents: centsFor(usage, rate),
    rate,
  };
}

/** Our road's payables and receivables together, by car and payer. */
export function hireOfAll(cars: CarTruth[]): Hire[] {
  return cars
    .flatMap((truth) => {
      const payers = truth.fleet.owner === OUR_ROAD ? [...new Set(truth.liable)].sort() : [OUR_ROAD];
      return payers.map((payer) => hireOf(truth, payer));
    })
    .filter((hire) => hire !== null)
    .sort((a, b) => a.car - b.car);
}
