import { expect, test } from 'vitest';
import { FREE_TIME_FILES } from '../../support/free-time.ts';
import { message, RATES, scratchLedger } from '../../support/scratch.ts';
import { TWO_MONTHS } from '../../support/two-months.ts';

const road = 'PVRR';
const [MARCH, APRIL] = [
  { road, month: '2026-03' },
  { road, month: '2026-04' },
];
const RANGE = { road, from: '2026-01', to: '2026-04' };
const ALL = { road, allMonths: true };
const OVERPAID = { kind: 'overpaid' };

async function ledgerWith(files: object = TWO_MONTHS) {
  const ledger = scratchLedger({ today: '2026-05-08' });
  await ledger.importFiles(files);
  return ledger;
}

test.each([
  [{ from: '2026-04', to: '2026-03' }, 'reversed: 2026-04 comes after 2026-03'],
  [{ from: '2026-03' }, 'needs both'],
  [{ to: '2026-03' }, 'needs both'],
  [{ month: '2026-03', from: '2026-03', to: '2026-04' }, 'not both'],
  [{ from: '2016-04', to: '2026-04' }, 'at most 120 months. This one has 121'],
  [{}, 'Give a month'],
])('%j is refused', async (months, cause) => {
  const { call } = scratchLedger();
  for (const name of ['findings', 'payables', 'receivables', 'accounts'])
    await expect(async () => call(name, { road, ...months })).rejects.toThrow(cause);
});

test('a range adds up its months, and only its lines name their month', async () => {
  const { call } = await ledgerWith();
  const hire = await call('payables', RANGE);
  expect(hire).toMatchObject({ ...RANGE, totalHours: 196, totalCents: 14620, unpricedCars: 1, lineCount: 4 });
  expect(hire.months.map(({ month }) => month)).toEqual(['2026-03', '2026-04']);
  const [march, april] = [await call('payables', MARCH), await call('payables', APRIL)];
  expect(hire.unconfirmedCents).toBe(march.unconfirmedCents + april.unconfirmedCents);
  expect(hire.lines[0]).toEqual({ ...march.lines[0], month: '2026-03' });
  expect(march.lines[0]).not.toHaveProperty('month');

  const found = await call('findings', { ...RANGE, ...OVERPAID, sort: 'month', descending: true });
  expect(found).toMatchObject({
    recoverCents: 2550,
    findings: [
      { month: '2026-04', cents: 850 },
      { month: '2026-03', cents: 1700 },
    ],
  });
  expect((await call('findings', MARCH)).findings[0]).not.toHaveProperty('month');
});

test('a closed month counts as it was frozen, beside an open one', async () => {
  const { call, importFiles } = await ledgerWith();
  await call('closeMonth', { ...MARCH, reason: 'The rate is on its way' });
  await importFiles({ 'more.csv': RATES.replace('GOEM,0.85,0.85', 'ABCD,1.00,1.00') });
  expect(await call('payables', { ...RANGE, limit: 1 })).toMatchObject({
    totalCents: 14620,
    lines: [{ car: 'ABCD 7', cents: null }],
    months: [{ closed: { adjustment: { cents: 2400 } } }, { closed: null }],
  });
  expect(await call('payables', { ...RANGE, current: true })).toMatchObject({ totalCents: 17020, unpricedCars: 0 });
});

test.each([
  [{ sort: 'car' }, '7/3 5/4 1234/3 1234/4'],
  [{ sort: 'car', descending: true }, '1234/3 1234/4 5/4 7/3'],
  [{ sort: 'party', descending: true }, '5/4 1234/3 1234/4 7/3'],
  [{ sort: 'month', descending: true }, '5/4 1234/4 7/3 1234/3'],
  [{ sort: 'cents', descending: true }, '1234/3 1234/4 5/4 7/3'],
  [{ sort: 'hours' }, '7/3 5/4 1234/4 1234/3'],
  [{ sort: 'cents', search: 'GO' }, '5/4 1234/4 1234/3'],
  [{ sort: 'loadedMiles', descending: true }, '7/3 5/4 1234/3 1234/4'],
  [{ sort: 'cents', search: '1234' }, '1234/4 1234/3'],
  [{ sort: 'month', party: 'GOEM' }, '1234/3 5/4 1234/4'],
])('pages of hire by %j follow one order across months', async (order, expected) => {
  const { call } = await ledgerWith();
  const listed = async (page): Promise<string[]> =>
    (await call('payables', { ...RANGE, ...order, ...page })).lines.map(
      ({ car, month }) => `${car.slice(5)}/${month.at(-1)}`,
    );
  const all = expected.split(' ');
  expect(await listed({})).toEqual(all);
  for (const offset of [0, 1, 2, 3, 4])
    expect(await listed({ offset, limit: 2 })).toEqual(all.slice(offset, offset + 2));
});

