// The 120 hours in which an event may be corrected (§2.1, §6.3.3). The product knows today's date but not the hour.

import { dayStart, formatReadableTime, type Minute } from '../common/time.ts';
import { AGING_MINUTES } from '../matching/replayed-interchange.ts';

/** `14:05` */
export function formatTimeOfDay(at: Minute): string {
  return formatReadableTime(at).slice(-5);
}

export function closingOf(at: Minute): Minute {
  return at + AGING_MINUTES;
}

/** True if the time to correct the event has passed, whatever the hour is today. */
export function isSurelyClosed(at: Minute, today: Minute): boolean {
  return closingOf(at) < today;
}

/** Warnings for when the hour of sending matters: on the day of the event, and on the last day to correct it. */
export function hourWarnings(at: Minute, today: Minute): string[] {
  if (dayStart(at) === today) return [`Send it after ${formatTimeOfDay(at)}: Railinc refuses a time in the future.`];
  if (dayStart(closingOf(at)) !== today) return [];
  return [`The 120 hours end today at ${formatTimeOfDay(at)}, local time. After that it is too late.`];
}
