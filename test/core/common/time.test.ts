import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { carName, carOf, parseCar } from '../../../core/common/car.ts';
import {
  formatTime,
  fullYear,
  hoursIn,
  minuteOf,
  monthOf,
  monthSpan,
  parseMonth,
  parseTime,
} from '../../../core/common/time.ts';
import { at } from '../../support/story.ts';

test('the calendar agrees with UTC, which has no summer time', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 0, max: 70_000_000 }), (minute) => {
      const date = new Date(minute * 60_000);
      const text = date.toISOString().slice(0, 16);
      expect([formatTime(minute), parseTime(text)]).toEqual([text, minute]);
      expect(monthOf(minute)).toBe(date.getUTCFullYear() * 12 + date.getUTCMonth());
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('the first and last minute of every month belong to it', () => {
  for (let month = 1990 * 12; month < 2090 * 12; month += 1) {
    const { start, end } = monthSpan(month);
    expect([monthOf(start), monthOf(end - 1)]).toEqual([month, month]);
  }
});

test.each([
  [2026, 2, 29, 0, 0],
  [2100, 2, 29, 0, 0],
  [2026, 4, 31, 0, 0],
  [2026, 13, 1, 0, 0],
  [2026, 3, 0, 0, 0],
  [2026, 3, 1, 24, 0],
  [2026, 3, 1, 0, 60],
])('there is no %i-%i-%i %i:%i', (...parts) => expect(minuteOf(...parts)).toBeNull());

test('hours drop the minutes of both ends (§5.2.5)', () => {
  expect(hoursIn({ start: at('03-01 00:01'), end: at('03-01 18:00') })).toBe(18);
  expect(hoursIn({ start: at('03-01 10:05'), end: at('03-01 10:55') })).toBe(0);
  expect(hoursIn(monthSpan(parseMonth('2026-03')))).toBe(744);
});

test('two-digit years above 89 are in the 1900s (§5.7.1)', () => expect([89, 90].map(fullYear)).toEqual([2089, 1990]));

test.each(['GOEM 1234', 'goem1234', ' Goem 001234 ', 'GOEM-1234'])('"%s" is GOEM 1234', (text) =>
  expect(carName(parseCar(text))).toBe('GOEM 1234'),
);

test('cars sort by mark, then by number', () => {
  const cars = [carOf('NSA', 1), carOf('NS', 10), carOf('GOEM', 999_999), carOf('NS', 9)];
  expect(cars.sort((a, b) => a - b).map(carName)).toEqual(['GOEM 999999', 'NS 9', 'NS 10', 'NSA 1']);
});
