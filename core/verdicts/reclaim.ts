// A reclaim is good for what the claimant's own findings would ask of the road: hours that the claimant paid and that
// the replay or an agreement puts on the road, and hire that it overpaid on the road's car.
import type { ReceivedClaim } from '../claims/claim.ts';
import { carName } from '../common/car.ts';
import { groupBy, sum } from '../common/lists.ts';
import { formatDate, formatMonth, hoursIn, overlap } from '../common/time.ts';
import { counted, dollars, listed } from '../common/words.ts';
import { type CarMonth, daysAfterMonth, formatDisputedAmount, type StatusSpan } from '../findings/car-month.ts';
import { dueCentsOf, type Hire } from '../hire/hire.ts';
import { earnsMileage, rateFor } from '../hire/rates.ts';
import { sideBySide } from '../liability/compare.ts';
import { doubtsAbout, doubtsDuring } from '../liability/doubt.ts';
import { periodEvidence } from '../liability/explain.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Period } from '../liability/timeline.ts';
import type { SourceLine } from '../records/facts.ts';
import type { RateRow } from '../records/rows.ts';
import { reliefEarned } from '../relief/earned.ts';
import type { ReliefGround } from '../relief/entitlement.ts';
import {
  carInMonth,
  claimedPeriods,
  firstKnown,
  lacking,
  lackOfFeeds,
  liableRoads,
  NO_DEBT,
  type Review,
  refused,
} from './review.ts';
import { isWithin, type PricedHour, pricedHours, priceOf } from './share.ts';

/** Hours that are officially the claimant's and should be the road's. */
interface Ground extends StatusSpan {
  /** Follows a number of hours. */
  name: string;
  doubt: string | null;
  evidence: SourceLine[];
}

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

const RELIEF_NAMES: Record<ReliefGround, string> = {
  agreement: 'of free time by agreement',
  222: 'under Rule 22 at the loading point',
  224: 'under Rule 22 held short of the loading point',
};

function agreedGrounds({ history, roadMonth }: CarMonth, { claimant, road }: ReceivedClaim): Ground[] {
  return reliefEarned(history, roadMonth.reference, claimant).flatMap(({ counterparty, ground, ...relief }) => {
    const within = counterparty === road && overlap(relief, roadMonth.span);
    return within && hoursIn(within) > 0 ? { ...relief, ...within, name: RELIEF_NAMES[ground] } : [];
  });
}

function pastWindow({ roadMonth }: CarMonth, claim: ReceivedClaim): Review | null {
  const days = roadMonth.reference.settings.reclaimWithinDays;
  if (days === null || claim.received <= daysAfterMonth(roadMonth, days)) return null;
  const last = formatDate(daysAfterMonth(roadMonth, days));
  return {
    ...refused(
      `The reclaim was received on ${formatDate(claim.received)}, past the ${counted(days, 'day')} allowed for ${formatMonth(claim.month)}, which ended on ${last}.`,
    ),
    assumedIfRefused: claim.deductedCents > 0 && 'The deduction may have been made before the day on record.',
  };
}

/** Why the claimed hours that have no ground are not the road's to repay. */
function refusalsOf(
  carMonth: CarMonth,
  claim: ReceivedClaim,
  periods: readonly Period[],
  hasGround: boolean,
): (string | false)[] {
  const { claimant, road, span } = claim;
  const posted = periods.filter(({ transfer, liable }) => transfer?.holder === claimant && liable !== claimant);
  const own = periods.filter(({ liable }) => liable === claimant);
  const others = periods.filter((period) => !posted.includes(period) && !own.includes(period));
  const isBeyond = own.length === 0 || span !== null || claim.hours > sum(own, hoursIn);
  return [
    posted.length > 0 &&
      `Railinc already posted a transfer from ${claimant}, which made liable ${liableRoads(posted)}, so ${claimant} owed no hire for them.`,
    own.length > 0 &&
      `${hasGround ? 'Its other hours are' : 'The hours are'} ${claimant}’s own: no transfer or agreement puts them on ${road}.`,
    isBeyond && (firstKnown(carMonth, claim)?.text ?? false),
    isBeyond && others.length > 0 && `Railinc’s record makes other roads liable: ${liableRoads(others)}.`,
  ];
}

/** On the road's own car, its statements show what the claimant paid. */
function withPayments(
  claim: ReceivedClaim,
  hire: Hire,
  relieved: PricedHour[],
  rate: RateRow,
): Omit<Review, 'evidence'> {
  const lines = hire.statementLines;
  const paid = { hours: sum(lines, ({ hours }) => hours), cents: sum(lines, ({ cents }) => cents) };
  const dueCents = dueCentsOf(hire, lines) ?? paid.cents;
  const excessHours = Math.max(0, paid.hours - hire.hours);
  // Each line is rounded by itself, while what is due is rounded once.
  const excessCents = paid.cents - dueCents > Math.floor(lines.length / 2) ? paid.cents - dueCents : 0;
  const excess = Array.from({ length: excessCents > 0 ? excessHours : 0 }, () => ({
    at: null,
    rate: (excessCents * 10_000) / excessHours,
  }));
  const hours = Math.min(relieved.length + excess.length, Math.max(0, paid.hours));
  const cents = Math.min(priceOf(relieved) + excessCents, paid.cents);
  const mayBeMileage = excessCents > 0 && earnsMileage(rate) && !hire.mileage && hire.hours > 0;
  return {
    debt: { among: [...relieved, ...excess], hours, cents },
    facts: [
      `${claim.claimant} paid ${formatDisputedAmount(paid)} for ${carInMonth(claim)}, and was liable for ${formatDisputedAmount({ hours: hire.hours, cents: dueCents })}.`,
      excessCents > 0 && `It overpaid ${dollars(excessCents)}.`,
    ],
    assumedIfValid:
      (paid.cents < dueCents &&
        relieved.length > 0 &&
        `${claim.claimant} paid less than was due, so it may not have paid all of these hours.`) ||
      (mayBeMileage && 'The car earns mileage, and the ledger has no miles for it.'),
  };
}

