import './trends.css';
import type { ReactNode } from 'react';
import { client } from '../../client/index.ts';
import { useMonths } from '../../client/ledger.ts';
import { hrefTo, setParams, useRoute } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { LinkButton, Segmented } from '../../components/controls.tsx';
import { ExportMenu } from '../../components/export-button.tsx';
import { Loaded } from '../../components/feedback.tsx';
import { type Fact, Page, Toolbar, Totals } from '../../components/layout.tsx';
import { shiftMonth } from '../../format/calendar.ts';
import type { Measure } from './bar-table.tsx';
import { FINDING_MEASURES, FindingCharts } from './finding-charts.tsx';
import { COST_MEASURES, HireCharts } from './hire-charts.tsx';

const VIEWS = [
  { value: '', label: 'Findings' },
  { value: 'hire', label: 'Hire' },
];
const STATES = [
  { value: '', label: 'All' },
  { value: 'live', label: 'Live' },
];

function factsOf<Row>(measures: readonly Measure<Row>[], total: Row): Fact[] {
  return measures.map(({ name, text }) => [name, text(total)]);
}

export function TrendsScreen(): ReactNode {
  const { params } = useRoute();
  const months = useMonths();
  const view = params.view === 'hire' ? 'hire' : 'findings';
  const args = { ...months, state: params.state === 'live' ? 'live' : 'all' } as const;
  const query = useCall('trends', args, { keepPrevious: true });
  const { data } = query;
  const stem = ['trends', view, ...Object.values(months)].join('-');
  const yearStart = months.month && shiftMonth(months.month, -11);
  return (
    <Page
      title="Trends"
      summary={view === 'findings' && data?.findings.freeTime.count ? 'Findings other than free time' : undefined}
      actions={
        <ExportMenu write={(format) => client.saveFile('exportTrends', { ...args, view }, `${stem}.${format}`)} />
      }
    >
      <Toolbar>
        <Segmented
          label="View"
          value={view === 'hire' ? view : ''}
          choices={VIEWS}
          onChange={(next) => setParams({ view: next })}
        />
        {view === 'findings' && (
          <Segmented
            label="Findings counted"
            value={args.state === 'live' ? 'live' : ''}
            choices={STATES}
            onChange={(state) => setParams({ state })}
          />
        )}
        {yearStart && (
          <LinkButton href={hrefTo('trends', { ...params, month: undefined, from: yearStart, to: months.month })}>
            Show twelve months
          </LinkButton>
        )}
        {data && (
          <Totals
            facts={
              view === 'hire' ? factsOf(COST_MEASURES, data.hire.total) : factsOf(FINDING_MEASURES, data.findings.total)
            }
          />
        )}
      </Toolbar>
      <Loaded query={query}>
        {({ hire, findings }) => (view === 'hire' ? <HireCharts hire={hire} /> : <FindingCharts findings={findings} />)}
      </Loaded>
    </Page>
  );
}
