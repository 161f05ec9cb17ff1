import { createContext, use } from 'react';
import type { LedgerStatus, RoadMonthsView, RoadMonthView } from '../../service/api/index.ts';
import { go, useRoute } from './routing/navigation.ts';
import { useChange } from './use-call.ts';

export const StatusContext = createContext<LedgerStatus | null>(null);
export const RoadMonthContext = createContext<RoadMonthView | null>(null);
export const RangeContext = createContext<{ from: string; to: string } | null>(null);

export function useStatus(): LedgerStatus {
  const status = use(StatusContext);
  if (!status) throw new Error('The ledger is not open.');
  return status;
}

/** The road and month being shown. Every screen has them, unless it is listed as `standalone`. */
export function useRoadMonth(): RoadMonthView {
  const roadMonth = use(RoadMonthContext);
  if (!roadMonth) throw new Error('No road and month are chosen.');
  return roadMonth;
}

/** The road and the month or range being shown, as a call's arguments. Only a screen listed with `range` gets a range. */
export function useMonths(): RoadMonthsView {
  const roadMonth = useRoadMonth();
  const range = use(RangeContext);
  return range ? { road: roadMonth.road, ...range } : roadMonth;
}

/** Whether Findings shows the queue of every month. */
export function useIsAllOpen(): boolean {
  const { screen, params } = useRoute();
  return screen === 'findings' && params.allOpen !== undefined;
}

/** Like `useMonths`, for the calls that list findings or act on them. */
export function useFindingMonths(): RoadMonthsView | { road: string; allMonths: true } {
  const months = useMonths();
  return useIsAllOpen() ? { road: months.road, allMonths: true } : months;
}

/** The road month of a line, which names its month only in a range. */
export function useMonthOf(line: { month?: string | undefined }): RoadMonthView {
  const { road, month } = useRoadMonth();
  return { road, month: line.month ?? month };
}

/** Switches between the sample and the user's ledger, and starts at the other one's month. */
export function useShowSample(): ReturnType<typeof useChange<'showSample'>> {
  return useChange('showSample', () => go('#/month'));
}