function owedBack(carMonth: CarMonth, claim: ReceivedClaim, grounds: readonly Ground[]): Review {
  const { claimant, road, car, month } = claim;
  const isOurs = carMonth.history.equipment.owner === road;
  const hire = carMonth.hire.find(({ payer }) => payer === claimant);
  // Only the owner may know what the claimant pays it.
  const rate = rateFor(carMonth.roadMonth.reference, car, isOurs ? claimant : road, month);
  const lines = isOurs ? (hire?.statementLines ?? []) : [];
  const evidence = [
    ...lines.flatMap(({ copies }) => copies),
    ...(rate && (isOurs || grounds.length > 0) ? [rate] : []),
  ];
  const liable = `${claimant} was liable for ${counted(hire?.hours ?? 0, 'hour')} of ${carInMonth(claim)}.`;
  if (!isOurs && grounds.length === 0) return refused(liable);
  const lacks = [
    isOurs && lines.length === 0 && `${claimant}’s payments for ${carInMonth(claim)}`,
    !rate && `a rate for ${carName(car)}`,
  ].filter((what) => what !== false);
  if (lacks.length > 0 || !rate || !hire) return lacking(lacks.join(' and '), evidence);
  const relieved = pricedHours(grounds, rate);
  if (isOurs) return { ...withPayments(claim, hire, relieved, rate), evidence };
  const paidHours =
    hire.statementLines.length > 0
      ? Math.max(
          0,
          sum(hire.statementLines, ({ hours }) => hours),
        )
      : null;
  const hours = Math.min(relieved.length, paidHours ?? Infinity);
  return {
    debt: hours === 0 ? NO_DEBT : { among: relieved, hours, cents: priceOf(relieved.slice(0, hours)) },
    facts: [liable, paidHours !== null && paidHours < hire.hours && `It paid for ${counted(paidHours, 'hour')}.`],
    assumedIfValid:
      paidHours === null && `The ledger does not show ${claimant}’s payment to the owner, which is taken as made.`,
    evidence,
  };
}

export function reviewReclaim(carMonth: CarMonth, claim: ReceivedClaim): Review {
  const { claimant, road, span } = claim;
  const { history, roadMonth } = carMonth;
  if (claimant === history.equipment.owner)
    return refused(`${claimant} owns ${carName(claim.car)}, so it paid no hire that it could reclaim.`);
  const early = pastWindow(carMonth, claim) ?? lackOfFeeds(carMonth, claim);
  if (early) return early;
  const periods = claimedPeriods(carMonth, claim);
  const isPosted = periods.some(({ transfer }) => transfer?.holder === claimant);
  const grounds = [...replayedGrounds(carMonth, claim), ...agreedGrounds(carMonth, claim)];
  const owed = owedBack(carMonth, claim, grounds);
  const named = Array.from(
    groupBy(grounds, ({ name }) => name),
    ([name, same]) => `${counted(sum(same, hoursIn), 'hour')} ${name}`,
  );
  // Railinc advises a road of its own interchanges and of its own cars' (§6.2), and of no others.
  const isUnseen = firstKnown(carMonth, claim)?.from === claimant && !isPosted;
  const asked = owed.debt?.among.filter((hour) => !span || hour.at === null || isWithin([span], hour)) ?? [];
  if (isUnseen && asked.length === 0)
    return lacking(
      `the feeds that show when ${claimant} received ${carName(claim.car)}`,
      periods.flatMap(periodEvidence),
    );
  const doubts = doubtsAbout(carMonth.doubts, claimant);
  const mayHaveTerms = !isPosted && grounds.length === 0 && periods.some(({ liable }) => liable === claimant);
  const theirs = periodsWithin(history.official, span ?? roadMonth.span).filter(
    ({ liable, possession }) => span || liable === claimant || possession === claimant,
  );
  return {
    ...owed,
    facts: [...owed.facts, named.length > 0 && owed.debt !== null && `${road} should bear ${listed(named)}.`],
    refusals: refusalsOf(carMonth, claim, periods, asked.length > 0),
    assumedIfValid: [owed.assumedIfValid, ...new Set(grounds.map(({ doubt }) => doubt))].filter(Boolean).join(' '),
    assumedIfRefused:
      mayHaveTerms &&
      !roadMonth.reference.switching.has(claimant) &&
      `The ledger has no switching terms for ${claimant}.`,
    doubts: grounds.length > 0 ? doubtsDuring(doubts, grounds) : span ? doubtsDuring(doubts, [span]) : doubts,
    evidence: [...owed.evidence, ...grounds.flatMap(({ evidence }) => evidence), ...theirs.flatMap(periodEvidence)],
  };
}
