import type { Minute } from '../../core/common/time.ts';
import type { Loss } from '../../core/reference/coverage.ts';
import type { Ledger } from '../runtime/ledger.ts';

export interface FeedState {
  /** When Railinc sent the latest advice or transfer in the ledger; null when there is none. */
  endsAt: Minute | null;
  /** The damaged and missing messages that no whole copy has made good. Each spans the time that it could be about. */
  losses: Loss[];
}

export function feedState(ledger: Ledger): FeedState {
  const { coverage, settings } = ledger.reference();
  const losses = coverage.losses.filter(({ kind }) => kind === 'damaged-message' || settings.everyMessage);
  return { endsAt: ledger.asOf().feed || null, losses };
}
