import { expect, test } from 'vitest';
import { centsIn } from '../../../core/common/typed-dollars.ts';

test.each([
  ['12', 1200],
  [' $1,234.5 ', 123_450],
  ['.07', 7],
  ['8.', 800],
  // Each of these falls short of a whole cent when it is multiplied as a float.
  ['1.15', 115],
  ['19.99', 1999],
  ['4.35', 435],
  ['999,999,999,999.99', 99_999_999_999_999],
])('%j is %i cents', (typed, cents) => {
  expect(centsIn(typed)).toBe(cents);
});

test.each(['', '$', '.', '12,50', '0,125', '1.234,50', '1.005', '-5', '(5)', '1e3', '1 2', '9999999999999'])(
  '%j is refused',
  (typed) => {
    expect(centsIn(typed)).toBeNull();
  },
);
