import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { carOf } from '../../../core/common/car.ts';
import { read } from '../../service/files/input/reading.ts';
import { faultWith, minute, month, rowWith, tableOf } from './reading.ts';

/** A case for each written form of each value. */
const cases = (...values) => values.flatMap(([value, ...forms]) => forms.map((form) => [form, value]));

test.each(
  cases(
    [
      123_450,
      '1234.5',
      '$1,234.50',
      'US$ 1,234.50',
      '1 234,50 $',
      '1\u00a0234,50',
      '1.234,50',
      "1'234.50",
      '1.2345E+03',
    ],
    [-2040, '-20.40', '(20.40)', '($20.40)', '$(20.40)', '-$20.40', '20.40-', '−20.40'],
    [30, '0.30000000000000004', '0.29999999999999999', '.3', "'0.30", '０.３', '0.3\0'],
    [0, '$ -', '0', '(0.00)'],
    [123_400, '1,234'],
  ),
)('the amount %j is %i cents', async (amount, cents) => {
  expect((await rowWith('statement', { amount })).cents).toBe(cents);
});

test('any amount is read to the cent as Canada, Germany and the United States write it', async () => {
  const locales = fc.constantFrom('en-US', 'fr-CA', 'de-DE');
  const property = fc.asyncProperty(fc.integer({ min: -1e9, max: 1e9 }), locales, async (cents, locale) => {
    const style = { style: 'currency', currency: 'USD', currencyDisplay: 'narrowSymbol', currencySign: 'accounting' };
    const amount = (cents / 100).toLocaleString(locale, style);
    expect((await rowWith('statement', { amount }, ';')).cents).toBe(cents);
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});

test.each([
  ['statement', { amount: '85.005' }, 'has a fraction of a cent'],
  ['statement', { amount: '8S.00' }, 'is not a number'],
  ['statement', { amount: '€85' }, 'is not a number'],
  ['statement', { amount: '1,23,4' }, 'is not a number'],
  ['statement', { amount: '#REF!' }, 'is a spreadsheet error'],
  ['statement', { amount: 'n/a' }, 'is not a number'],
  ['statement', { hours: '10.5' }, 'is not a whole number'],
  ['rates', { loaded_hour_rate: '0.85¹' }, 'is not a number'],
  ['rates', { loaded_hour_rate: '85' }, 'write 85 cents as 0.85'],
  ['rates', { loaded_hour_rate: '-0.85' }, 'is negative'],
  ['rates', { loaded_hour_rate: '0.1234567' }, 'more than six decimals'],
  ['rates', { loaded_mile_rate: '#N/A' }, 'is a spreadsheet error'],
  ['rates', { loaded_hour_rate: '1,250', empty_hour_rate: '1' }, 'could be 1250 or a little over 1'],
  ['mileage', { month: '2026-13' }, 'is not a month'],
  ['mileage', { month: '3/4/2026' }, 'Write it as 2026-03-04 or as 2026-04-03'],
  ['ddct', { at: '03/04/2026 10:00' }, 'could have its month or its day first'],
  ['mileage', { month: '32026' }, 'a date that lost its first zero'],
  ['ddct', { at: '31526' }, 'a date that lost its first zero'],
  ['ddct', { at: '2026-02-30' }, 'is not a date'],
  ['ddct', { at: '26-03-01' }, 'is not a date'],
  ['ddct', { at: '2026-03-01 24:30' }, 'is not a date'],
  ['ddct', { at: '2026-03-01 13:00 PM' }, 'is not a date'],
  ['ddct', { at: '2026-03-01 13' }, 'is not a date'],
  ['junctions', { splc: '380' }, 'is not an SPLC'],
  ['junctions', { splc: '3.8E+08' }, 'is not an SPLC'],
  ['junctions', { zone: 'AT' }, 'could be Atlantic or Alaska'],
  ['junctions', { zone: 'GMT' }, 'is not a time zone'],
  ['junctions', { zone: 'Europe/Paris' }, 'is not a time zone'],
  ['junctions', { zone: 'America/Nowhere' }, 'is not a time zone'],
  ['waybills', { stcc: '37422' }, 'is not an STCC'],
])('%s rejects %j', async (table, change, cause) => {
  expect(await faultWith(table, change)).toContain(cause);
});

test('72.000 between semicolons is thousands only beside a number written without the zeros', async () => {
  const miles = (empty_miles) => ({ loaded_miles: '72.000', empty_miles });
  expect(await faultWith('mileage', miles('59.000'), ';')).toContain('could be 72000');
  expect((await rowWith('mileage', miles('59'), ';')).loadedMiles).toBe(72_000);
});

test.each(['GOEM 1234', 'GOEM001234', 'goem-01234', 'GOEM 0000001234'])('the car %j is GOEM 1234', async (car) => {
  expect((await rowWith('mileage', { car })).car).toBe(carOf('GOEM', 1234));
});

test("a later row's decimal comma settles an earlier rate", async () => {
  const rows = [
    { loaded_hour_rate: '1,250', empty_hour_rate: '1' },
    { mark: 'NS', loaded_hour_rate: '0,85', empty_hour_rate: '1' },
  ];
  expect((await read(tableOf('rates', rows, ';'))).rows).toMatchObject([
    { loadedHourRate: 1_250_000 },
    { loadedHourRate: 850_000 },
  ]);
});

test.each(
  cases([
    month(2026, 3),
    ...['2026-03', '2026-3', '2026/03', '202603', '3/2026', '03/26', 'Mar-26', 'March 2026', '2026-Mar'],
    ...['2026-03-31', '3/1/2026', '01.03.2026', '3/15/26', '46082', '1-Mar-26'],
  ]),
)('the month %j is March 2026', async (written, expected) => {
  expect((await rowWith('mileage', { month: written })).month).toBe(expected);
});

test.each(
  cases(
    ['2026-03-15T00:00', '2026-03-15', '20260315', '3/15/26', '15.03.2026', '15-Mar-2026', 'March 15, 2026', '46096'],
    ['2026-03-15T14:05', '2026-03-15T14:05', '2026-03-15 14:05:59.5', '2026-03-15T14:05:00-05:00', '3/15/2026 14:05'],
    ['2026-03-15T14:05', '3/15/2026 2:05 PM', '3/15/2026  2:05:00\u202fPM', '3/15/26 2:05 p.m.', '46096.586805556'],
    ['2026-03-15T15:00', '3/15/2026 3 PM', '3/15/2026 3pm', '46096,625', '46096.6249999999'],
    ['2026-03-15T00:30', '3/15/2026 12:30 AM'],
    ['2026-03-15T12:30', '3/15/2026 12:30 PM'],
    // 10:59:45 stays in its hour, as a written time does.
    ['2026-03-15T10:59', '46096.458159722'],
  ),
)('the time %j is %s', async (at, time) => {
  expect((await rowWith('ddct', { at })).at).toBe(minute(time));
});

test.each([
  [['3/13/2026'], '2026-03-04T00:00'],
  [['13/3/2026'], '2026-04-03T00:00'],
  [['3/13/2026', '14/3/2026'], null],
])('beside %j, 3/4/2026 is %s', async (others, time) => {
  const { rows, lines, problems } = await read(
    tableOf(
      'ddct',
      ['3/4/2026', ...others].map((at) => ({ at })),
    ),
  );
  expect(lines[0] === 2 ? rows[0].at : null).toBe(time && minute(time));
  expect(problems).toHaveLength(time ? 0 : 1);
});

test.each(cases(['041234', '041234', '41234', '41234.0', '041234000', '41234000', '041234-001'], ['001234', '1234']))(
  'the SPLC %j is %s',
  async (splc, expected) => {
    expect((await rowWith('junctions', { splc })).splc).toBe(expected);
  },
);

test.each(cases(['3742217', '37 422 17', '37-422-17'], ['0113215', '113215']))(
  'the STCC %j is %s',
  async (stcc, code) => {
    expect((await rowWith('waybills', { stcc })).stcc).toBe(code);
  },
);

test.each(
  cases(
    ['E', 'E', 'et', 'Eastern', 'Eastern Time'],
    ['CST', 'CST', 'Central Standard Time'],
    ['MDT', 'mdt', 'Mountain Daylight'],
    ['P', 'PT', 'Pacific'],
    ['N', 'Newfoundland'],
    ['T', 'T', 'Atlantic'],
    ['TST', 'TST', 'Atlantic Standard Time'],
    ['A', 'A', 'Alaska'],
    ['AST', 'AST', 'AKST'],
  ),
)('the zone %j is %s (§2.1.1)', async (zone, indicator) => {
  expect((await rowWith('junctions', { zone })).zone).toBe(indicator);
});

test.each([
  ['America/Chicago', 'C'],
  ['US/Eastern', 'E'],
  ['America/Halifax', 'T'],
  ['America/Anchorage', 'A'],
  ['America/Phoenix', 'MST'],
])('the place %s keeps zone %s', async (zone, indicator) => {
  expect((await rowWith('junctions', { zone })).zone).toBe(indicator);
});
