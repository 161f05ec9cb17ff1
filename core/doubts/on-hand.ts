// Doubt about a car that the timeline leaves on one road: the on-hand run disagrees, or there is no record of the car.

import { isDdctMark } from '../common/marks.ts';
import {
  formatDate,
  formatMonth,
  formatReadableTime,
  hoursIn,
  MINUTES_PER_DAY,
  type Month,
  monthStart,
} from '../common/time.ts';
import { counted } from '../common/words.ts';
import type { CarHistory } from '../history/car-history.ts';
import type { Doubt } from '../liability/doubt.ts';
import { periodEvidence } from '../liability/explain.ts';
import { agrees, isAfterRun, type OnHandAdvice } from '../liability/on-hand.ts';
import { periodAt, periodsWithin } from '../liability/periods.ts';
import type { Period } from '../liability/timeline.ts';
import { isSent } from '../records/sent.ts';
import { aroundTransfers, type DoubtContext, lastAdvisedIn, payersOutsideFeeds } from './context.ts';

/** The periods that an on-hand advice gives to another road, when it disagrees at either end of its time. */
export function contradictedBy({ official }: CarHistory, { at, through, to }: OnHandAdvice): Period[] {
  const disagrees = [at, through].some((time) => {
    const period = periodAt(official, time);
    return period !== null && !agrees(period, to);
  });
  if (!disagrees) return [];
  return periodsWithin(official, { start: at, end: through + 1 }).filter(
    (period) => hoursIn(period) > 0 && !agrees(period, to),
  );
}

export function contradictionDoubts({ history }: DoubtContext): Doubt[] {
  return history.onHand.flatMap((advice) =>
    contradictedBy(history, advice).map(
      ({ start, end, liable }): Doubt => ({
        kind: 'on-hand-mismatch',
        start,
        end,
        roads: [liable, isDdctMark(advice.to) ? history.equipment.owner : advice.to],
        reason: () =>
          `Railinc's on-hand advice has ${advice.to} liable through ${formatDate(advice.through)}, not ${liable}.`,
        evidence: advice.evidence,
      }),
    ),
  );
}

/** An on-hand run that should list the car and does not, with the resulting doubts. */
interface Omission {
  run: Month;
  period: Period;
  doubts: Doubt[];
}

/** A road's run lists the foreign cars on its line, and an owner's run its own cars on other roads (§6.3.6). */
function shouldList(
  { history, reference }: DoubtContext,
  run: Month,
  { liable, custodyPeriod, transfer }: Period,
): boolean {
  const { roads, onHandRuns } = reference.coverage;
  const { owner, isPrivate } = history.equipment;
  if (liable === owner || isPrivate || transfer) return false;
  const [opening] = custodyPeriod.openedBy?.evidence ?? [];
  if (!opening || (isSent(opening) && isAfterRun(opening.sentAt, run))) return false;
  const named = onHandRuns.filter(({ month }) => month === run).map(({ road }) => road);
  if (roads.includes(liable)) return named.includes(liable);
  return roads.includes(owner) && named.some((road) => !roads.includes(road) && !isDdctMark(road));
}

/** For each custody period in the month, the first run that omits the car, unless a later on-hand advice covers it. */
export function omissions(context: DoubtContext): Omission[] {
  const { history, reference, span } = context;
  const found: Omission[] = [];
  for (const { month: run } of reference.coverage.onHandRuns) {
    const lastMinute = monthStart(run + 1) - 1;
    const period = periodAt(history.official, lastMinute);
    if (!period || period.custodyPeriod.end <= span.start || period.custodyPeriod.start >= span.end) continue;
    const { custodyPeriod, liable } = period;
    if (found.some((other) => other.period.custodyPeriod === custodyPeriod) || !shouldList(context, run, period))
      continue;
    if (history.onHand.some(({ at, through }) => at <= lastMinute && through >= lastMinute)) continue;
    const confirmed = history.onHand.filter(({ through }) => through < lastMinute).map(({ through }) => through + 1);
    const doubt: Doubt = {
      kind: 'on-hand-mismatch',
      start: Math.max(custodyPeriod.start, ...confirmed),
      end: custodyPeriod.end,
      roads: [liable, ...payersOutsideFeeds(context)],
      reason: () =>
        `Railinc's on-hand run for ${formatMonth(run)} does not list the car, so it may have left ${liable}.`,
      evidence: periodEvidence(period),
    };
    found.push({ run, period, doubts: aroundTransfers(history, doubt) });
  }
  return found;
}

export function omissionDoubts(context: DoubtContext): Doubt[] {
  return omissions(context).flatMap(({ doubts }) => doubts);
}

/**
 * Doubts a car on line that has had no record for a long time before the month's end, although the feeds continued. An
 * owner is not told how other roads move its cars, so this does not apply to its cars off line.
 */
export function silenceDoubts({ history, reference, span, feed }: DoubtContext): Doubt[] {
  const { official, evidence, equipment } = history;
  const { silentDays } = reference.settings;
  const longAgo = span.end - silentDays * MINUTES_PER_DAY;
  const period = official.periods.at(-1);
  if (!period || period.custodyPeriod.start >= longAgo || period.liable === equipment.owner) return [];
  if (reference.coverage.roads.includes(equipment.owner) && !reference.coverage.roads.includes(period.liable))
    return [];
  const { custodyPeriod, liable } = period;
  const start = Math.max(
    lastAdvisedIn(history, custodyPeriod),
    evidence.movements.findLast(({ road }) => road === custodyPeriod.possession)?.at ?? -Infinity,
  );
  const lastWord = Math.max(start, evidence.reports.findLast(({ at }) => at < span.end)?.at ?? -Infinity);
  if (lastWord >= longAgo || !feed.hasReached(lastWord + silentDays * MINUTES_PER_DAY)) return [];
  const reason = (): string =>
    `No advice, report or on-hand advice has mentioned the car since ${formatReadableTime(lastWord)}, over ` +
    `${counted(silentDays, 'day')} before the month's end, so it may have left ${liable}.`;
  return [{ kind: 'silent-car', start, end: Infinity, roads: [liable], reason, evidence: periodEvidence(period) }];
}
