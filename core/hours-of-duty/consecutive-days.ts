import { dayStart, duration, formatDate, MINUTES_PER_DAY, type Minute } from '../common/time.ts';
import { LIMITS } from './limits.ts';
import type { DutyProblem, Tour } from './tour.ts';

const MAX_DAYS = 6;

/** Calendar days in a row, on each of which a duty tour started. */
interface Streak {
  days: number;
  lastDay: Minute;
  /** The table names no home terminal, so the place where the streak began is used instead. */
  home: string | null;
}

/** Counts one employee's consecutive days, and the rest that 49 U.S.C. 21103(a)(4) asks after the sixth and seventh. */
export class ConsecutiveDays {
  private streak: Streak | undefined;
  private latestDuty: Tour | undefined;
  /** The longest rest since the latest duty tour. A deadhead or a class breaks a rest, but is not a start. */
  private longestRest = 0;

  /** Takes the tours in order. `days` is null for one that holds no covered service. */
  add(tour: Tour, priorOffMinutes: number | null): { days: number | null; problems: DutyProblem[] } {
    this.longestRest = Math.max(this.longestRest, priorOffMinutes ?? 0);
    if (tour.kind !== 'duty') return { days: null, problems: [] };
    const day = dayStart(tour.start);
    const { streak } = this;
    const message = streak && day > streak.lastDay ? this.fault(streak, day) : null;
    this.streak =
      streak && day - streak.lastDay <= MINUTES_PER_DAY
        ? { ...streak, days: streak.days + Number(day > streak.lastDay), lastDay: day }
        : { days: 1, lastDay: day, home: tour.records[0].from };
    this.latestDuty = tour;
    this.longestRest = 0;
    return { days: this.streak.days, problems: message ? [{ kind: 'consecutive-days', message }] : [] };
  }

  private fault({ days, lastDay, home }: Streak, day: Minute): string | null {
    const owed = days > MAX_DAYS ? LIMITS.restAfterSevenDays : LIMITS.restAfterSixDays;
    if (days < MAX_DAYS || this.longestRest >= owed) return null;
    const isSeventh = days === MAX_DAYS && day - lastDay === MINUTES_PER_DAY;
    const releasedAt = this.latestDuty?.closing.to;
    if (isSeventh && home && releasedAt && releasedAt !== home) return null;
    return (
      `Tours started on ${days} consecutive days, to ${formatDate(lastDay)}, so ${duration(owed)} off was due. ` +
      `The longest rest since was ${duration(this.longestRest)}.` +
      (isSeventh ? ' A seventh day needs a sixth that ends away from home, or a labor agreement.' : '')
    );
  }
}
