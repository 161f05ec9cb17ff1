// Which finding counts an hour that several dispute.
import { expect, test } from 'vitest';
import { countedCents, sharesHours } from '../../../core/findings/totals.ts';

/** Each hour is worth $2.00. */
function hours(start, end, more = {}) {
  const disputed = [{ start, end, rate: 2_000_000 }];
  return { car: 1, direction: 'recover', unconfirmed: false, cents: (end - start) * 200, disputed, ...more };
}

/** What each finding counts for, which must not depend on their order. */
function shares(findings, settled = undefined) {
  const [forward, backward] = [findings, findings.toReversed()].map((list) => {
    const counted = countedCents(list, settled);
    return findings.map((finding) => counted.get(finding));
  });
  expect(backward).toEqual(forward);
  return forward;
}

test('a confirmed finding takes a shared hour before an unconfirmed one, however large', () => {
  expect(shares([hours(0, 30, { unconfirmed: true }), hours(10, 20)])).toEqual([4000, 2000]);
});

test.each([false, true])('between findings alike in being unconfirmed (%s), the larger takes it', (unconfirmed) => {
  expect(shares([hours(0, 10, { unconfirmed }), hours(6, 26, { unconfirmed })])).toEqual([1200, 4000]);
});

test('hours that are settled count no more, for that car and direction alone', () => {
  const settled = [hours(0, 4), hours(4, 6, { car: 2 }), hours(6, 9, { direction: 'owe' })];
  expect(shares([hours(0, 10)], settled)).toEqual([1200]);
});

test('a finding never counts for less than nothing', () => {
  expect(shares([hours(0, 10), hours(0, 10, { cents: 500 })])).toEqual([2000, 0]);
});

test('a finding with no amount is left out, and takes no hours from another', () => {
  expect(shares([hours(0, 10, { cents: null }), hours(0, 10, { unconfirmed: true })])).toEqual([undefined, 2000]);
});

test('one hour in common is shared, if both findings move it the same way', () => {
  const twoRuns = hours(0, 5, { disputed: [...hours(0, 5).disputed, ...hours(20, 25).disputed] });
  const still = { direction: 'none' };
  expect(sharesHours(twoRuns, [hours(24, 30)])).toBe(true);
  expect(sharesHours(hours(24, 30), [twoRuns])).toBe(true);
  expect(sharesHours(hours(5, 20), [twoRuns])).toBe(false);
  expect(sharesHours(hours(0, 5), [hours(0, 5, { direction: 'owe' })])).toBe(false);
  expect(sharesHours(hours(0, 5, still), [hours(0, 5, still)])).toBe(false);
});
