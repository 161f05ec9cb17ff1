// Divides a car's hire for a month among the roads that delivered it.
import { groupBy, sum } from '../common/lists.ts';
import { isRailroad } from '../common/marks.ts';
import { hoursIn } from '../common/time.ts';
import type { CustodyPeriod, Period, Timeline } from '../liability/timeline.ts';
import { delivererOf } from '../relief/free-time.ts';
import { doubtedHire, type Hire, milesOf } from './hire.ts';
import { hourlyRate } from './rates.ts';

/** The groups for hire that no delivery accounts for. No real mark is lowercase. */
export const OTHER_CONNECTIONS = {
  transfer: 'Transferred to us',
  unknown: 'Delivery not on record',
  mileage: 'Other mileage',
  changed: 'Changed since closing',
} as const;

export function isOtherConnection(connection: string): connection is keyof typeof OTHER_CONNECTIONS {
  return Object.hasOwn(OTHER_CONNECTIONS, connection);
}

export function connectionName(connection: string): string {
  return isOtherConnection(connection) ? OTHER_CONNECTIONS[connection] : connection;
}

export interface ConnectionShare {
  connection: string;
  hours: number;
  /** Zero when the car has no rate. */
  cents: number;
  unconfirmedCents: number;
}

/**
 * A trip to a shop, a DDCT period (§10.3), a suppressed interchange and the end of a Rule 15 transfer (code K, §6.4.3)
 * do not begin a new time on line, so the search goes back through them to the delivery.
 */
function connectionOf(official: Timeline, { custodyPeriod, transfer, liable }: Period): string {
  const { custodyPeriods } = official;
  if (transfer) return 'transfer';
  for (let index = custodyPeriods.indexOf(custodyPeriod); index >= 0; index -= 1) {
    const one = custodyPeriods[index] as CustodyPeriod;
    const { openedBy } = one;
    if (!openedBy || (one !== custodyPeriod && (one.unconfirmed || (one.liable !== liable && !one.mark)))) break;
    const from = delivererOf(official, openedBy);
    const continues = openedBy.code === 'K' || one.basis === 'suppressed' || from === liable;
    if (!continues && isRailroad(from)) return from;
  }
  return 'unknown';
}

/** Divides whole cents in proportion. It rounds the running total, so the parts add up. */
function divided(cents: number, weights: readonly number[]): number[] {
  const whole = sum(weights, (weight) => weight);
  let [weighed, given] = [0, 0];
  return weights.map((weight) => {
    weighed += weight;
    const part = (whole === 0 ? 0 : Math.round((cents * weighed) / whole)) - given;
    given += part;
    return part;
  });
}

/**
 * The shares add up to the line. Miles are reported by the month and not by the trip, so they go with a connection only
 * when it made all of the month's deliveries.
 */
export function connectionShares(hire: Hire, official: Timeline): ConnectionShare[] {
  const { rate, doubts } = hire;
  const counted = hire.periods.filter((period) => hoursIn(period) > 0);
  const groups = [...groupBy(counted, (period) => connectionOf(official, period))];
  const divide = (cents: number, weightOf: (periods: Period[]) => number): number[] =>
    groups.length === 1 || cents === 0
      ? [cents]
      : divided(
          cents,
          groups.map(([, periods]) => weightOf(periods)),
        );
  const mileageCents = hire.mileageCents ?? 0;
  const hourly = divide((hire.cents ?? 0) - mileageCents, (periods) =>
    sum(periods, (period) => hoursIn(period) * (rate ? hourlyRate(rate, period.status) : 0)),
  );
  const doubted = divide(hire.unconfirmedCents, (periods) => Math.max(doubtedHire(periods, doubts, rate).cents, 1e-6));
  const shares = groups.map(([connection, periods], index) => ({
    connection,
    hours: sum(periods, hoursIn),
    cents: hourly[index] ?? 0,
    unconfirmedCents: doubted[index] ?? 0,
  }));
  if (milesOf(hire) === 0) return shares;
  const [only, other] = shares.filter(({ connection }) => connection !== 'transfer');
  if (only && !other) only.cents += mileageCents;
  else if (mileageCents > 0 || shares.length === 0)
    shares.push({ connection: 'mileage', hours: 0, cents: mileageCents, unconfirmedCents: 0 });
  return shares;
}
