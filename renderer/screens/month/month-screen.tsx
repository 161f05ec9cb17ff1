import './month.css';
import { useIsFetching } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import type { MonthSummary } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { useRoute } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { ExportButton } from '../../components/export-button.tsx';
import { Badge, Loaded } from '../../components/feedback.tsx';
import { PAYABLES, RECEIVABLES } from '../../components/hire/sides.ts';
import { Page } from '../../components/layout.tsx';
import { SubscriptionNotices } from '../../components/subscription-notices.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { AdjustmentsPage } from './adjustments-page.tsx';
import { ClosingPanel } from './closing-panel.tsx';
import { DeadlinesPanel } from './deadlines-panel.tsx';
import { EarlierAdjustments } from './earlier-adjustments.tsx';
import { FindingsCard } from './findings-card.tsx';
import { HireCard } from './hire-card.tsx';
import { SourcesPanel } from './sources-panel.tsx';
import { StepsPanel } from './steps-panel.tsx';
import { TrendPanel } from './trend-panel.tsx';

/** Long enough for a reply to be drawn, and for what it draws to make its own calls. */
const LULL_MILLISECONDS = 60;

/** True once no call is waiting. The service takes calls in turn, so one that may be long must go last. */
function useAfterOtherCalls(): boolean {
  const isQuiet = useIsFetching() === 0;
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    if (!isQuiet) return;
    const timer = setTimeout(() => setDue(true), LULL_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isQuiet]);
  return isDue;
}

function Overview({ summary }: { summary: MonthSummary }): ReactNode {
  const trend = useCall('trend', useRoadMonth(), { enabled: useAfterOtherCalls() });
  return (
    <>
      <SubscriptionNotices notices={summary.notices} />
      <StepsPanel summary={summary} />
      <SourcesPanel summary={summary} />
      <div className="figure-cards">
        <HireCard name="Payable" side={PAYABLES} summary={summary} />
        <HireCard name="Receivable" side={RECEIVABLES} summary={summary} />
        <FindingsCard direction="recover" />
        <FindingsCard direction="owe" />
      </div>
      <div className="month-panels">
        <DeadlinesPanel deadlines={summary.deadlines} />
        <ClosingPanel summary={summary} />
        <TrendPanel query={trend} />
      </div>
      <EarlierAdjustments months={trend.data?.months.filter(({ month }) => month !== summary.month) ?? []} />
    </>
  );
}

function MonthStatus({ summary: { closing, payables } }: { summary: MonthSummary }): ReactNode {
  if (closing) return <Badge tone="good">{closing.signatures.length > 0 ? 'Closed and signed off' : 'Closed'}</Badge>;
  return payables.provisional ? <Badge tone="warning">Provisional</Badge> : <Badge>Open</Badge>;
}

export function MonthScreen(): ReactNode {
  const roadMonth = useRoadMonth();
  const { view } = useRoute().params;
  const query = useCall('summary', roadMonth);
  const { data } = query;
  if (view === 'adjustments' && data?.closing) return <AdjustmentsPage summary={data} closing={data.closing} />;
  return (
    <Page
      title={monthTitle(roadMonth.month)}
      summary={
        <span className="inline">
          Car hire of {roadMonth.road} {data && <MonthStatus summary={data} />}
        </span>
      }
      actions={
        <ExportButton request={{ report: 'audit', ...roadMonth }} label="Auditor’s report" formats={['pdf', 'xlsx']} />
      }
    >
      <Loaded query={query}>{(summary) => <Overview summary={summary} />}</Loaded>
    </Page>
  );
}
