import { useQueries } from '@tanstack/react-query';
import type { FindingSelection, FindingsReply } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { callQuery } from '../../client/use-call.ts';

/** The filters that the address of the findings screen can hold. */
export type Selection = Pick<FindingSelection, 'state' | 'direction' | 'kind' | 'deadline' | 'inDraftOnly' | 'routine'>;

export interface Selected<Chosen extends Selection = Selection> {
  selection: Chosen;
  totals: FindingsReply;
  /** Null when none of the findings has a rate. */
  cents: number | null;
  href: string;
}

/**
 * Asks for the totals of just the findings that each link opens. A share of the month's total would not add up to
 * them, because that counts an hour once however many findings dispute it. `found` is null until all have come.
 */
export function useSelections<Chosen extends Selection>(
  selections: readonly Chosen[],
): { found: Selected<Chosen>[] | null; error: Error | null } {
  const roadMonth = useRoadMonth();
  const queries = useQueries({
    queries: selections.map((one) => callQuery('findings', { ...roadMonth, ...one, limit: 0 })),
  });
  const found = selections.flatMap((selection, index) => {
    const totals = queries[index]?.data;
    if (!totals) return [];
    const isUnpriced = totals.count > 0 && totals.count === totals.unpricedCount;
    const cents = selection.direction === 'owe' ? totals.oweCents : totals.recoverCents;
    const href = hrefTo('findings', {
      ...selection,
      inDraftOnly: selection.inDraftOnly?.toString(),
      routine: selection.routine?.toString(),
    });
    return { selection, totals, cents: isUnpriced ? null : cents, href };
  });
  return {
    found: found.length === selections.length ? found : null,
    error: queries.find(({ error }) => error)?.error ?? null,
  };
}
