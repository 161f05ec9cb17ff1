// Runs, voids, reclaims and late changes that meet on one car. Each figure is worked out from $0.85 an hour.
import { describe, expect, test } from 'vitest';
import { FIRST, overpaidMonth, SECOND, statement } from '../../support/review-month.ts';
import { ROAD_MONTH as MARCH, RATES } from '../../support/scratch.ts';
import { APRIL, brief, DEARER, paying, TODAY, unpaidMonth } from './paying.ts';

const OWNER = { ...MARCH, road: 'GOEM' };
const WRONG_RATE = 'PVRR/2026-03/wrong-rate/GOEM1/PVRR';
const rate = (dollars) => ({ [`rate-${dollars}.csv`]: RATES.replaceAll('0.85', dollars) });
const ofFirstCar = (lines) => lines.filter((line) => line.includes('GOEM 1 '));

async function saved(ledger, name, number = 1) {
  const path = `${ledger.folder}/${name}`;
  await ledger.call('exportRun', { number, path, accountType: '01' });
  return path;
}

async function amounts(ledger, month) {
  const { findings } = await ledger.call('findings', month);
  // CSXT has the cars for the rest of the month, and never pays.
  return findings
    .filter(({ counterparty }) => counterparty !== 'CSXT')
    .flatMap(({ kind, car, cents, state }) => (cents ? `${kind} ${car} ${cents} ${state}` : []))
    .sort();
}

const uncollected = async (ledger) =>
  (await ledger.account('GOEM')).find(({ party }) => party === 'PVRR').uncollectedCents;

describe('a void run', () => {
  test.each(['csv', 'xlsx'])('has a %s file that pays nothing in any ledger', async (ending) => {
    const [ledger, owner] = [await unpaidMonth(), await unpaidMonth()];
    await ledger.post(MARCH);
    await ledger.call('voidRun', { number: 1, reason: 'Wrong' });
    const path = await saved(ledger, `void.${ending}`);
    for (const one of [ledger, owner]) {
      expect(await one.call('import', { paths: [path] })).toMatchObject({
        added: 0,
        rejected: 0,
        files: [{ problems: [{ message: expect.stringContaining('void payment run') }] }],
      });
      expect(await one.draft(MARCH)).toEqual(['hire GOEM 1 2026-03 8500', 'hire GOEM 2 2026-03 8500']);
    }
    await expect(saved(ledger, 'void.edi')).rejects.toThrow('Run 1 is void');
  });

  test('leaves no trace through the files that were saved before, for the road or the owner', async () => {
    const ledger = await unpaidMonth();
    await ledger.post(MARCH);
    const paths = [await saved(ledger, 'a.csv'), await saved(ledger, 'a.xlsx'), await saved(ledger, 'a.edi')];
    await ledger.call('voidRun', { number: 1, reason: 'Wrong' });
    expect(await ledger.call('import', { paths })).toMatchObject({ added: 0, repeated: 6, rejected: 0 });
    expect([await amounts(ledger, MARCH), await amounts(ledger, OWNER)]).toEqual([[], []]);
    await ledger.importFiles(DEARER);
    expect(brief(await ledger.post(MARCH))).toEqual(['hire GOEM 1 2026-03 9000', 'hire GOEM 2 2026-03 9000']);
    expect([await ledger.draft(APRIL), await amounts(ledger, MARCH), await uncollected(ledger)]).toEqual([[], [], 0]);
  });
});

describe('the owner, in the same ledger as the payer', () => {
  test("has its claim met by the payer's next run", async () => {
    const ledger = await unpaidMonth();
    await ledger.post(MARCH);
    await ledger.importFiles(DEARER);
    expect(await uncollected(ledger)).toBe(1000);
    await ledger.call('gather', { ...OWNER, selection: { kind: 'wrong-rate' } });
    await ledger.advance('sent');
    await ledger.post(APRIL);
    expect(await ledger.call('reclaims', { road: 'GOEM' })).toMatchObject({ outstandingCents: 0, paidCents: 1000 });
    expect(await uncollected(ledger)).toBe(0);
  });

  test('owes nothing once a run has deducted the overpayment', async () => {
    const ledger = paying(await overpaidMonth(TODAY));
    await ledger.gather([FIRST, SECOND]);
    await ledger.advance('sent');
    await ledger.call('markDeduction', { number: 1, deduct: true });
    expect(await uncollected(ledger)).toBe(-2890);
    await ledger.post(APRIL);
    expect([await uncollected(ledger), await amounts(ledger, OWNER)]).toEqual([0, []]);
  });
});

