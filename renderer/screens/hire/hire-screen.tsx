import './hire.css';
import { Receipt } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { HireLine, HireReply } from '../../../service/api/index.ts';
import { useBook } from '../../calls/ledger.ts';
import { useCall } from '../../calls/use-call.ts';
import { usePagedCall } from '../../calls/use-paged-call.ts';
import { Checkbox, LinkButton, SearchField, Segmented, Select } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { Page, Panel, Toolbar } from '../../components/layout.tsx';
import { NoMatches } from '../../components/no-matches.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useRoutedChoice, useRoutedSorting } from '../../components/table/routed.ts';
import { monthTitle } from '../../format/calendar.ts';
import { countOf } from '../../format/numbers.ts';
import { go, hrefTo, setFilters, useRoute } from '../../routing/navigation.ts';
import { HIRE_SORTS, lineColumns, partyColumns, totalCells } from './hire-columns.tsx';
import { ProvisionalNotice, UnpricedNotice } from './hire-warnings.tsx';
import { LinePeriods } from './line-periods.tsx';
import { PAYABLES, RECEIVABLES, type Side } from './sides.ts';

function pageOf({ lineCount, lines }: HireReply): { count: number; rows: HireLine[] } {
  return { count: lineCount, rows: lines };
}

function HireFilters({ side, byCar }: { side: Side; byCar: boolean }): ReactNode {
  const { party = '', search = '', unpriced } = useRoute().params;
  const parties = useCall(side.report, { ...useBook(), limit: 1 }).data?.parties.map((total) => total.party) ?? [];
  const views = [
    { value: '', label: `By ${side.party}` },
    { value: 'cars', label: 'By car' },
  ];
  return (
    <Toolbar>
      <Segmented
        label="View"
        value={byCar ? 'cars' : ''}
        choices={views}
        onChange={(view) =>
          setFilters({ view, sort: undefined, order: undefined, ...(view ? {} : { party: undefined }) })
        }
      />
      <Select
        label={side.partyTitle}
        value={party}
        choices={[
          { value: '', label: `All ${side.party}s` },
          ...parties.sort().map((value) => ({ value, label: value })),
        ]}
        onChange={(next) => setFilters({ party: next, view: 'cars' })}
      />
      <SearchField
        label="Car or mark"
        value={search}
        onChange={(next) => setFilters({ search: next, view: 'cars' }, { replace: true })}
      />
      <Checkbox
        label="No rate only"
        checked={Boolean(unpriced)}
        onChange={(only) => setFilters({ unpriced: only ? 'only' : undefined })}
      />
    </Toolbar>
  );
}

function HireScreen({ side }: { side: Side }): ReactNode {
  const book = useBook();
  const { view, party, search, unpriced } = useRoute().params;
  const byCar = view === 'cars';
  const sorting = useRoutedSorting(HIRE_SORTS, byCar ? { id: 'car', desc: false } : { id: 'cents', desc: true });
  const filters = { party, search: search?.trim() || undefined, unpricedOnly: unpriced ? true : undefined };
  const { query, rows } = usePagedCall(side.report, { ...book, ...filters, ...(byCar && sorting.args) }, pageOf);
  const choice = useRoutedChoice(rows, (line) => `${line.car} ${line.payer}`);
  const columns = useMemo(() => ({ parties: partyColumns(side), lines: lineColumns(side) }), [side]);

  const empty = Object.values(filters).some(Boolean) ? (
    <NoMatches href={hrefTo(side.report, { view })} />
  ) : (
    <EmptyState
      icon={Receipt}
      title={`No ${side.report} for ${book.road} in ${monthTitle(book.month)}`}
      action={<LinkButton href={hrefTo('imports')}>Go to Imports</LinkButton>}
    >
      {side.advice}
    </EmptyState>
  );
  const { data } = query;
  return (
    <Page
      title={side.title}
      summary={data && `${countOf(data.lineCount, 'line')} · ${countOf(data.parties.length, side.party)}`}
      actions={<ExportButton request={{ report: side.report, ...book }} />}
    >
      <HireFilters side={side} byCar={byCar} />
      {data && <ProvisionalNotice reply={data} />}
      {data && <UnpricedNotice reply={data} side={side} linked={!unpriced} />}
      <Panel fill>
        <Loaded query={query}>
          {(reply) => {
            const shared = { main: true, sorting, empty, totals: totalCells(reply, byCar) };
            return byCar ? (
              <DataTable
                key="lines"
                {...shared}
                label={`${side.title} by car`}
                columns={columns.lines}
                rows={rows}
                choice={choice}
                onOpen={({ car }) => go(hrefTo('car', { car }))}
              />
            ) : (
              <DataTable
                key="parties"
                {...shared}
                label={`${side.title} by ${side.party}`}
                columns={columns.parties}
                rows={reply.parties}
                onOpen={(total) => setFilters({ view: 'cars', party: total.party })}
              />
            );
          }}
        </Loaded>
      </Panel>
      {byCar && choice.row && <LinePeriods line={choice.row} />}
    </Page>
  );
}

export function PayablesScreen(): ReactNode {
  return <HireScreen side={PAYABLES} />;
}

export function ReceivablesScreen(): ReactNode {
  return <HireScreen side={RECEIVABLES} />;
}
