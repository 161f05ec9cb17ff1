import type { ReactNode } from 'react';
import type { ReclaimDetail } from '../../../service/api/index.ts';
import { Notice } from '../../components/feedback.tsx';
import { countOf, formatMoney } from '../../format/numbers.ts';

/** What a clerk should know before asking for the money. `update` is the button that brings a draft up to date. */
export function ReclaimWarnings({ reclaim, update }: { reclaim: ReclaimDetail; update?: ReactNode }): ReactNode {
  const { status, outdatedCount, unconfirmedCents, belowThreshold, itemCount } = reclaim;
  if (status === 'withdrawn' || status === 'paid' || status === 'written-off') return null;
  const isDraft = status === 'draft';
  return (
    <>
      {outdatedCount > 0 && (
        <Notice tone="warning" action={isDraft && update}>
          Later data has changed or resolved {countOf(outdatedCount, 'finding')}.{' '}
          {isDraft ? 'Update the draft before it is sent.' : 'The amounts here are those that were sent.'}
        </Notice>
      )}
      {unconfirmedCents > 0 && (
        <Notice tone="warning">
          {formatMoney(unconfirmedCents)} of this is unconfirmed, so {reclaim.counterparty} may owe less.
        </Notice>
      )}
      {belowThreshold && itemCount > 0 && (
        <Notice tone="warning">
          {formatMoney(reclaim.cents)} is not over the threshold for claims in Settings, so {reclaim.counterparty} may
          refuse it.{isDraft && ' More findings can be added first.'}
        </Notice>
      )}
    </>
  );
}
