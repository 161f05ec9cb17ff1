import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Account, AccountSide, RoadMonthsView } from '../../../service/api/index.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { LinkButton } from '../../components/controls.tsx';
import { auditReport, ExportButton } from '../../components/export-button.tsx';
import { Facts, Page, Panel } from '../../components/layout.tsx';
import { type Columns, totalsOf } from '../../components/table/columns.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { Money } from '../../components/values.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { formatAge, formatMoney } from '../../format/numbers.ts';
import { claimsCentsOf, Doubts, figure, periodOf, SIDE_WORDS, SIDES, type Side } from './figures.tsx';

type Row = AccountSide & { month: string };

/** Newest first, without the months in which the party has nothing on this side. */
function rowsOf({ months }: Account, side: Side): Row[] {
  return months
    .flatMap(({ month, [side]: sums }) => (sums && Object.values(sums).some(Boolean) ? { ...sums, month } : []))
    .reverse();
}

function SideMonths({ account, side, main }: { account: Account; side: Side; main: boolean }): ReactNode {
  const { title, paid, balance, key } = SIDE_WORDS[side];
  const { rows, columns, totals } = useMemo(() => {
    const figures = [
      figure<Row>('due', 'Due', (row) => row.dueCents),
      figure<Row>('paid', paid, (row) => row.paidCents),
      figure<Row>('recovered', 'Recovered', (row) => row.recoveredCents),
      figure<Row>('balance', balance, (row) => row.balanceCents, true),
      figure<Row>('written-off', 'Of which written off', (row) => row.writtenOffCents),
    ];
    const rows = rowsOf(account, side);
    const columns: Columns<Row> = [
      { id: 'month', header: 'Month', width: 120, cell: (row) => monthTitle(row.month), sortBy: (row) => row.month },
      ...figures,
      { id: 'doubts', header: 'Notes', kind: 'prose', ruled: true, cell: (row) => <Doubts {...row} /> },
    ];
    return { rows, columns, totals: { month: 'Total', ...totalsOf(figures, rows) } };
  }, [account, side, paid, balance]);
  const aging = account.aging.map((age) => [`${formatAge(age)} days`, <Money key={key} cents={age[key]} />] as const);
  return (
    <Panel
      fill
      title={title}
      actions={
        <div className="account-aging">
          <Facts facts={aging} />
        </div>
      }
    >
      <DataTable
        main={main}
        label={`${title} by month`}
        columns={columns}
        rows={rows}
        totals={totals}
        onOpen={({ month }) => go(hrefTo('accounts', { party: account.party, side, earned: month }))}
      />
    </Panel>
  );
}

/** One party's account, month by month, on each side that it has. */
export function AccountMonths({ account, months }: { account: Account; months: RoadMonthsView }): ReactNode {
  const { party, outstandingCents } = account;
  const { road, month, from, to } = months;
  const sides = SIDES.filter((side) => rowsOf(account, side).length > 0);
  return (
    <Page
      title={`Account with ${party}`}
      summary={periodOf(months)}
      actions={
        <>
          {outstandingCents > 0 && (
            <LinkButton href={hrefTo('reclaims', { counterparty: party })}>
              Reclaims: {formatMoney(outstandingCents)} outstanding
            </LinkButton>
          )}
          {claimsCentsOf(account) > 0 && (
            <LinkButton href={hrefTo('claims', { claimant: party, status: 'all' })}>
              Claims: {formatMoney(claimsCentsOf(account))} outstanding
            </LinkButton>
          )}
          <LinkButton href={hrefTo('accounts')} icon={ArrowLeft}>
            All accounts
          </LinkButton>
          <ExportButton
            request={{ report: 'accounts', road, month, from, to, party }}
            others={[auditReport(months, party)]}
          />
        </>
      }
    >
      {sides.map((side, index) => (
        <SideMonths key={side} account={account} side={side} main={index === 0} />
      ))}
      {sides.length === 0 && <p className="muted">No hire with {party} falls in the months that accounts count.</p>}
    </Page>
  );
}
