// Rule 4: a railroad-owned car that moves empty for revenue earns its owner no hire (§5.1).

import { last, runsOf } from '../../common/lists.ts';
import {
  contains,
  coveredBy,
  formatReadableTime,
  hourOf,
  hoursIn,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  overlap,
  type Span,
  without,
} from '../../common/time.ts';
import { sentences } from '../../common/words.ts';
import type { CarHistory } from '../../history/car-history.ts';
import { isCorrected } from '../../history/corrections.ts';
import type { CustodyPeriod, Transfer } from '../../liability/timeline.ts';
import type { EffectiveMovement } from '../../matching/replayed-interchange.ts';
import { isEmptyRelease, isPlacement } from '../../records/customer-events.ts';
import { effectiveWaybills, hasRule4Stcc } from '../../records/effective-waybills.ts';
import type { Waybill } from '../../records/event-reports.ts';
import type { SourceLine } from '../../records/facts.ts';
import { timesOnLineOf } from './time-on-line.ts';
import type { Contradiction, EarnedTransfer } from './verdicts.ts';

/** A waybill with no end is taken to be a transfer's own when it was cut no longer than this before it. */
const WAYBILL_LEAD_MINUTES = 5 * MINUTES_PER_DAY;
const NO_END = 'The waybill gives no end and no placement is on record, so the move may have ended sooner.';
const REJECTED_WAYBILL = 'Railinc rejected the waybill message, and posts no transfer until it is sent again.';
const PRIVATE_MARK = 'The car has a private mark, so Railinc may not take it for a railroad-owned one.';
const EARLIER_WAYBILL = "That waybill gives no end, so it may be the previous trip's.";

interface RevenueMove extends Span {
  /** The ledger shows only that the move was over by its end. */
  isEndGuessed: boolean;
}

function ddctSpans(history: CarHistory, custodyPeriods: readonly CustodyPeriod[]): Span[] {
  return [...history.incidents, ...custodyPeriods.filter(({ mark }) => mark)];
}

/**
 * A move with no stated end lasts until the car is next placed, loaded or billed. A car that is back on a road that it
 * has left is on another trip, whose waybill and loading the ledger may never see.
 */
function moveOf(
  { start, end }: Waybill,
  nextWaybill: Waybill | undefined,
  custodyPeriods: readonly CustodyPeriod[],
  movements: readonly EffectiveMovement[],
): RevenueMove {
  if (end !== null) return { start, end, isEndGuessed: false };
  const firstOf = (times: (number | undefined)[]): number =>
    Math.min(...times.filter((at): at is number => at !== undefined && at > start));
  const timesOnLine = timesOnLineOf(custodyPeriods).filter((timeOnLine) => timeOnLine.end > start);
  const placed = firstOf(movements.filter(isPlacement).map(({ at }) => at));
  const over = firstOf([
    ...movements.filter(({ status }) => status === 'L').map(({ at }) => at),
    ...custodyPeriods.filter(({ openedBy }) => openedBy?.status === 'L').map((custodyPeriod) => custodyPeriod.start),
    timesOnLine.find((timeOnLine) => timesOnLine.find(({ road }) => road === timeOnLine.road) !== timeOnLine)?.start,
    nextWaybill?.start,
  ]);
  return { start, end: Math.min(placed, over), isEndGuessed: placed > over || placed === Infinity };
}

/** A waybill is in effect until a later message replaces it, so a rejection soon after it must refer to it. */
function wasRejected({ sent }: Waybill, history: CarHistory): boolean {
  return history.facts.rejection.some(
    (rejection) =>
      rejection.subject === 'waybill' &&
      sent &&
      contains({ start: sent.sentAt, end: sent.sentAt + WAYBILL_LEAD_MINUTES }, rejection.sentAt) &&
      !isCorrected(rejection, undefined, history),
  );
}

