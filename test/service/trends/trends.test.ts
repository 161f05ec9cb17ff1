import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sum } from '../../../core/common/lists.ts';
import { FREE_TIME_FILES } from '../../support/free-time.ts';
import { QUARTER, RECURRING_FILES } from '../../support/recurring-fault.ts';
import { delivery } from '../../support/review-month.ts';
import { message, RATES, ROAD_MONTH, ROOT, scratchLedger } from '../../support/scratch.ts';
import { readCsv, readPages, readSheets } from '../exports/readers.ts';

// The figures are worked in ../../support/recurring-fault.ts.
async function quarter() {
  const ledger = scratchLedger();
  await ledger.importFiles(RECURRING_FILES);
  return ledger;
}

test('hire is totaled by owner, connection and month, and a car with no rate is not averaged as $0', async () => {
  const { hire } = await (await quarter()).call('trends', QUARTER);
  expect(hire.total).toMatchObject({ cars: 7, hours: 564, cents: 46_920, centsPerCar: 7820, unpricedCars: 1 });
  expect(hire.owners).toMatchObject([
    { key: 'GOEM', cars: 6, hours: 552, cents: 46_920, hoursPerCar: 92 },
    { key: 'ABC', cars: 1, hours: 12, cents: null, centsPerCar: null },
  ]);
  expect(hire.connections).toMatchObject([
    { key: 'NS', cars: 6, hours: 528, cents: 44_880, centsPerCar: 7480, hoursPerCar: 88 },
    { key: 'CSXT', cars: 2, hours: 36, cents: 2040, centsPerCar: 2040, hoursPerCar: 18, unpricedCars: 1 },
  ]);
  expect(hire.months.map(({ cents }) => cents)).toEqual([6460, 6460, 34_000]);
});

test('the fault that recurs at a junction comes first, and findings with no junction are listed', async () => {
  const { call } = await quarter();
  const { findings } = await call('trends', QUARTER);
  expect(findings.recurrences.map((one) => [one.title, one.junction, one.count, one.recoverCents])).toEqual([
    ['Overpaid: DDCT period', 'Millbrook (356200)', 3, 6120],
    ['Underpaid: no statement line', 'SPLC 380000 (CSXT–PVRR)', 1, 0],
    ['Wrong rate', 'No junction', 2, 1000],
    ['Missing rate', 'No junction', 1, 0],
  ]);
  expect(await call('findings', { ...QUARTER, junction: '356200', cause: 'ddct' })).toMatchObject({
    count: 3,
    recoverCents: 6120,
  });
  expect(findings.months.map(({ count }) => count)).toEqual([1, 1, 5]);
  expect(findings.total).toMatchObject({ count: 7, recoverCents: 7120, unpricedCount: 1 });
});

test('a dismissed finding is still counted, but not as live, and its dollars are not', async () => {
  const { call } = await quarter();
  await call('trends', QUARTER);
  await call('decide', { ...ROAD_MONTH, selection: { junction: '356200' }, action: 'dismiss', note: 'Waived' });
  const first = async (state) => (await call('trends', { ...QUARTER, state })).findings.recurrences[0];
  expect(await first('all')).toMatchObject({ count: 3, recoverCents: 4080 });
  expect(await first('live')).toMatchObject({ count: 2, recoverCents: 4080 });
});

test('a resolved finding keeps its junction and cause', async () => {
  const { call, importFiles } = await quarter();
  await call('trends', QUARTER);
  await importFiles({ 'fix.csv': 'car,payer,month,hours,amount,type\nGOEM 3,PVRR,2026-03,-24,-20.40,adjustment' });
  const [first] = (await call('trends', QUARTER)).findings.recurrences;
  expect(first).toMatchObject({ cause: 'ddct', splc: '356200', count: 3, recoverCents: 4080 });
});