test('a month with no statement adds nothing to the statement difference', async () => {
  const { call } = await ledgerWith({ ...TWO_MONTHS, 'paid.csv': TWO_MONTHS['paid.csv'].replace(/.*2026-04.*\n/, '') });
  const { parties, lines } = await call('payables', { ...RANGE, party: 'GOEM', sort: 'statementDifference', limit: 1 });
  expect(parties).toMatchObject([{ statementDifferenceCents: 1700 }]);
  expect(lines).toMatchObject([{ month: '2026-03' }]);
});

test('a range reaches back to the month of an on-hand advice', async () => {
  const onHand = message('TRAIN62', 1, ['GOEM000009-L-NS  PVRR380000-2602280000-A-H-A'], '2605060600');
  const { call } = await ledgerWith({ 'rates.csv': RATES, 'feed.txt': onHand });
  expect((await call('payables', RANGE)).totalHours).toBe(24 + 744 + 720);
});

test('accounts over a range count only what was earned in it', async () => {
  const { call } = await ledgerWith();
  expect((await call('accounts', APRIL)).openCents).toBe(-1700 - 850 + 2040);
  expect((await call('accounts', RANGE)).openCents).toBe(-1700 - 850 + 2040);
  expect((await call('accounts', { ...RANGE, from: '2026-04' })).openCents).toBe(-850 + 2040);
});

test('all months end with the last record, and never pass today', async () => {
  const { call, importFiles } = await ledgerWith();
  expect(await call('findings', ALL)).toMatchObject({ from: '2026-03', to: '2026-04' });
  await importFiles({ 'early.csv': 'car,payer,month,hours,amount\nGOEM 5,PVRR,2026-09,1,0.85\n' });
  expect(await call('findings', ALL)).toMatchObject({ from: '2026-03', to: '2026-04' });
});

test('one decision covers several months, reaches the run, and is undone whole', async () => {
  const { call } = await ledgerWith();
  const states = async () => (await call('findings', { ...ALL, ...OVERPAID })).findings.map(({ state }) => state);
  expect(await call('decide', { ...ALL, selection: OVERPAID, action: 'accept' })).toMatchObject({ count: 2 });
  await call('rebuild', {});
  expect(await states()).toEqual(['accepted', 'accepted']);
  expect((await call('draftRun', APRIL)).lines).toContainEqual(
    expect.objectContaining({ month: '2026-03', cents: -1700 }),
  );
  expect(await call('undoDecision', MARCH)).toMatchObject({ count: 2 });
  expect(await states()).toEqual(['open', 'open']);
});

test('a counterparty gets one reclaim across months', async () => {
  const { call } = await ledgerWith();
  const { reclaims } = await call('gather', { ...RANGE, selection: OVERPAID });
  expect(reclaims).toMatchObject([{ counterparty: 'GOEM', itemCount: 2, cents: 2550 }]);
});

test('a line of free time covers its months, and counts a car once', async () => {
  const stays = ['0302', '0402'].flatMap((day) => [
    `GOEM000001-L-NS  PVRR471974-26${day}0000-A-V-A`,
    `GOEM000001-E-PVRRNS  471974-26${day}1000-A-V-A`,
  ]);
  const { call } = await ledgerWith({
    'rates.csv': RATES,
    'agreements.csv': FREE_TIME_FILES['agreements.csv'],
    'feed.txt': message('TRAIN62', 1, stays, '2605070600'),
  });
  expect((await call('findings', ALL)).routine).toMatchObject([{ cars: 1, count: 2, hours: 20, recoverCents: 1700 }]);
  expect((await call('gather', { ...ALL, selection: { routine: true } })).reclaims).toMatchObject([{ cents: 1700 }]);
});
