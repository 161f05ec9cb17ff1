import type { Clock } from '../common/clock.ts';
import { MINUTES_PER_HOUR, type Minute, type Month, monthStart } from '../common/time.ts';
import { periodAt } from './periods.ts';
import type { Timeline } from './timeline.ts';

interface OnHand {
  /** The road that is told, or a DDCT mark. */
  road: string;
  /** The time of the last interchange or transfer. */
  since: Minute;
}

/** When a month's on-hand analysis has run: in the 121st hour of the next (§6.3.6). Until then it is provisional. */
export function analysisAt(month: Month): Minute {
  return monthStart(month + 1) + 121 * MINUTES_PER_HOUR;
}

/** Looks back from the month's last minute. A Rule 5 transfer that has run out leaves the switch road liable. */
export function onHandAnalysis(timeline: Timeline, month: Month, today: Clock): OnHand | null {
  const end = monthStart(month + 1) - 1;
  const period = periodAt(timeline, end);
  if (!period || !today.hasReached(analysisAt(month))) return null;
  const lapsed = timeline.transfers.map((transfer) => transfer.end).filter((at) => at <= end);
  return {
    road: period.mark ?? period.liable,
    since: period.transfer?.start ?? Math.max(period.custodyPeriod.start, ...lapsed),
  };
}
