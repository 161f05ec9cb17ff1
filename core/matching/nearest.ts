import { putInOrder } from '../common/lists.ts';
import type { Minute } from '../common/time.ts';

interface Timed {
  at: Minute;
}

/**
 * Pairs the items of two lists, each by time, closest first. No item is paired twice, and none with one that is
 * more than `withinMinutes` away.
 */
export function pairNearest<A extends Timed, B extends Timed>(
  firsts: readonly A[],
  seconds: readonly B[],
  withinMinutes: number,
  mayPair: (first: A, second: B) => boolean,
): Map<A, B> {
  const candidates: { first: A; second: B; minutes: number }[] = [];
  let from = 0;
  for (const first of firsts) {
    while ((seconds[from]?.at ?? Infinity) < first.at - withinMinutes) from += 1;
    for (let index = from; index < seconds.length; index += 1) {
      const second = seconds[index] as B;
      if (second.at > first.at + withinMinutes) break;
      if (mayPair(first, second)) candidates.push({ first, second, minutes: Math.abs(first.at - second.at) });
    }
  }
  const pairs = new Map<A, B>();
  const taken = new Set<B>();
  for (const { first, second } of putInOrder(candidates, (a, b) => a.minutes - b.minutes)) {
    if (pairs.has(first) || taken.has(second)) continue;
    pairs.set(first, second);
    taken.add(second);
  }
  return pairs;
}
