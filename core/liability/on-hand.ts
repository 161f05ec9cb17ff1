// An on-hand advice repeats the car's last interchange or transfer to the road that is liable at month end (§6.3.6).

import { isDdctMark } from '../common/marks.ts';
import { dateOf, hourOf, type Minute, type Month, monthOf, monthStart } from '../common/time.ts';
import type { Advice } from '../records/facts.ts';
import { periodAt } from './periods.ts';
import type { Interchange, Period, Timeline } from './timeline.ts';

/** The analysis runs in the 121st hour of a month; a day on either side allows for zones and queues. */
const ANALYSIS_DAYS = [5, 6, 7];

/** The month whose on-hand run sent the advice. Null for a copy that was sent on another day. */
export function runMonthOf({ at, sentAt }: Advice): Month | null {
  const sentMonth = monthOf(sentAt);
  return sentMonth > monthOf(at) && ANALYSIS_DAYS.includes(dateOf(sentAt).day) ? sentMonth - 1 : null;
}

/** Whether a message was sent after a month's on-hand run was over, so that the run could not know of it. */
export function isAfterRun(sentAt: Minute, month: Month): boolean {
  return monthOf(sentAt) > month + 1 || (monthOf(sentAt) > month && dateOf(sentAt).day > Math.max(...ANALYSIS_DAYS));
}

/**
 * The last minute that an on-hand advice covers. One sent by the monthly analysis covers the month just ended. One sent
 * on another day is a copy of unknown age, so it covers only the month of its own date.
 */
export function confirmedThrough(advice: Advice): Minute {
  if (monthOf(advice.sentAt) <= monthOf(advice.at)) return advice.at;
  return monthStart((runMonthOf(advice) ?? monthOf(advice.at)) + 1) - 1;
}

/** Under a Rule 5 transfer the advice names the switch road, and under Rule 15 the delinquent one. */
export function agrees(period: Period, road: string): boolean {
  if (period.mark && isDdctMark(road)) return true;
  return road === period.liable || road === period.custodyPeriod.liable || road === period.possession;
}

/** An on-hand advice, with all its copies, as the interchange that it repeats. */
export interface OnHandAdvice extends Interchange {
  through: Minute;
}

function isOnRecord({ at, to }: OnHandAdvice, timeline: Timeline): boolean {
  const isThen = (other: Minute): boolean => hourOf(other) === hourOf(at);
  const transfers = timeline.transfers.filter(
    ({ start, parts }) => isThen(start) || parts.some(({ end }) => isThen(end)),
  );
  if (transfers.some(({ responsible }) => responsible === to)) return true;
  const period = periodAt(timeline, at);
  // A road is not told when one DDCT mark gives way to another.
  return (
    !!period &&
    agrees(period, to) &&
    (transfers.length > 0 || isThen(period.custodyPeriod.start) || period.mark !== null)
  );
}

/**
 * The on-hand advices that reveal an interchange missing from the timeline. One that a later interchange contradicts is
 * ignored, because that interchange is official too.
 */
export function suppliedByOnHand(advices: readonly OnHandAdvice[], timeline: Timeline): Interchange[] {
  const start = timeline.custodyPeriods[0]?.start ?? Infinity;
  return advices.filter(
    (advice) =>
      advice.at > start &&
      !isOnRecord(advice, timeline) &&
      !timeline.custodyPeriods.some(
        (custodyPeriod) => hourOf(custodyPeriod.start) >= hourOf(advice.at) && custodyPeriod.start <= advice.through,
      ),
  );
}
