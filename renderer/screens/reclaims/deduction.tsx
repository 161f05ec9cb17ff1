import { CircleMinus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ReclaimView } from '../../../service/api/index.ts';
import { useChangeInPlace } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { Notice } from '../../components/feedback.tsx';
import { toastError } from '../../components/toast.tsx';
import { formatMoney } from '../../format/numbers.ts';

/** A claim is for the road's own cars, so there is no payment of ours to take it from. */
export function DeductionButton({ reclaim }: { reclaim: ReclaimView }): ReactNode {
  const { number, kind, deduct, outstandingCents } = reclaim;
  const marking = useChangeInPlace('markDeduction');
  if (kind === 'claim' || outstandingCents === 0) return null;
  return (
    <Button
      icon={deduct ? undefined : CircleMinus}
      onClick={() => marking.mutateAsync({ number, deduct: !deduct }).catch(toastError)}
    >
      {deduct ? 'Do not deduct' : 'Deduct in the next run'}
    </Button>
  );
}

export function DeductionNotice({ reclaim }: { reclaim: ReclaimView }): ReactNode {
  const { deduct, status, counterparty, outstandingCents } = reclaim;
  if (!deduct || outstandingCents === 0) return null;
  return (
    <Notice tone="info">
      {status === 'draft' ? 'Once it is sent, the' : 'The'} next payment run deducts {formatMoney(outstandingCents)}{' '}
      from {counterparty}.
    </Notice>
  );
}
