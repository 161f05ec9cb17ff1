// How far the feeds must reach to show whether Railinc has posted a transfer.

import { endOfDayAfter, MINUTES_PER_DAY, type Minute, type Month, monthStart, type Span } from '../../common/time.ts';
import type { Transfer } from '../../liability/timeline.ts';
import type { Reference } from '../../reference/reference.ts';
import { EXCEPTION_DAYS } from './rule5-timing.ts';

/** Railinc sends a month's Rule 4 transfers on this day of the next month (§16). */
const RULE_4_DAY = 21;

export function rule4DueAt(month: Month): Minute {
  return monthStart(month + 1) + RULE_4_DAY * MINUTES_PER_DAY;
}

/** Railinc may accept a report up to the longer limit of exception 41, and takes up to a day to post it. */
export function rule5DueAt({ end }: Span, { settings }: Reference): Minute {
  return endOfDayAfter(end, Math.max(settings.rule5ReportDays, EXCEPTION_DAYS)) + 1 + MINUTES_PER_DAY;
}

/** For a Rule 4 or Rule 15 transfer. The notice of a Rule 15 transfer can give its end, so it may come after that. */
export function postingDueAt({ rule, start, end }: Transfer, month: Month): Minute {
  return rule === 4 ? rule4DueAt(month) : (end < Infinity ? end : start) + MINUTES_PER_DAY;
}
