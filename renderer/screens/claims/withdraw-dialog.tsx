import type { ReactNode } from 'react';
import { sum } from '../../../core/common/lists.ts';
import type { ClaimView } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { CallDialog, NoteField } from '../../components/form.tsx';
import { formatMoney } from '../../format/numbers.ts';
import { claimsName } from './words.ts';

interface WithdrawDialogProps {
  claims: readonly ClaimView[];
  onWithdrawn(): void;
  onClose(): void;
}

export function WithdrawDialog({ claims, onWithdrawn, onClose }: WithdrawDialogProps): ReactNode {
  const { road } = useRoadMonth();
  const toPayCents = sum(claims, ({ answer }) => answer?.toPayCents ?? 0);
  const isCountered = claims.some(({ answer }) => answer?.counterReclaim);
  return (
    <CallDialog
      inPlace
      danger
      title={`Withdraw the answer to ${claimsName(claims)}`}
      submit="Withdraw"
      call="withdrawAnswers"
      args={({ reason }) => ({ road, ids: claims.map(({ id }) => id), reason })}
      done={`Withdrew the answer to ${claimsName(claims)}.`}
      onDone={onWithdrawn}
      onClose={onClose}
    >
      <p>
        {claims.length === 1 ? 'The claim goes' : 'The claims go'} back among the unanswered.
        {toPayCents > 0 && ` ${formatMoney(toPayCents)} leaves the next payment run.`}
        {isCountered && ' The draft counter-reclaim no longer asks back what was deducted.'} If you have mailed the
        letter, tell the claimant.
      </p>
      <NoteField label="Reason" name="reason" hint="Optional. It goes into the audit log." />
    </CallDialog>
  );
}
