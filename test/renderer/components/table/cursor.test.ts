import { expect, test } from 'vitest';
import { nextUntouched, placeOf } from '../../../../renderer/components/table/cursor.ts';

const listOf = (letters, count = letters.length) => ({ count, loaded: new Map([...letters].entries()) });
const is = (letters) => (row) => letters.includes(row);

test('the cursor follows its row, and keeps its place when the row has left', () => {
  expect(placeOf(listOf('bcd'), is('c'), 2)).toBe(1);
  expect(placeOf(listOf('abd'), is('c'), 2)).toBe(2);
  expect(placeOf(listOf('ab'), is('c'), 2)).toBe(1);
  expect(placeOf(listOf(''), is('c'), 2)).toBe(-1);
  expect(placeOf(listOf('ab', 900), is('z'), 700)).toBe(700);
});

test.each([Number.NaN, -3, 1.5])('a place of %s in the address is the first row', (place) => {
  expect(placeOf(listOf('abc'), is('z'), place)).toBe(0);
});

test('after a decision the cursor passes the rows that were decided', () => {
  const { loaded } = listOf('abcde');
  expect(nextUntouched(loaded, 1, is('bc'))).toEqual(['d', 3]);
  expect(nextUntouched(loaded, 0, is('bc'))).toEqual(['a', 0]);
  expect(nextUntouched(loaded, 3, is('de'))).toBeNull();
});
