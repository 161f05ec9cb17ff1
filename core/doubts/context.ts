import type { Clock } from '../common/clock.ts';
import { type Minute, type Month, type Span, without } from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import type { Doubt } from '../liability/doubt.ts';
import { agrees } from '../liability/on-hand.ts';
import { periodAt } from '../liability/periods.ts';
import type { CustodyPeriod, Timeline, Transfer } from '../liability/timeline.ts';
import type { Reference } from '../reference/reference.ts';

/** What a source of doubt sees of one car in one month. */
export interface DoubtContext {
  history: CarHistory;
  reference: Reference;
  month: Month;
  span: Span;
  /** Stands at when Railinc sent the latest advice or transfer in the ledger. */
  feed: Clock;
}

/** Gives the doubts of one kind. Those that do not touch the month may be left in or out. */
export type DoubtSource = (context: DoubtContext) => Doubt[];

/** The transfers to which Railinc has given an end. A Rule 15 transfer may have only the road's own report for one. */
function closedTransfers(official: Timeline): Transfer[] {
  const endsAtOwnReport = (end: Minute): boolean =>
    official.interchanges.some((one) => one.isReported && one.at === end);
  return official.transfers.filter(({ rule, end }) => end < Infinity && !(rule === 15 && endsAtOwnReport(end)));
}

/** A transfer with an end is Railinc's own word for its hours, so a doubt about where the car was passes over it. */
export function aroundTransfers({ official }: CarHistory, doubt: Doubt): Doubt[] {
  return without(doubt, closedTransfers(official)).map((span) => ({ ...doubt, ...span }));
}

/** The latest time at which Railinc itself has the car where a stay has it, by an advice or a transfer. */
export function lastAdvisedIn({ official, onHand }: CarHistory, custodyPeriod: CustodyPeriod): Minute {
  const confirmed = onHand.filter(({ to, through }) => {
    const period = periodAt(official, through);
    return period?.custodyPeriod === custodyPeriod && agrees(period, to);
  });
  const transfers = official.transfers.filter(
    ({ holder, start }) => holder === custodyPeriod.possession && start < custodyPeriod.end,
  );
  const closed = closedTransfers(official);
  return Math.max(
    custodyPeriod.start,
    ...confirmed.map(({ through }) => through + 1),
    ...transfers.map((transfer) => (closed.includes(transfer) ? transfer.end : transfer.start)),
  );
}

/** The roads whose statements pay for the car in the month. */
export function payersOf({ history, month }: DoubtContext): string[] {
  return history.facts.statement.filter((line) => line.month === month).map(({ payer }) => payer);
}

/** The payers whose interchanges the feeds need not show, and that may have had the car wherever its record fails. */
export function payersOutsideFeeds(context: DoubtContext): string[] {
  return payersOf(context).filter((payer) => !context.reference.coverage.roads.includes(payer));
}
