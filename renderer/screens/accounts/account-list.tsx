import { BookOpen } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { isListedAccount } from '../../../core/settlement/listed-account.ts';
import type { Account, AccountsReply } from '../../../service/api/index.ts';
import { useMonths } from '../../client/ledger.ts';
import { go, hrefTo, setParams, useRoute } from '../../client/routing/navigation.ts';
import { LinkButton, Segmented } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { Badge, EmptyState } from '../../components/feedback.tsx';
import { Page, Panel, Toolbar, Totals } from '../../components/layout.tsx';
import { type AmountColumn, amountColumn, type Column, totalsOf } from '../../components/table/columns.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { formatAge, formatMoney } from '../../format/numbers.ts';
import { claimsCentsOf, Doubts, figure, periodOf, SIDE_WORDS, SIDES, type Side } from './figures.tsx';

const VIEWS = [
  { value: 'balances', label: 'Balances' },
  { value: 'aging', label: 'Aging' },
];

const PARTY: Column<Account> = { id: 'party', header: 'Party', strong: true, sortBy: (row) => row.party };
const OUTSTANDING = {
  ...figure<Account>('outstanding', 'Outstanding', (row) => row.outstandingCents, true),
  spare: true,
};
const CLAIMS = amountColumn<Account>('claims', 'Outstanding', claimsCentsOf, { strong: true, spare: true });

function doubtsOf(accounts: readonly Account[], sides: readonly Side[]): Parameters<typeof Doubts>[0] {
  const parts = accounts.flatMap((account) => sides.map((side) => account[side]));
  return {
    unconfirmedCents: sum(parts, (part) => part.unconfirmedCents),
    unpricedCars: sum(parts, (part) => part.unpricedCars),
    milesUnknownCars: sum(parts, (part) => part.milesUnknownCars),
  };
}

function showDoubts(account: Account): ReactNode {
  const { unconfirmedCents, unpricedCars, milesUnknownCars } = doubtsOf([account], SIDES);
  return (
    <span className="titled inline">
      {unpricedCars > 0 && <Badge tone="warning">No rate</Badge>}{' '}
      {milesUnknownCars > 0 && <Badge tone="warning">No miles</Badge>}{' '}
      {unconfirmedCents > 0 && (
        <Badge tone="warning" title={`${formatMoney(unconfirmedCents)} of what is due`}>
          Unconfirmed
        </Badge>
      )}
    </span>
  );
}

const NOTES: Column<Account> = {
  id: 'doubts',
  header: 'Notes',
  kind: 'prose',
  width: 110,
  ruled: true,
  cell: showDoubts,
};

/** What reclaims brought back is netted into what was paid, so that each row subtracts to its balance. */
function balances(side: Side): AmountColumn<Account>[] {
  const { paid, balance } = SIDE_WORDS[side];
  return [
    figure(`${side}-due`, 'Due', (row) => row[side].dueCents),
    figure(`${side}-paid`, paid, (row) => row[side].dueCents - row[side].balanceCents),
    figure(`${side}-balance`, balance, (row) => row[side].balanceCents, true),
  ];
}

function ages(side: Side, aging: Account['aging']): AmountColumn<Account>[] {
  return aging.map((age, index) =>
    figure(`${side}-${age.fromDays}`, formatAge(age), (row) => row.aging[index]?.[SIDE_WORDS[side].key] ?? 0),
  );
}

/** A side that has not begun has no figures, which is not the same as nothing open. */
function AccountTable({ reply, isAging }: { reply: AccountsReply; isAging: boolean }): ReactNode {
  const { accounts, columns, totals } = useMemo(() => {
    const accounts = reply.accounts.filter(isListedAccount);
    const groups = SIDES.filter((side) => reply.since[side] !== null).map((side) =>
      isAging
        ? {
            header: `${SIDE_WORDS[side].balance}, by days since the month ended`,
            columns: ages(side, accounts[0]?.aging ?? []),
          }
        : { header: SIDE_WORDS[side].title, columns: balances(side) },
    );
    if (!isAging) groups.push({ header: 'Reclaims', columns: [OUTSTANDING] });
    if (!isAging && claimsCentsOf(reply) > 0) groups.push({ header: 'Claims', columns: [CLAIMS] });

    const figures = groups.flatMap((group) => group.columns);
    return {
      accounts,
      columns: [PARTY, ...groups, ...(isAging ? [] : [NOTES])],
      totals: { party: 'Total', ...totalsOf(figures, accounts) },
    };
  }, [reply, isAging]);
  return (
    <DataTable
      main
      label="Accounts"
      columns={columns}
      rows={accounts}
      totals={totals}
      onOpen={({ party }) => go(hrefTo('accounts', { party }))}
      empty={
        <EmptyState
          icon={BookOpen}
          title="No account has begun"
          action={<LinkButton href={hrefTo('pay')}>Go to Pay</LinkButton>}
        >
          An account begins with the first month that has a payment run or an imported statement.
        </EmptyState>
      }
    />
  );
}

/** Every party's account. A side counts only from the first month that has a payment on it. */
export function AccountList({ reply }: { reply: AccountsReply }): ReactNode {
  const isAging = useRoute().params.view === 'aging';
  const months = useMonths();
  const { accounts, since, from = '', outstandingCents } = reply;
  const hasBegun = SIDES.some((side) => since[side] !== null) || outstandingCents > 0 || claimsCentsOf(reply) > 0;
  const totals = SIDES.map((side) => {
    const { balance, key } = SIDE_WORDS[side];
    return [balance, since[side] && formatMoney(reply[key])] as const;
  });
  const outstanding = <a href={hrefTo('reclaims')}>{formatMoney(outstandingCents)}</a>;
  const claims = (status: string, cents: number): ReactNode =>
    claimsCentsOf(reply) > 0 ? <a href={hrefTo('claims', { status })}>{formatMoney(cents)}</a> : null;
  return (
    <Page
      title="Accounts"
      summary={periodOf(reply)}
      actions={hasBegun && <ExportButton request={{ report: 'accounts', ...months, aging: isAging }} />}
    >
      <div className="queue stack">
        {hasBegun && (
          <Toolbar>
            <Segmented
              label="View"
              value={isAging ? 'aging' : 'balances'}
              choices={VIEWS}
              onChange={(view) => setParams({ view }, { replace: true })}
            />
            <Totals
              facts={[
                ...totals,
                ['Reclaims outstanding', outstanding],
                ['Claims to answer', claims('unanswered', reply.unansweredCents)],
                ['Claims to pay', claims('answered', reply.agreedCents)],
              ]}
            />
          </Toolbar>
        )}
        <Panel fill>
          <AccountTable key={String(isAging)} reply={reply} isAging={isAging} />
        </Panel>
        {hasBegun &&
          SIDES.map((side) => (
            <p key={side} className="inline muted">
              {SIDE_WORDS[side].title}{' '}
              {since[side]
                ? `count from ${monthTitle([since[side], from].sort()[1] ?? from)}. A negative balance means that too much was paid.`
                : 'are left out until a statement shows a payment.'}
              <Doubts {...doubtsOf(accounts, [side])} />
            </p>
          ))}
        {reply.agreedCents > 0 && (
          <p className="muted">An owner’s valid claim is hire that is due, so it is also part of Open.</p>
        )}
      </div>
    </Page>
  );
}
