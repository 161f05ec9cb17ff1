import { MINUTES_PER_DAY, type Minute, type Span } from './time.ts';

/** Tells whether a time has passed, and remembers the earliest time at which an answer will change. */
export class Clock {
  readonly #now: Minute;
  #changesAt: Minute = Infinity;
  #nextDayAt: Minute = Infinity;

  constructor(now: Minute) {
    this.#now = now;
  }

  hasReached(at: Minute): boolean {
    if (at <= this.#now) return true;
    if (at < this.#changesAt) this.#changesAt = at;
    return false;
  }

  /** The time, held to a span of whole days and rounded down to a whole number of days from its start. */
  dayWithin({ start, end }: Span): Minute {
    if (this.#now >= end) return end;
    const day = start + Math.max(0, Math.floor((this.#now - start) / MINUTES_PER_DAY)) * MINUTES_PER_DAY;
    this.#nextDayAt = Math.min(this.#nextDayAt, day + MINUTES_PER_DAY);
    return day;
  }

  /** Leaves the answers of `dayWithin` out of `changesAt`, because no result rests on them. */
  forgetDays(): void {
    this.#nextDayAt = Infinity;
  }

  /** Results computed with this clock are valid until this time. */
  get changesAt(): Minute {
    return Math.min(this.#changesAt, this.#nextDayAt);
  }
}

export interface Clocks {
  /** Set to the first minute of the user's day. */
  today: Clock;
  /** Set to when Railinc sent the ledger's latest advice. Nothing after that is known. */
  feed: Clock;
}

export function clocksAt({ today, feed }: Record<keyof Clocks, Minute>): Clocks {
  return { today: new Clock(today), feed: new Clock(feed) };
}
