// Doubt that comes from interchanges which do not connect, or which the road reported and Railinc did not advise.

import { formatReadableTime, MINUTES_PER_DAY } from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import { sideBySide } from '../liability/compare.ts';
import { comesFromResponsibleRoad, isUnconfirmed } from '../liability/custody-periods.ts';
import type { Doubt } from '../liability/doubt.ts';
import { nameInterchange } from '../liability/explain.ts';
import { officialTimeline } from '../liability/official.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Interchange, Period } from '../liability/timeline.ts';
import type { ReplayedInterchange } from '../matching/replayed-interchange.ts';
import { type DoubtContext, payersOutsideFeeds } from './context.ts';

/** The car's first interchange, when nothing says how its from-road came to have the car. */
export function deliveryWithoutReceipt({ official, record }: CarHistory): Interchange | null {
  const [first] = official.interchanges;
  return !first || record.opening || comesFromResponsibleRoad(first, official.transfers) ? null : first;
}

/** Whether an on-hand advice shows the road receiving a car that it was thought to have already. */
export function lacksDeliveryBefore(next: Interchange | null, liable: string): boolean {
  return next?.code === 'H' && next.to === liable;
}

function breakReason({ custodyPeriod: { closedBy }, liable }: Period): string {
  if (!closedBy) return `The ledger does not show when the car left ${liable}.`;
  const when = formatReadableTime(closedBy.at);
  if (lacksDeliveryBefore(closedBy, liable))
    return `An on-hand advice has ${liable} receive the car again on ${when}, so a delivery before that is missing.`;
  const next = closedBy.from ? `comes from ${closedBy.from}` : `has the car on ${closedBy.to}`;
  return `The next advice, of ${when}, ${next}, so the ledger does not show when the car left ${liable}.`;
}

export function brokenChainDoubts(context: DoubtContext): Doubt[] {
  const { history, span } = context;
  const doubts: Doubt[] = [];
  for (const period of periodsWithin(history.official, span)) {
    if (!isUnconfirmed(period)) continue;
    const { start, end, liable, custodyPeriod } = period;
    doubts.push({
      kind: lacksDeliveryBefore(custodyPeriod.closedBy, liable) ? 'on-hand-mismatch' : 'broken-chain',
      start,
      end,
      roads: [liable, custodyPeriod.closedBy?.from ?? liable, ...payersOutsideFeeds(context)],
      reason: () => breakReason(period),
      evidence: custodyPeriod.closedBy?.evidence ?? [],
    });
  }
  const firstAt = history.official.custodyPeriods[0]?.start ?? Infinity;
  const delivery = deliveryWithoutReceipt(history);
  const unknown = { kind: 'broken-chain', start: span.start, end: delivery?.at ?? firstAt } as const;
  if (firstAt >= span.end) {
    const reason = (): string => 'The ledger has no advice of the car for this month.';
    doubts.push({ ...unknown, roads: null, reason, evidence: [] });
  } else if (delivery && delivery.at > span.start && delivery.from !== history.equipment.owner) {
    const reason = (): string =>
      `The ledger has no receipt of the car by ${delivery.from} before its delivery on ${formatReadableTime(delivery.at)}.`;
    doubts.push({ ...unknown, roads: [delivery.from], reason, evidence: delivery.evidence });
  }
  return doubts;
}

/** Whether the feeds extend far enough past a report that they should contain its advice. */
export function isAdviceDue({ reference, feed }: DoubtContext, { at }: Pick<ReplayedInterchange, 'at'>): boolean {
  return feed.hasReached(at + reference.settings.adviceWithinDays * MINUTES_PER_DAY);
}

/** The hours that would change hands if the road's unadvised reports were official. */
export function unadvisedReportDoubts(context: DoubtContext): Doubt[] {
  const { history, span } = context;
  const { record, official, unadvised } = history;
  if (unadvised.length === 0) return [];
  const reported = officialTimeline({ ...record, interchanges: [...record.interchanges, ...unadvised] });
  const hearsOf = (road: string): boolean => record.addressees.includes(road);
  return sideBySide(official, reported, span).flatMap(({ start, end, first, second }): Doubt[] => {
    // A delivery of a car that the road is not known to have shows that its receipt is missing too.
    const unexpected = unadvised.find(
      (interchange) => second?.custodyPeriod.unconfirmed && interchange === second.custodyPeriod.closedBy,
    );
    const report = first?.liable === second?.liable ? unexpected : unadvised.findLast(({ at }) => at <= start);
    const roads = [first?.liable, second?.liable, unexpected?.from].filter((road) => road !== undefined);
    if (!report || ![record.owner, ...roads].some(hearsOf)) return [];
    const isDue = isAdviceDue(context, report);
    const reason = (): string =>
      `The road's own report has ${nameInterchange(report)}, ` +
      (isDue ? 'but the feeds have no advice of it.' : 'and the feeds end before its advice is due.');
    return [{ kind: isDue ? 'unadvised-report' : 'feeds-end', start, end, roads, reason, evidence: report.evidence }];
  });
}
