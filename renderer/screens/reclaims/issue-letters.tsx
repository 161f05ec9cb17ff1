import { useMutation } from '@tanstack/react-query';
import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { sum } from '../../../core/common/lists.ts';
import type { MissingDetails, ReclaimDetail, ReclaimView } from '../../../service/api/index.ts';
import { tracked } from '../../client/activity.ts';
import { client } from '../../client/index.ts';
import { ledgerChangedInPlace } from '../../client/query-client.ts';
import { useCall } from '../../client/use-call.ts';
import { Button, Checkbox } from '../../components/controls.tsx';
import { Notice } from '../../components/feedback.tsx';
import { FormDialog } from '../../components/form.tsx';
import { AddressDialog, MissingAddresses } from '../../components/letter-addresses.tsx';
import { toast } from '../../components/toast.tsx';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { ReclaimWarnings } from './reclaim-warnings.tsx';

interface IssueProps {
  road: string;
  /** Without it, all of the road's drafts are issued. */
  draft?: ReclaimDetail;
}

function whatHappens(ready: readonly ReclaimView[]): string {
  const [first] = ready;
  if (!first) return 'There is no draft that can be issued.';
  const total = formatMoney(sum(ready, ({ cents }) => cents));
  if (ready.length > 1)
    return `${countOf(ready.length, 'letter')}, for ${total} in all, will be dated today, marked sent and saved as PDFs for you to mail.`;
  const how = first.deduct ? `that ${total} will be deducted` : `to pay ${total}`;
  return `The letter tells ${first.counterparty} ${how}. It will be dated today, marked sent and saved as a PDF for you to mail.`;
}

function IssueDialog({ road, draft, onClose }: IssueProps & { onClose(): void }): ReactNode {
  const preview = useCall('previewIssue', { road, numbers: draft && [draft.number] });
  const { ready = [], skipped = [], missing = [] } = preview.data ?? {};
  const [entering, setEntering] = useState<MissingDetails | null>(null);
  const [annex, setAnnex] = useState(false);
  const issue = useMutation({
    mutationFn: () => {
      // Only the drafts that were shown are issued.
      const args = { road, annex, numbers: draft ? [draft.number] : ready.map(({ number }) => number) };
      return tracked(() =>
        draft
          ? client.saveFile('issueReclaims', args, `${road}-${draft.kind}-${draft.number}-${draft.counterparty}.pdf`)
          : client.saveFolder('issueReclaims', args, `${road}-letters`),
      );
    },
    onSuccess: (saved) => {
      if (!saved) return;
      toast({
        text: `Issued ${draft ? draft.title.toLowerCase() : countOf(ready.length, 'letter')}. Saved ${saved.path}`,
      });
      onClose();
    },
    // A download can fail after the letters were issued.
    onSettled: ledgerChangedInPlace,
  });
  if (entering) return <AddressDialog party={entering} onClose={() => setEntering(null)} />;
  return (
    <FormDialog
      title={draft ? `Issue ${draft.title.toLowerCase()}` : 'Issue all drafts'}
      submit="Issue and save"
      change={{ isPending: issue.isPending || (!draft && ready.length === 0), error: issue.error ?? preview.error }}
      onSubmit={() => issue.mutate()}
      onClose={onClose}
    >
      <p>{preview.data ? whatHappens(ready) : 'Checking…'}</p>
      {draft && <ReclaimWarnings reclaim={draft} />}
      {!draft && skipped.length > 0 && (
        <Notice tone="warning">Skipped: {skipped.map(({ why }) => why).join(' ')}</Notice>
      )}
      <MissingAddresses missing={missing} onEnter={setEntering} />
      <Checkbox label="Attach the raw records as an annex" checked={annex} onChange={setAnnex} />
    </FormDialog>
  );
}

export function IssueButton(props: IssueProps): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button variant="primary" icon={Send} disabled={props.draft?.itemCount === 0} onClick={() => setAsking(true)}>
        {props.draft ? 'Issue' : 'Issue all drafts'}
      </Button>
      {isAsking && <IssueDialog {...props} onClose={() => setAsking(false)} />}
    </>
  );
}
