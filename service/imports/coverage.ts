import { isDeepStrictEqual } from 'node:util';
import { lossesIn } from '../../core/doubts/losses.ts';
import { ledgerRoads } from '../../core/doubts/streams.ts';
import { coverageFor } from '../../core/reference/coverage.ts';
import { coveredMonths, saveCoverage, storedCoverage } from '../../db/imports/coverage.ts';
import { allEnvelopes, allHeadless } from '../../db/imports/envelopes.ts';
import { computedRoadMonths, invalidateRoadMonths } from '../../db/results/road-months.ts';
import { readSetting } from '../../db/settings/settings.ts';
import type { Ledger } from '../runtime/ledger.ts';

/** Recomputes what the ledger covers. A change invalidates the months that it bears on, and most days bring none. */
export function updateCoverage(ledger: Ledger): void {
  const { db } = ledger;
  const envelopes = allEnvelopes(db);
  const coverage = {
    roads: ledgerRoads(envelopes, readSetting(db, 'road')),
    onHandRuns: coveredMonths(db, 'onHandRuns'),
    mileage: coveredMonths(db, 'mileage'),
    ...lossesIn(envelopes, allHeadless(db)),
  };
  const before = storedCoverage(db);
  if (isDeepStrictEqual(coverage, before)) return;
  saveCoverage(db, coverage);
  ledger.referenceChanged({ affectsResults: false });
  const changed = computedRoadMonths(db)
    .map(({ month }) => month)
    .filter((month) => !isDeepStrictEqual(coverageFor(coverage, month), coverageFor(before, month)));
  invalidateRoadMonths(db, changed);
}
