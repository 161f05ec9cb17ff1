import type { ReactNode } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { sentences } from '../../../core/common/words.ts';
import { RUN_LINE_TYPES } from '../../../core/records/facts.ts';
import type { DraftView } from '../../../service/api/index.ts';
import { ledgerChanged } from '../../client/query-client.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { useChange } from '../../client/use-call.ts';
import { ReasonDespite } from '../../components/blockers.tsx';
import { FormDialog } from '../../components/form.tsx';
import { toast } from '../../components/toast.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { LINE_TYPE_NAMES } from './words.ts';

function Amounts({ draft: { parties, totalCents } }: { draft: DraftView }): ReactNode {
  const parts = RUN_LINE_TYPES.map((type) => ({ type, cents: sum(parties, (party) => party[`${type}Cents`]) }));
  return (
    <dl className="run-amounts">
      {parts
        .filter(({ cents }) => cents !== 0 && cents !== totalCents)
        .map(({ type, cents }) => (
          <div key={type}>
            <dt>{LINE_TYPE_NAMES[type].many}</dt>
            <dd>{formatMoney(cents)}</dd>
          </div>
        ))}
      <div className="run-total">
        <dt>Total to {countOf(parties.length, 'party', 'parties')}</dt>
        <dd>{formatMoney(totalCents)}</dd>
      </div>
    </dl>
  );
}

export function PostDialog({ draft, onClose }: { draft: DraftView; onClose(): void }): ReactNode {
  const { road, month, digest, blockers, held, unconfirmedCents, totalCents } = draft;
  const post = useChange('postRun', ({ number }) => {
    onClose();
    go(hrefTo('pay'), { replace: true });
    toast({ text: `Run ${number} is posted.` });
  });
  const cautions = sentences(
    unconfirmedCents !== 0 && `${formatMoney(unconfirmedCents)} of it is on unconfirmed lines.`,
    held.length > 0 && `It leaves out ${countOf(held.length, 'held line')}.`,
  );

  function cancel(): void {
    onClose();
    // A refusal may mean that the draft behind the dialog is out of date.
    if (post.error) void ledgerChanged();
  }

  return (
    <FormDialog
      title={`Post the run for ${monthTitle(month)}`}
      submit={`Post ${formatMoney(totalCents)}`}
      change={post}
      onSubmit={({ reason }) => post.mutate({ road, month, digest, reason, limit: 0 })}
      onClose={cancel}
    >
      <Amounts draft={draft} />
      {cautions && <p className="caution">{cautions}</p>}
      <p className="muted">
        Posting numbers the run, freezes its lines and closes the month if it is open. It sends no money.
      </p>
      <ReasonDespite blockers={blockers} doing="posting" />
    </FormDialog>
  );
}
