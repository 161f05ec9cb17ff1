// What the review of an owner's claim and that of a reclaim have in common.
import type { ReceivedClaim } from '../claims/claim.ts';
import { carName } from '../common/car.ts';
import { groupBy, sum } from '../common/lists.ts';
import { UNKNOWN_ROAD } from '../common/marks.ts';
import { formatMonth, formatReadableTime, hoursIn } from '../common/time.ts';
import { counted, listed } from '../common/words.ts';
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

export const NO_DEBT: Debt = { among: [], hours: 0, cents: 0 };

/** `GOEM 1234 in 2026-03` */
export function carInMonth({ car, month }: ReceivedClaim): string {
  return `${carName(car)} in ${formatMonth(month)}`;
}

/** The official periods in the hours that the claim names, or else in its month. */
export function claimedPeriods({ history, roadMonth }: CarMonth, { span }: ReceivedClaim): Period[] {
  return periodsWithin(history.official, span ?? roadMonth.span).filter((period) => hoursIn(period) > 0);
}

/** `NS for 30 hours and CSXT for 2 hours` */
export function liableRoads(periods: readonly Period[]): string {
  return listed(
    Array.from(
      groupBy(periods, ({ liable }) => (liable === UNKNOWN_ROAD ? 'another road' : liable)),
      ([road, own]) => `${road} for ${counted(sum(own, hoursIn), 'hour')}`,
    ),
  );
}

/** The car's first known interchange, if the claim reaches back before it. Earlier hours have no period. */
export function firstKnown(
  { history, roadMonth }: CarMonth,
  { span }: ReceivedClaim,
): { from: string | null; text: string } | null {
  const [first] = history.official.custodyPeriods;
  if (!first || first.start <= (span ?? roadMonth.span).start) return null;
  const from = first.openedBy && first.openedBy.code !== 'H' ? first.openedBy.from : null;
  const when = formatReadableTime(first.start);
  return { from, text: from ? `${from} had the car until ${when}.` : `The car is first on record on ${when}.` };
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
