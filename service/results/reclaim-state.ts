import type { Car } from '../../core/common/car.ts';
import { groupBy, sum } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import type { ReclaimedItem } from '../../core/findings/car-month.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import {
  effectiveSteps,
  type ReclaimStatus,
  type Recovery,
  statusOf,
  statusWithPayments,
} from '../../core/reclaims/reclaim-progress.ts';
import { recoveriesOf } from '../../core/reclaims/recovery.ts';
import {
  creditsOfReclaim,
  itemsOfReclaim,
  monthsOfReclaim,
  type ReclaimItem,
  reclaimsInMonth,
  reclaimsOf,
  reclaimsOnCars,
  type StoredStep,
  stepsOf,
} from '../../db/decisions/reclaims.ts';
import type { Database } from '../../db/file/database.ts';
import type { RoadMonthName } from '../../db/results/road-months.ts';

/** A reclaim's items and steps, with what has come back by any route. */
export interface ReclaimState extends Recovery {
  status: ReclaimStatus;
  steps: StoredStep[];
  items: (ReclaimItem & Recovery)[];
}

/** What statements have paid is as of the last time that the items' months were computed. */
export function reclaimState(db: Database, number: number): ReclaimState {
  const steps = stepsOf(db, number);
  const credits = creditsOfReclaim(db, number);
  const asked = itemsOfReclaim(db, number);
  const recoveries = recoveriesOf(
    asked.map(({ finding, cents }) => ({ finding, cents, credits: credits.get(finding) ?? [] })),
    steps,
  );
  const items = asked.map((item) => ({ ...item, ...(recoveries.get(item.finding) as Recovery) }));
  const total = (key: keyof Recovery): number => sum(items, (item) => item[key]);
  const recovery = {
    paidCents: total('paidCents'),
    onStatementCents: total('onStatementCents'),
    writtenOffCents: total('writtenOffCents'),
    outstandingCents: total('outstandingCents'),
  };
  return { ...recovery, status: statusWithPayments(steps, recovery), steps, items };
}

function indexed({ status, steps, items }: ReclaimState) {
  return {
    status,
    steps,
    items: new Map(items.map((item) => [item.finding, item])),
    byCar: groupBy(items, ({ car }) => car),
    withoutLines: recoveriesOf(
      items.map(({ finding, cents }) => ({ finding, cents, credits: [] })),
      steps,
    ),
  };
}

export type Reclaims = (number: number) => ReturnType<typeof indexed>;

/** Reads each reclaim once, however often it is asked for. A month's free time can hold every car. */
export function reclaimReader(db: Database): Reclaims {
  const known = new Map<number, ReturnType<Reclaims>>();
  return (number) => {
    if (!known.has(number)) known.set(number, indexed(reclaimState(db, number)));
    return known.get(number) as ReturnType<Reclaims>;
  };
}

/** By car, what the road's reclaims ask for some cars in a month. */
export function reclaimedItems(
  db: Database,
  { road, month }: RoadMonthName,
  cars: readonly Car[],
  reclaims: Reclaims,
): Map<Car, ReclaimedItem[]> {
  const items = reclaimsOnCars(db, road, month, cars).flatMap(({ number, counterparty }) => {
    const { status, byCar, steps, withoutLines } = reclaims(number);
    const byHand = effectiveSteps(steps).filter((step) => !step.run && ['paid', 'part-paid'].includes(step.status));
    return (status === 'withdrawn' ? [] : cars)
      .flatMap((car) => byCar.get(car) ?? [])
      .filter((item) => item.month === month)
      .map((item) => ({
        ...item,
        counterparty,
        keptCents: item.cents - item.writtenOffCents,
        recorded: {
          cents: withoutLines.get(item.finding)?.paidCents ?? 0,
          byHand: byHand.flatMap(({ shares, cents }) => (shares ? (shares[item.finding] ?? []) : cents)),
        },
        isSent: status !== 'draft',
        isAboutStatement: FINDING_KINDS[item.kind].family === 'statement',
      }));
  });
  return groupBy(items, ({ car }) => car);
}

/** For each written-off reclaim with an item in these months, the statement lines that have made its items good. */
export function writtenOffCredits(db: Database, months: readonly Month[]): Map<number, Map<string, number[]>> {
  const numbers = months
    .flatMap((month) => reclaimsInMonth(db, month))
    .filter((number) => statusOf(stepsOf(db, number)) === 'written-off');
  return new Map(numbers.map((number) => [number, creditsOfReclaim(db, number)]));
}

/** The given months, and then those in which a statement line could still change what one of the road's reclaims has brought in. */
export function withReclaimMonths(db: Database, road: string, months: readonly Month[]): RoadMonthName[] {
  const unsettled = reclaimsOf(db, road).filter(
    ({ number }) => !['draft', 'withdrawn', 'paid'].includes(statusOf(stepsOf(db, number))),
  );
  const all = new Set([...months, ...unsettled.flatMap(({ number }) => monthsOfReclaim(db, number))]);
  return Array.from(all, (month) => ({ road, month }));
}
