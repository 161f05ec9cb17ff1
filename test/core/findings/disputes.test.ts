import { expect, test } from 'vitest';
import { disputesOf, mischargedIn } from '../../../core/findings/disputes.ts';
import { sideBySide } from '../../../core/liability/compare.ts';
import { advice, MARCH, story } from '../../support/story.ts';

/** PVRR has the car from the 2nd until `out`. An hour costs $0.85. */
const until = (out, between = []) => story([advice('03-02 08:00', 'NS PVRR'), ...between, advice(out, 'PVRR NS')]);

// The car leaves for CSXT and comes back from UP, so those 48 hours are unconfirmed (§6.2).
const broken = until('03-09 08:00', [advice('03-06 08:00', 'PVRR CSXT'), advice('03-08 08:00', 'UP PVRR')]);

function disputes({ history, reference, span }, replayed) {
  const mischarged = sideBySide(history.official, replayed.history.official, span).flatMap((one) => mischargedIn(one));
  return disputesOf({ history, roadMonth: { road: 'PVRR', month: MARCH, span, reference } }, mischarged);
}

test('hours that both timelines are sure of are confirmed', () => {
  expect(disputes(until('03-10 08:00'), until('03-09 08:00'))).toMatchObject([
    { direction: 'recover', hours: 24, cents: 2040, unconfirmed: false },
  ]);
});

test('hours that either timeline is unsure of are unconfirmed', () => {
  const amount = { hours: 48, cents: 4080, unconfirmed: true };
  expect(disputes(broken, until('03-09 08:00'))).toMatchObject([{ direction: 'owe', ...amount }]);
  expect(disputes(until('03-09 08:00'), broken)).toMatchObject([{ direction: 'recover', ...amount }]);
});

test('some unconfirmed hours make the whole dispute unconfirmed', () => {
  expect(disputes(broken, until('03-10 08:00'))).toMatchObject([
    { direction: 'owe', hours: 72, cents: 6120, unconfirmed: true },
  ]);
});

test('they leave a dispute in the other direction confirmed', () => {
  expect(disputes(broken, until('03-08 22:00'))).toMatchObject([
    { direction: 'owe', hours: 48, cents: 4080, unconfirmed: true },
    { direction: 'recover', hours: 10, cents: 850, unconfirmed: false },
  ]);
});
