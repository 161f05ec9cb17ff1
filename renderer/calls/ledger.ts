import { createContext, use } from 'react';
import type { BookArgs, LedgerStatus } from '../../service/api/index.ts';
import { go } from '../routing/navigation.ts';
import { useChange } from './use-call.ts';

export const StatusContext = createContext<LedgerStatus | null>(null);
export const BookContext = createContext<BookArgs | null>(null);

export function useStatus(): LedgerStatus {
  const status = use(StatusContext);
  if (!status) throw new Error('The ledger is not open.');
  return status;
}

/** The road and month being shown. Every screen has them, unless it is listed as `standalone`. */
export function useBook(): BookArgs {
  const book = use(BookContext);
  if (!book) throw new Error('No road and month are chosen.');
  return book;
}

/** Switches between the sample and the user's ledger, and starts at the other one's month. */
export function useShowSample(): ReturnType<typeof useChange<'showSample'>> {
  return useChange('showSample', () => go('#/month'));
}
