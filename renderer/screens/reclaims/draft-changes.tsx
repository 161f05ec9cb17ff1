import { Plus, RefreshCw, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ReclaimDetail, ReclaimItemView, ReclaimView } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useChangeInPlace } from '../../client/use-call.ts';
import { Button, LinkButton } from '../../components/controls.tsx';
import { FormDialog } from '../../components/form.tsx';
import type { RowSelection } from '../../components/table/use-selection.ts';
import { toast, toastError } from '../../components/toast.tsx';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { findingName } from '../../format/terms.ts';

function sayUpdated({ title, itemCount, cents }: ReclaimView): void {
  toast({ text: `${title} now holds ${countOf(itemCount, 'finding')}, ${formatMoney(cents)}.` });
}

export function UpdateDraft({ number, onDone }: { number: number; onDone(): void }): ReactNode {
  const update = useChangeInPlace('updateDraft', sayUpdated);
  return (
    <Button
      icon={RefreshCw}
      disabled={update.isPending}
      onClick={() => update.mutateAsync({ number }).then(onDone, toastError)}
    >
      Update the draft
    </Button>
  );
}

interface DraftButtonsProps {
  reclaim: ReclaimDetail;
  selection: RowSelection<ReclaimItemView>;
  /** What is removed when no box is checked. */
  chosen: ReclaimItemView | undefined;
}

export function DraftButtons({ reclaim, selection, chosen }: DraftButtonsProps): ReactNode {
  const { number, title, counterparty, outdatedCount } = reclaim;
  const [removing, setRemoving] = useState<{ name: string; ids: string[] } | null>(null);
  const update = useChangeInPlace('updateDraft', (reply) => {
    sayUpdated(reply);
    selection.clear();
    setRemoving(null);
  });

  function ask(): void {
    update.reset();
    if (selection.count > 0)
      selection.keys().then((ids) => setRemoving({ name: countOf(ids.length, 'finding'), ids }), toastError);
    else if (chosen) setRemoving({ name: findingName(chosen), ids: [chosen.finding] });
  }

  return (
    <>
      <LinkButton href={hrefTo('findings', { state: 'live', direction: 'recover', counterparty })} icon={Plus}>
        Add findings
      </LinkButton>
      <Button icon={Trash2} disabled={selection.pending || (selection.count === 0 && !chosen)} onClick={ask}>
        {selection.count > 0 ? `Remove ${formatCount(selection.count)}` : 'Remove'}
      </Button>
      {removing && (
        <FormDialog
          title={`Remove ${removing.name} from ${title.toLowerCase()}?`}
          submit="Remove"
          change={update}
          onSubmit={() => update.mutate({ number, remove: removing.ids })}
          onClose={() => setRemoving(null)}
        >
          <p>
            Removed findings go back to Findings and can be claimed again.
            {outdatedCount > 0 && ' The rest of the draft is brought up to date with later data.'}
          </p>
        </FormDialog>
      )}
    </>
  );
}
