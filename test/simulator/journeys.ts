import type { Offer } from './events.ts';
import type { Fleet } from './fleets.ts';
import {
  CHICAGO_DISTRICT,
  ELEVATOR_ROAD,
  junctionOf,
  NEIGHBOUR_DISTRICT,
  OUR_DISTRICT,
  OUR_ROAD,
  SILENT_ROAD,
  type SwitchingDistrict,
} from './network.ts';
import { RULE_4_STCCS } from './reliefs.ts';
import type { Trip } from './trip.ts';

/** Takes a car from a Class I road to a Class I road, unless it is dismantled on the way. */
export type Journey = (trip: Trip) => Trip;

export const localDelivery: Journey = (trip) => trip.comeOnLine().run().serve(170).goOffLine();
export const roam: Journey = (trip) => trip.run().serve().goOffLine();

export const overhead: Journey = (trip) => {
  const onward = trip.anotherRoad();
  return trip.comeOnLine().deliver(onward);
};

const toTheQuarry: Journey = (trip) =>
  trip.comeOnLine().deliver(SILENT_ROAD.road, SILENT_ROAD.splc).serve().deliver(OUR_ROAD, SILENT_ROAD.splc).goOffLine();

export function receivedSwitch({ road, splc }: SwitchingDistrict): Journey {
  return (trip) => {
    const lineHaulRoad = trip.road;
    return trip.become('L').deliver(road, splc).serve(150).wait(0, 30).deliver(lineHaulRoad, splc);
  };
}

export function forwardedSwitch({ road, splc }: SwitchingDistrict, onward?: string): Journey {
  return (trip) => {
    trip.become('E').deliver(road, splc).serve(150).wait(0, 30);
    return trip.deliver(onward ?? trip.anotherRoad(), splc);
  };
}

export function reloadSwitch({ road, splc }: SwitchingDistrict): Journey {
  return (trip) => trip.become('L').deliver(road, splc).serve().serve().deliver(trip.anotherRoad(), splc);
}

export function intermediateSwitch({ road, splc, intermediateHours }: SwitchingDistrict): Journey {
  return (trip) => {
    const onward = trip.anotherRoad();
    return trip.deliver(road, splc).wait(0, intermediateHours).deliver(onward, splc);
  };
}

/** The customer turns the empty car down, and it goes back as it came. */
export function idleSwitch({ road, splc }: SwitchingDistrict): Journey {
  return (trip) => {
    const lineHaulRoad = trip.road;
    return trip.become('E').deliver(road, splc).wait(30, 90).deliver(lineHaulRoad, splc);
  };
}

const ANSWERS: Offer['answer'][] = ['accepted', 'accepted', 'silence', 'silence', 'denied'];

/** The road that has the car offers it to `to`, and later takes it back or delivers it. */
export function offer(trip: Trip, to: string, answer = trip.random.pick(ANSWERS)): Trip {
  trip.run(junctionOf(trip.road, to)).wait(1, 6);
  trip.events.push({ kind: 'offer', ...trip.here, to, answer });
  trip.wait(14, 80);
  if (answer !== 'denied' && trip.random.chance(50)) {
    trip.events.push({ kind: 'withdrawal', ...trip.here });
    trip.wait(4, 30);
  }
  return trip.deliver(to);
}

/** A code for railway cars that Rule 4 does not list. */
export const UNLISTED_STCC = '3742211';

export function moveAsFreight(
  trip: Trip,
  stcc = trip.random.chance(80) ? trip.random.pick(RULE_4_STCCS) : UNLISTED_STCC,
): Trip {
  const start = trip.become('E').wait(2, 10).here;
  const place = trip.events.length;
  trip.run().wait(6, 30);
  trip.events.splice(place, 0, { kind: 'waybill', ...start, stcc, end: trip.at });
  return trip;
}

/** `mover` hauls the car for the road that has it now. Two changes of load end the haulage early. */
function haul(trip: Trip, mover: string): Trip {
  trip.deliver(mover, junctionOf(trip.road, mover), 'haulage').run();
  for (let loads = trip.random.between(0, 2); loads > 0; loads -= 1) trip.serve(60);
  return trip.goOffLine();
}

const suppressedToUs: Journey = (trip) => {
  const onward = trip.anotherRoad();
  return trip.deliver(OUR_ROAD, junctionOf(trip.road, OUR_ROAD), 'suppressed').run().deliver(onward);
};

