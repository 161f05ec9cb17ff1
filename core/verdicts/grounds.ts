// The hours that are officially a claimant's and should be the road's, as the claimant's own findings would give them.
import type { ReceivedClaim } from '../claims/claim.ts';
import { carName } from '../common/car.ts';
import { groupBy, sum } from '../common/lists.ts';
import { hoursIn, overlap, sharedHours } from '../common/time.ts';
import { counted, listed, sentences } from '../common/words.ts';
import { possibleSwitches } from '../doubts/possible-switches.ts';
import { type CarMonth, doubtContextOf, type StatusSpan } from '../findings/car-month.ts';
import { sideBySide } from '../liability/compare.ts';
import { periodEvidence } from '../liability/explain.ts';
import { periodAt } from '../liability/periods.ts';
import type { SourceLine } from '../records/facts.ts';
import { assignmentsOf } from '../reference/assignments.ts';
import { reliefEarned } from '../relief/earned.ts';
import type { ReliefGround } from '../relief/entitlement.ts';
import { carInMonth, claimedPeriods, firstKnown } from './review.ts';
import { pricedHours } from './share.ts';

export interface Ground extends StatusSpan {
  /** Follows a number of hours. */
  name: string;
  doubt: string | null;
  evidence: SourceLine[];
}

const RELIEF_NAMES: Record<ReliefGround, string> = {
  agreement: 'of free time by agreement',
  222: 'under Rule 22 at the loading point',
  224: 'under Rule 22 held short of the loading point',
};

function replayedGrounds({ history, replay, roadMonth }: CarMonth, { claimant, road }: ReceivedClaim): Ground[] {
  if (!replay) return [];
  return sideBySide(history.official, replay.timeline, roadMonth.span).flatMap(({ start, end, first, second }) => {
    if (first?.liable !== claimant || second?.liable !== road) return [];
    const name = second.transfer
      ? `under a Rule ${second.transfer.rule} transfer that Railinc did not post`
      : first.transfer
        ? `that a Rule ${first.transfer.rule} transfer should not have moved`
        : second.mark
          ? 'in which the car was damaged or defective'
          : 'by the interchanges as they were reported';
    const doubt = replay.earned.find((transfer) => transfer === second.transfer)?.doubt ?? null;
    return { start, end, status: first.status, name, doubt, evidence: periodEvidence(second) };
  });
}

function agreedGrounds({ history, roadMonth }: CarMonth, { claimant, road }: ReceivedClaim): Ground[] {
  // Railinc advises a road of its own interchanges and of its own cars' (§6.2), and of no others.
  const isAdvised = [claimant, history.equipment.owner].some((one) => roadMonth.reference.coverage.roads.includes(one));
  return reliefEarned(history, roadMonth.reference, claimant).flatMap(({ counterparty, ground, ...relief }) => {
    const within = counterparty === road && overlap(relief, roadMonth.span);
    if (!within || hoursIn(within) === 0) return [];
    const held = periodAt(history.official, within.start)?.custodyPeriod;
    const mayHaveLeft = !isAdvised && (!held?.closedBy || held.unconfirmed);
    const doubt = sentences(relief.doubt, mayHaveLeft && `The feeds do not show when the car left ${claimant}.`);
    return { ...relief, ...within, doubt, name: RELIEF_NAMES[ground] };
  });
}

export function groundsOf(carMonth: CarMonth, claim: ReceivedClaim): Ground[] {
  return [...replayedGrounds(carMonth, claim), ...agreedGrounds(carMonth, claim)];
}

export function explainGrounds(claim: ReceivedClaim, grounds: readonly Ground[]): string {
  const named = Array.from(
    groupBy(grounds, ({ name }) => name),
    ([name, same]) => `${counted(sum(same, hoursIn), 'hour')} ${name}`,
  );
  return sentences(
    `For ${carInMonth(claim)}, ${claim.road} bears ${listed(named)}.`,
    pricedHours(grounds, null).length < sum(grounds, hoursIn) && 'An hour with two grounds counts once.',
  );
}

/** What the ledger would need in order to rule out a ground that the claimant's terms allow, or null if nothing. */
export function unseenGround(carMonth: CarMonth, claim: ReceivedClaim, grounds: readonly Ground[]): string | null {
  const { history, roadMonth } = carMonth;
  const { reference } = roadMonth;
  const { claimant, road, car } = claim;
  if (reference.coverage.roads.includes(claimant)) return null;
  const hasTerms =
    reference.switching.has(claimant) ||
    (reference.agreements.get(claimant) ?? []).some(({ counterparty }) => counterparty === road);
  const isPosted = history.official.transfers.some((one) => one.holder === claimant && overlap(one, roadMonth.span));
  if (hasTerms && !isPosted && firstKnown(carMonth, claim)?.from === claimant)
    return `the feeds that show when ${claimant} received ${carName(car)}`;
  if (history.evidence.movements.some((movement) => movement.road === claimant)) return null;
  const own = claimedPeriods(carMonth, claim).filter(({ liable }) => liable === claimant);
  const maySwitch = possibleSwitches(doubtContextOf(carMonth, roadMonth)).some(
    (one) =>
      one.holder === claimant &&
      !one.isPosted &&
      one.responsible.includes(road) &&
      own.some((period) => sharedHours(period, one) > 0) &&
      !grounds.some((ground) => sharedHours(ground, one) >= hoursIn(one)),
  );
  const mayWait =
    own.length > 0 && history.equipment.owner === road && assignmentsOf(reference, car, claimant).length > 0;
  if (!maySwitch && !mayWait) return null;
  return `the feeds of ${claimant}’s own events for ${carName(car)}, on which Rule ${maySwitch ? 5 : 22} depends`;
}