test('a closed month keeps its frozen total, and a line that has changed since is set apart', async () => {
  const { call, importFiles } = await quarter();
  await call('closeMonth', { ...ROAD_MONTH, reason: 'Quarter end' });
  await importFiles({ 'late.txt': message('TRAIN62', 2, [delivery(4, '2603311000')]) });
  expect((await call('trends', ROAD_MONTH)).hire.connections).toMatchObject([
    { key: 'NS', cents: 23_460 },
    { key: 'CSXT', cents: null },
    { key: 'changed', cars: 1, cents: 10_540 },
  ]);
  expect((await call('payables', { ...ROAD_MONTH, connection: 'changed' })).lines).toMatchObject([{ car: 'GOEM 4' }]);
  const { lines } = await call('payables', { ...QUARTER, connection: 'NS', sort: 'car', limit: 9 });
  expect(lines.map(({ car }) => car)).toEqual(['GOEM 1', 'GOEM 2', 'GOEM 3', 'GOEM 5', 'GOEM 6']);
});

test('a connection lists the cars that it delivered', async () => {
  const { lines } = await (await quarter()).call('payables', { ...ROAD_MONTH, connection: 'CSXT' });
  expect(lines.map(({ car }) => car)).toEqual(['ABC 9', 'GOEM 4']);
});

test('free time is kept out of the faults', async () => {
  const { call, importFiles } = scratchLedger({ today: '2026-04-20' });
  await importFiles(FREE_TIME_FILES);
  const { findings } = await call('trends', ROAD_MONTH);
  expect(findings.causes).toMatchObject([{ kind: 'rule22-unclaimed', count: 1, recoverCents: 8330 }]);
  expect(findings.freeTime).toMatchObject({ count: 4, recoverCents: 15_300 });
});

test('in the sample, every group has the totals of the list that it opens', async () => {
  const { call } = scratchLedger({ today: '2026-04-20' });
  await call('import', { paths: [join(ROOT, 'samples', 'month')] });
  const { hire, findings } = await call('trends', ROAD_MONTH);
  const payables = await call('payables', ROAD_MONTH);
  for (const groups of [hire.owners, hire.connections]) {
    expect(sum(groups, ({ cents }) => cents ?? 0)).toBe(payables.totalCents);
    expect(sum(groups, ({ hours }) => hours)).toBe(payables.totalHours);
  }
  for (const { key, cars } of hire.connections)
    expect((await call('payables', { ...ROAD_MONTH, connection: key })).lineCount).toBe(cars);
  expect(findings.junctions.length).toBeGreaterThan(3);
  for (const group of [findings.total, ...findings.causes, ...findings.junctions, ...findings.recurrences]) {
    const { kind, cause, splc, count, recoverCents, oweCents } = group;
    const filter = { kind, cause: cause === null ? 'none' : cause, junction: splc === null ? 'none' : splc };
    const list = await call('findings', { ...ROAD_MONTH, ...filter, state: 'all', routine: false, limit: 0 });
    expect(list).toMatchObject({ count, recoverCents, oweCents });
  }
}, 60_000);

test('each format holds the figures of the view', async () => {
  const { call, folder } = await quarter();
  const write = async (name, more) =>
    (await call('exportTrends', { ...QUARTER, path: join(folder, name), ...more })).path;
  expect(readCsv(await write('hire.csv', { view: 'hire' }))).toContainEqual(
    expect.objectContaining({ chart: 'Hire by connection', connection: 'NS', amount: '448.80', hours_per_car: '88' }),
  );
  expect(JSON.stringify(await readSheets(await write('findings.xlsx')))).toContain(
    '2026-01: 1; 2026-02: 1; 2026-03: 1',
  );
  expect(String(await readPages(await write('findings.pdf', { state: 'live' })))).toMatch(
    /Live findings only.*Millbrook \(356200\).*\$61\.20/s,
  );
});

test('the export of a month that has not ended says how much of its hire is earned', async () => {
  const ledger = scratchLedger({ today: '2026-03-10' });
  const receipt = 'GOEM000001-L-NS  PVRR471974-2603021040-A-V-A';
  await ledger.importFiles({ 'rates.csv': RATES, 'feed.txt': message('TRAIN62', 1, [receipt], '2603090600') });
  const { path } = await ledger.call('exportTrends', {
    ...ROAD_MONTH,
    view: 'hire',
    path: join(ledger.folder, 'a.pdf'),
  });
  // At $0.85, 182 hours have passed, and the month has 710.
  expect((await readPages(path))[0]).toMatch(/710\.0.*\$154\.70 was earned by Mar 10, 2026.*\$603\.50 at month end/);
});
