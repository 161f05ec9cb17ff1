// An owner's claim is good for the hours for which the road was officially liable and has not paid.
import type { ReceivedClaim } from '../claims/claim.ts';
import { carName } from '../common/car.ts';
import { sum } from '../common/lists.ts';
import { formatMonth, hoursIn } from '../common/time.ts';
import { counted, dollars } from '../common/words.ts';
import type { AccountLine } from '../findings/account-lines.ts';
import { type CarMonth, formatDisputedAmount } from '../findings/car-month.ts';
import { type Hire, milesOf, usageOf } from '../hire/hire.ts';
import { roundingCents } from '../hire/pricing.ts';
import { earnsMileage } from '../hire/rates.ts';
import { doubtsAbout, doubtsDuring } from '../liability/doubt.ts';
import { periodEvidence } from '../liability/explain.ts';
import type { Period } from '../liability/timeline.ts';
import { namedSpan } from './received.ts';
import {
  carInMonth,
  claimedPeriods,
  firstKnown,
  lacking,
  lackOfFeeds,
  NO_DEBT,
  NO_MILES,
  otherRoads,
  type Review,
  refused,
} from './review.ts';
import { type Debt, isWithin, pricedHours, priceOf } from './share.ts';

function notTheOwner({ history }: CarMonth, { claimant, car, road }: ReceivedClaim): Review | null {
  const { owner, row } = history.equipment;
  if (claimant === owner) return null;
  const evidence = row ? [row] : [];
  if (owner === road) return refused(`${road} owns ${carName(car)}, and owes no hire on it.`, evidence);
  if (row?.lessee === claimant)
    return lacking(
      `anything to show that hire on ${carName(car)} is due to its lessee ${claimant} and not to its owner ${owner}`,
      evidence,
    );
  return {
    ...refused(`Hire on ${carName(car)} is due to its owner ${owner}, not to ${claimant}.`, evidence),
    assumedIfRefused: !row && 'The owner is taken from the car’s mark.',
  };
}

/**
 * What is unpaid, before answers to claims. A run's line that pays an answer counts with that answer, and an
 * overpayment that the road has taken or asked back no longer counts as paid.
 */
function unpaid(carMonth: CarMonth, hire: Hire, account: AccountLine, dueCents: number): Debt & { paid: string } {
  const lines = hire.statementLines.filter(({ posted }) => !posted?.answer);
  const [paidHours, paidCents] = [sum(lines, ({ hours }) => hours), sum(lines, ({ cents }) => cents)];
  const hours = Math.max(0, hire.hours - paidHours);
  const cents = dueCents - paidCents + account.takenBackCents + account.askedCents;
  // Once hours have been taken back, a line's span no longer shows what stands paid.
  const paidSpans = lines.some((line) => line.hours < 0)
    ? []
    : lines.flatMap((line) => namedSpan(carMonth, line) ?? []);
  const among = pricedHours(hire.periods, hire.rate).filter((hour) => !isWithin(paidSpans, hour));
  const isRounding = hours === 0 && cents <= roundingCents(lines);
  const paid = lines.length === 0 ? 'nothing' : formatDisputedAmount({ hours: paidHours, cents: paidCents });
  return { among, hours, cents: isRounding ? 0 : cents, paid };
}

/** Hours that the road had the car, or reported it damaged, and was not liable. An owner is apt to claim just these. */
function isRelieved({ liable, possession, transfer, mark, custodyPeriod }: Period, road: string): boolean {
  return liable !== road && [possession, transfer?.holder, mark && custodyPeriod.openedBy?.from].includes(road);
}

