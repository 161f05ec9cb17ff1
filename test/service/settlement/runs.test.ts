// Every hour costs $0.85, and a car is on PVRR for 100 hours of March unless a test says otherwise.
import { describe, expect, test } from 'vitest';
import { FIRST, overpaidMonth, receipt, SECOND, statement } from '../../support/review-month.ts';
import { ROAD_MONTH as MARCH, message, RATES } from '../../support/scratch.ts';
import { SWITCH, switchingMonth } from '../outgoing/month.ts';
import { APRIL, brief, DEARER, paying, TODAY, unpaidMonth } from './paying.ts';

describe('a month that is paid here', () => {
  test('is paid once, closed, and no longer has its deadline', async () => {
    const ledger = await unpaidMonth();
    const due = async () => (await ledger.call('summary', MARCH)).deadlines.filter(({ cents }) => cents === 17_000);
    expect(await due()).toMatchObject([{ date: '2026-05-10' }]);
    expect(brief(await ledger.post(MARCH))).toEqual(['hire GOEM 1 2026-03 8500', 'hire GOEM 2 2026-03 8500']);
    expect([await ledger.draft(MARCH), await ledger.draft(APRIL), await due()]).toEqual([[], [], []]);
    expect(await ledger.call('summary', MARCH)).toMatchObject({ payment: 'here', closing: { on: '2026-05-08' } });
    expect(await ledger.account()).toMatchObject([{ party: 'GOEM', openCents: 0, payables: { paidCents: 17_000 } }]);
  });

  test('carries a late change into the next run, beside what was paid before', async () => {
    const ledger = await unpaidMonth();
    await ledger.post(MARCH);
    await ledger.importFiles(DEARER);
    const [{ openCents, aging }] = await ledger.account();
    expect([openCents, aging.find((age) => age.openCents !== 0).fromDays]).toEqual([1000, 31]);
    const run = await ledger.post(APRIL);
    expect(brief(run)).toEqual(['adjustment GOEM 1 2026-03 500', 'adjustment GOEM 2 2026-03 500']);
    expect(run.parties).toMatchObject([{ cents: 1000, previousCents: 17_000 }]);
    expect(await ledger.account()).toMatchObject([{ openCents: 0 }]);
  });

  test("takes lines from the road's books for the run's, and holds a car that they pay differently", async () => {
    const ledger = await unpaidMonth();
    await ledger.post(MARCH);
    const halves = ['GOEM 1,PVRR,2026-03,60,51.00,hire', 'GOEM 1,PVRR,2026-03,40,34.00,hire'];
    await ledger.importFiles({ 'books.csv': statement(...halves, 'GOEM 2,PVRR,2026-03,10,8.50,hire') });
    const { lines, held } = await ledger.call('draftRun', APRIL);
    expect([lines, held]).toMatchObject([[], [{ car: 'GOEM 2', cents: -850, cause: 'imported-lines' }]]);
    await ledger.decide('accept', [SECOND]);
    expect(await ledger.draft(APRIL)).toEqual(['adjustment GOEM 2 2026-03 -850']);
  });

  test.each(['reclaim', 'adjustment'])(
    'pays a later rise in full after a line of type %s repaid its reclaim',
    async (type) => {
      const ledger = await unpaidMonth();
      await ledger.post(MARCH);
      await ledger.importFiles({ 'cheaper.csv': RATES.replaceAll('0.85', '0.70') });
      await ledger.call('gather', { ...MARCH, selection: { family: 'statement', search: 'GOEM 1' } });
      await ledger.call('advanceReclaim', { number: 1, status: 'sent' });
      await ledger.importFiles({ 'repaid.csv': statement(`GOEM 1,PVRR,2026-03,0,-15.00,${type}`) });
      await ledger.importFiles({ 'between.csv': RATES.replaceAll('0.85', '0.80') });
      // The owner has kept $70.00 of the first car's $80.00, and $85.00 for the second.
      expect(brief(await ledger.post(APRIL))).toEqual([
        'adjustment GOEM 1 2026-03 1000',
        'adjustment GOEM 2 2026-03 -500',
      ]);
      expect(await ledger.account()).toMatchObject([{ openCents: 0, outstandingCents: 0 }]);
    },
  );

  test.each(['deducted', 'paid by hand'])(
    'gives a line to the open reclaim of a car, and not to one already %s',
    async (how) => {
      const ledger = await unpaidMonth();
      await ledger.post(MARCH);
      const reclaimAt = async (rate, number) => {
        await ledger.importFiles({ [`${rate}.csv`]: RATES.replaceAll('0.85', rate) });
        await ledger.call('gather', { ...MARCH, selection: { family: 'statement', search: 'GOEM 1' } });
        await ledger.call('advanceReclaim', { number, status: 'sent' });
      };
      await reclaimAt('0.80', 1);
      if (how === 'deducted') await ledger.call('markDeduction', { number: 1, deduct: true });
      else await ledger.call('advanceReclaim', { number: 1, status: 'paid' });
      await ledger.post(APRIL);
      await reclaimAt('0.60', 2);
      await ledger.importFiles({ 'repaid.csv': statement('GOEM 1,PVRR,2026-03,0,-20.00,adjustment') });
      expect(await ledger.call('reclaim', { number: 2 })).toMatchObject({ cents: 2000, outstandingCents: 0 });
      expect(await ledger.draft(APRIL)).toEqual(['adjustment GOEM 2 2026-03 -2000']);
    },
  );

  test('says in its account when the miles are unknown', async () => {
    const ledger = await unpaidMonth();
    await ledger.post(MARCH);
    expect(await ledger.account()).toMatchObject([{ payables: { milesUnknownCars: 0 } }]);
    await ledger.importFiles({
      'miles.csv': 'mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate\nGOEM,0.85,0.85,0.06',
    });
    expect(await ledger.account()).toMatchObject([{ payables: { milesUnknownCars: 2 } }]);
  });

  test('pays a held line once it is released', async () => {
    const ledger = await unpaidMonth();
    await ledger.call('holdLines', { ...MARCH, car: 'GOEM 2', held: true, reason: 'Asked' });
    expect(await ledger.post(MARCH)).toMatchObject({ totalCents: 8500, held: [{ car: 'GOEM 2', reason: 'Asked' }] });
    expect(await ledger.draft(APRIL)).toEqual([]);
    const cars = await ledger.call('accountCars', { ...MARCH, party: 'GOEM', side: 'payables', openOnly: true });
    expect(cars.cars).toMatchObject([{ car: 'GOEM 2', balanceCents: 8500 }]);
    await ledger.call('holdLines', { ...MARCH, car: 'GOEM 2', held: false });
    expect(await ledger.draft(APRIL)).toEqual(['adjustment GOEM 2 2026-03 8500']);
  });

  test("is the owner's receipt, by its 414", async () => {
    const [ledger, owner] = [await unpaidMonth(), await unpaidMonth()];
    await ledger.post(MARCH);
    const path = `${ledger.folder}/run.edi`;
    await expect(ledger.call('exportRun', { number: 1, path })).rejects.toThrow(/account type for hire lines/);
    await ledger.call('exportRun', { number: 1, path, accountType: '01' });
    for (const one of [ledger, owner]) {
      expect(await one.call('import', { paths: [path] })).toMatchObject({ rejected: 0 });
      const payer = (await one.account('GOEM')).find(({ party }) => party === 'PVRR');
      expect(payer).toMatchObject({ uncollectedCents: 0, receivables: { paidCents: 17_000 } });
    }
    await ledger.call('voidRun', { number: 1, reason: 'Wrong' });
    expect(await ledger.draft(MARCH)).toEqual(['hire GOEM 1 2026-03 8500', 'hire GOEM 2 2026-03 8500']);
  });
});

