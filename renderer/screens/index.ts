import {
  ArrowDownLeft,
  ArrowUpRight,
  ChartGantt,
  Clock,
  FileSearch,
  Flag,
  HandCoins,
  Import,
  LayoutDashboard,
  type LucideIcon,
  ScrollText,
  Settings,
  Table2,
} from 'lucide-react';
import type { ComponentType } from 'react';
import type { DropTarget } from '../components/importing/window-drop.tsx';
import { CarScreen } from './car/car-screen.tsx';
import { FindingsScreen } from './findings/findings-screen.tsx';
import { PayablesScreen, ReceivablesScreen } from './hire/hire-screen.tsx';
import { DUTY_DROP } from './hours-of-duty/duty-run.ts';
import { DutyScreen } from './hours-of-duty/duty-screen.tsx';
import { ImportsScreen } from './imports/imports-screen.tsx';
import { LogScreen } from './log/log-screen.tsx';
import { MESSAGES_DROP, MessagesScreen } from './messages/messages-screen.tsx';
import { MonthScreen } from './month/month-screen.tsx';
import { ReclaimsScreen } from './reclaims/reclaims-screen.tsx';
import { SettingsScreen } from './settings/settings-screen.tsx';
import { TablesScreen } from './tables/tables-screen.tsx';

export interface Screen {
  /** Its address: `#/name`. */
  name: string;
  title: string;
  icon: LucideIcon;
  View: ComponentType;
  /** Works on an empty ledger, with no road or month. */
  standalone?: boolean;
  /** Listed under Tools, in the navigation and in the desktop's menus, and has no digit key. */
  tool?: boolean;
  /** Takes the files that are dropped while it is shown, which are then not imported. */
  drop?: DropTarget;
}

/**
 * A line here gives a screen its address, its place in the navigation and, up to the ninth, its digit key. The window
 * opens at the first.
 */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { name: 'month', title: 'Month', icon: LayoutDashboard, View: MonthScreen },
  { name: 'payables', title: 'Payables', icon: ArrowUpRight, View: PayablesScreen },
  { name: 'receivables', title: 'Receivables', icon: ArrowDownLeft, View: ReceivablesScreen },
  { name: 'findings', title: 'Findings', icon: Flag, View: FindingsScreen },
  { name: 'reclaims', title: 'Reclaims', icon: HandCoins, View: ReclaimsScreen },
  { name: 'car', title: 'Car', icon: ChartGantt, View: CarScreen },
  { name: 'imports', title: 'Imports', icon: Import, View: ImportsScreen, standalone: true },
  { name: 'tables', title: 'Tables', icon: Table2, View: TablesScreen, standalone: true },
  { name: 'log', title: 'Audit log', icon: ScrollText, View: LogScreen, standalone: true },
  { name: 'settings', title: 'Settings', icon: Settings, View: SettingsScreen, standalone: true },
  {
    name: 'duty',
    title: 'Hours of duty',
    icon: Clock,
    View: DutyScreen,
    standalone: true,
    tool: true,
    drop: DUTY_DROP,
  },
  {
    name: 'messages',
    title: 'Messages',
    icon: FileSearch,
    View: MessagesScreen,
    standalone: true,
    tool: true,
    drop: MESSAGES_DROP,
  },
];

export const LEDGER_SCREENS = SCREENS.filter(({ tool }) => !tool);
export const TOOL_SCREENS = SCREENS.filter(({ tool }) => tool);