test('a reclaim line alone makes no car unpaid', async () => {
  const ledger = await unpaidMonth();
  await ledger.importFiles({ 'taken.csv': statement('GOEM 1,PVRR,2026-03,-10,-8.50,reclaim') });
  expect([await amounts(ledger, MARCH), await amounts(ledger, OWNER)]).toEqual([[], []]);
  expect(await ledger.draft(MARCH)).toEqual(['hire GOEM 1 2026-03 8500', 'hire GOEM 2 2026-03 8500']);
});

test.each([
  ['0.93', ['adjustment GOEM 1 2026-03 300']],
  ['0.88', []],
  ['0.83', ['adjustment GOEM 1 2026-03 -200']],
])('a shortage dismissed at $0.90 sets aside $5.00 of a shortage at $%s', async (dollars, lines) => {
  const ledger = await unpaidMonth();
  await ledger.post(MARCH);
  await ledger.importFiles(DEARER);
  await ledger.decide('dismiss', [WRONG_RATE], 'Agreed');
  await ledger.importFiles(rate(dollars));
  expect(ofFirstCar(await ledger.draft(APRIL))).toEqual(lines);
});

describe('a reclaim for a rate that fell to $0.80', () => {
  async function reclaimed() {
    const ledger = await unpaidMonth();
    await ledger.post(MARCH);
    await ledger.importFiles(rate('0.80'));
    await ledger.gather([WRONG_RATE]);
    await ledger.advance('sent');
    return ledger;
  }

  test('is left to recover once it is withdrawn, though a second reclaim was paid', async () => {
    const ledger = await reclaimed();
    await ledger.importFiles(rate('0.77'));
    await ledger.gather([WRONG_RATE]);
    for (const status of ['sent', 'paid']) await ledger.advance(status, { number: 2 });
    await ledger.advance('withdrawn');
    expect((await ledger.findings()).recoverCents).toBe(500 + 800);
    expect(ofFirstCar(await ledger.draft(APRIL))).toEqual(['adjustment GOEM 1 2026-03 -500']);
  });

  test('is paid back when the rate is restored', async () => {
    const ledger = await reclaimed();
    await ledger.adjust(1, 0, '-5.00');
    await ledger.importFiles(rate('0.850'));
    expect(await amounts(ledger, MARCH)).toEqual(['wrong-rate GOEM 1 500 open']);
    await ledger.decide('accept', [WRONG_RATE]);
    expect(await ledger.draft(APRIL)).toEqual(['adjustment GOEM 1 2026-03 500']);
  });

  test('is given up whole by dismissing it, though it has grown', async () => {
    const ledger = await reclaimed();
    await ledger.advance('declined');
    await ledger.importFiles(rate('0.77'));
    await ledger.decide('dismiss', [WRONG_RATE], 'Agreed');
    expect(ofFirstCar(await ledger.draft(APRIL))).toEqual([]);
  });

  test('is flagged in the draft once less is left to recover than it deducts', async () => {
    const ledger = await reclaimed();
    await ledger.call('markDeduction', { number: 1, deduct: true });
    const deducted = async () => (await ledger.call('draftRun', { ...APRIL, type: 'reclaim' })).lines;
    expect(await deducted()).toMatchObject([{ cents: -500, doubt: null }]);
    await ledger.importFiles(rate('0.83'));
    expect(await deducted()).toMatchObject([{ cents: -500, doubt: expect.stringContaining('less to recover') }]);
  });

  test('deducts no hours', async () => {
    const ledger = await reclaimed();
    await ledger.call('markDeduction', { number: 1, deduct: true });
    expect((await ledger.post(APRIL)).lines[0]).toMatchObject({ type: 'reclaim', hours: 0, cents: -500 });
  });
});
