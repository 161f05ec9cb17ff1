// The three levels of the Accounts screen: every party, one party's months, and one month's cars.

import { z } from 'zod';
import { monthsTitle, monthTitle } from '../../../core/common/american-dates.ts';
import { sum } from '../../../core/common/lists.ts';
import { formatDate, formatMonth } from '../../../core/common/time.ts';
import { capitalized, dollars } from '../../../core/common/words.ts';
import { isListedAccount } from '../../../core/settlement/listed-account.ts';
import type { Side } from '../../../db/results/hire.ts';
import { SIDES } from '../../closings/export.ts';
import type { Fact } from '../../files/writers/document.ts';
import { filtersInWords } from '../../files/writers/filters.ts';
import { listExport } from '../../files/writers/list-export.ts';
import { type Fields, sumOf, type Table, tableOf, withSum } from '../../files/writers/table.ts';
import type { Export } from '../../files/writers/write-export.ts';
import { AGING_BOUNDS } from '../../reclaims/views.ts';
import { road, roadMonths } from '../../runtime/arguments.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Task } from '../../runtime/task.ts';
import { type accountCarsArgs, queryAccountCars, queryAccounts } from '../accounts.ts';
import type { Account, AccountCar, AccountSide, AccountsReply } from '../types.ts';

export const accountsArgs = z.strictObject({
  ...roadMonths,
  /** One party's account, month by month. */
  party: road.optional(),
  /** The balances by age, in place of what is due and paid. */
  aging: z.boolean().optional(),
});

const WORDS = {
  payables: { due: 'payable', paid: 'paid', balance: 'open', key: 'openCents' },
  receivables: { due: 'receivable', paid: 'received', balance: 'uncollected', key: 'uncollectedCents' },
} as const;

type Doubts = Pick<AccountSide, 'unconfirmedCents' | 'unpricedCars' | 'milesUnknownCars'>;

function doubtFields<Row>(sidesOf: (row: Row) => Doubts[]): Fields<Row> {
  const total = (key: keyof Doubts) => (row: Row) => sum(sidesOf(row), (side) => side[key]);
  return [
    ['unconfirmed_amount', 'money', total('unconfirmedCents'), { title: 'Unconfirmed' }],
    ['lines_with_no_rate', 'whole', total('unpricedCars'), { title: 'No rate' }],
    ['lines_with_no_miles', 'whole', total('milesUnknownCars'), { title: 'No miles' }],
  ];
}

function figuresOf({ columns }: Table): string[] {
  return columns.flatMap(({ name, type }) => (type === 'text' ? [] : name));
}

/** What reclaims brought back is netted into what was paid, as on the screen. A side that has not begun is blank. */
function sideFields(side: Side, { since }: AccountsReply, isAging: boolean): Fields<Account> {
  const { due, paid, balance, key } = WORDS[side];
  const field = (name: string, cents: (row: Account) => number): Fields<Account>[number] => [
    name,
    'money',
    (row) => (since[side] === null ? null : cents(row)),
  ];
  const parts = isAging
    ? AGING_BOUNDS.map(([from, to], index) =>
        field(`${balance}_${from}_${to ? `to_${to}_days` : 'days_or_more'}`, (row) => row.aging[index]?.[key] ?? 0),
      )
    : [field(due, (row) => row[side].dueCents), field(paid, (row) => row[side].dueCents - row[side].balanceCents)];
  return [...parts, field(balance, (row) => row[key])];
}

function partiesTable(reply: AccountsReply, isAging: boolean): Table {
  const others: Fields<Account> = [
    ['reclaims_outstanding', 'money', (row) => row.outstandingCents],
    ['claims_to_answer', 'money', (row) => row.unansweredCents],
    ['claims_to_pay', 'money', (row) => row.agreedCents],
    ...doubtFields((row: Account) => SIDES.map((side) => row[side])),
  ];
  const fields: Fields<Account> = [
    ['party', 'text', (row) => row.party],
    ...SIDES.flatMap((side) => sideFields(side, reply, isAging)),
    ...(isAging ? [] : others),
  ];
  const table = tableOf(isAging ? 'Accounts by age' : 'Accounts', fields, reply.accounts.filter(isListedAccount));
  return withSum(table, figuresOf(table));
}

