// Doubt about hours that a transfer may still move: the ledger has reason to expect one, and the feeds end before it
// is due. Railinc posts transfers for weeks after a month is final, so this doubt does not block the month.

import { groupBy, sum } from '../common/lists.ts';
import { formatDate, hoursIn, type Minute, monthOf, overlap, type Span, without } from '../common/time.ts';
import { counted } from '../common/words.ts';
import type { Doubt } from '../liability/doubt.ts';
import { periodEvidence } from '../liability/explain.ts';
import { periodAt, periodsWithin } from '../liability/periods.ts';
import { postingDueAt, rule4DueAt } from '../replay/transfers/posting.ts';
import { type DoubtContext, excessHoursOf, payersOf } from './context.ts';
import { possibleSwitches } from './possible-switches.ts';

interface Expected extends Span, Pick<Doubt, 'roads' | 'evidence'> {
  dueAt: Minute;
  /** Why a transfer is expected, as the first clause of a sentence. */
  why(): string;
}

/** The replay earns these from a waybill or an offer, and Railinc posts them unasked. */
function earnedTransfers({ history, replay, span }: DoubtContext): Expected[] {
  return (replay?.earned ?? []).flatMap((earned) => {
    const { rule, holder, responsible, evidence } = earned;
    if (rule === 5) return [];
    const posted = history.official.transfers.filter((one) => one.rule === rule && one.holder === holder);
    // A Rule 4 transfer also shows that a car last known as loaded is empty, which prices the hours after it.
    const after = rule === 4 && posted.every((one) => !overlap(one, earned)) && periodAt(history.official, earned.end);
    const stretch = { start: earned.start, end: after && after.status === 'L' ? after.end : earned.end };
    return without(stretch, posted).map(({ start, end }) => ({
      start,
      end,
      roads: [holder, responsible],
      evidence,
      dueAt: postingDueAt(earned, monthOf(Math.min(earned.end, span.end - 1))),
      why: () => `${holder} has earned a Rule ${rule} transfer to ${responsible} from ${formatDate(start)}`,
    }));
  });
}

/**
 * A road sees only its own waybills, so a short payment may be the only sign of a Rule 4 move (§5.1). The car must be
 * empty for one, but the ledger is not told when another road unloads it.
 */
function unpaidEmptyMoves(context: DoubtContext): Expected[] {
  const { history, reference, month, span } = context;
  if (!history.equipment.isRailroadOwned) return [];
  const payers = payersOf(context);
  if (payers.length === 0) return [];
  const movable = periodsWithin(history.official, span).filter(
    ({ status, transfer, liable }) =>
      !transfer && liable !== history.equipment.owner && (status === 'E' || !reference.coverage.roads.includes(liable)),
  );
  return [...groupBy(movable, ({ liable }) => liable)].flatMap(([payer, periods]) => {
    if (!payers.includes(payer)) return [];
    const shortage = -excessHoursOf(context, payer);
    if (shortage <= 0 || shortage > sum(periods, hoursIn)) return [];
    return periods.map((period) => ({
      start: period.start,
      end: period.end,
      roads: [payer],
      evidence: periodEvidence(period),
      dueAt: rule4DueAt(month),
      why: () => `${payer} left ${counted(shortage, 'hour')} unpaid that may be an empty move under Rule 4`,
    }));
  });
}

/**
 * Another road reports its switches in its own time. The ledger's road knows what it has reported, and a posted switch
 * is taken to be whole, unless a statement pays as if more hours had moved.
 */
function unreportedSwitches(context: DoubtContext): Expected[] {
  const { roads } = context.reference.coverage;
  const isOwnCar = roads.includes(context.history.equipment.owner);
  return possibleSwitches(context).flatMap(({ holder, responsible, isPosted, ...rest }) => {
    if (!overlap(rest, context.span)) return [];
    const isAwaited = !isPosted && !roads.includes(holder);
    const payers = payersOf(context);
    // A switch road that transfers all of its hours sends the owner no line.
    const hasHolderPaid = payers.includes(holder) || (isOwnCar && payers.length > 0);
    const isPaidFor =
      (hasHolderPaid && excessHoursOf(context, holder) < 0) ||
      payers.some((payer) => responsible.includes(payer) && excessHoursOf(context, payer) > 0);
    if (!isAwaited && !isPaidFor) return [];
    const why = (): string =>
      `${holder} may still ${isPosted ? 'correct its' : 'report a'} Rule 5 transfer for a switch of about ${formatDate(rest.start)}`;
    // The timeline leaves a foreign car with the last road that the ledger heard of, which may not be the holder.
    const lastKnown = periodsWithin(context.history.official, rest).flatMap((one) => (one.transfer ? [] : one.liable));
    return { ...rest, roads: [holder, ...responsible, ...lastKnown], why };
  });
}

export function unpostedTransferDoubts(context: DoubtContext): Doubt[] {
  return [...earnedTransfers(context), ...unpaidEmptyMoves(context), ...unreportedSwitches(context)]
    .filter((expected) => overlap(expected, context.span) && !context.feed.hasReached(expected.dueAt))
    .map(({ why, dueAt, ...stretch }) => ({
      kind: 'unposted-transfer',
      ...stretch,
      reason: () => `${why()}. The feeds must reach ${formatDate(dueAt)} to show whether Railinc posts the transfer.`,
    }));
}
