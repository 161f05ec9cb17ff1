import type { Car } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import { type Month, parseTime } from '../../core/common/time.ts';
import type { Correction } from '../../core/findings/correction.ts';
import { findingStatusOf } from '../../core/reclaims/finding-status.ts';
import type { Recovery } from '../../core/reclaims/reclaim-progress.ts';
import { correctionsOnCars, saveCorrection } from '../../db/decisions/corrections.ts';
import { decisionsOn } from '../../db/decisions/decisions.ts';
import { keepFinding, keptFindings, releaseFinding } from '../../db/decisions/kept-findings.ts';
import { itemsOfFinding, itemsOfReclaim } from '../../db/decisions/reclaims.ts';
import type { Database } from '../../db/file/database.ts';
import {
  addFinding,
  findFinding,
  findingsOnCars,
  type NamedFinding,
  NO_CAR,
  type StoredFinding,
  saveFindingStatus,
} from '../../db/results/findings.ts';
import { invalidateCars } from '../../db/results/recompute-at.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { findRoadMonth } from '../../db/results/road-months.ts';
import { insertRows, RowList } from '../../db/results/row-list.ts';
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

/** Says what took a finding to the amount that it has now, which is undefined once it is no longer raised. */
type Explain = (finding: NamedFinding, now: number | null | undefined) => Correction;

function extended(
  earlier: Correction | undefined,
  last: NamedFinding,
  now: number | undefined,
  explain: Explain,
): Correction | undefined {
  // A kept copy has the amount at the time of a decision, which a correction may have changed since.
  const later = explain({ ...last, cents: earlier?.causes.at(-1)?.leftCents ?? last.cents }, now);
  if (later.causes.length === 0) return earlier;
  return earlier ? { ...earlier, causes: [...earlier.causes, ...later.causes] } : later;
}

/** What stands of a correction while its finding is raised. A finding that is back at an earlier amount loses the rest. */
function partOf(
  earlier: Correction | undefined,
  last: NamedFinding,
  { cents }: NamedFinding,
  explain: Explain,
): Correction | undefined {
  const originalCents = earlier ? earlier.originalCents : last.cents;
  if (!cents || originalCents === null || cents >= originalCents) return undefined;
  const standing = (earlier?.causes ?? []).findLastIndex(({ leftCents }) => leftCents === cents);
  if (earlier && standing >= 0) return { ...earlier, causes: earlier.causes.slice(0, standing + 1) };
  return extended(earlier, last, cents, explain);
}

/**
 * Carries decisions over to the findings just stored for some cars, lists as resolved those that are no longer raised,
 * and records what put each right. `before` is what the road month held for the same cars.
 */
export function carryOver(
  ledger: Ledger,
  roadMonth: StoredRoadMonth,
  cars: readonly Car[],
  before: readonly StoredFinding[],
  reclaims: Reclaims,
  explain: Explain,
): void {
  const { db } = ledger;
  const corrections = correctionsOnCars(db, roadMonth, cars);
  const kept = new Map(keptFindings(db, roadMonth, cars).map((one) => [one.finding.id, one]));
  const lastRaised = new Map<string, NamedFinding>([...kept].map(([id, { finding }]) => [id, finding]));
  for (const finding of before) if (finding.state !== 'resolved') lastRaised.set(finding.id, finding);
  if (lastRaised.size + corrections.size === 0) return;
  const raised = new Map<string, NamedFinding>(findingsOnCars(db, roadMonth.id, cars).map((one) => [one.id, one]));
  // A rebuild leaves no copy of a finding that was only partly put right.
  for (const [id, live] of raised) if (corrections.has(id) && !lastRaised.has(id)) lastRaised.set(id, live);

  for (const [id, last] of lastRaised) {
    const [live, earlier] = [raised.get(id), corrections.get(id)];
    const wasResolved = (kept.get(id)?.resolvedDay ?? null) !== null;
    if (live) {
      const correction = partOf(earlier, last, live, explain);
      if (correction !== earlier) saveCorrection(db, roadMonth, live, correction);
      if (wasResolved) keepFinding(db, roadMonth, { finding: live, resolvedDay: null });
      if (!kept.has(id)) continue;
      releaseFinding(db, id);
    } else {
      if (!wasResolved) {
        const correction = extended(earlier, last, undefined, explain);
        saveCorrection(db, roadMonth, last, correction);
        const resolvedDay = parseTime(correction?.causes.at(-1)?.on ?? '') ?? ledger.today();
        keepFinding(db, roadMonth, { finding: last, resolvedDay });
      }
      const rows = new RowList();
      addFinding(rows, roadMonth.id, last, false);
      insertRows(db, rows.packed());
    }
    mark(db, roadMonth.id, live ?? last, !live, reclaims);
  }
}
