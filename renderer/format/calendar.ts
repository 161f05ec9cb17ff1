// Times are the reported local clock. They are cut up as text and never pass through the computer's zone.

import { nameOfMonthIn, shortDate } from '../../core/common/american-dates.ts';
import { formatMonth, MINUTES_PER_DAY, type Minute, parseMonth, parseTime } from '../../core/common/time.ts';

export { americanDate, americanTime, monthTitle, shortDate } from '../../core/common/american-dates.ts';

/** `Mar 2, 10:40` */
export function shortTime(time: string): string {
  return `${shortDate(time)}, ${time.slice(11, 16)}`;
}

/** The minute of a time that the service sent. */
export function minuteAt(time: string): Minute {
  const minute = parseTime(time);
  if (minute === null) throw new Error(`"${time}" is not a time.`);
  return minute;
}

/** The month `step` months on, written in full; null when `month` is not a month. */
export function shiftMonth(month: string, step: number): string | null {
  const parsed = parseMonth(month);
  return parsed === null ? null : formatMonth(parsed + step);
}

/** Negative once the date has passed. */
export function daysUntil(date: string, today: string): number {
  return (minuteAt(date) - minuteAt(today)) / MINUTES_PER_DAY;
}

export { monthsTitle } from '../../core/common/american-dates.ts';

/** `Mar 2026` */
export function shortMonth(month: string): string {
  return `${nameOfMonthIn(month).slice(0, 3)} ${month.slice(0, 4)}`;
}
