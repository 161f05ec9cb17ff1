import type { RoutineLine } from '../../service/api/index.ts';
import { hrefTo } from '../client/routing/navigation.ts';
import type { Params } from '../client/routing/route.ts';

/** Opens a line of routine findings to its cars. */
export function routineHref({ kind, counterparty }: Pick<RoutineLine, 'kind' | 'counterparty'>, more?: Params): string {
  return hrefTo('findings', { state: 'live', kind, counterparty: counterparty ?? undefined, ...more });
}

/** Null when none of the line's cars has a rate. */
export function routineCents({ count, unpricedCount, recoverCents }: RoutineLine): number | null {
  return unpricedCount === count ? null : recoverCents;
}
