import { Stamp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DraftView, RunHeading } from '../../../service/api/index.ts';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { DueDateInFull } from '../../components/due-date.tsx';
import { Badge, Loaded, Notice } from '../../components/feedback.tsx';
import { Page } from '../../components/layout.tsx';
import { paymentDeadline } from '../../components/payment-deadline.ts';
import { monthTitle } from '../../format/calendar.ts';
import { PostDialog } from './post-dialog.tsx';
import { RunTabs } from './run-tabs.tsx';

function DraftNotices({ draft }: { draft: DraftView }): ReactNode {
  const month = monthTitle(draft.month);
  return (
    <>
      {draft.obstacle && <Notice tone="info">{draft.obstacle}</Notice>}
      {draft.payment === 'here' && (
        <Notice tone="info" action={<a href={hrefTo('pay')}>Show the posted run</a>}>
          A run has paid {month}. This draft has only what is still open, which next month’s run would also take.
        </Notice>
      )}
      {draft.payment === 'elsewhere' && (
        <Notice tone="info" action={<a href={hrefTo('findings', { family: 'statement' })}>Go to Findings</a>}>
          Imported statements have paid {month}, so its hire is not paid again. The findings that you accept adjust it.
        </Notice>
      )}
      {draft.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </>
  );
}

/** What posting would pay now. */
export function DraftPage({ runs }: { runs: RunHeading[] }): ReactNode {
  const roadMonth = useRoadMonth();
  const { readOnly } = useStatus();
  const query = useCall('draftRun', { ...roadMonth, limit: 0 });
  const due = paymentDeadline(useCall('summary', roadMonth).data?.deadlines ?? []);
  // The dialog keeps the draft that it opened with, so that only figures which the clerk has seen are posted.
  const [posting, setPosting] = useState<DraftView | null>(null);
  const { data } = query;
  return (
    <Page
      title="Pay"
      summary={
        <span className="inline">
          {monthTitle(roadMonth.month)} <Badge>Draft</Badge>
          {due && (
            <>
              Due <DueDateInFull date={due.date} />
            </>
          )}
        </span>
      }
      actions={
        data &&
        !readOnly && (
          <Button variant="primary" icon={Stamp} disabled={data.obstacle !== null} onClick={() => setPosting(data)}>
            Post the run
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {(draft) => (
          <>
            <DraftNotices draft={draft} />
            <RunTabs run={draft} runs={runs} />
          </>
        )}
      </Loaded>
      {posting && <PostDialog draft={posting} onClose={() => setPosting(null)} />}
    </Page>
  );
}
