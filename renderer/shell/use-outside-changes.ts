import { useEffect } from 'react';
import { ledgerChanged, queryClient } from '../client/query-client.ts';
import { callQuery } from '../client/use-call.ts';

async function dropFiguresIfChanged(): Promise<void> {
  if (document.hidden) return;
  const { queryKey, queryFn } = callQuery('status', {});
  // A ledger that can no longer be read counts as changed, and reading it again shows why.
  const now = await queryFn().catch(() => null);
  const shown = queryClient.getQueryState(queryKey);
  if (shown?.error || JSON.stringify(now) !== JSON.stringify(shown?.data)) await ledgerChanged();
}

/** While the user was elsewhere, another program may have changed the ledger, or a new day begun. */
export function useOutsideChanges(): void {
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('focus', dropFiguresIfChanged, listening);
    document.addEventListener('visibilitychange', dropFiguresIfChanged, listening);
    return () => listening.abort();
  }, []);
}
