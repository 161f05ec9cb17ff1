import { isDeepStrictEqual } from 'node:util';
import { lossesIn } from '../../core/doubts/losses.ts';
import { ledgerRoads } from '../../core/doubts/streams.ts';
import { coveredMonths, saveCoverage, storedCoverage } from '../../db/imports/coverage.ts';
import { allEnvelopes, allHeadless } from '../../db/imports/envelopes.ts';
import { readSetting } from '../../db/settings/settings.ts';
import type { Ledger } from '../runtime/ledger.ts';

/** Recomputes what the ledger covers. A change invalidates every car, but an ordinary day's feed changes nothing. */
export function updateCoverage(ledger: Ledger): void {
  const { db } = ledger;
  const envelopes = allEnvelopes(db);
  const coverage = {
    roads: ledgerRoads(envelopes, readSetting(db, 'road')),
    onHandRuns: coveredMonths(db, 'onHandRuns'),
    mileage: coveredMonths(db, 'mileage'),
    ...lossesIn(envelopes, allHeadless(db)),
  };
  if (isDeepStrictEqual(coverage, storedCoverage(db))) return;
  saveCoverage(db, coverage);
  ledger.referenceChanged();
}
