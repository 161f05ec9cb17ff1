import {
  formatMonth,
  hourOf,
  MINUTES_PER_DAY,
  type Minute,
  type Month,
  monthOf,
  monthSpan,
  parseTime,
} from '../../core/common/time.ts';
import { required } from './random.ts';

export const HOUR = 60;
export const DAY = MINUTES_PER_DAY;

function time(text: string): Minute {
  return required(parseTime(text), `the time ${text}`);
}

export function hoursIn(month: Month): number {
  const { start, end } = monthSpan(month);
  return hourOf(end) - hourOf(start);
}

/** The month that is reconciled. */
export const MONTH = monthOf(time('2026-03-01'));
export const MONTH_NAME = formatMonth(MONTH);
export const { start: MONTH_START, end: MONTH_END } = monthSpan(MONTH);
export const HOURS_IN_MONTH = hoursIn(MONTH);

/** Railinc advises our road of events from here on. Earlier ones are known only through on-hand advices. */
export const HISTORY_START = time('2026-02-01');
export const FIRST_FEED = time('2026-02-06');
/** Late enough for every transfer that touches the month to have been sent. */
export const FEEDS_END = time('2026-04-23');
/** A day on which the month is final and every statement is in. */
export const TODAY = '2026-05-12';

/** Reports age for 120 hours before LCS rules on them (§6.3.3). */
export const AGING = 120 * HOUR;

const RUN_TIME = 4 * HOUR + 15;

function nextTimeOfDay(at: Minute, timeOfDay: number): Minute {
  return Math.ceil((at - timeOfDay) / DAY) * DAY + timeOfDay;
}

/** LCS runs once a day (§6.3): the first run at or after a time. */
export function nextDailyRun(at: Minute): Minute {
  return nextTimeOfDay(Math.max(at, FIRST_FEED), RUN_TIME);
}

/** Rule 4 transfers go out on the 21st of the month (§16): the first such run at or after a time. */
export function nextRule4Run(at: Minute): Minute {
  const runIn = (month: number): Minute => nextDailyRun(monthSpan(month).start + 20 * DAY);
  return at <= runIn(monthOf(at)) ? runIn(monthOf(at)) : runIn(monthOf(at) + 1);
}

/** The roads send their reports once a day, this long before the run. */
export const SENDING_LEAD = HOUR;

export function nextSending(at: Minute): Minute {
  return nextTimeOfDay(at, RUN_TIME - SENDING_LEAD);
}

/** Each on-hand analysis from January's to that of `last`, with the end of the month that it speaks of (§6.3.6). */
export function onHandRuns(last: Month): { monthEnd: Minute; sentAt: Minute }[] {
  const first = monthOf(HISTORY_START) - 1;
  return Array.from({ length: last - first + 1 }, (_, step) => {
    const monthEnd = monthSpan(first + step).end;
    return { monthEnd, sentAt: nextDailyRun(monthEnd + AGING) + HOUR };
  });
}

export function inMonth(at: Minute, month = MONTH): boolean {
  return monthOf(at) === month;
}

/** The hour of the month in which a time falls, held to the month. */
export function hourOfMonth(at: Minute, month = MONTH): number {
  return Math.min(hoursIn(month), Math.max(0, hourOf(at) - hourOf(monthSpan(month).start)));
}