/** Each side newest first, with a total of its own. */
function monthsTable(party: string, account: Account | undefined): Table {
  type Row = AccountSide & { side: Side; month: string };
  const fields: Fields<Row> = [
    ['side', 'text', (row) => row.side, { width: 15 }],
    ['party', 'text', () => party],
    ['month', 'text', (row) => row.month],
    ['due', 'money', (row) => row.dueCents],
    ['paid', 'money', (row) => row.paidCents],
    ['recovered', 'money', (row) => row.recoveredCents],
    ['balance', 'money', (row) => row.balanceCents],
    ['written_off', 'money', (row) => row.writtenOffCents, { title: 'Of which written off' }],
    ...doubtFields((row: Row) => [row]),
  ];
  const tableWith = (sides: readonly Side[]): Table => {
    const rows = sides.flatMap((side) =>
      (account?.months.toReversed() ?? []).flatMap(({ month, [side]: sums }) =>
        sums && Object.values(sums).some(Boolean) ? { ...sums, side, month } : [],
      ),
    );
    return tableOf(`Account with ${party}`, fields, rows);
  };
  const totals = SIDES.flatMap((side) => {
    const own = tableWith([side]);
    return own.rowCount > 0 ? { label: capitalized(side), cells: sumOf(own, figuresOf(own)).cells } : [];
  });
  return { ...tableWith(SIDES), totals };
}

function factsOf({ since }: AccountsReply, account: Account | undefined): Fact[] {
  const sides = SIDES.map((side): Fact => {
    const first = since[side];
    const counted = first && `They count from ${monthTitle(first)}. A negative balance means that too much was paid.`;
    return [capitalized(side), counted ?? 'They are left out until a statement shows a payment.'];
  });
  if (!account) return sides;
  const claims = `${dollars(account.unansweredCents)} to answer, and ${dollars(account.agreedCents)} to pay.`;
  return [...sides, ['Reclaims', `${dollars(account.outstandingCents)} outstanding.`], ['Claims', claims]];
}

export async function accountsExport(ledger: Ledger, args: z.output<typeof accountsArgs>, task: Task): Promise<Export> {
  const reply = await queryAccounts(ledger, args, task);
  const { party, aging = false } = args;
  const account = reply.accounts.find((one) => one.party === party);
  const listed = party ? { ...reply, accounts: account ? [account] : [] } : reply;
  return listExport({
    table: party && !aging ? monthsTable(party, account) : partiesTable(listed, aging),
    subtitle: `${reply.road}, ${reply.month ? 'through ' : ''}${monthsTitle(reply)}`,
    date: formatDate(ledger.today()),
    filters: filtersInWords(args, { aging: null }),
    facts: factsOf(reply, account),
  });
}

export async function accountCarsExport(
  ledger: Ledger,
  args: z.output<typeof accountCarsArgs>,
  task: Task,
): Promise<Export> {
  const { cars } = await queryAccountCars(ledger, args, task);
  const month = formatMonth(args.month);
  const fields: Fields<AccountCar> = [
    ['car', 'text', (row) => row.car, { width: 15 }],
    ['party', 'text', () => args.party],
    ['month', 'text', () => month],
    ['due', 'money', (row) => row.dueCents],
    ['paid', 'money', (row) => row.paidCents],
    ['recovered', 'money', (row) => row.recoveredCents],
    ['balance', 'money', (row) => row.balanceCents],
    ['unconfirmed_amount', 'money', (row) => row.unconfirmedCents, { title: 'Unconfirmed' }],
  ];
  const title = `${capitalized(args.side)} with ${args.party}`;
  const priced = tableOf(
    title,
    fields,
    cars.filter(({ dueCents }) => dueCents !== null),
  );
  const total = sumOf(priced, figuresOf(priced));
  const totals = [priced.rowCount < cars.length ? { label: 'Total with a rate', cells: total.cells } : total];
  return listExport({
    table: { ...tableOf(title, fields, cars), totals },
    subtitle: `${args.road}, ${monthTitle(month)}`,
    date: formatDate(ledger.today()),
    filters: filtersInWords(args, { side: null, party: null, openOnly: 'Only cars with a balance' }),
    printed: fields.map(([name]) => name).filter((name) => name !== 'party' && name !== 'month'),
  });
}
