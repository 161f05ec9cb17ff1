// What the review of an owner's claim and that of a reclaim have in common.
import type { ReceivedClaim } from '../claims/claim.ts';
import { carName } from '../common/car.ts';
import { UNKNOWN_ROAD } from '../common/marks.ts';
import { formatMonth, formatReadableTime, hoursIn, type Minute } from '../common/time.ts';
import { listed, sentences } from '../common/words.ts';
import type { CarMonth } from '../findings/car-month.ts';
import type { Doubt } from '../liability/doubt.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Period } from '../liability/timeline.ts';
import type { SourceLine } from '../records/facts.ts';
import type { Debt } from './share.ts';

/** What the ledger shows about a claim, before other claims are counted. */
export interface Review {
  /** Null when the ledger lacks what it takes to know. */
  debt: Debt | null;
  /** The sentences that say how the debt comes about, or what is lacking. */
  facts: (string | false)[];
  /** Why any part of the claim that is beyond the debt is refused. */
  refusals?: (string | false)[];
  /** What the ledger has to assume in order to accept the valid part, and in order to refuse the rest. */
  assumedIfValid?: string | false;
  assumedIfRefused?: string | false;
  doubts?: Doubt[];
  evidence: SourceLine[];
}

export const NO_MILES = 'The car earns mileage, and the ledger has no miles for it.';
export const NO_DEBT: Debt = { among: [], hours: 0, cents: 0 };

/** `GOEM 1234 in 2026-03` */
export function carInMonth({ car, month }: ReceivedClaim): string {
  return `${carName(car)} in ${formatMonth(month)}`;
}

/** The official periods in the hours that the claim names, or else in its month. */
export function claimedPeriods({ history, roadMonth }: CarMonth, { span }: ReceivedClaim): Period[] {
  return periodsWithin(history.official, span ?? roadMonth.span).filter((period) => hoursIn(period) > 0);
}

/** The car's first known event, if the claim reaches back before it. Earlier hours have no period. */
export function firstKnown(
  { history, roadMonth }: CarMonth,
  { span }: ReceivedClaim,
): { from: string | null; at: Minute } | null {
  const [first] = history.official.custodyPeriods;
  if (!first || first.start <= (span ?? roadMonth.span).start) return null;
  return { from: first.openedBy && first.openedBy.code !== 'H' ? first.openedBy.from : null, at: first.start };
}

/** Names the roads that were liable. It gives no hours, because a foreign car is lost to view once it is delivered. */
export function otherRoads(carMonth: CarMonth, claim: ReceivedClaim, periods: readonly Period[]): string {
  const first = firstKnown(carMonth, claim);
  const named = periods.map(({ liable, transfer, custodyPeriod }) => {
    const since = formatReadableTime((transfer ?? custodyPeriod).start);
    return `${liable === UNKNOWN_ROAD ? 'another road' : liable} from ${since}${transfer ? ` under Rule ${transfer.rule}` : ''}`;
  });
  return sentences(
    first?.from && `${first.from} had the car until ${formatReadableTime(first.at)}.`,
    named.length > 0 && `Railinc’s record gives the liability to ${listed([...new Set(named)])}.`,
  );
}

export function lacking(what: string, evidence: SourceLine[] = []): Review {
  return { debt: null, facts: [`The ledger lacks ${what}.`], evidence };
}

export function refused(reason: string, evidence: SourceLine[] = []): Review {
  return { debt: NO_DEBT, facts: [reason], evidence };
}

/** Null if the feeds show where the car was in some of the month. */
export function lackOfFeeds({ history, roadMonth, clocks }: CarMonth, claim: ReceivedClaim): Review | null {
  const isShown = periodsWithin(history.official, roadMonth.span).length > 0;
  if (isShown && clocks.feed.hasReached(roadMonth.span.start)) return null;
  return lacking(`feeds that show ${carInMonth(claim)}`);
}
