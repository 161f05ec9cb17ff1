import { use } from 'react';
import { RoadMonthContext } from '../client/ledger.ts';
import { useCall } from '../client/use-call.ts';
import { countOf, formatCount } from '../format/numbers.ts';

/** Work that waits on a screen. */
export interface WaitingWork {
  count: number;
  words: string;
  isLate: boolean;
}

export function useUnansweredClaims(): WaitingWork | undefined {
  const road = use(RoadMonthContext)?.road ?? '';
  const counts = useCall('claims', { road, limit: 0 }, { enabled: road !== '' }).data?.counts;
  if (!counts?.unanswered) return undefined;
  const { unanswered, overdue } = counts;
  const words = `${countOf(unanswered, 'claim')} to answer${overdue > 0 ? `, ${formatCount(overdue)} overdue` : ''}`;
  return { count: unanswered, words, isLate: overdue > 0 };
}
