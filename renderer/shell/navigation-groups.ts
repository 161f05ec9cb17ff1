import {
  Banknote,
  ChartColumn,
  Flag,
  HandCoins,
  Import,
  LayoutDashboard,
  type LucideIcon,
  Settings,
  TrainFront,
  Wrench,
} from 'lucide-react';

export interface NavigationGroup {
  /** A screen that stands alone goes by its own title. */
  title?: string;
  icon: LucideIcon;
  names: readonly [string, ...string[]];
}

/** The navigation, in the order of a month's work. A new screen joins a group, so that the list stays short. */
export const NAVIGATION_GROUPS: readonly NavigationGroup[] = [
  { icon: LayoutDashboard, names: ['month'] },
  { title: 'Hire', icon: TrainFront, names: ['payables', 'receivables', 'cars', 'ddct', 'car'] },
  { icon: Flag, names: ['findings'] },
  { icon: ChartColumn, names: ['trends'] },
  { title: 'Claims', icon: HandCoins, names: ['reclaims', 'claims'] },
  { title: 'Payments', icon: Banknote, names: ['pay', 'accounts'] },
  { title: 'Data', icon: Import, names: ['imports', 'tables', 'log'] },
  { title: 'Tools', icon: Wrench, names: ['duty', 'messages'] },
  { icon: Settings, names: ['settings'] },
];
