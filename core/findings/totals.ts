import { groupBy, sum } from '../lists.ts';
import { toCents } from '../money/pricing.ts';
import type { Hour } from '../time.ts';
import type { Finding } from './finding.ts';

export type Countable = Pick<Finding, 'car' | 'direction' | 'cents' | 'disputed' | 'unconfirmed'>;

/** Whether another of the findings moves one of this finding's hours the same way. */
export function sharesHours(finding: Countable, others: readonly Countable[]): boolean {
  return (
    finding.direction !== 'none' &&
    others.some(
      (other) =>
        other !== finding &&
        other.direction === finding.direction &&
        other.disputed.some((a) => finding.disputed.some((b) => a.start < b.end && b.start < a.end)),
    )
  );
}

/**
 * Each finding's cents, less the hours that another has brought in already. Confirmed findings count first, and then
 * the larger, so that the total does not depend on the order of the list.
 */
export function countedCents<Item extends Countable>(findings: readonly Item[]): Map<Item, number> {
  const counted = new Map<Item, number>();
  for (const group of groupBy(findings, ({ car, direction }) => `${car}|${direction}`).values()) {
    const taken = new Set<Hour>();
    group.sort((a, b) => Number(a.unconfirmed) - Number(b.unconfirmed) || (b.cents ?? 0) - (a.cents ?? 0));
    for (const item of group) {
      if (item.cents === null) continue;
      const hours = item.disputed.flatMap(({ start, end, rate }) =>
        Array.from({ length: end - start }, (_, index) => ({ hour: start + index, rate: rate ?? 0 })),
      );
      const shared = toCents(sum(hours, ({ hour, rate }) => (taken.has(hour) ? rate : 0)));
      counted.set(item, Math.max(0, item.cents - shared));
      for (const { hour } of hours) taken.add(hour);
    }
  }
  return counted;
}
