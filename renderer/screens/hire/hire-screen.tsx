import './hire.css';
import type { ReactNode } from 'react';
import { useBook } from '../../calls/ledger.ts';
import { useCall } from '../../calls/use-call.ts';
import { ExportButton } from '../../components/export-button.tsx';
import { Loaded } from '../../components/feedback.tsx';
import { Page } from '../../components/layout.tsx';
import { countOf } from '../../format/numbers.ts';
import { useRoute } from '../../routing/navigation.ts';
import { HireFilters } from './hire-filters.tsx';
import { HireTable } from './hire-table.tsx';
import { ClosedNotice, ProvisionalNotice } from './hire-warnings.tsx';
import { PAYABLES, RECEIVABLES, type Side } from './sides.ts';

function HireScreen({ side }: { side: Side }): ReactNode {
  const book = useBook();
  const current = useRoute().params.figures === 'current';
  const query = useCall(side.report, { ...book, compare: true, current, limit: 0 }, { keepPrevious: true });
  const { data } = query;
  return (
    <Page
      title={side.title}
      summary={data && `${countOf(data.lineCount, 'line')} · ${countOf(data.parties.length, side.party)}`}
      actions={
        <ExportButton request={{ report: side.report, ...book }} label={data?.closed ? 'Export as closed' : 'Export'} />
      }
    >
      <HireFilters side={side} parties={data?.parties ?? []} />
      <Loaded query={query}>
        {(whole) => (
          <>
            <ClosedNotice reply={whole} side={side} current={current} />
            <ProvisionalNotice reply={whole} />
            {/* The key keeps frozen rows from standing in while current ones are fetched, and the other way round. */}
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
