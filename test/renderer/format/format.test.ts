import { expect, test } from 'vitest';
import { fullTime } from '../../../core/common/words.ts';
import { daysUntil, monthTitle, shiftMonth, shortTime } from '../../../renderer/format/calendar.ts';
import { countOf, formatCount, formatDifference, formatMoney } from '../../../renderer/format/numbers.ts';

test.each([
  [0, '$0.00'],
  [5, '$0.05'],
  [-5, '−$0.05'],
  [99_999, '$999.99'],
  [100_000, '$1,000.00'],
  [Number.MAX_SAFE_INTEGER, '$90,071,992,547,409.91'],
  [null, 'No rate'],
])('%s cents read %s', (cents, text) => {
  expect(formatMoney(cents)).toBe(text);
});

test('differences and counts carry their signs', () => {
  expect([1250, 0, -1250].map(formatDifference)).toEqual(['+$12.50', '$0.00', '−$12.50']);
  expect([1_234_567, -1200, 1000.25].map(formatCount)).toEqual(['1,234,567', '−1,200', '1,000.25']);
  expect([0, 1, 1200].map((count) => countOf(count, 'car'))).toEqual(['0 cars', '1 car', '1,200 cars']);
});

test('a time that daylight saving skips reads as reported', () => {
  expect(shortTime('2026-03-08T02:30')).toBe('Mar 8, 02:30');
  expect(fullTime('2026-03-08T02:30')).toBe('2026-03-08 02:30');
  expect(daysUntil('2026-03-09', '2026-03-07')).toBe(2);
});

test('months step across the year', () => {
  expect(monthTitle('2026-12')).toBe('December 2026');
  expect([shiftMonth('2026-12', 1), shiftMonth('2026-1', -1), shiftMonth('soon', 0)]).toEqual([
    '2027-01',
    '2025-12',
    null,
  ]);
});
