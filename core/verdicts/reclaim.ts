// A reclaim is good for what the claimant's own findings would ask of the road: hours that the claimant paid and that
// the replay or an agreement puts on the road, and hire that it overpaid on the road's car.
import type { ReceivedClaim } from '../claims/claim.ts';
import { carName } from '../common/car.ts';
import { sum } from '../common/lists.ts';
import { formatDate, formatMonth, hoursIn } from '../common/time.ts';
import { counted, dollars, listed, sentences } from '../common/words.ts';
import { type CarMonth, daysAfterMonth, formatDisputedAmount } from '../findings/car-month.ts';
import { dueCentsOf, type Hire } from '../hire/hire.ts';
import { roundingCents } from '../hire/pricing.ts';
import { earnsMileage, rateFor } from '../hire/rates.ts';
import { doubtsAbout, doubtsDuring } from '../liability/doubt.ts';
import { periodEvidence } from '../liability/explain.ts';
import type { Period } from '../liability/timeline.ts';
import type { RateRow } from '../records/rows.ts';
import { explainGrounds, type Ground, groundsOf, unseenGround } from './grounds.ts';
import {
  carInMonth,
  claimedPeriods,
  lacking,
  lackOfFeeds,
  NO_DEBT,
  NO_MILES,
  otherRoads,
  type Review,
  refused,
} from './review.ts';
import { isWithin, type PricedHour, pricedHours, priceOf } from './share.ts';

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
  const to = listed([...new Set(posted.map(({ liable }) => liable))]);
  return [
    posted.length > 0 &&
      `Railinc already posted a transfer of ${counted(sum(posted, hoursIn), 'hour')} from ${claimant} to ${to}, so ${claimant} owed no hire for that time.`,
    own.length > 0 &&
      `${hasGround || posted.length > 0 ? 'The other hours' : `The hours of ${carInMonth(claim)}`} are ${claimant}’s own: no transfer or agreement puts them on ${road}.`,
    own.length + posted.length === 0 &&
      `${claimant} was not liable for ${span ? 'the hours claimed' : 'any hour on record'} of ${carInMonth(claim)}.`,
    isBeyond && otherRoads(carMonth, claim, others),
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
  const excessCents = paid.cents - dueCents > roundingCents(lines) ? paid.cents - dueCents : 0;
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
      (mayBeMileage && NO_MILES),
  };
}

function owedBack(carMonth: CarMonth, claim: ReceivedClaim, grounds: readonly Ground[], hasPaidMonth: boolean): Review {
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
  if (!isOurs && grounds.length === 0) return { debt: NO_DEBT, facts: [], evidence };
  if (isOurs && lines.length === 0 && hasPaidMonth)
    return refused(`${claimant}’s statement pays nothing for ${carInMonth(claim)}.`);
  const lacks = [
    isOurs && lines.length === 0 && `${claimant}’s payments for ${carInMonth(claim)}`,
    !rate && `a rate for ${carName(car)}`,
  ].filter((what) => what !== false);
  if (lacks.length > 0 || !rate || !hire) return lacking(lacks.join(' and '), evidence);
  const relieved = pricedHours(grounds, rate);
  if (isOurs) return { ...withPayments(claim, hire, relieved, rate), evidence };
  const shownHours = sum(hire.statementLines, ({ hours }) => hours);
  const paidHours = hire.statementLines.length > 0 ? Math.max(0, shownHours) : null;
  const hours = Math.min(relieved.length, paidHours ?? Infinity);
  return {
    debt: hours === 0 ? NO_DEBT : { among: relieved, hours, cents: priceOf(relieved.slice(0, hours)) },
    facts: [paidHours !== null && hours < relieved.length && `${claimant} paid for ${counted(paidHours, 'hour')}.`],
    assumedIfValid:
      paidHours === null && `The ledger does not show ${claimant}’s payment to the owner, which is taken as made.`,
    evidence,
  };
}

/** `hasPaidMonth` says that the ledger has a statement of the claimant's for the month. */
export function reviewReclaim(carMonth: CarMonth, claim: ReceivedClaim, hasPaidMonth: boolean): Review {
  const { claimant, span } = claim;
  const { history, roadMonth } = carMonth;
  if (claimant === history.equipment.owner)
    return refused(`${claimant} owns ${carName(claim.car)}, so it paid no hire that it could reclaim.`);
  const early = pastWindow(carMonth, claim) ?? lackOfFeeds(carMonth, claim);
  if (early) return early;
  const periods = claimedPeriods(carMonth, claim);
  const grounds = groundsOf(carMonth, claim);
  const owed = owedBack(carMonth, claim, grounds, hasPaidMonth);
  const theirs = periods.filter(({ liable, possession }) => liable === claimant || possession === claimant);
  const cited = span || theirs.length === 0 ? periods : theirs;
  const evidence = [...owed.evidence, ...grounds.flatMap(({ evidence }) => evidence), ...cited.flatMap(periodEvidence)];
  if (!owed.debt) return { ...owed, evidence };
  const isAsked = owed.debt.among.some((hour) => !span || hour.at === null || isWithin([span], hour));
  const unseen = unseenGround(carMonth, claim, grounds);
  if (unseen && !isAsked && owed.debt.cents <= priceOf(owed.debt.among)) return lacking(unseen, evidence);
  const mayLackTerms =
    grounds.length === 0 &&
    !roadMonth.reference.switching.has(claimant) &&
    !theirs.some(({ transfer }) => transfer?.holder === claimant) &&
    (theirs.length > 0 || !span);
  const doubts = doubtsAbout(carMonth.doubts, claimant);
  return {
    debt: owed.debt,
    facts: [...owed.facts, grounds.length > 0 && explainGrounds(claim, grounds)],
    refusals: refusalsOf(carMonth, claim, periods, isAsked),
    assumedIfValid: sentences(owed.assumedIfValid, ...new Set(grounds.map(({ doubt }) => doubt))),
    assumedIfRefused: unseen
      ? `The ledger lacks ${unseen}.`
      : mayLackTerms && `The ledger has no switching terms for ${claimant}.`,
    doubts: grounds.length > 0 ? doubtsDuring(doubts, grounds) : span ? doubtsDuring(doubts, [span]) : doubts,
    evidence,
  };
}
