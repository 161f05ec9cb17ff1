import { expect, test } from 'vitest';
import { recoveriesOf } from '../../../core/reclaims/recovery.ts';

const part = (cents, more) => ({ status: 'part-paid', day: 0, cents, ...more });
const marked = (status) => ({ status, day: 0, cents: 0 });

/** A sent reclaim asks $100.00 for car a and $50.00 for car b. `credits` are statement lines for car a. */
function outstanding(steps, credits = []) {
  const items = [
    { finding: 'a', cents: 10_000, credits },
    { finding: 'b', cents: 5000, credits: [] },
  ];
  return [...recoveriesOf(items, [marked('sent'), ...steps]).values()].map((one) => one.outstandingCents);
}

test.each([
  ['a payment that names no car goes to the cars in order', [part(12_000)], [], [0, 3000]],
  ['a payment that names a car goes to it', [part(2000, { shares: { b: 2000 } })], [], [10_000, 3000]],
  ['a statement line pays its car', [], [4000], [6000, 5000]],
  ['a line for too much pays no other car', [], [12_000], [0, 5000]],
  ['a payment and the line that shows it count once', [part(4000)], [4000], [6000, 5000]],
  ['a payment and two lines that add up to it count once', [part(4000)], [1000, 3000], [6000, 5000]],
  ['a payment and a line for another amount both count', [part(4000)], [1000], [5000, 5000]],
  ["a run's deduction is never the money on a line", [part(4000, { run: 1 })], [4000], [2000, 5000]],
  ['writing off leaves nothing', [part(4000), marked('written-off')], [], [0, 0]],
  ['a line pays nothing of a draft', [marked('undone')], [4000], [10_000, 5000]],
])('%s', (_, steps, credits, expected) => expect(outstanding(steps, credits)).toEqual(expected));
