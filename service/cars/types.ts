import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { Interchange, Period } from '../../core/liability/timeline.ts';
import type { SetAsideReason, Step } from '../../core/matching/replayed-interchange.ts';
import type { Evidence } from '../runtime/types.ts';

export interface Explained {
  why: string;
  evidence: Evidence[];
}

/** The part of a liability period that falls in the month. */
export interface PeriodView extends Pick<Period, 'possession' | 'liable' | 'basis' | 'status' | 'mark'> {
  start: string;
  end: string;
  hours: number;
  unconfirmed: boolean;
  unconfirmedHours: number;
  /** Each part of the period that is in doubt, and why. */
  doubts: (DoubtNote & { start: string; end: string })[];
  /** Why this party is liable, and then the reason for each doubt. */
  why: string;
  evidence: Evidence[];
}

export interface InterchangeView extends Explained, Pick<Interchange, 'from' | 'to' | 'splc' | 'status' | 'code'> {
  at: string;
  /** In a replay, the rule that made it and its section of the manual. */
  step?: Step;
  section?: string;
}

/** A whole transfer, including any part outside the month. An open transfer has no `end`, and its hours run to the month's end. */
export interface TransferView extends Explained {
  rule: 4 | 5 | 15;
  type: number;
  holder: string;
  /** Null when the replay cannot tell the road. Its periods then have `unknown` as the liable party. */
  responsible: string | null;
  start: string;
  end: string | null;
  loadedHours: number;
  emptyHours: number;
}

/** The part in the month of relief that Railinc does not post. It leaves the liability as it is. */
export interface ReliefView extends Explained {
  ground: 'agreement' | '222' | '224';
  /** `Free time` */
  title: string;
  /** The road that earns it, and the party that it is reclaimed from. */
  road: string;
  counterparty: string;
  start: string;
  end: string;
  /** The hours for which the road is officially liable. It can reclaim no others. */
  hours: number;
  /** Those of them that another ground covers too. */
  sharedHours: number;
  unconfirmed: boolean;
}

export interface StatementLineView {
  payer: string;
  type: 'hire' | 'adjustment' | 'reclaim';
  hours: number;
  /** It leaves out the penalty. */
  cents: number;
  penaltyCents: number;
  /** The road that a reclaim is taken from, when that is not the owner. */
  party: string | null;
  /** The payment run that paid it, or null for an imported line. */
  run: number | null;
  /** Null unless the line gives its hours of the month. */
  start: string | null;
  end: string | null;
  reference: string;
  evidence: Evidence[];
}

/** An event report, waybill, or step in an offer or DDCT incident. A `replied` event comes from a query reply. */
export interface EventView extends Explained {
  at: string;
  kind: 'report' | 'movement' | 'claim' | 'offer' | 'rejection' | 'replied' | 'waybill' | 'ddct';
  /** The road that reported it, if the record says. */
  road: string | null;
  title: string;
  /** Why the replay leaves it out; null when it counts. */
  setAside: SetAsideReason | null;
}

export interface TimelineReply {
  car: string;
  owner: string;
  month: string;
  /** False when the ledger holds nothing about the car, in any month. */
  known: boolean;
  hours: Record<string, number>;
  /** Hours of the month before the car's first known event. Nobody is billed for them. */
  unknownHours: number;
  periods: PeriodView[];
  interchanges: InterchangeView[];
  transfers: TransferView[];
  /** The same with and without `replay`. */
  relief: ReliefView[];
  statementLines: StatementLineView[];
  replay: boolean;
  /** Those dated in the month, in order. Only a replay has them. */
  events: EventView[];
  /** The hours of the month that the replay gives to a different party than Railinc does. Only a replay has them. */
  differences: { start: string; end: string; hours: number; official: string; replayed: string }[];
  /** What the month's on-hand analysis finds on this timeline; null until it has run. */
  onHand: { road: string; since: string } | null;
}
