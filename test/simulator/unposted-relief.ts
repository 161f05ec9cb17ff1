// Relief that Railinc does not post. A road pays the owner as usual, and reclaims these hours.
import { type Car, carMark } from '../../core/common/car.ts';
import type { Minute } from '../../core/common/time.ts';
import { HISTORY_START, HOUR, hourOfMonth } from './calendar.ts';
import type { CarEvent } from './events.ts';
import { centsFor, rateOf } from './hire.ts';
import { OUR_ROAD } from './network.ts';
import { required } from './random.ts';
import type { CarTruth } from './truth.ts';

/** `counterparty` bears the first hours of each car that it delivers to `road`. All run from the start of the feeds. */
export interface Agreement {
  road: string;
  counterparty: string;
  freeHours: number;
  mark?: string;
}

/** The car is assigned to a shipper at a station on our road (Rule 22). */
export interface Assignment {
  car: Car;
  splc: string;
}

interface Stretch {
  ground: 'agreement' | '222' | '224';
  counterparty: string;
  start: Minute;
  end: Minute;
}

export interface UnpostedRelief extends Stretch {
  /** The hours of the car's month that the road pays for and gets back. */
  places: number[];
  hours: number;
  cents: number;
}

/** What `payer` pays for some hours of the car's month. */
export function centsOfHours({ car, month, status }: CarTruth, payer: string, places: number[]): number {
  const loadedHours = places.filter((hour) => status[hour] === 'L').length;
  const usage = { loadedHours, emptyHours: places.length - loadedHours, loadedMiles: 0, emptyMiles: 0 };
  const rate = rateOf(car, payer, month);
  return rate ? centsFor(usage, rate) : 0;
}

/** The hours of the car's month for which a road is liable by the record. */
export function hoursOf({ liable }: CarTruth, road: string): number[] {
  return [...liable.keys()].filter((hour) => liable[hour] === road);
}

function priced(truth: CarTruth, road: string, stretch: Stretch): UnpostedRelief[] {
  const [from, to] = [hourOfMonth(stretch.start, truth.month), hourOfMonth(stretch.end, truth.month)];
  const places = road === truth.fleet.owner ? [] : hoursOf(truth, road).filter((hour) => from <= hour && hour < to);
  const cents = centsOfHours(truth, road, places);
  return cents > 0 ? [{ ...stretch, places, hours: places.length, cents }] : [];
}

export function freeTimeOf(truth: CarTruth, { road, counterparty, freeHours, mark }: Agreement): UnpostedRelief[] {
  if (mark && mark !== carMark(truth.car)) return [];
  const interchanges = truth.events.filter((event) => event.kind === 'interchange');
  return interchanges.flatMap(({ at: start, road: from, to, terms }, index) => {
    // A liability acceptance corrects who is responsible, and is no record of a delivery (§2.1).
    if (terms === 'accepted') return [];
    if (from !== counterparty || to !== road || start < HISTORY_START) return [];
    const end = Math.min(start + freeHours * HOUR, interchanges[index + 1]?.at ?? Infinity);
    return priced(truth, road, { ground: 'agreement', counterparty, start, end });
  });
}

/** The waits of an assigned car that comes on line empty and is taken to its loading point. */
export function rule22Of(truth: CarTruth, { splc }: Assignment): UnpostedRelief[] {
  const { events, fleet } = truth;
  const placed = events.findIndex((each) => each.kind === 'placement' && each.splc === splc && each.status === 'E');
  if (placed < 0) return [];
  const came = events.findLastIndex(({ kind }, index) => kind === 'interchange' && index < placed);
  const isReported = (event: CarEvent): boolean => !('filings' in event) || event.filings.length > 0;
  const seen = events.slice(came).filter(isReported);
  return events.slice(came, placed).flatMap((arrival) => {
    if (arrival.kind !== 'arrival') return [];
    const { at: end } = required(seen[seen.indexOf(arrival) + 1], 'the end of a wait');
    if (arrival.splc !== splc && end - arrival.at <= 24 * HOUR) return [];
    const ground = arrival.splc === splc ? '222' : '224';
    return priced(truth, OUR_ROAD, { ground, counterparty: fleet.owner, start: arrival.at, end });
  });
}
