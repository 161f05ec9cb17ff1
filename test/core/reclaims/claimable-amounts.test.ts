// Findings whose dollars are not simply their hours at the table's rate.
import { expect, test } from 'vitest';
import { claimFault, unclaimedPart } from '../../../core/reclaims/claimable.ts';

/** Ten hours, which the table prices at $10.00. */
function worth(cents, id = 'a', disputed = [{ start: 0, end: 10, rate: 1_000_000 }]) {
  return { id, direction: 'recover', counterparty: 'NS', hours: 10, cents, disputed };
}

const firstFour = { finding: 'b', hours: 4, cents: 400, runs: [{ start: 0, end: 4, rate: 1_000_000 }] };

test('one cent to recover from a known road can be claimed', () => {
  expect(claimFault(worth(1))).toBeNull();
});

test('a finding that names no hours is claimed once, and again only for what it has grown by', () => {
  const held = [firstFour, unclaimedPart(worth(700, 'a', []), [firstFour])];
  expect(held[1]).toEqual({ finding: 'a', hours: 10, cents: 700, runs: [] });
  expect(unclaimedPart(worth(700, 'a', []), held)).toBeNull();
  expect(unclaimedPart(worth(950, 'a', []), held)).toEqual({ finding: 'a', hours: 0, cents: 250, runs: [] });
});

test('mileage stays in a finding while any of its hours are left', () => {
  expect(unclaimedPart(worth(1250), [firstFour])).toMatchObject({ hours: 6, cents: 850 });
  expect(unclaimedPart(worth(1250), [unclaimedPart(worth(1000, 'b'), [])])).toBeNull();
});

test('nothing is left when the hours claimed already are worth all of it', () => {
  expect([400, 300].map((cents) => unclaimedPart(worth(cents), [firstFour]))).toEqual([null, null]);
});