const suppressedByUs: Journey = (trip) =>
  trip
    .comeOnLine()
    .deliver(ELEVATOR_ROAD.road, ELEVATOR_ROAD.splc, 'suppressed')
    .serve()
    .deliver('NS', ELEVATOR_ROAD.splc);

const acceptedByUs: Journey = (trip) =>
  trip.deliver(OUR_ROAD, junctionOf(trip.road, OUR_ROAD), 'accepted').run().serve().goOffLine();

function damaged(trip: Trip, rule: 7 | 8): Trip {
  return trip.run().damage(rule, 'created', 'disposition-requested', 'disposition-provided');
}

export function repairedHere(rule: 7 | 8): Journey {
  return (trip) => damaged(trip, rule).damage(rule, 'on-hand', 'repaired').run().goOffLine();
}

function repairedOn(trip: Trip, rule: 7 | 8, shopRoad: string): Trip {
  return damaged(trip, rule).deliver(shopRoad).damage(rule, 'on-hand', 'repaired').run().goOffLine();
}

/** The owner lets 15 days pass without an answer, and then gives the car up. */
const writtenOff: Journey = (trip) =>
  trip.run().damage(7, 'created', 'disposition-requested').wait(370, 420).damage(7, 'dismantle');

export function onLine(journey: Journey): Journey {
  return (trip) => journey(trip.comeOnLine());
}

export function andOffLine(journey: Journey): Journey {
  return (trip) => journey(trip).goOffLine();
}

const ORDINARY_VISITS = [localDelivery, localDelivery, localDelivery, overhead, overhead, toTheQuarry];

const SPECIAL_VISITS: Journey[] = [
  receivedSwitch(OUR_DISTRICT),
  forwardedSwitch(OUR_DISTRICT),
  reloadSwitch(OUR_DISTRICT),
  intermediateSwitch(OUR_DISTRICT),
  idleSwitch(OUR_DISTRICT),
  onLine(andOffLine(receivedSwitch(NEIGHBOUR_DISTRICT))),
  andOffLine(forwardedSwitch(NEIGHBOUR_DISTRICT, OUR_ROAD)),
  onLine(intermediateSwitch(NEIGHBOUR_DISTRICT)),
  onLine((trip) => offer(trip.run().serve(), trip.anotherRoad())),
  andOffLine((trip) => offer(trip, OUR_ROAD).run().serve()),
  (trip) => haul(trip, OUR_ROAD),
  onLine((trip) => haul(trip, trip.anotherRoad())),
  suppressedToUs,
  suppressedByUs,
  acceptedByUs,
  onLine(repairedHere(7)),
  onLine(repairedHere(8)),
  onLine((trip) => repairedOn(trip, trip.random.pick([7, 8]), trip.anotherRoad())),
  (trip) => repairedOn(trip, trip.random.pick([7, 8]), OUR_ROAD),
];

const SPECIAL_JOURNEYS_AWAY: Journey[] = [
  receivedSwitch(CHICAGO_DISTRICT),
  forwardedSwitch(CHICAGO_DISTRICT),
  intermediateSwitch(CHICAGO_DISTRICT),
  (trip) => offer(trip, trip.anotherRoad()),
  (trip) => haul(trip, trip.anotherRoad()),
  andOffLine(moveAsFreight),
  repairedHere(8),
  (trip) => repairedOn(trip, 7, trip.anotherRoad()),
];

/** The journeys open to a fleet's cars: the everyday ones, and those that a car hire rule bears on. */
export function journeysOf(fleet: Fleet): { ordinary: Journey[]; special: Journey[] } {
  if (fleet.owner === OUR_ROAD) return { ordinary: [roam, roam, localDelivery], special: SPECIAL_JOURNEYS_AWAY };
  // The manual does not say whether Rule 4 counts TTX's cars as railroad-owned, so none moves as freight.
  const freight = fleet.ownership === 'ttx' ? [] : [onLine(andOffLine(moveAsFreight))];
  const railroadOnly = fleet.ownership === 'railroad' ? [onLine(writtenOff)] : [];
  return { ordinary: ORDINARY_VISITS, special: [...SPECIAL_VISITS, ...freight, ...railroadOnly] };
}
