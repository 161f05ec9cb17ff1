import { MINUTES_PER_HOUR as HOUR, type Minute, minuteOf } from '../common/time.ts';

/** In minutes. */
export const LIMITS = {
  onDuty: 12 * HOUR,
  /** Service that an interim release breaks must all fall within this. */
  brokenService: 24 * HOUR,
  /** The least rest, and the time off that ends a tour. A long tour earns more. */
  rest: 10 * HOUR,
  shortestInterim: 4 * HOUR,
  /** The guide's quick reference ends an interim release here, and its definitions end it at a full rest. */
  usualInterim: 8 * HOUR,
  month: 276 * HOUR,
  restAfterSixDays: 48 * HOUR,
  restAfterSevenDays: 72 * HOUR,
} as const;

const LOWER_LIMBO_LIMIT_FROM = minuteOf(2009, 10, 16) as Minute;

/** How much limbo after a tour's twelfth hour a month may hold, by the rule in force at a time. */
export function limboLimitAt(at: Minute): number {
  return (at < LOWER_LIMBO_LIMIT_FROM ? 40 : 30) * HOUR;
}
