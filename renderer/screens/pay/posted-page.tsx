import { Ban } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { RunHeading, RunView } from '../../../service/api/index.ts';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { Loaded, Notice } from '../../components/feedback.tsx';
import { Page } from '../../components/layout.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { VoidDialog } from './run-dialogs.tsx';
import { RunFiles } from './run-files.tsx';
import { RunStatus } from './run-list.tsx';
import { RunTabs } from './run-tabs.tsx';

/** Late data and released lines wait in the month's next draft. */
function StillOpen(): ReactNode {
  const draft = useCall('draftRun', { ...useRoadMonth(), limit: 0 }).data;
  if (!draft?.lineCount) return null;
  return (
    <Notice tone="info" action={<a href={hrefTo('pay', { run: 'draft' })}>Show the draft</a>}>
      The next run will take {countOf(draft.lineCount, 'more line')}, for {formatMoney(draft.totalCents)}.
    </Notice>
  );
}

function MissingAddress(): ReactNode {
  const settings = useCall('settings', {}).data?.settings;
  if (!settings || settings.roadAddress) return null;
  return (
    <Notice tone="info" action={<a href={hrefTo('settings')}>Go to Settings</a>}>
      The statements will not show your road’s address until you enter it. The other parties’ addresses go in Tables.
    </Notice>
  );
}

function Posting({ run }: { run: RunView }): ReactNode {
  return (
    <p className="muted run-posting">
      Posted by {run.user} on {run.postedOn}, with the reference <bdi>{run.reference}</bdi>.{' '}
      {run.reason && <q>{run.reason}</q>}
    </p>
  );
}

export function PostedPage({ number, runs }: { number: number; runs: RunHeading[] }): ReactNode {
  const { month } = useRoadMonth();
  const { readOnly } = useStatus();
  const query = useCall('run', { number, limit: 0 });
  const [isVoiding, setVoiding] = useState(false);
  const { data } = query;
  const isLatest = runs.findLast((run) => !run.void)?.number === number;
  return (
    <Page
      title="Pay"
      summary={
        <span className="inline">
          {monthTitle(month)}, run {number} {data && <RunStatus run={data} />}
        </span>
      }
      actions={
        data &&
        !data.void && (
          <>
            {isLatest && !readOnly && (
              <Button variant="quiet" icon={Ban} onClick={() => setVoiding(true)}>
                Void this run
              </Button>
            )}
            <RunFiles number={number} run={data} hasParties={data.parties.length > 0} />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(run) => (
          <>
            {run.void && (
              <Notice tone="warning" action={<a href={hrefTo('pay', { run: 'draft' })}>Show the draft</a>}>
                This run is void, and counts for nothing. <q>{run.voidReason}</q>
              </Notice>
            )}
            {isLatest && <StillOpen />}
            {run.unpaidParties > 0 && <MissingAddress />}
            <RunTabs run={run} runs={runs} />
            <Posting run={run} />
            {isVoiding && <VoidDialog number={number} run={run} onClose={() => setVoiding(false)} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
