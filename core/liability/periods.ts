import { putInOrder } from '../common/lists.ts';
import { isNonPaying } from '../common/marks.ts';
import { contains, hoursIn, type Minute, type Span } from '../common/time.ts';
import type { LoadStatus } from '../records/facts.ts';
import type { CustodyPeriod, Period, Timeline, Transfer } from './timeline.ts';

/** A record that says whether a car is loaded. */
interface StatusReport {
  at: Minute;
  status: LoadStatus;
}

export interface RoadStatusReport extends StatusReport {
  road: string;
}

/** LCS inactivates an event that a road reports while another has the car, such as a release on a bill of lading (§6.3.5). */
function isLogical({ at, road }: RoadStatusReport, custodyPeriods: readonly CustodyPeriod[]): boolean {
  const hasCar = (custodyPeriod: CustodyPeriod): boolean =>
    road === custodyPeriod.possession ||
    custodyPeriod.mark !== null ||
    ((isNonPaying(custodyPeriod.possession) || custodyPeriod.basis === 'accepted') && road === custodyPeriod.liable);
  return (
    at < (custodyPeriods[0]?.start ?? Infinity) ||
    custodyPeriods.some(
      (custodyPeriod) => custodyPeriod.start <= at && at <= custodyPeriod.end && hasCar(custodyPeriod),
    )
  );
}

/**
 * DDCT takes precedence, then Rules 4, 5 and 15. Within a rule the first posted wins: Railinc would refuse the second.
 */
function decidingTransfer(custodyPeriod: CustodyPeriod, transfers: readonly Transfer[], at: Minute): Transfer | null {
  if (custodyPeriod.basis === 'ddct') return null;
  let deciding: Transfer | null = null;
  for (const transfer of transfers) {
    if (!contains(transfer, at)) continue;
    if (!deciding || (transfer.rule - deciding.rule || transfer.sentAt - deciding.sentAt) < 0) deciding = transfer;
  }
  return deciding;
}

/** In order of time. Within a minute, a transfer's status overrides an interchange's, which overrides a movement's. */
function statusReports(
  custodyPeriods: readonly CustodyPeriod[],
  transfers: readonly Transfer[],
  movements: readonly RoadStatusReport[],
): StatusReport[] {
  const reports: StatusReport[] = movements.filter((movement) => isLogical(movement, custodyPeriods));
  for (const { openedBy } of custodyPeriods) if (openedBy) reports.push(openedBy);
  for (const { parts } of transfers) {
    for (const part of parts) if (part.start < part.end) reports.push({ at: part.start, status: part.status });
  }
  return putInOrder(reports, (a, b) => a.at - b.at);
}

/** Splits the custody periods wherever a transfer starts or ends or the load status changes. */
export function buildPeriods(
  custodyPeriods: readonly CustodyPeriod[],
  transfers: readonly Transfer[],
  movements: readonly RoadStatusReport[],
): Period[] {
  const reports = statusReports(custodyPeriods, transfers, movements);
  const periods: Period[] = [];
  // U keeps the last known status, and a car whose status was never known counts as empty.
  let status: 'L' | 'E' = 'E';
  let unread = 0;
  for (const custodyPeriod of custodyPeriods) {
    for (let at = custodyPeriod.start; at < custodyPeriod.end; ) {
      for (let report = reports[unread]; report && report.at <= at; report = reports[++unread]) {
        if (report.status !== 'U') status = report.status;
      }
      let end = Math.min(custodyPeriod.end, reports[unread]?.at ?? Infinity);
      for (const transfer of transfers) if (transfer.end > at && transfer.end < end) end = transfer.end;
      const transfer = decidingTransfer(custodyPeriod, transfers, at);
      const previous = periods.at(-1);
      if (previous?.custodyPeriod === custodyPeriod && previous.transfer === transfer && previous.status === status)
        previous.end = end;
      else {
        const liable = transfer?.responsible ?? custodyPeriod.liable;
        const basis = transfer ? (`rule${transfer.rule}` as const) : custodyPeriod.basis;
        const { possession, mark } = custodyPeriod;
        periods.push({ start: at, end, possession, liable, basis, mark, status, custodyPeriod, transfer });
      }
      at = end;
    }
  }
  return periods;
}

/** The periods that touch a span, cut to it. */
export function periodsWithin(timeline: Timeline, span: Span): Period[] {
  const within: Period[] = [];
  for (const period of timeline.periods) {
    if (period.end <= span.start || period.start >= span.end) continue;
    const isWhole = period.start >= span.start && period.end <= span.end;
    within.push(
      isWhole ? period : { ...period, start: Math.max(period.start, span.start), end: Math.min(period.end, span.end) },
    );
  }
  return within;
}

export function periodAt(timeline: Timeline, at: Minute): Period | null {
  return timeline.periods.find((period) => contains(period, at)) ?? null;
}

/** Hours by liable party, leaving out parties with none. */
export function hoursByParty(periods: readonly Period[]): Record<string, number> {
  const hours: Record<string, number> = {};
  for (const period of periods) {
    if (hoursIn(period) > 0) hours[period.liable] = (hours[period.liable] ?? 0) + hoursIn(period);
  }
  return hours;
}
