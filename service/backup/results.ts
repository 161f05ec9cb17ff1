import { formatMonth } from '../../core/common/time.ts';
import { adjustmentSums } from '../../db/decisions/adjustments.ts';
import type { Database } from '../../db/file/database.ts';
import { dryRun } from '../../db/file/integrity.ts';
import { accountSums } from '../../db/results/balances.ts';
import { digestOfImports } from '../../db/results/derived.ts';
import { toComeByParty } from '../../db/results/earned.ts';
import { takeColumnsAndCheck } from '../../db/results/hire-columns.ts';
import { partyRows } from '../../db/results/hire-totals.ts';
import { computedRoadMonths, digestOfRoadMonth, type StoredRoadMonth } from '../../db/results/road-months.ts';
import { type CachedTotal, takeCachedTotals } from '../../db/results/totals.ts';
import { costSums } from '../../db/results/trends.ts';
import { sumsCountingHoursOnce } from '../findings/totals.ts';
import { rebuild } from '../imports/rebuild.ts';
import { freshRoadMonths } from '../results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { findingGroups } from '../trends/findings.ts';

const REMEDY = 'Rebuild them from Settings, or with "carhire rebuild".';

/** A cached total's key is the filter that produced it. */
function recomputeTotal(db: Database, stored: StoredRoadMonth, { subject, key }: CachedTotal): void {
  const filter = JSON.parse(key);
  if (subject === 'findings' && filter.trends) findingGroups(db, stored, filter.trends);
  else if (filter.trends) costSums(db, filter.trends);
  else if (subject === 'findings') sumsCountingHoursOnce(db, filter, filter.states);
  else if (subject === 'accounts') accountSums(db, stored.id);
  else if ('hour' in filter) toComeByParty(db, filter);
  else if ('party' in filter) partyRows(db, filter);
  else adjustmentSums(db, filter);
}

function areTotalsRight(db: Database, stored: StoredRoadMonth): boolean {
  const { id } = stored;
  const areColumnsRight = takeColumnsAndCheck(db, id);
  const cached = takeCachedTotals(db, id);
  for (const total of cached) recomputeTotal(db, stored, total);
  const added = new Set(takeCachedTotals(db, id).map((total) => JSON.stringify(total)));
  return areColumnsRight && cached.every((total) => added.has(JSON.stringify(total)));
}

async function rebuildProblems(ledger: Ledger, task: Task): Promise<string[]> {
  const { db } = ledger;
  const names = computedRoadMonths(db);
  const importsDigest = digestOfImports(db);
  const stored = await freshRoadMonths(ledger, names, task).then(
    (roadMonths) => roadMonths.map((roadMonth) => areTotalsRight(db, roadMonth) && digestOfRoadMonth(db, roadMonth.id)),
    // Altered records may be unreadable. Any other failure will happen again in the rebuild.
    (error) => (db.inTransaction ? [] : Promise.reject(error)),
  );
  await rebuild(ledger, task);
  const rebuilt = await freshRoadMonths(ledger, names, task);
  return [
    ...(digestOfImports(db) === importsDigest ? [] : [`The stored records differ from the source files. ${REMEDY}`]),
    ...rebuilt
      .filter(({ id }, index) => stored[index] !== digestOfRoadMonth(db, id))
      .map(
        ({ road, month }) => `The stored results for ${road}, ${formatMonth(month)} differ from a rebuild. ${REMEDY}`,
      ),
  ];
}

/** Rebuilds the ledger, compares the results, and rolls the rebuild back. */
export function resultProblems(ledger: Ledger, task: Task): Promise<string[]> {
  return dryRun(ledger.db, () => rebuildProblems(ledger, task));
}
