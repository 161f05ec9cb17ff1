import { expect, test } from 'vitest';
import { nextDeadlines } from '../../../../renderer/screens/month/next-deadlines.ts';

test.each([
  ['all of a few', [-3, 0, 9], [-3, 0, 9]],
  ['the earliest five', [0, 1, 2, 3, 4, 5], [0, 1, 2, 3, 4]],
  ['what is coming, in spite of old work', [-50, -40, -30, -20, -10, 0, 2, 4, 6], [-20, -10, 0, 2, 4]],
  ['more old work when little is coming', [-50, -40, -30, -20, -10, 7], [-40, -30, -20, -10, 7]],
])('the month shows %s', (_, days, shown) => {
  expect(nextDeadlines(days.map((daysLeft) => ({ daysLeft }))).map(({ daysLeft }) => daysLeft)).toEqual(shown);
});
