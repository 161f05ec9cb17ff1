import './hire.css';
import type { ReactNode } from 'react';
import type { HireReply } from '../../../service/api/index.ts';
import { useMonths } from '../../client/ledger.ts';
import { useRoute } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { auditReport, ExportButton, fleetReports } from '../../components/export-button.tsx';
import { Loaded } from '../../components/feedback.tsx';
import { PAYABLES, RECEIVABLES, type Side } from '../../components/hire/sides.ts';
import { Page } from '../../components/layout.tsx';
import { SubscriptionNotices } from '../../components/subscription-notices.tsx';
import { countOf, formatCount } from '../../format/numbers.ts';
import { HireFilters, hireFiltersIn } from './hire-filters.tsx';
import { HireTable, useHireView } from './hire-table.tsx';
import { ClosedNotice, ProvisionalNotice, RangeNotice } from './hire-warnings.tsx';

/** `57 of 248 lines · 1 owner` */
function summaryOf({ lineCount, parties }: HireReply, whole: HireReply, side: Side): string {
  const share = lineCount < whole.lineCount ? `${formatCount(lineCount)} of ` : '';
  return `${share}${countOf(whole.lineCount, 'line')} · ${countOf(parties.length, side.party)}`;
}

function HireScreen({ side }: { side: Side }): ReactNode {
  const months = useMonths();
  const { params } = useRoute();
  const current = params.figures === 'current';
  const args = { ...months, compare: true, current, limit: 0 };
  const query = useCall(side.name, args, { keepPrevious: true });
  const filters = hireFiltersIn(params);
  const listed = useCall(side.name, { ...args, ...filters }, { keepPrevious: true }).data;
  const { data } = query;
  const { byCar, sorting } = useHireView(data);
  const owner = side.name === 'payables' ? filters.party : months.road;
  const notices =
    useCall('summary', { road: months.road, month: months.month ?? months.to }, { enabled: data !== undefined }).data
      ?.notices ?? [];
  return (
    <Page
      title={side.title}
      summary={data && listed && summaryOf(listed, data, side)}
      actions={
        <ExportButton
          request={{
            report: side.name,
            ...months,
            ...filters,
            compare: true,
            current,
            byParty: !byCar,
            ...sorting.args,
          }}
          others={[auditReport(months, filters.party), ...fleetReports({ ...months, party: owner })]}
          label={data?.closed && !current ? 'Export as closed' : 'Export'}
        />
      }
    >
      <HireFilters side={side} parties={data?.parties ?? []} />
      <Loaded query={query}>
        {(whole) => (
          <>
            <SubscriptionNotices notices={notices} />
            <ClosedNotice reply={whole} side={side} current={current} />
            <RangeNotice reply={whole} current={current} />
            <ProvisionalNotice reply={whole} />
            {/* The key keeps frozen rows from standing in while current ones are fetched, and the other way around. */}
            <HireTable key={String(current)} side={side} whole={whole} current={current} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

export function PayablesScreen(): ReactNode {
  return <HireScreen side={PAYABLES} />;
}

export function ReceivablesScreen(): ReactNode {
  return <HireScreen side={RECEIVABLES} />;
}
