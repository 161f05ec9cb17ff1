// Free time from the tables to a reclaim. Every hour costs $0.85.
import { expect, test } from 'vitest';
import { DELIVERY, ROAD_MONTH as MARCH, message, RATES, RECEIPT, scratchLedger } from '../../support/scratch.ts';
import { paying, TODAY } from '../settlement/paying.ts';

const FREE_TIME = { kind: 'agreement-unclaimed' };

async function freeTimeMonth() {
  const ledger = paying(scratchLedger(TODAY));
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY], '2605070600'),
    'rates.csv': RATES,
    'terms.csv': 'Railroad,Connection,Free Time\nPVRR,NS,72\n',
  });
  return ledger;
}

test('a later row with a last day ends the agreement', async () => {
  const ledger = await freeTimeMonth();
  expect((await ledger.findings(FREE_TIME)).findings).toMatchObject([{ hours: 72, cents: 6120 }]);
  await ledger.importFiles({ 'ended.csv': 'road,counterparty,free_hours,to_date\nPVRR,NS,72,2026-03-01\n' });
  expect((await ledger.findings(FREE_TIME)).findings).toEqual([]);
});

test('free time that was reclaimed and is then posted under Rule 5 is owed back', async () => {
  const ledger = await freeTimeMonth();
  await ledger.post(MARCH);
  const { findings } = await ledger.findings(FREE_TIME);
  expect(findings).toMatchObject([{ cents: 6120, unconfirmed: false }]);
  await ledger.gather([findings[0].id]);
  await ledger.advance('sent');
  const posted = message('TRAIN28', 2, ['802PVRR380000NS  2603021040GOEM001234:L2603041040'], '2605080600');
  await ledger.importFiles({ 'transfer.txt': posted });
  expect((await ledger.findings({ kind: 'reclaimed-twice' })).findings).toMatchObject([
    { counterparty: 'NS', direction: 'owe', hours: 48, cents: 4080 },
  ]);
});

test('a month far from the interchange still finds it, behind a long history', async () => {
  const ledger = scratchLedger({ today: '2026-11-08' });
  const advice = (roads, time) => `GOEM001234-L-${roads}380000-${time}-A-V-A`;
  const earlier = ['2508', '2509', '2510', '2511', '2512'].flatMap((month) => [
    advice('NS  PVRR', `${month}021000`),
    advice('PVRRNS  ', `${month}031000`),
  ]);
  await ledger.importFiles({
    'feed.txt': message(
      'TRAIN62',
      1,
      [...earlier, advice('NS  PVRR', '2601010000'), advice('PVRRNS  ', '2610010000')],
      '2611070600',
    ),
    'rates.csv': RATES,
    'terms.csv': 'road,counterparty,free_hours\nPVRR,NS,3000\n',
  });
  // January to April have 120 days, or 2,880 hours.
  const { findings } = await ledger.call('findings', { ...MARCH, month: '2026-05', ...FREE_TIME });
  expect(findings).toMatchObject([{ hours: 120, cents: 10_200 }]);
});
