import { carOf } from '../../core/common/car.ts';
import type { Minute } from '../../core/common/time.ts';
import { DAY, HISTORY_START, MONTH_END, MONTH_START } from './calendar.ts';
import type { CarLife } from './events.ts';
import { FLEETS, type Fleet } from './fleets.ts';
import { type Journey, journeysOf, roam } from './journeys.ts';
import { OUR_ROAD } from './network.ts';
import type { Random } from './random.ts';
import { Timetable, Trip } from './trip.ts';

/** Every life opens with an interchange in January, before the feeds begin. */
function open(trip: Trip, fleet: Fleet): void {
  const stored = trip.random.chance(fleet.owner === OUR_ROAD ? 20 : 7);
  trip.deliver(stored ? OUR_ROAD : trip.anotherRoad());
  trip.at = trip.random.between(HISTORY_START, stored ? MONTH_END + 9 * DAY : HISTORY_START + 9 * DAY);
  if (stored) trip.run().serve().goOffLine();
}

function live(trip: Trip, fleet: Fleet, nextJourney: () => Journey): void {
  const ours = fleet.owner === OUR_ROAD;
  open(trip, fleet);
  if (!ours) trip.at = Math.max(trip.at, trip.random.between(MONTH_START - 16 * DAY, MONTH_END - 9 * DAY));
  travel(trip, fleet, nextJourney, MONTH_END + 5 * DAY);
}

/** Starts one journey after another, until a time. */
function travel(trip: Trip, fleet: Fleet, nextJourney: () => Journey, until: Minute): void {
  while (trip.at < until) {
    nextJourney()(trip);
    if (trip.dismantled) return;
    if (fleet.owner === OUR_ROAD) continue;
    // A foreign car stays away for a while, and often comes back over another road.
    if (trip.random.chance(60)) roam(trip);
    trip.wait(24, 600);
  }
}

/** A foreign car that keeps coming back, on journeys of every kind, until a time. */
export function longLife(fleet: Fleet, number: number, until: Minute, random: Random): CarLife {
  const trip = new Trip(random, new Timetable(random), HISTORY_START - 10 * DAY);
  const { ordinary, special } = journeysOf(fleet);
  open(trip, fleet);
  travel(trip, fleet, () => random.pick(random.chance(55) ? ordinary : special), until);
  return { car: carOf(fleet.mark, number), fleet, events: trip.events };
}

/** A life that goes on from where it stopped, with everyday journeys that start between two times. */
export function resumed(life: CarLife, from: Minute, until: Minute, random: Random): CarLife {
  const last = life.events.at(-1);
  if (last?.kind !== 'interchange') return life;
  const trip = new Trip(random, new Timetable(random), Math.max(from, last.at));
  Object.assign(trip, { road: last.to, splc: last.splc, status: last.status });
  const { ordinary } = journeysOf(life.fleet);
  travel(trip.wait(1, 120), life.fleet, () => random.pick(ordinary), until);
  return { ...life, events: [...life.events, ...trip.events] };
}

/** A car that makes one journey in or just before the month, and no other on our road. */
export function stageLife(fleet: Fleet, number: number, journey: Journey, random: Random): CarLife {
  const trip = new Trip(random, new Timetable(random), HISTORY_START - 10 * DAY);
  trip.deliver(trip.anotherRoad());
  trip.at = random.between(MONTH_START - 8 * DAY, MONTH_END - 10 * DAY);
  journey(trip);
  while (trip.at < MONTH_END + 5 * DAY) roam(trip);
  return { car: carOf(fleet.mark, number), fleet, events: trip.events, staged: true };
}

/** The true life of every car. Special journeys are dealt in turn, so that every month has some of each. */
export function runTraffic(random: Random): CarLife[] {
  const timetable = new Timetable(random);
  let turn = 0;
  return FLEETS.flatMap((fleet) => {
    const { ordinary, special } = journeysOf(fleet);
    const nextJourney = (): Journey => {
      if (random.chance(55)) return random.pick(ordinary);
      turn += 1;
      return special[turn % special.length] ?? roam;
    };
    let number = fleet.firstNumber;
    return Array.from({ length: fleet.cars }, (): CarLife => {
      number += random.between(1, 9);
      const trip = new Trip(random, timetable, HISTORY_START - random.between(7, 25) * DAY);
      live(trip, fleet, nextJourney);
      return { car: carOf(fleet.mark, number), fleet, events: trip.events };
    });
  });
}
