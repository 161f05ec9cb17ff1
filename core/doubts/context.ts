import type { Clock } from '../common/clock.ts';
import { sum } from '../common/lists.ts';
import { hoursIn, type Minute, type Month, type Span, without } from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import type { Doubt } from '../liability/doubt.ts';
import { agrees } from '../liability/on-hand.ts';
import { periodAt, periodsWithin } from '../liability/periods.ts';
import type { CustodyPeriod, Timeline, Transfer } from '../liability/timeline.ts';
import type { Reference } from '../reference/reference.ts';
import type { Replay } from '../replay/replay.ts';

export interface DoubtContext {
  history: CarHistory;
  replay: Replay | null;
  reference: Reference;
  month: Month;
  span: Span;
  /** Set to when Railinc sent the ledger's latest advice or transfer. */
  feed: Clock;
}

/** The transfers that Railinc has ended. This excludes a Rule 15 transfer ended only by the road's own report. */
function closedTransfers(official: Timeline): Transfer[] {
  const endsAtOwnReport = (end: Minute): boolean =>
    official.interchanges.some((one) => one.isReported && one.at === end);
  return official.transfers.filter(({ rule, end }) => end < Infinity && !(rule === 15 && endsAtOwnReport(end)));
}

/** Removes the hours of ended transfers from a doubt, because Railinc has said who is liable for them. */
export function aroundTransfers({ official }: CarHistory, doubt: Doubt): Doubt[] {
  return without(doubt, closedTransfers(official)).map((span) => ({ ...doubt, ...span }));
}

/** The latest time at which an advice or a transfer confirms the custody period. */
export function lastAdvisedIn({ official, onHand }: CarHistory, custodyPeriod: CustodyPeriod): Minute {
  const confirmed = onHand.filter(({ to, through }) => {
    const period = periodAt(official, through);
    return period?.custodyPeriod === custodyPeriod && agrees(period, to);
  });
  const transfers = official.transfers.filter(
    ({ holder, start }) => holder === custodyPeriod.possession && start < custodyPeriod.end,
  );
  // A Rule 15 transfer that runs until the next interchange may have been ended sooner, by a notice that is missing.
  const closed = closedTransfers(official).filter(({ rule, end }) => rule !== 15 || end < custodyPeriod.end);
  return Math.max(
    custodyPeriod.start,
    ...confirmed.map(({ through }) => through + 1),
    ...transfers.map((transfer) => (closed.includes(transfer) ? transfer.end : transfer.start)),
  );
}

/** The roads whose statements pay for the car in the month. */
export function payersOf({ history, month }: DoubtContext): string[] {
  return history.statementLines.filter((line) => line.month === month).map(({ payer }) => payer);
}

/** The hours that a road's statements pay for the car in the month, less those that the timeline gives it. */
export function excessHoursOf({ history, month, span }: DoubtContext, road: string): number {
  const paid = history.statementLines.filter(
    (line) => line.month === month && line.payer === road && line.type !== 'reclaim',
  );
  const liable = periodsWithin(history.official, span).filter((period) => period.liable === road);
  return sum(paid, ({ hours }) => hours) - sum(liable, hoursIn);
}

/**
 * The roads that pay for the car or ran miles with it, and whose interchanges the feeds do not cover. Any of them may
 * have had the car during a break in its record.
 */
export function payersOutsideFeeds(context: DoubtContext): string[] {
  const { history, reference, month } = context;
  const ranMiles = history.facts.mileage.filter((row) => row.month === month).map(({ road }) => road);
  return [...payersOf(context), ...ranMiles].filter((payer) => !reference.coverage.roads.includes(payer));
}
