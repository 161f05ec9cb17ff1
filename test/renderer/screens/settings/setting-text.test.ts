import { expect, test } from 'vitest';
import { valueIn } from '../../../../renderer/screens/settings/setting-text.ts';

test.each([
  ['cent', '$1,250.5', 125_050],
  ['cent', '0.29', 29],
  ['cent', '25,50', Number.NaN],
  ['cent', '0,125', Number.NaN],
  ['cent', '1.005', Number.NaN],
  ['day', ' 40 ', 40],
  ['day', '', null],
  ['day', '1.5', Number.NaN],
  ['day', '4e1', Number.NaN],
  ['marks', 'up, ns  UP', ['UP', 'NS']],
  ['marks', ' ', []],
])('in %s, "%s" is %j', (unit, text, value) => {
  expect(valueIn({ unit }, text)).toEqual(value);
});
