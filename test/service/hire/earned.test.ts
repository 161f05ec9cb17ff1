import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { reconcileCar } from '../../../core/findings/reconcile.ts';
import { DELIVERY, message, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { readPages } from '../exports/readers.ts';

vi.mock('../../../core/findings/reconcile.ts', { spy: true });

// GOEM 1234 is loaded for 100 hours from March 2 at 10:40, and comes back empty on the 10th at 06:00 for the 522 that
// are left. BNSF 1 has no rate, and arrives on the 3rd. PVRR 5 goes to NS on the 2nd at 23:10.
const FILES = {
  'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.855,0.5\nPVRR,1,1\n',
  'feed.txt': message(
    'TRAIN62',
    1,
    [
      RECEIPT,
      DELIVERY,
      'GOEM001234-E-CSXTPVRR380000-2603100600-A-V-A',
      'BNSF000001-L-NS  PVRR380000-2603030000-A-V-A',
      'PVRR000005-L-PVRRNS  380000-2603022310-A-V-A',
    ],
    '2603110600',
  ),
};

async function ledgerOn(today: string) {
  const ledger = scratchLedger({ today });
  await ledger.importFiles(FILES);
  return ledger;
}

test.each([
  ['2026-02-20', 0, 0],
  ['2026-03-04', 38, 3249],
  ['2026-03-08', 100, 8550],
  ['2026-03-12', 142, 10650],
  ['2026-03-31', 598, 33450],
])('on %s, a car has earned %i hours and %i cents of the month’s $346.50', async (today, earnedHours, earnedCents) => {
  const { call } = await ledgerOn(today);
  const earned = { earnedHours, earnedCents };
  for (const filter of [{ party: 'GOEM' }, { search: 'GOEM 1234' }, { search: '1234' }, { search: 'G' }]) {
    expect(await call('payables', { ...ROAD_MONTH, ...filter })).toMatchObject({
      ...earned,
      earnedAt: `${today}T00:00`,
      totalHours: 622,
      totalCents: 34650,
      parties: [earned],
      lines: [{ ...earned, cents: 34650 }],
    });
  }
});

test('both sides, the summary, a range, the cars on line and the exports agree', async () => {
  const { call, folder } = await ledgerOn('2026-03-04');
  const summary = await call('summary', ROAD_MONTH);
  expect(summary.payables).toMatchObject({ earnedHours: 62, earnedCents: 3249 });
  expect(summary.payables.parties[1]).toMatchObject({ party: 'BNSF', earnedHours: 24, earnedCents: null });
  expect(summary.receivables).toMatchObject({ earnedHours: 25, earnedCents: 2500, totalCents: 69700 });
  expect(await call('carsOnLine', { road: 'PVRR' })).toMatchObject({ hours: 62, cents: 3249 });
  expect(await call('receivables', { road: 'PVRR', from: '2026-03', to: '2026-04' })).toMatchObject({
    earnedCents: 2500,
    totalCents: 69700 + 72000,
  });
  const [csv, pdf] = ['payables.csv', 'payables.pdf'].map((name) => join(folder, name));
  for (const path of [csv, pdf]) await call('export', { report: 'payables', ...ROAD_MONTH, path });
  expect(readFileSync(csv, 'utf8')).toMatch(/earned_hours,earned_amount\s.*GOEM 1234.*,38,32\.49\s/s);
  expect((await readPages(pdf)).join(' ')).toMatch(/\$32\.49 was earned by .* \$346\.50 at month end/);
  expect((await call('verify', {})).problems).toEqual([]);
});

test('miles are earned once reported, and the sum is rounded once', async () => {
  const { call, importFiles } = await ledgerOn('2026-03-03');
  await importFiles({
    'more.csv': 'mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate\nGOEM,0.8554,0.5,0.065,0.065\n',
    'miles.csv': 'car,month,road,loaded_miles,empty_miles\nGOEM 1234,2026-03,PVRR,11,0\n',
  });
  // 14 hours make $11.9756 and 11 miles $0.715. Rounded apart, they would make $12.70.
  expect(await call('payables', ROAD_MONTH)).toMatchObject({ earnedCents: 1269 });
});

test('a new date moves the split and recomputes no car, and an ended month has one figure', async () => {
  const first = await ledgerOn('2026-03-12');
  await first.call('payables', ROAD_MONTH);
  await first.close();
  const on = (today: string) => scratchLedger({ today, ledgerPath: first.ledgerPath });
  vi.mocked(reconcileCar).mockClear();
  const next = on('2026-03-13');
  expect(await next.call('payables', ROAD_MONTH)).toMatchObject({ earnedCents: 10650 + 1200 });
  expect(reconcileCar).not.toHaveBeenCalled();
  await next.close();
  expect(await on('2026-04-01').call('payables', ROAD_MONTH)).toMatchObject({ earnedAt: null, earnedCents: 34650 });
});
