import { MINUTES_PER_DAY, type Minute } from './time.ts';

/** Tells whether a time has passed, and remembers the earliest time at which an answer will change. */
export class Clock {
  readonly #now: Minute;
  #changesAt: Minute = Infinity;

  constructor(now: Minute) {
    this.#now = now;
  }

  hasReached(at: Minute): boolean {
    if (at <= this.#now) return true;
    if (at < this.#changesAt) this.#changesAt = at;
    return false;
  }

  /** The most recent time that has the same time of day as `at`, which must be in the future. */
  latestDaily(at: Minute): Minute {
    const latest = at - Math.ceil((at - this.#now) / MINUTES_PER_DAY) * MINUTES_PER_DAY;
    this.hasReached(latest + MINUTES_PER_DAY);
    return latest;
  }

  /** Results computed with this clock are valid until this time. */
  get changesAt(): Minute {
    return this.#changesAt;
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
