import './ddct.css';
import { Wrench } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { totalFacts } from '../../../core/ddct/totals.ts';
import { type DdctList, EFFECT_CARS, EFFECTS, LIST_TITLES, LISTS, MARKS } from '../../../core/ddct/words.ts';
import type { ArgsOf, DdctReply } from '../../../service/api/index.ts';
import { useMonths } from '../../client/ledger.ts';
import { go, hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { CountTabs } from '../../components/count-tabs.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState } from '../../components/feedback.tsx';
import { FilterSearch, FilterSelect, NoMatches } from '../../components/filters.tsx';
import { Page, Toolbar } from '../../components/layout.tsx';
import type { Columns } from '../../components/table/columns.tsx';
import { useRoutedChoice, useRoutedSorting } from '../../components/table/routed.ts';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { americanDate, monthsTitle } from '../../format/calendar.ts';
import type { Axis } from './axis.tsx';
import { carHref, clockColumns, findingHref, periodColumns, SHORT_MEANINGS, unpostedColumns } from './columns.tsx';
import { type DdctRow, Detail } from './detail.tsx';

const SORTS = ['car', 'owner', 'mark', 'road', 'start', 'end', 'hours', 'cents', 'effect'] as const;
const COUNTS = { periods: 'periodCount', clocks: 'clockCount', unposted: 'unpostedCount' } as const;
const COLUMNS = { periods: periodColumns, clocks: clockColumns, unposted: unpostedColumns } as Record<
  DdctList,
  (axis: Axis) => Columns<DdctRow>
>;

const WHEN_EMPTY: Record<DdctList, [title: string, advice: string]> = {
  periods: ['No DDCT periods', 'No advice puts a car that you own or had under a DDCT mark in this time.'],
  clocks: [
    'No clock is running today',
    'An owner’s time to answer is known only from the DDCT table, so keep that up to date.',
  ],
  unposted: ['Nothing is missing', 'The DDCT table calls for no hire in this time that Railinc has not moved.'],
};

function Totals({ reply, list }: { reply: DdctReply; list: DdctList }): ReactNode {
  if (list === 'clocks' || reply[COUNTS[list]] === 0) return null;
  const facts = list === 'periods' ? totalFacts(reply.totals, 'period') : totalFacts(reply.unpostedTotals, 'finding');
  return (
    <dl className="ddct-totals">
      {facts.map(([title, total]) => {
        const [amount, ...caveats] = total.split('; ');
        return (
          <div key={title}>
            <dt className="caption label">{title}</dt>
            <dd>
              <strong>{amount}</strong>
              {caveats.length > 0 && <div className="caption caution">{caveats.join('; ')}</div>}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

function DdctListPage({ list }: { list: DdctList }): ReactNode {
  const months = useMonths();
  const { params } = useRoute();
  const filters = {
    mark: oneOf(params.mark, MARKS),
    effect: oneOf(params.effect, EFFECTS),
    party: params.party,
    search: params.search?.trim() || undefined,
  };
  const sorting = useRoutedSorting(SORTS, { id: list === 'clocks' ? 'end' : 'start', desc: false });
  const args = { ...months, list, ...filters, ...sorting.args } satisfies ArgsOf<'ddct'>;
  const { query, rows } = usePagedCall<'ddct', DdctList, DdctRow>('ddct', args, list, COUNTS[list]);
  const choice = useRoutedChoice(rows, ({ id }) => id, { orFirst: true });
  const { data } = query;
  const { start, end } = data?.axes[list] ?? {};
  const today = data?.today;
  const columns = useMemo(
    () => (start && end && today ? COLUMNS[list]({ start, end, today }) : []),
    [list, start, end, today],
  );
  const tabs = LISTS.map((one) => ({
    label: LIST_TITLES[one],
    href: hrefTo('ddct', { list: one, ...filters }),
    current: one === list,
    count: data?.[COUNTS[one]],
  }));
  const [emptyTitle, advice] = WHEN_EMPTY[list];
  const parties = [...new Set([...(data?.parties ?? []), filters.party ?? []].flat())];
  return (
    <Page
      title="DDCT"
      summary={`Damaged and defective cars, ${list === 'clocks' && today ? `as of ${americanDate(today)}` : monthsTitle(months)}`}
      actions={<ExportButton request={{ report: 'ddct', ...args }} />}
    >
      <CountTabs label="DDCT lists" tabs={tabs} />
      <Toolbar>
        <FilterSearch label="Find a car" param="search" />
        <FilterSelect
          label="Mark"
          param="mark"
          all="Every mark"
          choices={MARKS.map((value) => ({ value, label: `${value} ${SHORT_MEANINGS[value]}` }))}
        />
        <FilterSelect
          label="Cars"
          param="effect"
          all="All cars"
          choices={EFFECTS.map((value) => ({ value, label: EFFECT_CARS[value] }))}
        />
        <FilterSelect label="Owner or road" param="party" all="Every owner and road" choices={parties} />
      </Toolbar>
      {data && <Totals reply={data} list={list} />}
      <TablePanel
        query={query}
        main
        label={LIST_TITLES[list]}
        columns={columns}
        rows={rows}
        sorting={sorting}
        choice={choice}
        onOpen={(row) => go('state' in row ? findingHref(row) : carHref(row))}
        empty={
          Object.values(filters).some(Boolean) ? (
            <NoMatches href={hrefTo('ddct', { list })}>Change them, or clear them to see the whole list.</NoMatches>
          ) : (
            <EmptyState icon={Wrench} title={emptyTitle}>
              {advice}
            </EmptyState>
          )
        }
      />
      {choice.row && <Detail row={choice.row} />}
    </Page>
  );
}

export function DdctScreen(): ReactNode {
  const list = oneOf(useRoute().params.list, LISTS) ?? 'periods';
  // The key keeps one list's reply from standing in while another's is fetched.
  return <DdctListPage key={list} list={list} />;
}