/** One transfer for each road that would pay hire during an eligible move. */
export function earnedRule4(
  history: CarHistory,
  custodyPeriods: readonly CustodyPeriod[],
  movements: readonly EffectiveMovement[],
): EarnedTransfer[] {
  const { owner, isPrivate, isRailroadOwned } = history.equipment;
  if (!isRailroadOwned || history.facts.waybill.length === 0) return [];
  const excluded = ddctSpans(history, custodyPeriods);
  return effectiveWaybills(history.facts.waybill).flatMap((waybill, index, waybills) => {
    if (!hasRule4Stcc(waybill)) return [];
    const move = moveOf(waybill, waybills[index + 1], custodyPeriods, movements);
    if (move.end - move.start < MINUTES_PER_HOUR) return [];
    const pieces = custodyPeriods.flatMap((custodyPeriod) => {
      const shared = custodyPeriod.liable === owner ? null : overlap(custodyPeriod, move);
      return (shared ? without(shared, excluded) : []).map((span) => ({ ...span, custodyPeriod }));
    });
    // Two waybills may cover one hour, which is relieved once.
    excluded.push(move);
    const until = move.end === Infinity ? 'with no end on record' : `to ${formatReadableTime(move.end)}`;
    return runsOf(pieces, (a, b) => a.custodyPeriod.liable === b.custodyPeriod.liable && a.end === b.start)
      .map((run): EarnedTransfer => {
        const [{ start, custodyPeriod }] = run;
        const { end } = last(run);
        return {
          rule: 4,
          type: 96,
          holder: custodyPeriod.liable,
          responsible: owner,
          splc: custodyPeriod.openedBy?.splc ?? '',
          start,
          end,
          parts: [{ start, end, status: 'E' }],
          sentAt: start,
          earnedBy: `A waybill with the eligible STCC ${waybill.stcc} covers the car from ${formatReadableTime(move.start)} ${until}.`,
          doubt:
            sentences(
              wasRejected(waybill, history) && REJECTED_WAYBILL,
              move.isEndGuessed && end === move.end && NO_END,
              isPrivate && PRIVATE_MARK,
            ) || null,
          evidence: [waybill],
        };
      })
      .filter((transfer) => hoursIn(transfer) > 0);
  });
}

/** The waybills that the car may have been moving under as a transfer began. An empty release ends a load's. */
function waybillsAtStart({ start }: Transfer, effective: readonly Waybill[], { evidence }: CarHistory): Waybill[] {
  return effective.filter((waybill) => {
    if (hourOf(waybill.start) > hourOf(start)) return false;
    if (waybill.end !== null) return hourOf(waybill.end) > hourOf(start);
    const isUnloaded = evidence.movements.some(
      (event) => isEmptyRelease(event) && event.at > waybill.start && hourOf(event.at) <= hourOf(start),
    );
    return !isUnloaded && waybill.start >= start - WAYBILL_LEAD_MINUTES;
  });
}

/** A transfer with no waybill in the ledger is not contradicted, because a road sees only its own waybills. */
export function rule4Contradiction(transfer: Transfer, history: CarHistory): Contradiction | null {
  const whole = (reason: string, evidence: SourceLine[] = [], doubt?: string): Contradiction => ({
    reason,
    spans: [transfer],
    evidence,
    doubt,
  });
  const { isRailroadOwned, ownerDoubt } = history.equipment;
  if (!isRailroadOwned)
    return whole('is for a private car, and Rule 4 covers only railroad-owned cars', [], ownerDoubt);
  const effective = effectiveWaybills(history.facts.waybill);
  const waybills = waybillsAtStart(transfer, effective, history);
  const latest = waybills.at(-1);
  const isRebilled = effective.some((waybill) => hasRule4Stcc(waybill) && contains(transfer, waybill.start));
  if (latest && !hasRule4Stcc(latest) && !isRebilled) {
    const mayBeOver = latest.end === null && hourOf(latest.start) < hourOf(transfer.start);
    const reason = `rests on a waybill with STCC ${latest.stcc}, which is not one of the 16 eligible`;
    return whole(reason, [latest], mayBeOver ? EARLIER_WAYBILL : undefined);
  }
  const minutes = Math.max(
    transfer.end - transfer.start,
    ...waybills.map(({ start, end }) => (end ?? Infinity) - start),
  );
  if (minutes < MINUTES_PER_HOUR) return whole('is for a move of less than an hour', waybills);
  const spans = coveredBy(transfer, ddctSpans(history, history.official.custodyPeriods)).filter(
    (span) => hoursIn(span) > 0,
  );
  const evidence = history.incidents.filter((incident) => overlap(incident, transfer)).flatMap(({ steps }) => steps);
  return spans.length > 0
    ? { reason: 'covers time in a DDCT incident, which Rule 4 leaves out', spans, evidence }
    : null;
}
