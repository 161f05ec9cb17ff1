// Writes a small synthetic ledger of the present format into test/fixtures/, for every later release to open.
// test/service/backup/fixtures.test.ts holds its figures, so what is done here must stay the same.
import { constants, copyFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { join } from 'node:path';
import { MIGRATIONS } from '../db/migrations/index.ts';
import { createService, type Service } from '../service/index.ts';

const ROAD_MONTH = { road: 'PVRR', month: '2026-03' };
const NEXT_ROAD = { ...ROAD_MONTH, road: 'CSXT' };

const FIRST_FILES = {
  'feed.txt': `#RRDC    0001TRAIN622604080600PVRR    /
*0001GOEM000001-L-NS  PVRR380000-2603021040-A-V-A
*0002GOEM000001-E-PVRRCSXT380000-2603061405-A-V-A
*0003GOEM000002-L-NS  PVRR380000-2603021040-A-V-A
*0004GOEM000002-E-PVRRCSXT380000-2603061405-A-V-A
*0005GOEM000003-L-NS  PVRR380000-2603021040-A-V-A
*0006GOEM000003-E-PVRRCSXT380000-2603061405-A-V-A
$0006EOMæ
`,
  'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.85\n',
  'paid.csv': `car,payer,month,hours,amount
GOEM 1,PVRR,2026-03,124,105.40
GOEM 2,PVRR,2026-03,110,93.50
GOEM 3,PVRR,2026-03,104,88.40
`,
};

const LATE_FILES = {
  'late.txt': `#RRDC    0002TRAIN622604090600PVRR    /
*0001GOEM000004-L-NS  PVRR380000-2603021040-A-V-A
*0002GOEM000004-E-PVRRCSXT380000-2603031000-A-V-A
$0002EOMæ
`,
  'report.txt': `#PVRR    0007TRAIN102604091500RRDC    /
*0001    380000000202604091400412          YNS  PVRR
+GOEM000005L
=0001SUM0001
$0001EOMæ
`,
};

const CLAIM_FILES = {
  'claims.csv': `claimant,road,car,month,hours,amount,reference,received
GOEM,CSXT,GOEM 2,2026-03,10,8.50,C-1,2026-04-10
`,
};

function overpaid(car: number): typeof ROAD_MONTH & { selection: { ids: string[] } } {
  return { ...ROAD_MONTH, selection: { ids: [`PVRR/2026-03/overpaid/GOEM${car}/PVRR`] } };
}

async function workTheMonth({ call }: Service, folder: string): Promise<void> {
  async function take(files: Record<string, string>): Promise<void> {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    // As uploads, the files are recorded by name, with no folder.
    await call('import', { paths: Object.keys(files).map((name) => join(folder, name)), uploadedTo: folder });
  }
  await take(FIRST_FILES);
  await call('decide', { ...overpaid(2), action: 'dismiss', note: 'Wrong car' });
  await call('undoDecision', ROAD_MONTH);
  await call('decide', { ...overpaid(2), action: 'accept' });
  await call('decide', { ...overpaid(3), action: 'dismiss', note: 'Too small' });
  await call('gather', overpaid(1));
  await call('advanceReclaim', { number: 1, status: 'sent', on: '2026-04-09' });
  await call('closeMonth', ROAD_MONTH);
  await call('signOff', { ...ROAD_MONTH, name: 'Audit' });
  await call('markDeduction', { number: 1, deduct: true });
  await call('holdLines', { ...NEXT_ROAD, car: 'GOEM 1', held: true, reason: 'Asked the owner' });
  await call('postRun', { ...NEXT_ROAD, reason: 'Too soon' });
  await call('voidRun', { number: 1, reason: 'Wrong day' });
  await call('postRun', { ...NEXT_ROAD, reason: 'No reports' });
  await call('recordPayment', { number: 2, party: 'GOEM', reference: 'Check 1042' });
  await take(LATE_FILES);
  const report = 'GOEM5/2026-04-09T14:00.receipt.NS.380000';
  await call('writeMessages', {
    road: ROAD_MONTH.road,
    about: { car: 'GOEM 5', report },
    answers: { [report]: { status: 'E' } },
    path: join(folder, 'correction.txt'),
  });
  await take(CLAIM_FILES);
  const claim = { road: NEXT_ROAD.road, references: ['C-1'] };
  await call('answerClaims', { ...claim, cents: 0 });
  await call('withdrawAnswers', { ...claim, reason: 'The owner called' });
  await call('answerClaims', { ...claim, cents: 425, note: 'Half, to settle it' });
  await call('postRun', { ...NEXT_ROAD, reason: 'The claim' });
  await call('summary', ROAD_MONTH);
}

const root = join(import.meta.dirname, '..');
const target = join(root, 'test', 'fixtures', `format-${MIGRATIONS.length}.carhire`);
if (existsSync(target)) {
  console.error(`${target} exists. It represents the ledgers that users have, and is never replaced.`);
  process.exit(1);
}

Object.assign(os, { userInfo: () => ({ username: 'clerk' }) });
syncBuiltinESMExports();

const folder = mkdtempSync(join(os.tmpdir(), 'carhire-fixture-'));
try {
  const ledgerPath = join(folder, 'fixture.carhire');
  const service = createService({ ledgerPath, today: '2026-04-10', samplesPath: join(root, 'samples') });
  await workTheMonth(service, folder).finally(service.close);
  copyFileSync(ledgerPath, target, constants.COPYFILE_EXCL);
  console.log(`Wrote ${target}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
