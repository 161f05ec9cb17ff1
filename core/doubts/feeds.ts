// Doubt that comes from the feeds as a whole: they stop early, or messages are damaged or missing.

import {
  contains,
  dayStart,
  formatDate,
  hourOf,
  MINUTES_PER_DAY,
  type Minute,
  monthOf,
  monthStart,
  overlap,
} from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import type { Doubt } from '../liability/doubt.ts';
import { analysisAt } from '../liability/on-hand-analysis.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Loss } from '../reference/coverage.ts';
import {
  aroundTransfers,
  type DoubtContext,
  excessHoursOf,
  lastAdvisedIn,
  payersOf,
  payersOutsideFeeds,
} from './context.ts';

type Cause = Omit<Doubt, 'start' | 'end' | 'roads'>;

/** The time of the last advice or transfer that confirms where the car was; 0 if there is none. */
export function advisedUntil(history: CarHistory): Minute {
  const advised = history.official.custodyPeriods.findLast(({ openedBy }) => !openedBy?.isReported);
  return advised ? lastAdvisedIn(history, advised) : 0;
}

/**
 * The doubt that the car changed hands unreported after `from`, or after the last advice that confirms where it was.
 */
function openEnd(context: DoubtContext, from: Minute, cause: Cause): Doubt[] {
  const { history, span } = context;
  const { official } = history;
  const start = Math.max(from, advisedUntil(history));
  if (start >= span.end) return [];
  const periods = periodsWithin(official, span);
  const liable = periods.filter(({ end }) => end > start).map((period) => period.liable);
  const roads = [
    ...liable,
    // The car may have come back to a road that paid for more hours than the timeline gives it.
    ...payersOf(context).filter((road) => excessHoursOf(context, road) > 0),
    ...(liable.some((road) => road !== official.owner) ? payersOutsideFeeds(context) : []),
  ];
  return aroundTransfers(history, { ...cause, start, end: Infinity, roads });
}

/**
 * Railinc advises an interchange once it is 120 hours old, so the feeds prove nothing of their own last five days. Each
 * day of feeds only takes hours and roads out of this doubt, so a result that is free of it stays free of it.
 */
export function feedsEndDoubts(context: DoubtContext): Doubt[] {
  const { month, span, feed } = context;
  const finalAt = analysisAt(month);
  const delay = finalAt - span.end;
  const start = feed.dayWithin({ start: span.start + delay, end: finalAt }) - delay;
  if (start === span.end) return [];
  const reason = (): string => feedsEndReason(start);
  return openEnd(context, start, { kind: 'feeds-end', reason, evidence: [] });
}

export function feedsEndReason(start: Minute): string {
  if (start < 0) return 'The ledger has no advices from Railinc to show whether the car changed hands.';
  return `The feeds in the ledger end too soon to show whether the car changed hands from ${formatDate(start)} on.`;
}

/** Where `feedsEndDoubts` starts when the feeds end at `feed`, without regard to a month. */
export function provenUntil(feed: Minute): Minute {
  const month = monthOf(feed);
  return dayStart(feed - (analysisAt(month) - monthStart(month + 1)));
}

/** Tells a doubt of `feedsEndDoubts` from one of `pendingTransferDoubts`, which cites its request. */
export function isFeedsEnd({ kind, evidence }: Doubt): boolean {
  return kind === 'feeds-end' && evidence.length === 0;
}

/** A transfer request or delete takes effect only when Railinc posts it, which takes up to a day. */
export function pendingTransferDoubts({ history, feed }: DoubtContext): Doubt[] {
  const { evidence, facts, official } = history;
  const requests = [...evidence.requests, ...facts.claim.filter(({ action }) => action === 'delete')];
  return requests.flatMap((request): Doubt[] => {
    const { holder, start, action, sentAt } = request;
    const isSame = (one: { holder: string; start: Minute }): boolean =>
      one.holder === holder && hourOf(one.start) === hourOf(start);
    const posted = official.transfers.find(isSame);
    const end = request.endB ?? request.endA ?? start;
    const isDone =
      action === 'add'
        ? posted !== undefined && hourOf(posted.end) === hourOf(end)
        : !posted || facts.transfer.some((notice) => isSame(notice) && notice.sentAt >= sentAt);
    if (isDone || feed.hasReached(sentAt + MINUTES_PER_DAY)) return [];
    const reason = (): string =>
      `${holder} ${action === 'add' ? 'reported' : 'deleted'} a Rule 5 transfer on ${formatDate(sentAt)}, and the feeds end too soon to show whether Railinc posted that.`;
    const roads = [holder, request.responsible, posted?.responsible ?? holder];
    return [{ kind: 'feeds-end', start, end: Math.max(end, posted?.end ?? end), roads, reason, evidence: [request] }];
  });
}

function reasonFor({ kind, name }: Loss, namesCar: boolean): string {
  if (kind === 'lost-message') return `The ledger lacks ${name}, which may have included this car.`;
  return `${name} was damaged, and no whole copy followed. ${namesCar ? 'It includes' : 'The lost records may have included'} this car.`;
}

export function lossDoubts(context: DoubtContext): Doubt[] {
  const { history, reference, span } = context;
  const { settings, coverage } = reference;
  const reportsAreOfficial =
    settings.subscription === 'changes' || (!settings.homeRoad && coverage.roads.includes(history.equipment.owner));
  return coverage.losses.flatMap((loss) => {
    if (loss.start >= span.end || (loss.kind === 'lost-message' && !settings.everyMessage)) return [];
    const namesCar = loss.cars.includes(history.car);
    if (!namesCar && !loss.anyCar) return [];
    const { kind, start, end, evidence } = loss;
    const cause = { kind, evidence, reason: (): string => reasonFor(loss, namesCar) };
    if (!namesCar && loss.anyCar === 'own' && !reportsAreOfficial) {
      // The road's own events say when a car on its line was loaded or released, which holds until the car leaves.
      return history.official.custodyPeriods
        .filter(
          (held) => overlap(held, loss) && [held.possession, held.liable].some((road) => coverage.roads.includes(road)),
        )
        .map((held) => ({ ...cause, start: Math.max(start, held.start), end: held.end, roads: null }));
    }
    // The effect of a lost advice would last until the car's next advice.
    const custodyPeriod = history.official.custodyPeriods.find((one) => contains(one, end));
    if (custodyPeriod && lastAdvisedIn(history, custodyPeriod) > end) return [{ ...cause, start, end, roads: null }];
    if (custodyPeriod && custodyPeriod.end < Infinity)
      return [{ ...cause, start, end: custodyPeriod.end, roads: null }];
    const isHeardOfSince = !custodyPeriod && history.official.custodyPeriods.length > 0;
    return [{ ...cause, start, end, roads: null }, ...(isHeardOfSince ? [] : openEnd(context, end, cause))];
  });
}
