import { CircleCheck, Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FindingsReply } from '../../../service/api/index.ts';
import { hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { LinkButton } from '../../components/controls.tsx';
import { EmptyState } from '../../components/feedback.tsx';
import { NoMatches } from '../../components/filters.tsx';
import { monthsTitle } from '../../format/calendar.ts';
import { countIn, isFiltered, type QueueFilters, type QueueState } from './queue-filters.ts';

const ADVICE: Record<Exclude<QueueState, 'all'>, string> = {
  open: 'Each has been decided or resolved. Accepted findings with money to recover can go into a reclaim.',
  accepted: 'Accept an open finding once you agree with it.',
  claimed: 'Select findings with money to recover, and choose Reclaim.',
  recovered: 'A finding comes here when its reclaim is marked paid.',
  'written-off': 'No finding has been written off.',
  dismissed: 'Dismiss an open finding, with a reason, to leave it out of the totals.',
  resolved: 'A finding comes here when an import, a run or an entry puts it right.',
  live: 'Each has been recovered, dismissed or resolved.',
};

interface EmptyQueueProps {
  filters: QueueFilters;
  reply: FindingsReply;
  /** Routine findings pass the filters, and are shown above the list. */
  hasLines: boolean;
}

export function EmptyQueue({ filters, reply, hasLines }: EmptyQueueProps): ReactNode {
  const { params } = useRoute();
  const { state } = filters;
  if (hasLines)
    return (
      <EmptyState icon={CircleCheck} title="Nothing here but free time">
        Draft its reclaim from the line above, or open the line to see its cars.
      </EmptyState>
    );
  if (state !== 'all' && countIn('all', reply.states) > 0) {
    const next = state === 'open' && reply.states.accepted > 0 ? 'accepted' : 'all';
    const href = hrefTo('findings', { ...params, state: next, chosen: undefined, row: undefined });
    return (
      <EmptyState
        icon={state === 'open' || state === 'live' ? CircleCheck : Inbox}
        title={`No ${state} findings${isFiltered(filters) ? ' match these filters' : ''}`}
        action={<LinkButton href={href}>See {next} findings</LinkButton>}
      >
        {ADVICE[state]}
      </EmptyState>
    );
  }
  if (isFiltered(filters)) return <NoMatches href={hrefTo('findings', { state: params.state })} />;
  return (
    <EmptyState
      icon={CircleCheck}
      title={`No findings for ${reply.road} in ${monthsTitle(reply)}`}
      action={<LinkButton href={hrefTo('imports')}>Go to Imports</LinkButton>}
    >
      Payments are checked only against statements in the ledger. Import the month’s statement if you have not.
    </EmptyState>
  );
}
