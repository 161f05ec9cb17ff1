import type { Car } from '../common/car.ts';
import type { Minute, Month, Span } from '../common/time.ts';
import type { SourceLine } from '../records/facts.ts';

export const VERDICTS = ['valid', 'partly-valid', 'invalid', 'unproven'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** What another road asks for one car and month. An owner claims hire; a user of a car reclaims hire that it paid. */
export interface ReceivedClaim {
  /** Made from what the claim is about, never from a file or line, because answers are stored under it. */
  id: string;
  type: 'claim' | 'reclaim';
  claimant: string;
  road: string;
  car: Car;
  month: Month;
  hours: number;
  cents: number;
  /** The hours that it names, if it names any. */
  span: Span | null;
  reference: string;
  /** The first minute of the day. */
  received: Minute;
  /** What the claimant has already taken, by a reclaim line in a statement. */
  deductedCents: number;
  /** The rows and statement lines that bring it. */
  lines: SourceLine[];
}

/** What the ledger makes of a claim. */
export interface Judgment {
  verdict: Verdict;
  validHours: number;
  validCents: number;
  /** Which hours are valid, as far as the ledger can say. */
  validSpans: Span[];
  /** Sentences that can go to the claimant. They never give what a third road pays or is paid. */
  reason: string;
  /** The verdict rests on hours that are in doubt, and the reason says why. */
  unconfirmed: boolean;
  evidence: SourceLine[];
}

/** The clerk's answer. It freezes the claim and its judgment as they stood. */
export interface Answer {
  number: number;
  claim: ReceivedClaim;
  judgment: Judgment;
  agreedHours: number;
  agreedCents: number;
  note: string;
  /** The first minute of the day. */
  day: Minute;
}
