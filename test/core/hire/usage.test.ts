import { describe, expect, test } from 'vitest';
import { priceUsage } from '../../../core/hire/pricing.ts';
import { advice, MARCH, miles, paid, rate, story } from '../../support/story.ts';

// PVRR has the car loaded for 100 hours.
const timeOnLine = [advice('03-02 10:40', 'GOEM PVRR'), advice('03-06 14:05', 'PVRR GOEM')];
const withMiles = (loadedMileRate, emptyMileRate) => [rate(850_000, 850_000, { loadedMileRate, emptyMileRate })];
const rows = withMiles(100_000, 50_000);

describe('miles', () => {
  test("each road pays for its own miles of the month, even with no hours, and the owner's cost nothing", () => {
    const april = { ...miles('PVRR', 900, 0), month: MARCH + 1 };
    const facts = [...timeOnLine, april, miles('GOEM', 500, 0), miles('NS', 0, 40), miles('PVRR', 10, 0)];
    expect(story(facts, { rows }).hire('GOEM')).toMatchObject([
      { payer: 'NS', hours: 0, cents: 200, milesUnknown: false },
      { payer: 'PVRR', hours: 100, cents: 8600, milesUnknown: false },
    ]);
  });

  test.each([
    ['no miles at all', rows, [], null],
    ['only a loaded mile rate', withMiles(100_000, null), [], null],
    ['only an empty mile rate', withMiles(null, 50_000), [], null],
    ["another road's miles", rows, [{ road: 'NS', month: MARCH }], null],
    ["another month's miles", rows, [{ road: 'PVRR', month: MARCH - 1 }], null],
    ["the road's miles for other cars", rows, ['NS', 'PVRR'].map((road) => ({ road, month: MARCH })), 0],
    ['mile rates of nothing', withMiles(0, 0), [], 0],
  ])('with %s, the mileage due is known only if it must be nothing', (_, rates, mileage, mileageCents) => {
    expect(story(timeOnLine, { rows: rates, coverage: { mileage } }).hire('PVRR')).toMatchObject([
      { cents: 8500, mileageCents, milesUnknown: mileageCents === null },
    ]);
  });

  test.each([
    [miles('PVRR', 10, 0), withMiles(100_000, null), { cents: 8600, mileageCents: 100, unpriced: false }],
    [miles('PVRR', 0, 10), withMiles(null, 50_000), { cents: 8550, mileageCents: 50, unpriced: false }],
    [miles('PVRR', 10, 1), withMiles(100_000, null), { cents: 8500, mileageCents: null, unpriced: true }],
    [miles('PVRR', 1, 10), withMiles(null, 50_000), { cents: 8500, mileageCents: null, unpriced: true }],
  ])('only the miles that were run need a rate (%#)', (run, rates, expected) => {
    expect(story([...timeOnLine, run], { rows: rates }).hire('PVRR')).toMatchObject([expected]);
  });

  test('miles with no hours and no mile rate have no amount, never $0', () => {
    expect(story([...timeOnLine, miles('NS', 10, 10)]).hire('NS')).toMatchObject([{ cents: null, unpriced: true }]);
  });
});

test('the odd cent goes to the part that is nearest to it', () => {
  // Time comes to 10.2 cents, mileage to 20.4 and appurtenance to 30.1: 60.7 in all.
  const row = rate(102_000, 0, { loadedMileRate: 204_000, appurtenanceHourRate: 301_000 });
  expect(priceUsage({ loadedHours: 1, emptyHours: 0, loadedMiles: 1, emptyMiles: 0 }, row)).toEqual({
    timeCents: 10,
    mileageCents: 21,
    appurtenanceCents: 30,
    cents: 61,
    unpriced: false,
  });
});

test('a statement counts only toward its own payer and month, and makes nothing due', () => {
  const february = paid('PVRR', 5, 425, { month: MARCH - 1 });
  const told = story([...timeOnLine, february, paid('PVRR', 100, 8500), paid('NS', 10, 850)], {
    rows: withMiles(0, 0),
  });
  expect(told.hire('GOEM')).toMatchObject([{ payer: 'PVRR', statementLines: [{ cents: 8500 }] }]);
});
