import { expect, test } from 'vitest';
import { replayDifference, statementDifference, totalOf } from '../../../../renderer/components/hire/amounts.ts';

const use = {
  hours: 10,
  loadedHours: 6,
  emptyHours: 4,
  loadedMiles: 0,
  emptyMiles: 0,
  mileageCents: 0,
  appurtenanceCents: 0,
};
const paid = { ...use, timeCents: 850, cents: 850, statementHours: 12, statementCents: 1020 };
const unpriced = { ...use, timeCents: null, cents: null, statementHours: null, statementCents: null };

test('a total of amounts with no rate is no amount, and a total of nothing is zero', () => {
  expect(totalOf([unpriced, unpriced])).toMatchObject({ hours: 20, cents: null, statementCents: null });
  expect(totalOf([paid, unpriced, paid])).toMatchObject({ hours: 30, cents: 1700, statementCents: 2040 });
  expect(totalOf([]).cents).toBe(0);
});

test('a statement is compared in dollars only with hire that is wholly priced', () => {
  expect(statementDifference(paid, false)).toBe(170);
  expect(statementDifference(paid, true)).toBeNull();
  expect(statementDifference({ ...unpriced, statementCents: 500 }, false)).toBeNull();
});

test('hire that the statement leaves out is short by all of it', () => {
  expect(statementDifference({ ...paid, statementHours: null, statementCents: null }, false)).toBe(-850);
});

test('a replay with no rate has no difference', () => {
  expect(replayDifference({ ...paid, replayedCents: 600 }, false)).toBe(-250);
  expect(replayDifference({ ...paid, replayedCents: null }, false)).toBeNull();
});