describe('posting', () => {
  test('is refused once the figures have changed, or over blockers with no reason', async () => {
    const ledger = await unpaidMonth();
    const { digest } = await ledger.call('draftRun', MARCH);
    await ledger.importFiles({ ...DEARER, 'bad.txt': message('TRAIN62', 2, [receipt(3).replace('-L-', '-?-')]) });
    await expect(ledger.post(MARCH, { digest })).rejects.toThrow(/figures have changed/);
    await expect(ledger.post(MARCH, { reason: ' ' })).rejects.toThrow(/give a reason/);
    expect((await ledger.call('runs', { road: 'PVRR' })).runs).toEqual([]);
  });

  test('names an earlier month that nothing has paid, and leaves it', async () => {
    const draft = await (await unpaidMonth()).call('draftRun', APRIL);
    expect(draft).toMatchObject({ lines: [], warnings: [expect.stringContaining('2026-03')] });
  });

  test('can be voided from the latest run back', async () => {
    const ledger = await unpaidMonth();
    await ledger.post(MARCH);
    await ledger.post(APRIL);
    await expect(ledger.call('voidRun', { number: 1, reason: 'Wrong' })).rejects.toThrow(/latest run/);
    for (const number of [2, 1]) await ledger.call('voidRun', { number, reason: 'Wrong' });
    await expect(ledger.call('recordPayment', { number: 1, party: 'GOEM' })).rejects.toThrow(/void/);
    expect(await ledger.post(MARCH)).toMatchObject({ number: 3, totalCents: 17_000 });
  });
});

