// The synthetic sample: March is paid and has its findings, and April waits for a run that settles some of them.
import { join } from 'node:path';
import { decidedMonths } from '../../db/decisions/decisions.ts';
import { reclaimsOf } from '../../db/decisions/reclaims.ts';
import { transaction } from '../../db/file/database.ts';
import { readSetting } from '../../db/settings/settings.ts';
import { decide } from '../findings/decide.ts';
import type { FindingSelection } from '../findings/selection.ts';
import { importFiles } from '../imports/import-files.ts';
import { draftReclaims } from '../reclaims/drafts.ts';
import { advanceReclaim, markDeduction } from '../reclaims/steps.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { SAMPLE } from '../runtime/sample.ts';
import type { Task } from '../runtime/task.ts';
import { saveSettings } from '../settings/calls.ts';

const LETTERHEAD = {
  roadName: 'Pine Valley Railroad (synthetic)',
  roadAddress: '100 Example Street; Anytown, OH 00000',
  roadContact: 'Car Accounting, carhire@pvrr.example.com',
  roadRemitTo: 'Pine Valley Railroad, Treasury; P.O. Box 100; Anytown, OH 00000',
};

/** Each becomes an adjustment in April's run. */
const ACCEPTED: FindingSelection[] = [
  { kind: 'overpaid', search: 'TTZX 861059' },
  { kind: 'overpaid', search: 'ARDN 7304' },
  { kind: 'underpaid', search: 'GOEM 1219' },
  { kind: 'wrong-rate', search: 'TBWR 660202' },
];

const DISMISSED: { selection: FindingSelection; note: string }[] = [
  {
    selection: { kind: 'rejected-report' },
    note: 'It is too late to send the report again, and no hours depend on it.',
  },
  {
    selection: { kind: 'rule5-unclaimed', search: 'ARDN 7533' },
    note: 'BNSF was charged for this switch, and it is too late to change the transfer.',
  },
];

/** The other switches are too late to report to Railinc, so they are asked of the line-haul roads. */
const RECLAIMED: { selection: FindingSelection; deduct: boolean }[] = [
  { selection: { kind: 'rule4-unclaimed' }, deduct: true },
  { selection: { kind: 'rule5-unclaimed' }, deduct: false },
];

async function reviewPaidMonth(ledger: Ledger, task: Task): Promise<void> {
  const paid = { road: SAMPLE.road, month: SAMPLE.paidMonth };
  for (const selection of ACCEPTED) await decide(ledger, { ...paid, selection, action: 'accept', note: '' }, task);
  for (const dismissal of DISMISSED) await decide(ledger, { ...paid, ...dismissal, action: 'dismiss' }, task);
  for (const { selection, deduct } of RECLAIMED) {
    for (const { number } of (await draftReclaims(ledger, { ...paid, selection }, task)).reclaims) {
      await advanceReclaim(ledger, { number, status: 'sent', note: '' }, task);
      if (deduct) await markDeduction(ledger, { number, deduct }, task);
    }
  }
}

/** What the user has decided or set in the sample since it was first opened stays as it is. */
export function fillSample(ledger: Ledger, samplesPath: string, task: Task): Promise<void> {
  const { db } = ledger;
  return transaction(db, async () => {
    await importFiles(ledger, { paths: ['month', 'next-month'].map((name) => join(samplesPath, name)) }, task);
    if (!readSetting(db, 'rules')) saveSettings(ledger, { changes: LETTERHEAD });
    const isUntouched = decidedMonths(db, SAMPLE.road).length === 0 && reclaimsOf(db, SAMPLE.road).length === 0;
    if (isUntouched) await reviewPaidMonth(ledger, task);
  });
}
