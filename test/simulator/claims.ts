// What other roads ask of ours, rightly or not. Each claim's verdict follows from how it was made up.
import type { Car } from '../../core/common/car.ts';
import type { Minute, Month } from '../../core/common/time.ts';
import { DAY, HOURS_IN_MONTH, MONTH, MONTH_END } from './calendar.ts';
import type { SpoiltMonth } from './faults/index.ts';
import { type PlantedError, Planting } from './faults/planting.ts';
import { difference, pay } from './faults/statement.ts';
import { type Hire, hireOf } from './hire.ts';
import { OUR_ROAD } from './network.ts';
import { required, seededRandom } from './random.ts';
import type { CarTruth } from './truth.ts';
import { type Agreement, centsOfHours, freeTimeOf, hoursOf } from './unposted-relief.ts';

interface Amount {
  hours: number;
  cents: number;
}

/** A row of the claims table. */
export interface Claim extends Amount {
  claimant: string;
  car: Car;
  month: Month;
  reference: string;
  received: Minute;
  /** The hours of the month that it names. */
  places?: number[];
}

export interface PlantedClaim extends Claim {
  verdict: 'valid' | 'partly-valid' | 'invalid' | 'unproven';
  valid: Amount;
  /** It comes as a reclaim line in the claimant's statement, and not as a letter. */
  deducted?: boolean;
  /** The road whose hours they really are. */
  liable?: string;
  story: string;
}

type Draft = Omit<PlantedClaim, 'reference' | 'received' | 'month'> & { month?: Month };
type Plot = (planting: Planting, errors: PlantedError[]) => Draft[];

const NOTHING = { hours: 0, cents: 0 };
/** UP's and NS's statements have copies in other layouts among the samples, so they stay as they are. */
const RECLAIMING_ROADS = ['CSXT', 'BNSF'];
/** Our road allows these roads free time on one mark of its own cars. */
const ALLOWANCES: Agreement[] = RECLAIMING_ROADS.map((road) => ({
  road,
  counterparty: OUR_ROAD,
  freeHours: 24,
  mark: OUR_ROAD,
}));

function amountOf(truth: CarTruth, payer: string, places: number[]): Amount {
  return { hours: places.length, cents: centsOfHours(truth, payer, places) };
}

/** A car with days of hire at one rate, so that hours have one price whichever they are. */
function carPaidBy(planting: Planting, payers: string[], suits = (_: CarTruth): boolean => true): [CarTruth, Hire] {
  return planting.claim('a car to claim on', (truth) =>
    planting.month.hires.find(
      ({ car, payer, hours, rate }) =>
        car === truth.car &&
        payers.includes(payer) &&
        hours >= 100 &&
        rate.hour[0] > 0 &&
        rate.hour[0] === rate.hour[1] &&
        suits(truth),
    ),
  );
}

/** Railinc's record of these cars is right, so only an agreement could give a road a ground to reclaim. */
function isPlain(truth: CarTruth): boolean {
  return ALLOWANCES.every((agreement) => freeTimeOf(truth, agreement).length === 0);
}

/** The payer's statement has `excess` hours too many, or too few if that is negative. Gives what that is worth. */
function mispay(planting: Planting, errors: PlantedError[], [truth, due]: [CarTruth, Hire], excess: number): Amount {
  const hours = Math.abs(excess);
  const cents = centsOfHours(truth, due.payer, hoursOf(truth, due.payer).slice(0, hours));
  const paid = { ...due, hours: due.hours + excess, cents: due.cents + Math.sign(excess) * cents };
  pay(planting, due, paid);
  errors.push({
    kind: excess > 0 ? 'overpaid' : 'underpaid',
    ...difference(due, paid.cents),
    hours,
    story: `${due.payer} paid ${hours} hours too ${excess > 0 ? 'many' : 'few'}, which a claim below asks for.`,
  });
  return { hours, cents };
}

/** Somebody is owed for some hours. It asks for those, or for a day more. */
function debt(payers: string[], ask: (owed: Draft, more: Draft) => Draft[]): Plot {
  return (planting, errors) => {
    const [truth, due] = carPaidBy(planting, payers, isPlain);
    const wePay = due.payer === OUR_ROAD;
    const hours = planting.random.between(10, 70);
    const valid = mispay(planting, errors, [truth, due], wePay ? -hours : hours);
    const about = { claimant: wePay ? due.owner : due.payer, car: due.car, valid };
    const what = wePay ? `${OUR_ROAD} did not pay` : 'it overpaid';
    const more = amountOf(truth, due.payer, hoursOf(truth, due.payer).slice(0, hours + 24));
    return ask(
      { ...about, ...valid, verdict: 'valid', story: `It asks for the hours that ${what}.` },
      { ...about, ...more, verdict: 'partly-valid', story: `It asks for the hours that ${what}, and for a day more.` },
    );
  };
}

function twice(first: Draft): Draft[] {
  return [first, { ...first, verdict: 'invalid', valid: NOTHING, story: 'It asks again for the same hours.' }];
}

