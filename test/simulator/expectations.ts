import { expect } from 'vitest';
import { carName } from '../../core/common/car.ts';
import { parseTime } from '../../core/common/time.ts';
import type { FindingView, HireLine } from '../../service/api/index.ts';
import { HISTORY_START, HOURS_IN_MONTH, hourOfMonth } from './calendar.ts';
import type { PlantedClaim } from './claims.ts';
import type { Usage } from './hire.ts';
import { ROAD_MONTH, type Service } from './ledger.ts';
import type { SimulatedMonth } from './month.ts';
import { required } from './random.ts';
import type { CarTruth } from './truth.ts';

// What a ledger must show when it holds all of a month's paperwork.

export const SIDES = ['payables', 'receivables'] as const;

type Line = Usage & Pick<HireLine, 'car' | 'owner' | 'payer' | 'hours' | 'cents'>;

function lineOf({ car, owner, payer, hours, loadedHours, emptyHours, loadedMiles, emptyMiles, cents }: Line) {
  return `${car} of ${owner} on ${payer}: ${hours} h (${loadedHours} L, ${emptyHours} E), ${loadedMiles} + ${emptyMiles} miles, ${cents} cents`;
}

export async function expectTrueHire(service: Service, { hires }: SimulatedMonth, side: (typeof SIDES)[number]) {
  const due = hires.filter(({ payer }) => (payer === ROAD_MONTH.road) === (side === 'payables'));
  const { lines, totalCents } = await service.call(side, ROAD_MONTH);
  expect(lines.map(lineOf).sort()).toEqual(due.map((hire) => lineOf({ ...hire, car: carName(hire.car) })).sort());
  expect(totalCents).toBe(due.reduce((sum, { cents }) => sum + cents, 0));
}

/**
 * The month's findings, less those that tell of an inactivated advice. Railinc inactivates one by overruling the
 * report behind it (§6.3.3), so the product rightly says so, and no money is in dispute.
 */
export async function findingsOf(service: Service, { cars }: SimulatedMonth): Promise<FindingView[]> {
  const retracted = new Set<string | null>(
    cars.filter(({ retractions }) => retractions).map(({ car }) => carName(car)),
  );
  const { findings } = await service.call('findings', ROAD_MONTH);
  return findings.filter(
    ({ kind, car, direction }) => !(kind === 'report-overruled' && direction === 'none' && retracted.has(car)),
  );
}

/** No finding, no unconfirmed hour, and no blocker but the one for undecided findings. */
export async function expectNothingRaised(service: Service, month: SimulatedMonth, story?: string) {
  const findings = await findingsOf(service, month);
  const { blockers } = await service.call('summary', ROAD_MONTH);
  const lines = await hireLines(service);
  expect(
    [
      ...findings.map(({ kind, car, explanation }) => `${kind} ${car}: ${explanation}`),
      ...blockers.filter(({ kind }) => kind !== 'open').map(({ kind, message }) => `${kind}: ${message}`),
      ...lines.filter(({ unconfirmedHours }) => unconfirmedHours > 0).map((line) => `in doubt: ${lineOf(line)}`),
    ],
    story,
  ).toEqual([]);
}

export async function expectClaims(service: Service, planted: PlantedClaim[]) {
  const { claims } = await service.call('claims', { road: ROAD_MONTH.road });
  expect(Object.fromEntries(claims.map((claim) => [claim.reference, claim]))).toMatchObject(
    Object.fromEntries(
      planted.map(({ reference, claimant, hours, cents, verdict, valid, deducted }) => [
        reference,
        {
          claimant,
          hours,
          cents,
          verdict,
          validHours: valid.hours,
          validCents: valid.cents,
          deductedCents: deducted ? cents : 0,
        },
      ]),
    ),
  );
  expect(claims).toHaveLength(planted.length);
}

export async function hireLines(service: Service): Promise<HireLine[]> {
  return [
    ...(await service.call('payables', ROAD_MONTH)).lines,
    ...(await service.call('receivables', ROAD_MONTH)).lines,
  ];
}

/** Lists the hours at which the party changes, so that a difference is short enough to read. */
function changes(parties: string[], known: boolean[]) {
  const shown = parties.map((party, hour) => (known[hour] ? party : 'unknown'));
  return shown.flatMap((party, hour) => (party === shown[hour - 1] ? [] : `${hour} ${party}`)).join(', ');
}

/** With every road's reports, the replay also knows a car from its first reported interchange. */
function knownToReplay({ known, handovers, holdings }: CarTruth) {
  const first = handovers.find(({ at }) => at >= HISTORY_START);
  return known.map(
    (isKnown, hour) => isKnown || (holdings === 'all' && first !== undefined && hour >= hourOfMonth(first.at)),
  );
}

export function hourAt(time: string): number {
  return hourOfMonth(required(parseTime(time), `the time ${time}`));
}

export async function expectTimelines(service: Service, cars: CarTruth[], replay: boolean) {
  const found: Record<string, string> = {};
  const expected: Record<string, string> = {};
  for (const truth of cars) {
    const name = carName(truth.car);
    const { periods } = await service.call('timeline', { car: name, month: ROAD_MONTH.month, replay });
    const parties = Array(HOURS_IN_MONTH).fill('nobody');
    for (const period of periods) {
      parties.fill(period.liable, hourAt(period.start), hourAt(period.end));
    }
    const known = replay ? knownToReplay(truth) : truth.known;
    found[name] = changes(parties, known);
    expected[name] = changes(replay ? truth.rightful : truth.liable, known);
  }
  expect(found).toEqual(expected);
}
