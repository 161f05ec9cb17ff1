// The 120 hours in which an event may be corrected (§2.1, §6.3.3), for someone who knows the day but not the hour.

import { dayStart, formatReadableTime, type Minute } from '../common/time.ts';
import { AGING_MINUTES } from '../matching/replayed-interchange.ts';

/** `14:05` */
export function clockOf(at: Minute): string {
  return formatReadableTime(at).slice(-5);
}

export function closingOf(at: Minute): Minute {
  return at + AGING_MINUTES;
}

/** At whatever hour of the day it is. */
export function isSurelyClosed(at: Minute, today: Minute): boolean {
  return closingOf(at) < today;
}

/** What the hour decides about an event's report, when the day does not. */
export function hourWarnings(at: Minute, today: Minute): string[] {
  if (dayStart(at) === today) return [`Send it after ${clockOf(at)}: Railinc refuses a time that has not come.`];
  if (dayStart(closingOf(at)) !== today) return [];
  return [`The 120 hours end today at ${clockOf(at)}, by the clock of the place. After that it is too late.`];
}
