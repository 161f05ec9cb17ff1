import { dayStart, duration, formatDate, MINUTES_PER_DAY, type Minute } from '../common/time.ts';
import type { Rest } from './home-terminal.ts';
import { LIMITS } from './limits.ts';
import type { DutyProblem, Tour } from './tour.ts';

const MAX_DAYS = 6;

/** Calendar days in a row, on each of which a duty tour started. */
interface Streak {
  days: number;
  lastDay: Minute;
  /** Where the streak began, which stands for the home terminal if no row names one. */
  origin: string | null;
}

/** Counts one employee's consecutive days, and the rest that 49 U.S.C. 21103(a)(4) asks after the sixth and seventh. */
export class ConsecutiveDays {
  private streak: Streak | undefined;
  private latestDuty: Tour | undefined;
  /** The rests since the latest duty tour. A deadhead or a class breaks a rest, but is not a start. */
  private rests: Rest[] = [];

  /** Takes the tours in order. `days` is null for one that holds no covered service. */
  add(tour: Tour, rest: Rest | undefined): { days: number | null; problems: DutyProblem[] } {
    if (rest) this.rests.push(rest);
    if (tour.kind !== 'duty') return { days: null, problems: [] };
    const day = dayStart(tour.start);
    const { streak } = this;
    const message = streak && day > streak.lastDay ? this.fault(streak, day) : null;
    this.streak =
      streak && day - streak.lastDay <= MINUTES_PER_DAY
        ? { ...streak, days: streak.days + Number(day > streak.lastDay), lastDay: day }
        : { days: 1, lastDay: day, origin: tour.records[0].from };
    this.latestDuty = tour;
    this.rests = [];
    return { days: this.streak.days, problems: message ? [{ kind: 'consecutive-days', message }] : [] };
  }

  private fault({ days, lastDay, origin }: Streak, day: Minute): string | null {
    const owed = days > MAX_DAYS ? LIMITS.restAfterSevenDays : LIMITS.restAfterSixDays;
    const longest = this.rests.reduce((most, { minutesAtHome }) => Math.max(most, minutesAtHome), 0);
    if (days < MAX_DAYS || longest >= owed) return null;
    const isSeventh = days === MAX_DAYS && day - lastDay === MINUTES_PER_DAY;
    const [first] = this.rests;
    const [home, releasedAt] = first?.home ? [first.home, first.place] : [origin, this.latestDuty?.closing.to];
    if (isSeventh && home && releasedAt && releasedAt !== home) return null;
    const away = this.rests.find((rest) => rest.away)?.away;
    return (
      `Tours started on ${days} consecutive days, to ${formatDate(lastDay)}, so ${duration(owed)} off was due. ` +
      `The longest rest ${first?.home ? 'at the home terminal ' : ''}since was ${duration(longest)}.` +
      (away ? ` Time off at ${away.place} does not count, since the home terminal is ${away.home}.` : '') +
      (isSeventh ? ' A seventh day needs a sixth that ends away from home, or a labor agreement.' : '')
    );
  }
}
