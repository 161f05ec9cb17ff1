import { expect, test } from 'vitest';
import { countedCents, sharesHours } from '../../../core/findings/totals.ts';

/** At a dollar an hour. */
function about(start, end, more = {}) {
  return {
    car: 1,
    direction: 'recover',
    unconfirmed: false,
    cents: (end - start) * 100,
    disputed: [{ start, end, rate: 1_000_000 }],
    ...more,
  };
}
const total = (...findings) => [...countedCents(findings).values()].reduce((a, b) => a + b);

test('an hour that several findings dispute is counted once', () => {
  expect(total(about(0, 10), about(5, 20), about(8, 9))).toBe(2000);
});

test('hours of another car, or that move the other way, are not shared', () => {
  expect(total(about(0, 10), about(0, 10, { car: 2 }), about(0, 10, { direction: 'owe' }))).toBe(3000);
});

test('spans that only touch share nothing', () => {
  const findings = [about(0, 10), about(10, 20), about(19, 25)];
  expect(findings.map((finding) => sharesHours(finding, findings))).toEqual([false, true, true]);
});