/** The statement is right, and the owner or the payer asks for two days all the same. */
function groundless(payers: string[], terms: Pick<Draft, 'story' | 'deducted'>): Plot {
  return (planting) => {
    const [truth, { car, owner, payer }] = carPaidBy(planting, payers, isPlain);
    const asked = amountOf(truth, payer, hoursOf(truth, payer).slice(0, 48));
    const claimant = payer === OUR_ROAD ? owner : payer;
    return [{ claimant, car, ...asked, verdict: 'invalid', valid: NOTHING, ...terms }];
  };
}

/** The day after our road last delivered the car, if one other road had it throughout. */
function dayAfterDelivery(truth: CarTruth): number[] | undefined {
  const start = (hoursOf(truth, OUR_ROAD).at(-1) ?? HOURS_IN_MONTH) + 1;
  const places = Array.from({ length: 24 }, (_, step) => start + step);
  const isOneRoad = places.every((hour) => truth.known[hour] && truth.liable[hour] === truth.liable[start]);
  return isOneRoad ? places : undefined;
}

const anotherRoadsHours: Plot = (planting) => {
  const [truth, { car, owner }] = carPaidBy(planting, [OUR_ROAD], (each) => !!dayAfterDelivery(each));
  const places = required(dayAfterDelivery(truth), 'a day');
  const liable = required(truth.liable[required(places[0], 'an hour')], 'a road');
  const story = `It names the day after the car went to ${liable}.`;
  const asked = amountOf(truth, OUR_ROAD, places);
  return [{ claimant: owner, car, ...asked, places, verdict: 'invalid', valid: NOTHING, liable, story }];
};

const beforeTheFeeds: Plot = (planting) => {
  const [truth, { car, owner }] = carPaidBy(planting, [OUR_ROAD]);
  const asked = amountOf(truth, OUR_ROAD, hoursOf(truth, OUR_ROAD).slice(0, 60));
  const story = 'It is for a month before the feeds begin.';
  return [{ claimant: owner, car, month: MONTH - 4, ...asked, verdict: 'unproven', valid: NOTHING, story }];
};

function freeTimeAllowed(deducted: boolean): Plot {
  return (planting) => {
    const [{ car }, draft] = planting.claim('a car of ours with free time', (truth) => {
      const [only, ...others] = ALLOWANCES.flatMap((agreement) =>
        freeTimeOf(truth, agreement).map(({ hours, cents }) => ({ claimant: agreement.road, hours, cents })),
      );
      return others.length === 0 && only && hireOf(truth, only.claimant) && only;
    });
    const story = `It asks for the free time that ${OUR_ROAD} allows it.`;
    return [{ ...draft, car, verdict: 'valid', valid: { hours: draft.hours, cents: draft.cents }, deducted, story }];
  };
}

/** The sample has these. */
export const EVERYDAY_PLOTS: Plot[] = [
  debt([OUR_ROAD], twice),
  debt([OUR_ROAD], (_, more) => [more]),
  groundless([OUR_ROAD], { story: `${OUR_ROAD} has already paid those hours.` }),
  anotherRoadsHours,
  beforeTheFeeds,
  debt(RECLAIMING_ROADS, (_, more) => [more]),
  freeTimeAllowed(false),
  freeTimeAllowed(true),
  groundless(RECLAIMING_ROADS, { deducted: true, story: 'It took back two days that were its own.' }),
];

const ALL_PLOTS: Plot[] = [
  ...EVERYDAY_PLOTS,
  debt([OUR_ROAD], (owed) => [
    { ...owed, cents: 2 * owed.cents, verdict: 'partly-valid', story: 'Its rate is wrong.' },
  ]),
  debt(RECLAIMING_ROADS, twice),
  groundless(RECLAIMING_ROADS, { story: 'It asks for two days that were its own.' }),
];

/** Each plot takes a car that has no other fault. A second letter about a car comes eight days after the first. */
export function withClaims(
  month: SpoiltMonth,
  seed: number,
  plots = ALL_PLOTS,
): SpoiltMonth & { claims: PlantedClaim[] } {
  const errors = [...month.errors];
  const cars = month.cars.filter(({ car }) => !errors.some((error) => error.car === car));
  const planting = new Planting({ ...month, cars }, seededRandom(seed));
  const claims = plots
    .flatMap((plot) =>
      plot(planting, errors).map((draft, turn) => ({ ...draft, received: MONTH_END + (7 + 8 * turn) * DAY })),
    )
    .map((draft, place) => ({
      month: MONTH,
      ...draft,
      // References run backward, so that only the dates can tell which of two claims came first.
      reference: `${draft.claimant}-${790 - 7 * place}`,
    }));
  const { paperwork } = planting;
  paperwork.agreements.push(...ALLOWANCES);
  for (const claim of claims) {
    const { car, claimant: payer, hours, cents, reference } = claim;
    const line = { car, payer, hours: -hours, loadedMiles: 0, emptyMiles: 0, cents: -cents, reference };
    if (claim.deducted) paperwork.payments.push({ ...line, type: 'reclaim' });
    else paperwork.claims.push(claim);
  }
  return { ...month, paperwork, errors, claims };
}
