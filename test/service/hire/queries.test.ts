import { expect, test } from 'vitest';
import { ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { threeCars } from '../../support/three-cars.ts';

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

test.each([
  ['payables', { ...ROAD_MONTH, month: '2026-13' }, '"2026-13" is not a month'],
  ['payables', { ...ROAD_MONTH, sort: 'car; DROP TABLE log' }, 'sort'],
])('%s refuses %o', async (name, args, cause) => {
  await expect(scratchLedger().call(name, args)).rejects.toThrow(cause);
});
