import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { claimFault, unclaimedPart } from '../../../core/reclaims/claimable.ts';

/** Hours `start` to `end`, at a dollar each. */
function finding(id, start, end) {
  const hours = end - start;
  const disputed = [{ start, end, rate: 1_000_000 }];
  return { id, direction: 'recover', counterparty: 'NS', hours, cents: hours * 100, disputed };
}

test('hours that another finding claims are cut out', () => {
  const held = [unclaimedPart(finding('a', 10, 20), [])];
  expect(unclaimedPart(finding('b', 0, 30), held)).toMatchObject({
    hours: 20,
    cents: 2000,
    runs: [
      { start: 0, end: 10 },
      { start: 20, end: 30 },
    ],
  });
  expect(unclaimedPart(finding('c', 12, 18), held)).toBeNull();
});

test('however findings overlap or grow, each hour is claimed once and none is left out', async () => {
  const span = fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 20 }), fc.nat(10));
  const claimedOnce = (spans) => {
    const findings = [
      ...spans.map(([start, hours], id) => finding(`${id}`, start, start + hours)),
      ...spans.map(([start, hours, growth], id) => finding(`${id}`, start, start + hours + growth)),
    ];
    const held = [];
    for (const one of findings) held.push(...[unclaimedPart(one, held) ?? []].flat());
    const hours = new Set(spans.flatMap(([start, a, b]) => Array.from({ length: a + b }, (_, index) => start + index)));
    expect(held.reduce((total, { cents }) => total + cents, 0)).toBe(hours.size * 100);
    expect(held.reduce((total, claimed) => total + claimed.hours, 0)).toBe(hours.size);
  };
  await fc.assert(fc.property(fc.array(span, { maxLength: 6 }), claimedOnce), { seed: 1 });
});

test.each([
  [{ direction: 'owe' }, 'nothing to recover'],
  [{ cents: 0 }, 'nothing to recover'],
  [{ cents: null }, 'no rate'],
  [{ counterparty: null }, 'which road'],
])('a finding with %j cannot be claimed', (change, cause) => {
  expect(claimFault({ ...finding('a', 0, 1), ...change })).toContain(cause);
});
