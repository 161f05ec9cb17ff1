import { MINUTES_PER_DAY, type Minute } from './time.ts';

/** Answers whether a time has come, and remembers when one of its answers will first change. */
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

  /** The latest of a series of daily times that has come. The series runs through `at`, which must not have come. */
  latestDaily(at: Minute): Minute {
    const latest = at - Math.ceil((at - this.#now) / MINUTES_PER_DAY) * MINUTES_PER_DAY;
    this.hasReached(latest + MINUTES_PER_DAY);
    return latest;
  }

  /** Whatever was worked out with this clock holds until then. */
  get changesAt(): Minute {
    return this.#changesAt;
  }
}

export interface Clocks {
  /** Stands at the first minute of the user's day. */
  today: Clock;
  /** Stands at when Railinc sent the ledger's latest advice. What it had to say after that is not known. */
  feed: Clock;
}

export function clocksAt({ today, feed }: Record<keyof Clocks, Minute>): Clocks {
  return { today: new Clock(today), feed: new Clock(feed) };
}
