import { CircleCheck, Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ClaimsReply } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { LinkButton } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState } from '../../components/feedback.tsx';
import { NoMatches } from '../../components/filters.tsx';
import type { Filters } from './claim-filters.tsx';

export function NoClaimsYet(): ReactNode {
  return (
    <EmptyState
      icon={Inbox}
      title="No claims received"
      action={
        <>
          <ExportButton label="Template" request={{ report: 'template', table: 'claims' }} formats={['xlsx', 'csv']} />
          <LinkButton href={hrefTo('imports')}>Go to Imports</LinkButton>
        </>
      }
    >
      Import a table of claims: the template has its columns, and a mapping reads another road’s own layout. Reclaim
      lines in a statement or an X12 414 come here by themselves. For a claim on paper, choose Enter a claim.
    </EmptyState>
  );
}

export function NoneListed({ filters, reply }: { filters: Filters; reply: ClaimsReply }): ReactNode {
  const { status } = filters;
  if (!status || reply.counts[status] > 0) {
    return (
      <NoMatches href={hrefTo('claims', { status: status ?? 'all' })}>
        Change them, clear them, or look under another tab.
      </NoMatches>
    );
  }
  const other = status === 'answered' ? 'unanswered' : 'answered';
  const action = <LinkButton href={hrefTo('claims', { status: other })}>See {other} claims</LinkButton>;
  return status === 'answered' ? (
    <EmptyState icon={Inbox} title="No claim has been answered" action={action}>
      A claim comes here with its answer, and with the run that pays it or its counter-reclaim.
    </EmptyState>
  ) : (
    <EmptyState icon={CircleCheck} title="Every claim is answered" action={action}>
      What you agreed to pay goes into the next payment run.
    </EmptyState>
  );
}
