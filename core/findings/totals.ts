import { groupBy, sum } from '../common/lists.ts';
import { coveredBy } from '../common/time.ts';
import { toCents } from '../hire/pricing.ts';
import type { DisputedHours, Finding } from './finding.ts';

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

/** Confirmed findings take a shared hour first, and then the larger. */
export function compareCountingOrder(a: Countable, b: Countable): number {
  return Number(a.unconfirmed) - Number(b.unconfirmed) || (b.cents ?? 0) - (a.cents ?? 0);
}

function sharedCents({ disputed }: Countable, taken: readonly DisputedHours[]): number {
  return toCents(sum(disputed, (run) => sum(coveredBy(run, taken), ({ start, end }) => end - start) * (run.rate ?? 0)));
}

/**
 * Each finding's cents, less the hours already counted for another finding or in `settled`. Confirmed findings count
 * first, and then the larger ones, so that the total does not depend on the order of the list.
 */
export function countedCents<Item extends Countable>(
  findings: readonly Item[],
  settled: readonly Countable[] = [],
): Map<Item, number> {
  const counted = new Map<Item, number>();
  const keyOf = ({ car, direction }: Countable): string => `${car}|${direction}`;
  const settledByKey = groupBy(settled, keyOf);
  for (const [key, group] of groupBy(findings, keyOf)) {
    const taken = (settledByKey.get(key) ?? []).flatMap(({ disputed }) => disputed);
    group.sort(compareCountingOrder);
    for (const item of group) {
      if (item.cents === null) continue;
      counted.set(item, Math.max(0, item.cents - sharedCents(item, taken)));
      taken.push(...item.disputed);
    }
  }
  return counted;
}