function owedHire(carMonth: CarMonth, claim: ReceivedClaim, hire: Hire, account: AccountLine): Review {
  const { road, month, car } = claim;
  const { dueCents } = account;
  const lacks = [
    !carMonth.roadMonth.hasPaidStatement && `${road}’s payments for ${formatMonth(month)}`,
    (dueCents === null || !hire.rate) && `a rate for ${carName(car)}`,
  ].filter((what) => what !== false);
  const liable = `${road} was liable for ${formatDisputedAmount({ hours: hire.hours, cents: dueCents })} of ${carInMonth(claim)}`;
  const evidence = [
    ...hire.statementLines.flatMap(({ copies }) => copies),
    ...[hire.rate, hire.mileage].filter((row) => row !== null),
  ];
  if (lacks.length > 0 || dueCents === null) return lacking(lacks.join(' and '), evidence);
  const { paid, ...debt } = unpaid(carMonth, hire, account, dueCents);
  const lacksMiles = earnsMileage(hire.rate) && !hire.mileage && milesOf(usageOf(hire, hire.statementLines)) === 0;
  const dearest = pricedHours(hire.periods, hire.rate).sort((a, b) => b.rate - a.rate);
  const mayAskMileage = lacksMiles && claim.cents > priceOf(dearest.slice(0, claim.hours));
  if (mayAskMileage && debt.hours === 0 && debt.cents <= 0)
    return lacking(`the miles that ${carInMonth(claim)} ran on ${road}, so its mileage cannot be priced`, evidence);
  const isPaidInSpan =
    claim.span !== null && !debt.among.some((hour) => isWithin([claim.span ?? carMonth.roadMonth.span], hour));
  const hasRelief = claimedPeriods(carMonth, claim).some((period) => isRelieved(period, road));
  return {
    debt: isPaidInSpan && debt.hours > 0 ? NO_DEBT : debt,
    facts: [
      `${liable}, and has paid ${paid}${hire.statementLines.some(({ posted }) => posted?.answer) ? ' apart from claims' : ''}.`,
    ],
    refusals: [
      account.takenBackCents > 0 && `Of that, ${dollars(account.takenBackCents)} was taken back as overpaid.`,
      hire.statementLines.length > 0 &&
        (debt.cents <= 0 || isPaidInSpan
          ? `The hours ${hasRelief ? `for which ${road} was liable` : 'claimed'} are already paid.`
          : claim.hours > debt.hours &&
            `That leaves ${counted(debt.hours, 'hour')} unpaid${hasRelief ? '' : ', and the others are already paid'}.`),
    ],
    assumedIfRefused: lacksMiles && NO_MILES,
    evidence,
  };
}

export function reviewOwnerClaim(carMonth: CarMonth, claim: ReceivedClaim, accounts: readonly AccountLine[]): Review {
  const { road, claimant, span } = claim;
  const early = notTheOwner(carMonth, claim) ?? lackOfFeeds(carMonth, claim);
  if (early) return early;
  const periods = claimedPeriods(carMonth, claim);
  const ourHours = sum(periods, (period) => (period.liable === road ? hoursIn(period) : 0));
  const others = periods.filter(({ liable }) => liable !== road);
  const hire = carMonth.hire.find(({ payer }) => payer === road);
  const account = accounts.find(({ side, party }) => side === 'payables' && party === claimant);
  const isBeyond = claim.hours > ourHours || ourHours === 0 || (span !== null && others.length > 0);
  const named = isBeyond ? others : others.filter((period) => isRelieved(period, road));
  const ours =
    hire && account && (ourHours > 0 || (!span && hire.mileage))
      ? owedHire(carMonth, claim, hire, account)
      : refused(`${road} was not liable for ${span ? 'the hours claimed' : 'any hour'} of ${carInMonth(claim)}.`);
  // With its receipt missing, the road had the car for more hours than are on record, and only a smaller claim is proven.
  const isCovered = ours.debt !== null && ours.debt.hours >= claim.hours && ours.debt.cents >= claim.cents;
  if (firstKnown(carMonth, claim)?.from === road && !isCovered)
    return lacking(`the feeds that show when ${road} received ${carName(claim.car)}`, periods.flatMap(periodEvidence));
  const doubts = doubtsAbout(carMonth.doubts, road);
  return {
    ...ours,
    refusals: [...(ours.refusals ?? []), (isBeyond || named.length > 0) && otherRoads(carMonth, claim, named)],
    doubts: span ? doubtsDuring(doubts, [span]) : doubts,
    evidence: [
      ...ours.evidence,
      ...periods.filter((period) => period.liable === road || named.includes(period)).flatMap(periodEvidence),
    ],
  };
}
