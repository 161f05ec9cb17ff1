import type { Holdings } from '../audience.ts';
import { hourOfMonth } from '../calendar.ts';
import type { CarEvent, CarLife } from '../events.ts';
import { FLEETS, type Fleet } from '../fleets.ts';
import { centsFor, rateOf } from '../hire.ts';
import type { Journey } from '../journeys.ts';
import { OUR_ROAD } from '../network.ts';
import { type Random, required } from '../random.ts';
import { stageLife } from '../traffic.ts';
import { type CarTruth, truthOf } from '../truth.ts';
import type { PlantedError } from './planting.ts';

/** A car with a fault in its reports or in Railinc's record of it, and the finding that it must raise. */
export interface Dispute {
  truth: CarTruth;
  error: Omit<PlantedError, 'car'>;
  /** A second finding that follows from the first. */
  sequel?: Omit<PlantedError, 'car'>;
  /** Only another road's reports can show it. */
  hidden?: boolean;
}

/** A fault that needs a certain journey, and so gets a car of its own. */
export interface StagedFault {
  journey: Journey;
  /** A foreign railroad's or TTX's, unless given. */
  fleets?: Fleet[];
  /** Gives nothing when the journey, as it fell out, does not suit. */
  plant(truth: CarTruth): Dispute | null | undefined | false;
}

/** Fleets with an hourly rate that is the same on every road, so that disputed hours have one price. */
export const FOREIGN_FLEETS = FLEETS.filter(({ mark }) => ['GOEM', 'ARDN', 'KLRR', 'TTZX', 'RBOX'].includes(mark));
export const LEASED_FLEETS = FLEETS.filter(({ lessee }) => lessee === OUR_ROAD);
export const PRIVATE_FLEETS = FLEETS.filter(({ mark }) => mark === 'WLFX');
export const OWN_FLEETS = FLEETS.filter(({ mark, firstNumber }) => mark === OUR_ROAD && firstNumber === 5000);
/** Past a fleet's everyday cars, and within its row of the equipment table. */
export const FIRST_SPARE = 400;
const MOST_TRIES = 500;

/** The month's hours between two times, and what `payer` pays for them. */
export function disputedAmount(
  { car, status }: CarTruth,
  start: number,
  end: number,
  payer = OUR_ROAD,
): { hours: number; cents: number } {
  const hours = status.slice(hourOfMonth(start), hourOfMonth(end));
  const loadedHours = hours.filter((each) => each === 'L').length;
  const usage = { loadedHours, emptyHours: hours.length - loadedHours, loadedMiles: 0, emptyMiles: 0 };
  return { hours: hours.length, cents: centsFor(usage, required(rateOf(car, payer), 'a rate')) };
}

/** The same car, had one of its events been reported otherwise. */
export function refiled<Event extends CarEvent>(truth: CarTruth, event: Event, change: Partial<Event>): CarTruth {
  const life: CarLife = {
    ...truth,
    events: truth.events.map((each) => (each === event ? { ...event, ...change } : each)),
  };
  return truthOf(life, truth.holdings);
}

export function firstThatSuits<Found>(what: string, attempt: () => Found | null | undefined | false): Found {
  for (let tries = 0; tries < MOST_TRIES; tries += 1) {
    const found = attempt();
    if (found) return found;
  }
  throw new Error(`The simulator lacks a car for ${what}.`);
}

/** Sends cars on the fault's journey until one suits it. `place` keeps the staged cars' numbers apart. */
export function stage(fault: StagedFault, place: number, holdings: Holdings, random: Random): Dispute {
  return firstThatSuits(`staged fault ${place}`, () => {
    const fleet = random.pick(fault.fleets ?? FOREIGN_FLEETS);
    const life = stageLife(fleet, fleet.firstNumber + FIRST_SPARE + 3 * place, fault.journey, random);
    const dispute = fault.plant(truthOf(life, holdings));
    return dispute && (dispute.error.hours ?? Infinity) >= 3 && dispute;
  });
}
