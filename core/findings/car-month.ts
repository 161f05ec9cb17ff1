import type { EffectiveAnswer } from '../claims/answer.ts';
import { sum } from '../common/lists.ts';
import { hourOf, hoursIn, MINUTES_PER_DAY, type Minute, type Month, overlap, type Span } from '../common/time.ts';
import { counted, dollars } from '../common/words.ts';
import type { DoubtContext } from '../doubts/context.ts';
import type { Hire } from '../hire/hire.ts';
import { toCents } from '../hire/pricing.ts';
import { hourlyRate, rateFor } from '../hire/rates.ts';
import type { Doubt } from '../liability/doubt.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Reference } from '../reference/reference.ts';
import type { ReplayedCar } from '../replay/replay.ts';
import type { DeclaredKinds, DisputedHours, Finding } from './finding.ts';

/** One road's month, with what every car in it shares. */
export interface RoadMonth {
  road: string;
  month: Month;
  span: Span;
  reference: Reference;
  /** The ledger has a statement line that this road paid for the month. */
  hasPaidStatement: boolean;
  /** The ledger has a statement line for one of this road's cars for the month. */
  hasReceivedStatement: boolean;
}

/** One car in one road month, as a finding rule sees it. */
export interface CarMonth extends ReplayedCar {
  roadMonth: RoadMonth;
  /** By the official timeline. */
  hire: Hire[];
  /** The doubts about that timeline this month. */
  doubts: Doubt[];
  /** What the road's reclaims ask for this car and month, unless they are withdrawn. Oldest first. */
  reclaimed: readonly ReclaimedItem[];
  /** The road's answers to claims and reclaims received for this car and month. Oldest first. */
  answers: readonly EffectiveAnswer[];
}

/** One finding in a reclaim, as it was when it was claimed. */
export interface ReclaimedItem extends Pick<Finding, 'kind' | 'hours' | 'evidence'> {
  reclaim: number;
  finding: string;
  counterparty: string;
  cents: number;
  /** `cents`, less what was written off. */
  keptCents: number;
  /** What runs have deducted and the clerk has recorded as paid, and the amounts of the clerk's payments. */
  recorded: { cents: number; byHand: number[] };
  runs: DisputedHours[];
  isSent: boolean;
  /** It asks for hire that was paid wrongly, and not for hours that should be another road's. */
  isAboutStatement: boolean;
  /** The amounts that statement lines had already moved between the two roads. */
  lineCents?: number[];
}

export function doubtContextOf(
  { history, replay, clocks }: ReplayedCar,
  { reference, month, span }: RoadMonth,
): DoubtContext {
  return { history, replay, reference, month, span, feed: clocks.feed };
}

export interface FindingRule<Kinds extends DeclaredKinds> {
  kinds: Kinds;
  /** Run the rule even on a private car with no rate, whose hours cost nothing. */
  checksFreeCars?: true;
  find(carMonth: CarMonth): Finding<keyof Kinds & string>[];
}

export type DisputedAmount = Pick<Finding, 'hours' | 'cents' | 'disputed'>;

export interface StatusSpan extends Span {
  status: 'L' | 'E';
}

export function disputedAmountOf(disputed: DisputedHours[]): DisputedAmount {
  const isPriced = disputed.every((run) => run.rate !== null);
  return {
    hours: sum(disputed, (run) => run.end - run.start),
    cents: isPriced ? toCents(sum(disputed, (run) => (run.end - run.start) * (run.rate ?? 0))) : null,
    disputed,
  };
}

/** The hours that fall in the month, at what `payer` pays for them. The owner's own hours cost nothing. */
export function disputedHours(
  { roadMonth, history }: CarMonth,
  spans: readonly StatusSpan[],
  payer: string,
): DisputedHours[] {
  const rate = rateFor(roadMonth.reference, history.car, payer, roadMonth.month);
  return spans.flatMap((span) => {
    const within = overlap(span, roadMonth.span);
    if (!within || hoursIn(within) === 0) return [];
    const hourly = payer === history.equipment.owner ? 0 : rate && hourlyRate(rate, span.status);
    return [{ start: hourOf(within.start), end: hourOf(within.end), rate: hourly }];
  });
}

/** The disputed amount for a span, priced as loaded or empty according to the official timeline. */
export function officialDisputedAmount(carMonth: CarMonth, span: Span, payer: string): DisputedAmount {
  return disputedAmountOf(disputedHours(carMonth, periodsWithin(carMonth.history.official, span), payer));
}

/** `48 hours ($40.80)` */
export function formatDisputedAmount({ hours, cents }: Pick<DisputedAmount, 'hours' | 'cents'>): string {
  return `${counted(hours, 'hour')} (${cents === null ? 'no rate' : dollars(cents)})`;
}

/** The last minute of the day that is `days` after the month's end. */
export function daysAfterMonth(roadMonth: RoadMonth, days: number): Minute {
  return roadMonth.span.end + days * MINUTES_PER_DAY - 1;
}

type Required = 'kind' | 'subject' | 'explanation' | 'remedy' | 'evidence';

/** A finding that moves no money unless the rule says so. */
export function finding<Kind extends string>(
  car: Finding['car'],
  details: Pick<Finding<Kind>, Required> & Partial<Finding<Kind>>,
): Finding<Kind> {
  return {
    car,
    counterparty: null,
    direction: 'none',
    hours: 0,
    cents: 0,
    disputed: [],
    unconfirmed: false,
    doubts: [],
    deadline: null,
    ...details,
  };
}
