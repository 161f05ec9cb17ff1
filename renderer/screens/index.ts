import type { ComponentType } from 'react';
import type { DropTarget } from '../components/importing/window-drop.tsx';
import { AccountsScreen } from './accounts/accounts-screen.tsx';
import { CarScreen } from './car/car-screen.tsx';
import { ClaimsScreen } from './claims/claims-screen.tsx';
import { DdctScreen } from './ddct/ddct-screen.tsx';
import { FindingsScreen } from './findings/findings-screen.tsx';
import { PayablesScreen, ReceivablesScreen } from './hire/hire-screen.tsx';
import { DUTY_DROP } from './hours-of-duty/duty-run.ts';
import { DutyScreen } from './hours-of-duty/duty-screen.tsx';
import { ImportsScreen } from './imports/imports-screen.tsx';
import { LogScreen } from './log/log-screen.tsx';
import { MESSAGES_DROP, MessagesScreen } from './messages/messages-screen.tsx';
import { MonthScreen } from './month/month-screen.tsx';
import { OnLineScreen } from './on-line/on-line-screen.tsx';
import { PayScreen } from './pay/pay-screen.tsx';
import { ReclaimsScreen } from './reclaims/reclaims-screen.tsx';
import { SettingsScreen } from './settings/settings-screen.tsx';
import { TablesScreen } from './tables/tables-screen.tsx';
import { TrendsScreen } from './trends/trends-screen.tsx';

export interface Screen {
  /** Its address: `#/name`. */
  name: string;
  title: string;
  View: ComponentType;
  /** Works on an empty ledger, with no road or month. */
  standalone?: boolean;
  /** Shows a range of months as well as one. It gets them from `useMonths`. */
  range?: boolean;
  /** Has a time of its own, so the top bar offers no month. */
  ownTime?: boolean;
  /** Listed in the desktop's Tools menu, and has no digit key. */
  tool?: boolean;
  /** Takes the files that are dropped while it is shown, which are then not imported. */
  drop?: DropTarget;
}

/**
 * A line here gives a screen its address, its place in the desktop's menus and, up to the ninth, its digit key. The
 * window opens at the first. shell/navigation-groups.ts places it in the navigation.
 */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { name: 'month', title: 'Month', View: MonthScreen },
  { name: 'payables', title: 'Payables', View: PayablesScreen, range: true },
  { name: 'receivables', title: 'Receivables', View: ReceivablesScreen, range: true },
  { name: 'findings', title: 'Findings', View: FindingsScreen, range: true },
  { name: 'reclaims', title: 'Reclaims', View: ReclaimsScreen },
  { name: 'car', title: 'Car', View: CarScreen },
  { name: 'imports', title: 'Imports', View: ImportsScreen, standalone: true },
  { name: 'tables', title: 'Tables', View: TablesScreen, standalone: true },
  { name: 'log', title: 'Audit log', View: LogScreen, standalone: true },
  { name: 'pay', title: 'Pay', View: PayScreen },
  { name: 'accounts', title: 'Accounts', View: AccountsScreen, range: true },
  { name: 'claims', title: 'Claims received', View: ClaimsScreen },
  { name: 'cars', title: 'Cars on line', View: OnLineScreen, ownTime: true },
  { name: 'trends', title: 'Trends', View: TrendsScreen, range: true },
  { name: 'ddct', title: 'DDCT', View: DdctScreen, range: true },
  { name: 'settings', title: 'Settings', View: SettingsScreen, standalone: true },
  { name: 'duty', title: 'Hours of duty', View: DutyScreen, standalone: true, tool: true, drop: DUTY_DROP },
  { name: 'messages', title: 'Messages', View: MessagesScreen, standalone: true, tool: true, drop: MESSAGES_DROP },
];

export const LEDGER_SCREENS = SCREENS.filter(({ tool }) => !tool);
