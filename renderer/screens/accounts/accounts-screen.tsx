import type { ReactNode } from 'react';
import { useMonths } from '../../client/ledger.ts';
import { useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import { useCall } from '../../client/use-call.ts';
import { Loaded } from '../../components/feedback.tsx';
import { Page } from '../../components/layout.tsx';
import { AccountCars } from './account-cars.tsx';
import { AccountList } from './account-list.tsx';
import { AccountMonths } from './account-months.tsx';
import { SIDES } from './figures.tsx';
import './accounts.css';

/** Goes from every party to one party's months, and from there to a month's cars. `earned` names that month. */
export function AccountsScreen(): ReactNode {
  const { params } = useRoute();
  const query = useCall('accounts', useMonths());
  if (!query.data)
    return (
      <Page title="Accounts">
        <Loaded query={query} />
      </Page>
    );
  const account = query.data.accounts.find(({ party }) => party === params.party);
  if (!account) return <AccountList reply={query.data} />;
  const side = oneOf(params.side, SIDES);
  const earned = account.months.find(({ month }) => month === params.earned);
  const sums = side && earned?.[side];
  if (!sums) return <AccountMonths account={account} months={query.data} />;
  return <AccountCars party={account.party} side={side} month={earned.month} sums={sums} />;
}
