// A doubt covers a span of a car's timeline. Hire, findings and totals inherit it from the hours that they depend on.

import { coveredBy, type Span, sharedHours } from '../common/time.ts';
import type { SourceLine } from '../records/facts.ts';

export type DoubtKind =
  | 'feeds-end'
  | 'unposted-transfer'
  | 'unadvised-report'
  | 'silent-car'
  | 'on-hand-mismatch'
  | 'damaged-message'
  | 'lost-message'
  | 'broken-chain';

/** A span of time for which the ledger cannot prove who was liable. */
export interface Doubt extends Span {
  kind: DoubtKind;
  /** The roads whose hours could be more or fewer than the timeline says; null for any road. */
  roads: readonly string[] | null;
  /** Gives the reason in whole sentences. Most doubts are never shown, so the text is made only on request. */
  reason(): string;
  evidence: SourceLine[];
}

/** A doubt as it is stored with the figure that inherits it. */
export interface DoubtNote {
  kind: DoubtKind;
  reason: string;
}

export function doubtsAbout(doubts: readonly Doubt[], road: string): Doubt[] {
  return doubts.filter(({ roads }) => roads?.includes(road) ?? true);
}

/** The doubts that share at least one car hire hour with the spans. */
export function doubtsDuring(doubts: readonly Doubt[], spans: readonly Span[]): Doubt[] {
  return doubts.filter((doubt) => spans.some((span) => sharedHours(doubt, span) > 0));
}

/** The parts of some periods that any of the doubts covers. */
export function doubtedParts<Part extends Span>(periods: readonly Part[], doubts: readonly Doubt[]): Part[] {
  if (doubts.length === 0) return [];
  return periods.flatMap((period) => coveredBy(period, doubts).map((span) => ({ ...period, ...span })));
}

/** Each reason once. */
export function notesOf(doubts: readonly Doubt[]): DoubtNote[] {
  if (doubts.length === 0) return [];
  const kinds = new Map(doubts.map((doubt) => [doubt.reason(), doubt.kind]));
  return Array.from(kinds, ([reason, kind]) => ({ kind, reason }));
}
