import { QueryClient } from '@tanstack/react-query';

/** Replies stay valid until the ledger changes. The service is on this computer, so being offline stops nothing. */
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: false, staleTime: Number.POSITIVE_INFINITY, gcTime: 60_000 },
    mutations: { networkMode: 'always' },
  },
});

/** Drops every figure rather than show an old one while the new one is fetched. */
export async function ledgerChanged(): Promise<void> {
  await queryClient.invalidateQueries({ queryKey: ['status'] });
  void queryClient.resetQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'status' });
}

/** Keeps the figures on the screen until new ones arrive. Drops those that are not shown or cannot be reloaded. */
export async function ledgerChangedInPlace(): Promise<void> {
  // A reply that is on its way may have been read before the change.
  await queryClient.cancelQueries();
  void queryClient.resetQueries({ type: 'inactive' });
  await queryClient.invalidateQueries();
  void queryClient.resetQueries({ predicate: ({ state }) => state.status === 'error' });
}
