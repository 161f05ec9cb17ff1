import { ArrowDownLeft, ArrowUpRight, ChartGantt, Flag, Import, LayoutDashboard, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { CarScreen } from './car/car-screen.tsx';
import { FindingsScreen } from './findings/findings-screen.tsx';
import { PayablesScreen, ReceivablesScreen } from './hire/hire-screen.tsx';
import { ImportsScreen } from './imports/imports-screen.tsx';
import { MonthScreen } from './month/month-screen.tsx';

export interface Screen {
  /** Its address: `#/name`. */
  name: string;
  title: string;
  icon: LucideIcon;
  View: ComponentType;
  /** Works on an empty ledger, with no road or month. */
  standalone?: boolean;
}

/** A line here gives a screen its address, its place in the navigation and its digit key. The window opens at the first. */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { name: 'month', title: 'Month', icon: LayoutDashboard, View: MonthScreen },
  { name: 'payables', title: 'Payables', icon: ArrowUpRight, View: PayablesScreen },
  { name: 'receivables', title: 'Receivables', icon: ArrowDownLeft, View: ReceivablesScreen },
  { name: 'findings', title: 'Findings', icon: Flag, View: FindingsScreen },
  { name: 'car', title: 'Car', icon: ChartGantt, View: CarScreen },
  { name: 'imports', title: 'Imports', icon: Import, View: ImportsScreen, standalone: true },
];
