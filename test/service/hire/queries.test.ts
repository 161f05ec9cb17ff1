import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

async function threeCars(options) {
  const ledger = scratchLedger(options);
  const others = ['GOEM000099-L-NS  PVRR380000-2603310000-A-V-A', 'ABC 000099-L-NS  PVRR380000-2603311200-A-V-A'];
  await ledger.importFiles({ '=feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY, ...others]), 'rates.csv': RATES });
  return ledger;
}

test('lines are paged, sorted and filtered, and the totals follow the filter but not the page', async () => {
  const ledger = await threeCars();
  const cars = async (args) => (await ledger.call('payables', { ...ROAD_MONTH, ...args })).lines.map(({ car }) => car);
  expect(await cars({})).toEqual(['ABC 99', 'GOEM 99', 'GOEM 1234']);
  expect(await cars({ sort: 'cents', descending: true, offset: 1, limit: 2 })).toEqual(['GOEM 99', 'ABC 99']);
  expect(await cars({ search: '099' })).toEqual(['ABC 99', 'GOEM 99']);
  expect(await cars({ search: "'; --" })).toEqual([]);
  expect(await ledger.call('payables', { ...ROAD_MONTH, limit: 1 })).toMatchObject({
    totalHours: 136,
    totalCents: 10_540,
    unpricedCars: 1,
    parties: [
      { party: 'GOEM', cars: 2, cents: 10_540 },
      { party: 'ABC', cents: null },
    ],
  });
  expect(await ledger.call('payables', { ...ROAD_MONTH, search: 'go' })).toMatchObject({
    totalHours: 124,
    lineCount: 2,
  });
});

test('receivables have a line for each payer', async () => {
  const { lines } = await (await threeCars()).call('receivables', {
    road: 'goem',
    month: '2026-03',
    search: 'GOEM 1234',
  });
  expect(lines).toMatchObject([
    { payer: 'CSXT', owner: 'GOEM', hours: 610 },
    { payer: 'PVRR', hours: 100 },
  ]);
});

test('a month is provisional until the 121st hour of the next (§6.3.6)', async () => {
  for (const [today, provisional] of [
    ['2026-04-06', true],
    ['2026-04-07', false],
  ]) {
    expect(await (await threeCars({ today })).call('payables', ROAD_MONTH)).toMatchObject({ provisional });
  }
});

test('a car is found by its mark, its number or both', async () => {
  const ledger = await threeCars();
  const found = async (text) => (await ledger.call('findCars', { text })).cars;
  expect([await found('goem-0012'), await found('99'), await found('a')]).toEqual([
    ['GOEM 1234'],
    ['ABC 99', 'GOEM 99'],
    ['ABC 99'],
  ]);
});

test("the road is the feeds' destination until one is chosen", async () => {
  const ledger = await threeCars();
  expect(await ledger.call('status', {})).toMatchObject({ road: 'PVRR', roadChosen: false, suggestedMonth: '2026-03' });
  expect(await ledger.call('chooseRoad', { road: 'ns' })).toMatchObject({ road: 'NS', roadChosen: true });
});

test('the sample month has a ledger of its own', async () => {
  const ledger = scratchLedger();
  expect(await ledger.call('showSample', { show: true })).toMatchObject({
    sample: true,
    road: 'PVRR',
    suggestedMonth: '2026-03',
  });
  expect(await ledger.call('showSample', { show: false })).toMatchObject({ sample: false, fileCount: 0 });
});

test('an export leaves a missing amount blank, and text that looks like a formula as text', async () => {
  const ledger = await threeCars();
  const exported = async (report) => {
    const { path } = await ledger.call('export', { ...ROAD_MONTH, report, path: join(ledger.folder, `${report}.csv`) });
    return parse(readFileSync(path), { columns: true });
  };
  expect(await exported('payables')).toMatchObject([
    { car: 'ABC 99', amount: '', note: 'No rate' },
    { amount: '20.40' },
    { amount: '85.00' },
  ]);
  expect(await exported('findings')).toMatchObject([{ kind: 'missing-rate', evidence: "'=feed.txt:5" }]);
});

test('our own payables report is not taken for a statement', async () => {
  const ledger = await threeCars();
  const { path } = await ledger.call('export', {
    ...ROAD_MONTH,
    report: 'payables',
    path: join(ledger.folder, 'out.csv'),
  });
  expect(await ledger.call('import', { paths: [path] })).toMatchObject({ added: 0, files: [{ kind: 'unknown' }] });
});

test.each([
  ['payables', { ...ROAD_MONTH, month: '2026-13' }, '"2026-13" is not a month'],
  ['payables', { ...ROAD_MONTH, sort: 'car; DROP TABLE log' }, 'sort'],
  ['timeline', { car: '1234', month: '2026-03' }, '"1234" is not a car'],
  ['constructor', {}, 'no call named'],
])('%s refuses %o', async (name, args, cause) => {
  await expect(scratchLedger().call(name, args)).rejects.toThrow(cause);
});
