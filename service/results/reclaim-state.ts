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

/** By car, what the road's reclaims ask for some cars in a month. */
export function reclaimedItems(
  db: Database,
  { road, month }: RoadMonthName,
  cars: readonly Car[],
): Map<Car, ReclaimedItem[]> {
  const wanted = new Set(cars);
  const items = reclaimsOnCars(db, road, month, cars).flatMap(({ number, counterparty }) => {
    const { status, items, steps } = reclaimState(db, number);
    const withoutLines = recoveriesOf(
      items.map((item) => ({ ...item, credits: [] })),
      steps,
    );
    const byHand = effectiveSteps(steps).filter((step) => !step.run && ['paid', 'part-paid'].includes(step.status));
    return (status === 'withdrawn' ? [] : items)
      .filter((item) => item.month === month && wanted.has(item.car))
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

/** The given months, and then those in which a statement line could still change what one of the road's reclaims has brought in. */
export function withReclaimMonths(db: Database, road: string, months: readonly Month[]): RoadMonthName[] {
  const unsettled = reclaimsOf(db, road).filter(
    ({ number }) => !['draft', 'withdrawn', 'paid'].includes(statusOf(stepsOf(db, number))),
  );
  const all = new Set([...months, ...unsettled.flatMap(({ number }) => monthsOfReclaim(db, number))]);
  return Array.from(all, (month) => ({ road, month }));
}
