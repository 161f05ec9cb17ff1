import { formatMonth, type Month, monthOf, monthSpan, overlap, type Span } from '../common/time.ts';
import { formatExcess } from './hours.ts';
import { LIMITS, limboLimitAt } from './limits.ts';
import { type DutyProblem, minutesIn, type Tour } from './tour.ts';

/** One employee's calendar month. A tour across its end gives each month the minutes that fall in it. */
export interface MonthTotals {
  onDutyMinutes: number;
  limboMinutes: number;
  /** On duty and limbo together, which the monthly limit is on. */
  totalMinutes: number;
  limitMinutes: number;
  /** Limbo after a tour's twelfth hour, which the limbo limit is on. */
  cappedLimboMinutes: number;
  /** The limit in force when the last of that limbo fell, or else at the month's end. */
  limboLimitMinutes: number;
}

function within(spans: readonly Span[], month: Month): Span[] {
  return spans.flatMap((span) => overlap(span, monthSpan(month)) ?? []);
}

/** One employee's running totals. */
export class Months {
  readonly totals = new Map<Month, MonthTotals>();

  /** Takes the tours in order. Every tour that adds to a total past its limit is at fault. */
  add(tour: Tour): DutyProblem[] {
    const problems: DutyProblem[] = [];
    const lastMonth = monthOf(Math.max(tour.start, tour.released - 1));
    for (let month = monthOf(tour.start); month <= lastMonth; month += 1) problems.push(...this.addPart(tour, month));
    return problems;
  }

  of(month: Month): MonthTotals {
    return (
      this.totals.get(month) ?? {
        onDutyMinutes: 0,
        limboMinutes: 0,
        totalMinutes: 0,
        limitMinutes: LIMITS.month,
        cappedLimboMinutes: 0,
        limboLimitMinutes: limboLimitAt(monthSpan(month).end - 1),
      }
    );
  }

  private addPart({ periods, lateLimbo }: Tour, month: Month): DutyProblem[] {
    const [onDuty = 0, limbo = 0] = ['on-duty', 'limbo'].map((wanted) => {
      const spans = periods.filter(({ status }) => status === wanted);
      return minutesIn(within(spans, month));
    });
    const [late] = within(lateLimbo, month);
    const before = this.of(month);
    const after: MonthTotals = {
      ...before,
      onDutyMinutes: before.onDutyMinutes + onDuty,
      limboMinutes: before.limboMinutes + limbo,
      totalMinutes: before.totalMinutes + onDuty + limbo,
      ...(late && {
        cappedLimboMinutes: before.cappedLimboMinutes + minutesIn([late]),
        limboLimitMinutes: limboLimitAt(late.end - 1),
      }),
    };
    this.totals.set(month, after);
    const problems: DutyProblem[] = [];
    if (onDuty + limbo > 0 && after.totalMinutes > after.limitMinutes) {
      const excess = formatExcess(after.totalMinutes, after.limitMinutes);
      problems.push({ kind: 'monthly-limit', message: `Duty and limbo in ${formatMonth(month)} reach ${excess}.` });
    }
    if (late && after.cappedLimboMinutes > after.limboLimitMinutes) {
      const excess = formatExcess(after.cappedLimboMinutes, after.limboLimitMinutes);
      const message = `Limbo after the twelfth hour in ${formatMonth(month)} reaches ${excess}.`;
      problems.push({ kind: 'limbo-limit', message });
    }
    return problems;
  }
}