describe('a month that was paid elsewhere, $20.40 and $8.50 too much', () => {
  async function reclaimed() {
    const ledger = paying(await overpaidMonth(TODAY));
    await ledger.gather([FIRST, SECOND]);
    await ledger.advance('sent');
    const left = async () => [
      (await ledger.call('summary', MARCH)).findings.recoverCents,
      (await ledger.call('reclaims', { road: 'PVRR' })).outstandingCents,
      (await ledger.account())[0].outstandingCents,
    ];
    return { ...ledger, left };
  }

  test('is adjusted only for a finding that is accepted', async () => {
    const ledger = paying(await overpaidMonth(TODAY));
    await ledger.decide('accept', [FIRST]);
    expect(brief(await ledger.post(APRIL))).toEqual(['adjustment GOEM 1 2026-03 -2040']);
    expect([await ledger.states(), await ledger.draft(APRIL)]).toEqual([['resolved', 'open'], []]);
  });

  test('has one figure left to recover after a part payment and a repayment', async () => {
    const ledger = await reclaimed();
    await ledger.advance('part-paid', { cents: 500, cars: ['GOEM 1'] });
    await ledger.adjust(2, -10, '-8.50');
    expect(await ledger.left()).toEqual([1540, 1540, 1540]);
    await ledger.advance('written-off');
    expect(await ledger.left()).toEqual([0, 0, 0]);
  });

  test('deducts what is outstanding once, and a void takes that back', async () => {
    const ledger = await reclaimed();
    await ledger.advance('part-paid', { cents: 500 });
    await ledger.call('markDeduction', { number: 1, deduct: true });
    expect(brief(await ledger.post(APRIL))).toEqual(['reclaim GOEM 1 2026-03 -1540', 'reclaim GOEM 2 2026-03 -850']);
    expect([await ledger.left(), await ledger.draft(APRIL)]).toEqual([[0, 0, 0], []]);
    expect(await ledger.account()).toMatchObject([{ openCents: 0 }]);
    await ledger.call('voidRun', { number: 1, reason: 'Wrong' });
    expect(await ledger.left()).toEqual([2390, 2390, 2390]);
  });
});

test('relief that was reclaimed and is then posted is adjusted with the owner, and paid back once', async () => {
  const ledger = paying(await switchingMonth(TODAY));
  await ledger.post(MARCH);
  await ledger.gather([SWITCH]);
  await ledger.advance('sent');
  await ledger.advance('paid');
  const posted = message('TRAIN28', 2, ['802PVRR352140NS  2603301040GOEM000001:L2604010915:E2604021605'], '2605080600');
  await ledger.importFiles({ 'transfer.txt': posted });
  const { findings } = await ledger.findings({ kind: 'reclaimed-twice' });
  expect(findings).toMatchObject([{ counterparty: 'NS', direction: 'owe', hours: 38, cents: 3230 }]);
  // The transfer is also late, which puts the same hours at stake.
  expect((await ledger.findings()).oweCents).toBe(3230);
  await ledger.decide('accept', [findings[0].id]);
  expect(brief(await ledger.post(APRIL))).toEqual(['adjustment GOEM 1 2026-03 -3230', 'claim GOEM 1 2026-03 3230']);
  expect([await ledger.draft(APRIL), (await ledger.findings({ kind: 'reclaimed-twice' })).findings]).toMatchObject([
    [],
    [],
  ]);
});
