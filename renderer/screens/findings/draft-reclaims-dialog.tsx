import { type ReactNode, useState } from 'react';
import type { DraftReclaimsResult, FindingsReply } from '../../../service/api/index.ts';
import { useFindingMonths } from '../../client/ledger.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { useCall, useChangeInPlace } from '../../client/use-call.ts';
import { ErrorNotice, Notice } from '../../components/feedback.tsx';
import { FormDialog } from '../../components/form.tsx';
import { toast } from '../../components/toast.tsx';
import { countOf, formatMoney } from '../../format/numbers.ts';
import type { Target } from './actions.ts';
import { DraftReclaimsOutcome } from './draft-reclaims-outcome.tsx';

function DisputedAmount({ reply }: { reply: FindingsReply }): ReactNode {
  const unconfirmed = reply.unconfirmedRecoverCents;
  return (
    <>
      <p>
        Up to <strong>{formatMoney(reply.recoverCents)}</strong>. Findings with nothing to recover, and hours that are
        already claimed, are skipped. Nothing is sent yet.
      </p>
      {unconfirmed > 0 && (
        <Notice tone="warning">
          {formatMoney(unconfirmed)} of this is unconfirmed, so the other road may owe less.
        </Notice>
      )}
    </>
  );
}

interface DraftReclaimsDialogProps {
  target: Target;
  onDrafted(): void;
  onClose(): void;
}

export function DraftReclaimsDialog({ target, onDrafted, onClose }: DraftReclaimsDialogProps): ReactNode {
  const months = useFindingMonths();
  const { selection } = target;
  const findings = useCall('findings', { ...months, ...selection, limit: 1 });
  const drafts = useCall('draftsFor', { ...months, selection });
  const [outcome, setOutcome] = useState<DraftReclaimsResult | null>(null);
  const drafting = useChangeInPlace('gather', (result) => {
    onDrafted();
    const [only, ...others] = result.reclaims;
    if (!only || others.length > 0 || result.skippedCount > 0) return setOutcome(result);
    toast({
      text: `${only.title} against ${only.counterparty} holds ${countOf(only.itemCount, 'finding')}, ${formatMoney(only.cents)}.`,
      action: { label: 'Open', run: () => go(hrefTo('reclaims', { number: String(only.number) })) },
    });
    onClose();
  });
  if (outcome) return <DraftReclaimsOutcome result={outcome} onClose={onClose} />;

  const offered = findings.data && drafts.data?.drafts;
  const failure = findings.error ?? drafts.error;
  return (
    <FormDialog
      title={`Reclaim ${target.name}`}
      submit="Add to draft"
      change={{ isPending: drafting.isPending || !offered, error: drafting.error }}
      onSubmit={({ draft }) => drafting.mutate({ ...months, selection, number: draft ? Number(draft) : undefined })}
      onClose={onClose}
    >
      <ErrorNotice error={failure} />
      {findings.data && <DisputedAmount reply={findings.data} />}
      <fieldset className="options">
        <legend className="label">Add to</legend>
        <label className="inline">
          <input type="radio" name="draft" value="" defaultChecked />
          {target.count === 1 ? 'A new draft' : 'A new draft for each counterparty'}
        </label>
        {offered?.map(({ number, title, counterparty, itemCount, cents }) => (
          <label key={number} className="inline">
            <input type="radio" name="draft" value={number} />
            {title} against {counterparty}
            <span className="muted push">
              {countOf(itemCount, 'finding')}, {formatMoney(cents)}
            </span>
          </label>
        ))}
      </fieldset>
    </FormDialog>
  );
}
