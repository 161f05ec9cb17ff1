import type { Car } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { findingStatusOf } from '../../core/reclaims/finding-status.ts';
import type { Recovery } from '../../core/reclaims/reclaim-progress.ts';
import { decisionsOn } from '../../db/decisions/decisions.ts';
import { keepFinding, keptFindings, releaseFinding } from '../../db/decisions/kept-findings.ts';
import { itemsOfFinding, itemsOfReclaim } from '../../db/decisions/reclaims.ts';
import type { Database } from '../../db/file/database.ts';
import {
  findFinding,
  insertFinding,
  type NamedFinding,
  NO_CAR,
  type StoredFinding,
  saveFindingStatus,
} from '../../db/results/findings.ts';
import { invalidateCars } from '../../db/results/recompute-at.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { findRoadMonth } from '../../db/results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { type Reclaims, reclaimReader } from './reclaim-state.ts';

function mark(db: Database, roadMonth: number, finding: NamedFinding, isResolved: boolean, reclaims: Reclaims): void {
  // A wrong rate that has gone from too high to too low is no longer what its reclaims asked about.
  const claimed = isResolved || finding.direction === 'recover' ? itemsOfFinding(db, finding.id) : [];
  const handling = {
    decisions: decisionsOn(db, finding.id).filter(({ undone }) => !undone),
    reclaims: claimed.map(({ reclaim: number, findingCents: cents }) => {
      const { status, items } = reclaims(number);
      return { number, status, cents, recovery: items.get(finding.id) as Recovery };
    }),
  };
  saveFindingStatus(db, roadMonth, finding, findingStatusOf(finding.cents, isResolved, handling));
}

/** Brings stored findings' statuses up to date after someone has acted on them. */
export function markAgain(
  db: Database,
  road: string,
  findings: readonly { month: Month; car: Car | null; id: string }[],
): void {
  const reclaims = reclaimReader(db);
  for (const { month, car, id } of findings) {
    const roadMonth = findRoadMonth(db, { road, month });
    const finding = roadMonth && findFinding(db, roadMonth.id, car ?? NO_CAR, id);
    if (roadMonth && finding) mark(db, roadMonth.id, finding, finding.state === 'resolved', reclaims);
  }
}

/** A reclaim bears on its cars' balances and findings, so a change to it has them computed again. */
export function reclaimChanged(db: Database, number: number): void {
  for (const [month, items] of groupBy(itemsOfReclaim(db, number), (item) => item.month))
    invalidateCars(
      db,
      month,
      items.map(({ car }) => car),
    );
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
  reclaims: Reclaims,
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
    mark(db, roadMonth.id, live ?? finding, !live, reclaims);
  }
}
