import { MINUTES_PER_HOUR, type Minute } from '../common/time.ts';
import type { Interchange, ReplyOrigin } from '../liability/timeline.ts';
import type { InterchangeReport, Movement } from '../records/event-reports.ts';
import type { DataTypeCode, SourceLine } from '../records/facts.ts';
import type { SET_ASIDE_REASONS, STEPS } from './steps.ts';

/** LCS processes a report once its event is this old. After that it cannot be corrected (§6.3.3). */
export const AGING_MINUTES = 120 * MINUTES_PER_HOUR;
/** Two reports this close match without a split (§6.3.2). */
export const MATCH_MINUTES = 4 * MINUTES_PER_HOUR;

/** A report in effect, with `at` converted to the local time of its location. */
export type Effective<Fact> = Fact & {
  /** The time as the road gave it. */
  reportedAt: Minute;
  /** It has a time zone indicator, but the zone of its place is not known. */
  zoneUnknown: boolean;
  /** Every record that reports it. */
  evidence: SourceLine[];
  reply?: ReplyOrigin;
};

export type EffectiveReport = Effective<InterchangeReport>;
export type EffectiveMovement = Effective<Movement>;

/** The rule that made a replayed interchange. */
export type Step = keyof typeof STEPS;

export interface ReplayedInterchange extends Interchange {
  step: Step;
  reports: readonly EffectiveReport[];
  /** Railinc's advice of the same interchange, if the ledger has one. */
  advice: Interchange | null;
}

export type SetAsideReason = keyof typeof SET_ASIDE_REASONS;

export interface SetAside {
  event: EffectiveReport | EffectiveMovement;
  reason: SetAsideReason;
}

/** Whether LCS inferred the interchange from movements because nobody reported it. */
export function isGap({ code }: Pick<Interchange, 'code'>): boolean {
  return code === 'G' || code === 'T';
}

export function fromAdvice(advice: Interchange): ReplayedInterchange {
  const { code, at, from, to, reply } = advice;
  const interchange = generated('official', code, at, [from, to], advice);
  interchange.advice = advice;
  return reply ? { ...interchange, reply } : interchange;
}

/** An interchange that the rules create, at the place and with the status of the event that calls for it. */
export function generated(
  step: Step,
  code: DataTypeCode,
  at: Minute,
  [from, to]: readonly [string, string],
  { splc, status, evidence }: Pick<Interchange, 'splc' | 'status' | 'evidence'>,
): ReplayedInterchange {
  return { at, from, to, splc, status, code, evidence, step, reports: [], advice: null };
}
