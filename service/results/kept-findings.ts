import type { Car } from '../../core/common/car.ts';
import { findingStatusOf, type Handling } from '../../core/reclaims/finding-status.ts';
import { statusOf } from '../../core/reclaims/reclaim-progress.ts';
import { decisionsOn } from '../../db/decisions/decisions.ts';
import { keepFinding, keptFindings, releaseFinding } from '../../db/decisions/kept-findings.ts';
import { itemsOfFinding, stepsOf } from '../../db/decisions/reclaims.ts';
import type { Database } from '../../db/file/database.ts';
import {
  findFinding,
  insertFinding,
  type NamedFinding,
  type StoredFinding,
  saveFindingStatus,
} from '../../db/results/findings.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { findRoadMonth } from '../../db/results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';

function handlingOf(db: Database, id: string): Handling {
  return {
    decisions: decisionsOn(db, id).filter(({ undone }) => !undone),
    reclaims: itemsOfFinding(db, id).map(({ reclaim, findingCents }) => ({
      number: reclaim,
      status: statusOf(stepsOf(db, reclaim)),
      cents: findingCents,
    })),
  };
}

function mark(db: Database, roadMonth: number, finding: NamedFinding, isResolved: boolean): void {
  saveFindingStatus(db, roadMonth, finding, findingStatusOf(finding.cents, isResolved, handlingOf(db, finding.id)));
}

/** Brings a stored finding's status up to date after someone has acted on it. */
export function markAgain(db: Database, name: RoadMonthName, car: Car, id: string): void {
  const roadMonth = findRoadMonth(db, name);
  const finding = roadMonth && findFinding(db, roadMonth.id, car, id);
  if (roadMonth && finding) mark(db, roadMonth.id, finding, finding.state === 'resolved');
}

/** Keeps a finding through rebuilds, so that a decision or a reclaim can name it. */
export function keep(db: Database, roadMonth: RoadMonthName, finding: StoredFinding): void {
  if (finding.state !== 'resolved') keepFinding(db, roadMonth, { finding, resolvedDay: null });
}

/**
 * Carries decisions over to the findings just raised for some cars, and lists as resolved those that are no longer
 * raised. `before` is what the road month held for the same cars.
 */
export function carryOver(
  ledger: Ledger,
  roadMonth: StoredRoadMonth,
  cars: readonly Car[],
  before: readonly StoredFinding[],
  raised: ReadonlyMap<string, NamedFinding>,
): void {
  const { db } = ledger;
  for (const finding of before) {
    if (finding.state !== 'resolved' && !raised.has(finding.id))
      keepFinding(db, roadMonth, { finding, resolvedDay: ledger.today() });
  }
  for (const { finding, resolvedDay } of keptFindings(db, roadMonth, cars)) {
    const live = raised.get(finding.id);
    if (live && resolvedDay !== null) {
      keepFinding(db, roadMonth, { finding: live, resolvedDay: null });
      releaseFinding(db, live.id);
    } else if (!live) {
      if (resolvedDay === null) keepFinding(db, roadMonth, { finding, resolvedDay: ledger.today() });
      insertFinding(db, roadMonth.id, finding, false);
    }
    mark(db, roadMonth.id, live ?? finding, !live);
  }
}
