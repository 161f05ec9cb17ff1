import { interchangeAdvices, type SentAdvice } from './advices.ts';
import { DAY, HOUR } from './calendar.ts';
import { FIRST_SPARE, FOREIGN_FLEETS, OWN_FLEETS } from './faults/staging.ts';
import type { Fleet } from './fleets.ts';
import { type Journey, localDelivery } from './journeys.ts';
import { monthOfCars, type SimulatedMonth } from './month.ts';
import { OUR_ROAD } from './network.ts';
import { required, seededRandom } from './random.ts';
import { stageLife } from './traffic.ts';
import { type CarTruth, truthOf } from './truth.ts';

// Things that seldom happen, and that are nobody's error once the feeds are whole. Each gets a car of its own.

interface Rarity {
  fleets: Fleet[];
  journey: Journey;
  /** What Railinc says and takes back, given its true advices of our first receipt and delivery. */
  retract?(receipt: SentAdvice, delivery: SentAdvice): SentAdvice[];
}

/** One mark sorts before our road's, and the other after it. */
const SETBACK_ROADS = ['NS', 'UP'];

function byWayOf(road: string, journey: Journey): Journey {
  return (trip) => journey(trip.road === road ? trip : trip.deliver(road));
}

const SETBACKS: Rarity[] = SETBACK_ROADS.flatMap((road) => {
  const weRefuse = byWayOf(road, (trip) => trip.comeOnLine().setBack());
  const weAreRefused: Journey = (trip) => trip.comeOnLine().deliver(road).setBack().run().serve().goOffLine();
  const offLine = byWayOf(road, (trip) => trip.deliver(road === 'NS' ? 'UP' : 'NS').setBack());
  return [
    ...[weRefuse, weAreRefused].map((journey) => ({ fleets: FOREIGN_FLEETS, journey })),
    ...[weRefuse, weAreRefused, offLine].map((journey) => ({ fleets: OWN_FLEETS, journey })),
  ];
});

/** A lone report is advised, and two days later found illogical (§6.3.3, §6.4.8). */
function inactivated(advice: SentAdvice, at: number, code: 'D' | 'R'): SentAdvice[] {
  const wrong = { ...advice, at, code, overruledAt: undefined };
  return [wrong, { ...wrong, code: 'I', sentAt: advice.sentAt + 2 * DAY }];
}

const RETRACTIONS: Rarity[] = [
  // The car is said to leave an hour after it came.
  (receipt: SentAdvice) => inactivated({ ...receipt, from: receipt.to, to: receipt.from }, receipt.at + HOUR, 'R'),
  // The car is said to come back an hour after it left.
  (_: SentAdvice, delivery: SentAdvice) =>
    inactivated({ ...delivery, from: delivery.to, to: delivery.from }, delivery.at + HOUR, 'D'),
  // The receipt is first advised a day early. The advice that withdraws it gives the true time in its LCS half.
  (receipt: SentAdvice): SentAdvice[] => [
    { ...receipt, at: receipt.at - DAY, code: 'D', sentAt: receipt.sentAt - DAY },
    { ...receipt, code: 'I', overruledAt: receipt.at - DAY },
  ],
].map((retract) => ({ fleets: FOREIGN_FLEETS, journey: localDelivery, retract }));

function retractionsOf(truth: CarTruth, { retract }: Rarity): SentAdvice[] | undefined {
  const advices = interchangeAdvices(truth);
  const first = (side: 'from' | 'to'): SentAdvice =>
    required(
      advices.find((advice) => advice[side] === OUR_ROAD),
      'a visit',
    );
  return retract?.(first('to'), first('from'));
}

/** The month with some more cars: same-minute setbacks, and advices that are later inactivated. */
export function withRarities({ cars, holdings }: SimulatedMonth, seed: number): SimulatedMonth {
  const random = seededRandom(seed);
  const rare = [...SETBACKS, ...RETRACTIONS].map((rarity, place) => {
    const fleet = random.pick(rarity.fleets);
    // The cars of staged faults take every third spare number, and these come between them.
    const life = stageLife(fleet, fleet.firstNumber + FIRST_SPARE + 3 * place + 1, rarity.journey, random);
    const truth = truthOf(life, holdings);
    return { ...truth, retractions: retractionsOf(truth, rarity) };
  });
  return monthOfCars([...cars, ...rare], holdings, random);
}
