// GOEM 1 was paid $20.40 too much and GOEM 2 $8.50, at $0.85 an hour.
import { expect, test } from 'vitest';
import {
  delivery,
  FIRST,
  overpaidMonth,
  receipt,
  SECOND,
  statement,
  withShortcuts,
} from '../../support/review-month.ts';
import { ROAD_MONTH as MARCH, message, RATES, scratchLedger } from '../../support/scratch.ts';
import { exporter } from '../exports/readers.ts';

const TODAY = { today: '2026-05-08' };
const AUDIT = { report: 'audit', ...MARCH };

/** $5.00 is recorded by hand for GOEM 2, and an imported adjustment line takes 4 hours, or $3.40, back for GOEM 1. */
async function partlyRepaid() {
  const ledger = await overpaidMonth(TODAY);
  await ledger.gather([FIRST, SECOND]);
  await ledger.advance('sent');
  await ledger.advance('part-paid', { cents: 500, cars: ['GOEM 2'] });
  await ledger.adjust(1, -4, '-3.40');
  return ledger;
}

test('every screen and report gives one figure after a payment by hand and one on a statement', async () => {
  const ledger = await partlyRepaid();
  await ledger.call('closeMonth', { ...MARCH, reason: 'Test' });
  const summary = await ledger.call('summary', MARCH);
  const accounts = await ledger.call('accounts', MARCH);
  expect([
    summary.findings.recoverCents,
    summary.closing.findings.recoverCents,
    (await ledger.findings({ state: 'live', direction: 'recover' })).recoverCents,
    (await ledger.call('reclaims', { road: 'PVRR' })).outstandingCents,
    accounts.outstandingCents,
    -accounts.openCents,
  ]).toEqual(Array(6).fill(2040 + 850 - 500 - 340));
  const report = await exporter(ledger).text(AUDIT);
  expect(report).toMatch(/Recoverable \$20\.50/);
  expect(report).toContain('At the closing, $20.50 was recoverable');
  expect(report).toContain('$5.00 of it is settled');
});

test('a reclaim says by which route each car was paid, and takes no payment for a change in its finding', async () => {
  const ledger = await partlyRepaid();
  await ledger.call('markDeduction', { number: 1, deduct: true });
  await ledger.call('postRun', { ...MARCH, month: '2026-04', reason: 'Test' });
  expect(await ledger.call('reclaim', { number: 1 })).toMatchObject({
    status: 'paid',
    outdatedCount: 0,
    items: [
      { paidCents: 2040, onStatementCents: 340, deductedCents: 1700 },
      { paidCents: 850, onStatementCents: 0, deductedCents: 350 },
    ],
  });
  expect((await ledger.findings({ state: 'live' })).recoverCents).toBe(0);
  expect(await ledger.call('accounts', MARCH)).toMatchObject({ openCents: 0, outstandingCents: 0 });
});

test("a run acts on the road's own payments, and not on what it is paid", async () => {
  const ledger = await overpaidMonth(TODAY);
  await ledger.adjust(2, -20, '-17.00');
  const actions = async (road, counterparty) =>
    (await ledger.findings({ road, counterparty, sort: 'car' })).findings.map((one) => one.runAction);
  expect([await actions('PVRR', 'GOEM'), await actions('GOEM', 'PVRR')]).toEqual([
    ['deduct', 'pay'],
    [null, null],
  ]);
});

test("the audit report and a reclaim's statement quote a payment run's line", async () => {
  const ledger = withShortcuts(scratchLedger(TODAY));
  const feed = message('TRAIN62', 1, [receipt(1), delivery(1)], '2605070600');
  await ledger.importFiles({ 'feed.txt': feed, 'rates.csv': RATES });
  await ledger.call('postRun', { ...MARCH, reason: 'Test' });
  await ledger.importFiles({ 'books.csv': statement('GOEM 1,PVRR,2026-03,10,8.50,hire') });
  await ledger.gather([FIRST]);
  const { text, sheets } = exporter(ledger);
  for (const request of [AUDIT, { report: 'reclaim', number: 1, annex: true }]) {
    const printed = await text(request);
    expect(printed).toContain('Payment run 1:1 hire, GOEM, GOEM 1, 2026-03, 100 hours, $85.00');
    expect(printed).not.toContain('no longer in the ledger');
  }
  const files = Object.values(await sheets({ report: 'reclaim', number: 1 })).at(-1);
  expect(JSON.stringify(files)).not.toContain('Payment run');
});

test.each(['rule5-late', 'rule5-not-loaded'])(
  'a payment on %s comes off hours that another finding shares',
  async (kind) => {
    // Both findings dispute the same 48 hours, or $40.80.
    const ledger = withShortcuts(scratchLedger(TODAY));
    const moves = ['PVRRBELT380000-2603021000', 'BELTPVRR380000-2603041000'].map(
      (move) => `GOEM000001-E-${move}-A-V-A`,
    );
    await ledger.importFiles({
      'feed.txt': message('TRAIN62', 1, moves),
      'transfer.txt': message('TRAIN28', 2, ['802BELT380000PVRR2603021000GOEM000001:E2603041000'], '2604150600'),
      'rates.csv': RATES,
    });
    await ledger.call('gather', { ...MARCH, selection: { kind } });
    await ledger.advance('sent');
    await ledger.advance('part-paid', { cents: 1000 });
    const { recoverCents, unconfirmedRecoverCents, kinds } = await ledger.findings({ state: 'live' });
    expect(recoverCents).toBe(3080);
    expect([0, 3080]).toContain(unconfirmedRecoverCents);
    expect(kinds.map((one) => one.recoverCents).filter(Boolean)).toEqual([3080]);
  },
);
