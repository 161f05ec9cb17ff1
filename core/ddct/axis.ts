import { nameOfMonthIn, shortDate } from '../common/american-dates.ts';
import {
  dateOf,
  formatDate,
  formatMonth,
  MINUTES_PER_DAY,
  type Minute,
  monthOf,
  monthStart,
  type Span,
} from '../common/time.ts';

const MONTH_STEPS = [1, 2, 3, 4, 6, 12, 24];
const MOST_MONTHS_LABELED = 6;
const MOST_YEARS_LABELED = 3;
const LONGEST_STEP = 48;
const MOST_DAYS_BY_WEEK = 35;

export interface AxisTick {
  at: Minute;
  label: string;
}

function monthName(at: Minute): string {
  return nameOfMonthIn(formatMonth(monthOf(at))).slice(0, 3);
}

/** At most six ticks: weeks from the start of a short span, or else the starts of months. */
export function axisTicks({ start, end }: Span): AxisTick[] {
  const days = (end - start) / MINUTES_PER_DAY;
  if (days <= 2 * MOST_DAYS_BY_WEEK) {
    const step = days <= MOST_DAYS_BY_WEEK ? 7 : 14;
    // A tick in the last half step would have no room for its label.
    return Array.from({ length: Math.max(1, Math.round(days / step)) }, (_, index) => {
      const at = start + index * step * MINUTES_PER_DAY;
      const isNewMonth = index === 0 || dateOf(at).day <= step;
      return { at, label: isNewMonth ? shortDate(formatDate(at)) : String(dateOf(at).day) };
    });
  }
  const first = monthOf(start - 1) + 1;
  const count = monthOf(end - 1) - first + 1;
  const hasYears = dateOf(start).year !== dateOf(end - 1).year;
  const most = hasYears ? MOST_YEARS_LABELED : MOST_MONTHS_LABELED;
  const step = MONTH_STEPS.find((months) => count <= months * most) ?? LONGEST_STEP;
  return Array.from({ length: Math.floor(count / step) }, (_, index) => {
    const at = monthStart(first + index * step);
    return { at, label: hasYears ? `${monthName(at)} ’${String(dateOf(at).year).slice(2)}` : monthName(at) };
  });
}
