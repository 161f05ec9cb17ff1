import { ArrowLeft, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ClosingView, MonthSummary } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { go, hrefTo, setFilters, useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import { useCall } from '../../client/use-call.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { LinkButton, Segmented } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { HireTotal } from '../../components/hire/figures.tsx';
import { PAYABLES, RECEIVABLES, type Side } from '../../components/hire/sides.ts';
import { type Fact, Page, Panel, Toolbar, Totals } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { formatCount, formatDifference } from '../../format/numbers.ts';
import { ADJUSTMENT_COLUMNS, adjustmentTotalCells } from './adjustment-columns.tsx';

function AdjustmentTable({ side }: { side: Side['name'] }): ReactNode {
  const { query, rows } = usePagedCall('adjustments', { ...useRoadMonth(), side }, 'lines', 'lineCount');
  return (
    <Loaded query={query}>
      {(reply) => (
        <DataTable
          main
          label="Adjustments"
          columns={ADJUSTMENT_COLUMNS}
          rows={rows}
          totals={adjustmentTotalCells(reply[side])}
          onOpen={({ car }) => go(hrefTo('car', { car }))}
          empty={
            <EmptyState icon={CircleCheck} title={`The ${side} are as they were closed`}>
              Whatever later imports change will be listed here.
            </EmptyState>
          }
        />
      )}
    </Loaded>
  );
}

/** One side at a time: a change to what is owed and a change to what is due have no sum. */
export function AdjustmentsPage({ summary, closing }: { summary: MonthSummary; closing: ClosingView }): ReactNode {
  const roadMonth = useRoadMonth();
  const { adjustments } = closing;
  const firstChanged = adjustments.payables.count === 0 && adjustments.receivables.count > 0 ? RECEIVABLES : PAYABLES;
  const side = oneOf(useRoute().params.side, [PAYABLES.name, RECEIVABLES.name]) ?? firstChanged.name;
  const choices = [PAYABLES, RECEIVABLES].map(({ name, title }) => ({
    value: name,
    label: `${title} (${formatCount(adjustments[name].count)})`,
  }));
  const now = useCall(side, { ...roadMonth, current: true, limit: 0 }).data;
  const facts: Fact[] = [
    ['Closed', <HireTotal key="closed" hire={summary[side]} />],
    ['Adjustment', formatDifference(adjustments[side].cents)],
    [
      'Now',
      now ? (
        <a key="now" href={hrefTo(side, { figures: 'current' })}>
          <HireTotal hire={now} />
        </a>
      ) : (
        '…'
      ),
    ],
  ];
  return (
    <Page
      title={`Adjustments to ${monthTitle(roadMonth.month)}`}
      summary={`What has changed since ${closing.user} closed it on ${closing.on}`}
      actions={
        <>
          <LinkButton href={hrefTo('month')} icon={ArrowLeft}>
            Back to the month
          </LinkButton>
          <ExportButton request={{ report: 'adjustments', ...roadMonth, side }} />
        </>
      }
    >
      <Toolbar>
        <Segmented label="Side" value={side} choices={choices} onChange={(next) => setFilters({ side: next })} />
        <Totals facts={facts} />
      </Toolbar>
      <Panel fill>
        <AdjustmentTable key={side} side={side} />
      </Panel>
    </Page>
  );
}
