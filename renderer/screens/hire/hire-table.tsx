import { Receipt } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { HireReply } from '../../../service/api/index.ts';
import { useMonths } from '../../client/ledger.ts';
import { go, hrefTo, setFilters, useRoute } from '../../client/routing/navigation.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { LinkButton } from '../../components/controls.tsx';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { NoMatches } from '../../components/filters.tsx';
import type { Side } from '../../components/hire/sides.ts';
import { Panel } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useRoutedChoice, useRoutedSorting } from '../../components/table/routed.ts';
import { monthsTitle } from '../../format/calendar.ts';
import { BREAKDOWN, comparison, withEarned } from './figures.tsx';
import { lineColumns, partyColumns, sortKeys, totalCells } from './hire-columns.tsx';
import { hireFiltersIn } from './hire-filters.tsx';
import { DoubtNotice, UnpricedNotice } from './hire-warnings.tsx';
import { LinePeriods } from './line-periods.tsx';

/** Which rows and columns the address asks for, and in what order. */
export function useHireView(whole: HireReply | undefined) {
  const { view, columns: shown } = useRoute().params;
  const byCar = view === 'cars';
  const hasStatement = whole?.parties.some(({ statementCents }) => statementCents !== null) ?? false;
  const hasDoubt = Boolean(whole?.unconfirmedHours);
  const isSplit = Boolean(whole?.earnedAt);
  const groups = useMemo(() => {
    const chosen = shown === 'breakdown' ? BREAKDOWN : comparison(hasStatement, hasDoubt);
    return isSplit ? withEarned(chosen) : chosen;
  }, [shown, hasStatement, hasDoubt, isSplit]);
  const sorting = useRoutedSorting(sortKeys(groups), byCar ? { id: 'car', desc: false } : { id: 'cents', desc: true });
  return { byCar, groups, sorting };
}

interface HireTableProps {
  side: Side;
  /** The same side with no filter. */
  whole: HireReply;
  current: boolean;
}

/** The parties or the lines that pass the filters, and under them the periods of the chosen line. */
export function HireTable({ side, whole, current }: HireTableProps): ReactNode {
  const months = useMonths();
  const { params } = useRoute();
  const { view, columns: shown, figures, unpriced } = params;
  const { byCar, groups, sorting } = useHireView(whole);
  const isRange = months.month === undefined;
  const columns = useMemo(
    () => ({ parties: partyColumns(side, groups, isRange), lines: lineColumns(side, groups, whole.months) }),
    [side, groups, isRange, whole.months],
  );
  const filters = hireFiltersIn(params);
  const args = { ...months, ...filters, compare: true, current, ...(byCar && sorting.args) };
  const { query, rows } = usePagedCall(side.name, args, 'lines', 'lineCount');
  const choice = useRoutedChoice(rows, (line) => [line.car, line.payer, line.month ?? []].flat().join(' '));

  const empty = Object.values(filters).some(Boolean) ? (
    <NoMatches href={hrefTo(side.name, { view, columns: shown, figures })} />
  ) : (
    <EmptyState
      icon={Receipt}
      title={`No ${side.name} for ${months.road} in ${monthsTitle(months)}`}
      action={<LinkButton href={hrefTo('imports')}>Go to Imports</LinkButton>}
    >
      {side.advice}
    </EmptyState>
  );
  const isFrozen = (month?: string): boolean =>
    !current && Boolean((whole.months?.find((one) => one.month === month) ?? whole).closed);
  return (
    <>
      {query.data && <UnpricedNotice reply={query.data} side={side} frozen={isFrozen()} linked={!unpriced} />}
      {query.data && <DoubtNotice reply={query.data} side={side} />}
      <Panel fill>
        <Loaded query={query}>
          {(reply) => {
            const shared = { main: true, sorting, empty, totals: totalCells(reply, groups, byCar) };
            return byCar ? (
              <DataTable
                key="lines"
                {...shared}
                label={`${side.title} by car`}
                columns={columns.lines}
                rows={rows}
                choice={choice}
                onOpen={({ car, month }) => go(hrefTo('car', { car, month }))}
              />
            ) : (
              <div className="party-totals contents" aria-busy={rows.stale}>
                <DataTable
                  {...shared}
                  label={`${side.title} by ${side.party}`}
                  columns={columns.parties}
                  rows={reply.parties}
                  onOpen={(total) => setFilters({ view: 'cars', party: total.party })}
                />
              </div>
            );
          }}
        </Loaded>
      </Panel>
      {byCar && choice.row && <LinePeriods line={choice.row} frozen={isFrozen(choice.row.month)} />}
    </>
  );
}
