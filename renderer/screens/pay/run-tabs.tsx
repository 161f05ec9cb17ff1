import type { ReactNode } from 'react';
import type { RunHeading, RunView } from '../../../service/api/index.ts';
import { hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import { useChangingInPlace } from '../../client/use-call.ts';
import { CountTabs } from '../../components/count-tabs.tsx';
import { Totals } from '../../components/layout.tsx';
import { formatMoney } from '../../format/numbers.ts';
import { HeldTable } from './held-table.tsx';
import { LineTable } from './line-table.tsx';
import { PartyTable } from './party-table.tsx';
import { RunList } from './run-list.tsx';

const VIEWS = ['parties', 'lines', 'held', 'runs'] as const;

/** The totals of a draft or a posted run, over its parties, its lines, its held lines or the road's runs. */
export function RunTabs({ run, runs }: { run: RunView; runs: RunHeading[] }): ReactNode {
  const { params } = useRoute();
  const view = oneOf(params.view, VIEWS) ?? 'parties';
  const parts = {
    parties: { label: 'By party', count: run.parties.length, table: <PartyTable run={run} /> },
    lines: { label: 'Lines', count: run.lineCount, table: <LineTable run={run} /> },
    held: { label: 'Held', count: run.held.length, table: <HeldTable run={run} /> },
    runs: { label: 'All runs', count: runs.length, table: <RunList runs={runs} /> },
  };
  const tabs = VIEWS.map((one) => ({
    ...parts[one],
    href: hrefTo('pay', { run: params.run, view: one }),
    current: one === view,
  }));
  return (
    <div className="queue stack" aria-busy={useChangingInPlace()}>
      <div className="run-heading">
        <CountTabs label="Parts of the run" tabs={tabs} />
        <Totals
          facts={[
            ['On unconfirmed lines', run.unconfirmedCents === 0 ? null : formatMoney(run.unconfirmedCents)],
            ['Last month', run.previousCents === null ? null : formatMoney(run.previousCents)],
            [run.number === null ? 'To pay' : 'Run total', formatMoney(run.totalCents)],
          ]}
        />
      </div>
      {parts[view].table}
    </div>
  );
}
