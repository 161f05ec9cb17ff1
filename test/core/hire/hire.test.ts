import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { priceUsage } from '../../../core/hire/pricing.ts';
import { advice, equipment, MARCH, miles, rate, story } from '../../support/story.ts';

const timeOnLine = [advice('03-02 10:40', 'NS PVRR'), advice('03-06 14:05', 'PVRR CSXT')];
const centsWith = (...rows) => story(timeOnLine, { rows }).hire('PVRR')[0].cents;

test('time and mileage are priced apart, loaded and empty at their own rates', () => {
  const facts = [
    advice('03-02 08:00', 'GOEM PVRR'),
    advice('03-04 08:00', 'PVRR NS'),
    advice('03-10 08:00', 'NS PVRR', 'E'),
    advice('03-12 10:00', 'PVRR GOEM', 'E'),
    miles('PVRR', 1350, 1350),
  ];
  const rows = [
    rate(500_000, 480_000, { loadedMileRate: 50_000, emptyMileRate: 40_000, appurtenanceHourRate: 100_000 }),
  ];
  expect(story(facts, { rows }).hire('PVRR')).toMatchObject([
    { loadedHours: 48, emptyHours: 50, timeCents: 4800, mileageCents: 12_150, appurtenanceCents: 980, cents: 17_930 },
  ]);
});

test('the total is rounded half up once, and the parts add up to it', async () => {
  const amount = fc.nat(3_000_000);
  await fc.assert(
    fc.property(
      fc.nat(372),
      fc.nat(372),
      fc.nat(9000),
      amount,
      amount,
      amount,
      amount,
      (loaded, empty, run, a, b, c, d) => {
        const row = rate(a, b, { loadedMileRate: c, appurtenanceHourRate: d });
        const price = priceUsage({ loadedHours: loaded, emptyHours: empty, loadedMiles: run, emptyMiles: 0 }, row);
        const exact = [loaded * a + empty * b, run * c, (loaded + empty) * d].map(BigInt);
        expect(BigInt(price.cents)).toBe((exact[0] + exact[1] + exact[2] + 5000n) / 10_000n);
        const parts = [price.timeCents, price.mileageCents, price.appurtenanceCents];
        expect(parts[0] + parts[1] + parts[2]).toBe(price.cents);
        for (const [index, cents] of parts.entries())
          expect(Math.abs(cents * 10_000 - Number(exact[index]))).toBeLessThan(10_000);
      },
    ),
    { seed: 4, numRuns: 500 },
  );
  expect([centsWith(rate(50)), centsWith(rate(49))]).toEqual([1, 0]);
});

test('a rate that names the road wins, then the narrowest range, then the latest first month', () => {
  const latest = rate(200_000, 0, { fromMonth: MARCH });
  const narrow = rate(300_000, 0, { fromNumber: 1234, toNumber: 31_000 });
  const narrowest = rate(350_000, 0, { fromNumber: 1200, toNumber: 1234 });
  const named = rate(400_000, 0, { road: 'PVRR' });
  const rows = [rate(100_000, 0, { fromMonth: MARCH - 1 }), latest, narrow, narrowest, named];
  expect([1, 2, 3, 4, 5].map((count) => centsWith(...rows.slice(0, count)))).toEqual([1000, 2000, 3000, 3500, 4000]);
});

test.each([
  { road: 'NS' },
  { fromMonth: MARCH + 1 },
  { toMonth: MARCH - 1 },
  { fromNumber: 1235 },
  { toNumber: 1233 },
  { mark: 'GOE' },
])('a row with %o leaves the car with no rate, never $0', (limits) =>
  expect(centsWith(rate(850_000, 850_000, limits))).toBeNull(),
);

test('miles with no mile rate are marked, and the hours still priced', () => {
  const told = story([...timeOnLine, miles('PVRR', 100, 0)]);
  expect(told.hire('PVRR')).toMatchObject([{ cents: 8500, mileageCents: null, unpriced: true }]);
  expect(told.findings('PVRR')).toMatchObject([{ kind: 'missing-rate', hours: 0, cents: null }]);
});

test('the owner comes from the narrowest equipment row, and pays itself nothing', () => {
  const rows = [rate(850_000), equipment('LEAS'), equipment('PVRR', { fromNumber: 1000, toNumber: 1999 })];
  expect(story(timeOnLine, { rows }).hire('PVRR')).toMatchObject([{ payer: 'CSXT', hours: 610, cents: 51_850 }]);
});

test('a private car with no rate earns nothing and raises nothing', () => {
  const told = story([advice('03-01 00:00', 'PVRR NS'), ...timeOnLine], { car: 'UTLX 5' });
  expect([told.hire('PVRR'), told.findings('PVRR')]).toEqual([[], []]);
  expect(story(timeOnLine, { car: 'UTLX 5', rows: [rate(100_000, 0, { mark: 'UTLX' })] }).hire('PVRR')).toMatchObject([
    { cents: 1000 },
  ]);
});

test.each([
  ['TTGX 5', []],
  ['RBOX 5', []],
  ['ZZZX 5', [equipment('TTX', { mark: 'ZZZX' })]],
])("%s is TTX's, so it needs a rate", (car, rows) => {
  expect(story(timeOnLine, { car, rows }).findings('PVRR')).toMatchObject([
    { kind: 'missing-rate', hours: 100, cents: null },
  ]);
});
