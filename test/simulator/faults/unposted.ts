// Cars that earn free time or Rule 22 relief, which nobody has reclaimed, and some that look as if they might.
import { formatDate } from '../../../core/common/time.ts';
import type { Holdings } from '../audience.ts';
import { inMonth, MONTH_END } from '../calendar.ts';
import type { Journey } from '../journeys.ts';
import { CONNECTION, OUR_DISTRICT, OUR_ROAD, stationOf } from '../network.ts';
import { seededRandom } from '../random.ts';
import { stageLife } from '../traffic.ts';
import type { Trip } from '../trip.ts';
import { type CarTruth, truthOf } from '../truth.ts';
import { type Agreement, type Assignment, freeTimeOf, rule22Of, type UnpostedRelief } from '../unposted-relief.ts';
import type { PlantedError } from './planting.ts';
import { FIRST_SPARE, FOREIGN_FLEETS, firstThatSuits } from './staging.ts';

const FREE_HOURS = 72;
export const FREE_TIME: Agreement = { road: OUR_ROAD, counterparty: CONNECTION.road, freeHours: FREE_HOURS };
const LOADING_POINT = stationOf(OUR_ROAD, 10);
const YARD = stationOf(OUR_ROAD, 11);

interface Visit {
  journey: Journey;
  assigned?: true;
  /** Given what the car earns in the month, in order of time and with free time first. */
  suits(earned: UnpostedRelief[], truth: CarTruth): boolean;
  /** Ends the sentence about its free time. */
  twist?: string;
}

function fromConnection(trip: Trip, splc = CONNECTION.splc): Trip {
  if (trip.road !== CONNECTION.feeder) trip.deliver(CONNECTION.feeder);
  return trip.deliver(CONNECTION.road, CONNECTION.feederSplc).deliver(OUR_ROAD, splc);
}

function toLoad(trip: Trip): Trip {
  return trip.run(LOADING_POINT).wait(20, 60).serve().goOffLine();
}

function withoutPlacements(trip: Trip): Trip {
  for (const event of trip.events) if (event.kind === 'placement' && event.road === OUR_ROAD) event.filings = [];
  return trip;
}

const longStay: Journey = (trip) => fromConnection(trip).run().serve(170).goOffLine();

function earns(...grounds: UnpostedRelief['ground'][]): (earned: UnpostedRelief[]) => boolean {
  return (earned) => earned.map(({ ground }) => ground).join() === grounds.join();
}

const VISITS: Visit[] = [
  { journey: longStay, suits: ([free]) => free?.hours === FREE_HOURS },
  {
    journey: (trip) => longStay(trip.wait(0, 150)),
    suits: ([free]) => !!free && free.hours > 9 && free.end > MONTH_END + 600,
    twist: ', and the rest of its free time falls in the next month',
  },
  {
    journey: longStay,
    suits: ([free]) => !!free && free.hours > 9 && !inMonth(free.start),
    twist: ', and the rest of its free time fell in the month before',
  },
  {
    journey: (trip) => fromConnection(trip).goOffLine(),
    suits: ([free]) => !!free && inMonth(free.start) && inMonth(free.end),
    twist: ', and it left before its free time ran out',
  },
  {
    journey: (trip) => fromConnection(trip, OUR_DISTRICT.splc).wait(50, 90).deliver('UP', OUR_DISTRICT.splc),
    suits: ([free], { reliefs }) => !!free && inMonth(free.start) && inMonth(free.end) && reliefs.length === 1,
    twist: ', and Rule 5 has already moved its first 24 hours',
  },
  {
    journey: (trip) => toLoad(fromConnection(trip.become('E'))),
    assigned: true,
    suits: ([free, wait]) => !!free && !!wait && wait.places.some((hour) => free.places.includes(hour)),
    twist: ', and Rule 22 covers some of the same hours',
  },
  {
    journey: (trip) => toLoad(trip.become('E').comeOnLine().run(YARD).wait(30, 70)),
    assigned: true,
    // The hours tell its two findings apart.
    suits: (earned) => earns('224', '222')(earned) && earned[0]?.hours !== earned[1]?.hours,
  },
  {
    // The stop in the yard is too short to count, and only the loaded release shows that the wait is over.
    journey: (trip) => withoutPlacements(toLoad(trip.become('E').comeOnLine().run(YARD).wait(5, 14))),
    assigned: true,
    suits: earns('222'),
  },
  { journey: (trip) => toLoad(trip.become('L').comeOnLine().run(YARD).wait(30, 70)), assigned: true, suits: earns() },
];

function errorOf({ car }: CarTruth, { twist = '' }: Visit, relief: UnpostedRelief): PlantedError {
  const { ground, counterparty, start, hours, cents } = relief;
  const day = formatDate(start);
  const story = {
    agreement: `${counterparty} delivered the car on ${day}${twist}.`,
    222: `The assigned car waited empty at its loading point from ${day}.`,
    224: `The assigned car was held short of its loading point from ${day}.`,
  }[ground];
  const kind = ground === 'agreement' ? 'agreement-unclaimed' : 'rule22-unclaimed';
  return { kind, car, counterparty, direction: 'recover', hours, cents, unconfirmed: ground === '224', story };
}

/** They draw on numbers of their own, so that a new visit here changes no other car. */
export function stageUnpostedRelief(
  holdings: Holdings,
  seed: number,
): { truth: CarTruth; assignments: Assignment[]; errors: PlantedError[] }[] {
  const random = seededRandom(seed);
  return VISITS.map((visit, place) =>
    firstThatSuits(`visit ${place}`, () => {
      const fleet = random.pick(FOREIGN_FLEETS);
      const life = stageLife(fleet, fleet.firstNumber + FIRST_SPARE + 3 * place + 2, visit.journey, random);
      const truth = truthOf({ ...life, paidInOneLine: true }, holdings);
      const assignments = visit.assigned ? [{ car: truth.car, splc: LOADING_POINT }] : [];
      const earned = [...freeTimeOf(truth, FREE_TIME), ...assignments.flatMap((each) => rule22Of(truth, each))];
      const errors = earned.map((relief) => errorOf(truth, visit, relief));
      return visit.suits(earned, truth) && { truth, assignments, errors };
    }),
  );
}
