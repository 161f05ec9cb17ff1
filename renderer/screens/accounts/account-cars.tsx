import { ArrowLeft, CircleCheck } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { AccountCar, AccountSide } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { go, hrefTo, setFilters, useRoute } from '../../client/routing/navigation.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { Checkbox, LinkButton } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { Badge, EmptyState, Loaded } from '../../components/feedback.tsx';
import { Page, Panel, Split } from '../../components/layout.tsx';
import type { Column } from '../../components/table/columns.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useRoutedChoice } from '../../components/table/routed.ts';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { CarLines } from './car-lines.tsx';
import { SIDE_WORDS, type Side } from './figures.tsx';

const AMOUNTS = ['dueCents', 'paidCents', 'recoveredCents', 'balanceCents'] as const;

function showCar({ car, unconfirmedCents }: AccountCar): ReactNode {
  return (
    <span className="titled inline">
      {car} {unconfirmedCents > 0 && <Badge tone="warning">Unconfirmed</Badge>}
    </span>
  );
}

function columnsFor(side: Side, hasRecovered: boolean): Column<AccountCar>[] {
  const { paid, balance } = SIDE_WORDS[side];
  const headers = { dueCents: 'Due', paidCents: paid, recoveredCents: 'Recovered', balanceCents: balance };
  const amounts = AMOUNTS.filter((id) => hasRecovered || id !== 'recoveredCents').map(
    (id): Column<AccountCar> => ({ id, header: headers[id], kind: 'money', width: 80, strong: id === 'balanceCents' }),
  );
  return [{ id: 'car', header: 'Car', kind: 'prose', cell: showCar }, ...amounts];
}

interface AccountCarsProps {
  party: string;
  side: Side;
  /** The month in which the hire was earned. */
  month: string;
  sums: AccountSide;
}

/** One month of one side of an account, by car, beside the chosen car's lines. */
export function AccountCars({ party, side, month, sums }: AccountCarsProps): ReactNode {
  const { road } = useRoadMonth();
  const openOnly = useRoute().params.open === 'yes';
  const args = { road, month, party, side, openOnly };
  const { query, rows } = usePagedCall('accountCars', args, 'cars', 'carCount');
  const choice = useRoutedChoice(rows, ({ car }) => car, { orFirst: true });
  const hasRecovered = sums.recoveredCents !== 0;
  const columns = useMemo(() => columnsFor(side, hasRecovered), [side, hasRecovered]);
  const totals = Object.fromEntries(AMOUNTS.map((id) => [id, formatMoney(sums[id])]));
  return (
    <Page
      title={`${SIDE_WORDS[side].title} with ${party}`}
      summary={monthTitle(month)}
      actions={
        <>
          <LinkButton href={hrefTo('accounts', { party })} icon={ArrowLeft}>
            All months
          </LinkButton>
          <ExportButton request={{ report: 'account-cars', ...args }} />
        </>
      }
    >
      <Split>
        <Panel
          title={query.data ? countOf(rows.count, 'car') : 'Cars'}
          actions={
            <Checkbox
              label="Only cars with a balance"
              checked={openOnly}
              onChange={(checked) => setFilters({ open: checked ? 'yes' : undefined })}
            />
          }
        >
          <Loaded query={query}>
            <DataTable
              main
              label="Cars of the account"
              columns={columns}
              rows={rows}
              choice={choice}
              totals={
                openOnly
                  ? { car: 'Total', balanceCents: totals.balanceCents }
                  : { car: sums.unpricedCars > 0 ? 'Total with a rate' : 'Total', ...totals }
              }
              onOpen={({ car }) => go(hrefTo('car', { car, month }))}
              empty={
                <EmptyState icon={CircleCheck} title="Every car is settled">
                  What was paid for each car equals what is due.
                </EmptyState>
              }
            />
          </Loaded>
        </Panel>
        {choice.row && <CarLines row={choice.row} month={month} party={party} side={side} />}
      </Split>
    </Page>
  );
}
