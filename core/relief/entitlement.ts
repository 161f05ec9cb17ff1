import type { Minute, Span } from '../common/time.ts';
import type { SourceLine } from '../records/facts.ts';

/** Free time by agreement, or Rule 22 at the loading point (222) or held short of it (224). */
export type ReliefGround = 'agreement' | '222' | '224';

export const GROUND_NAMES: Record<ReliefGround, string> = {
  agreement: 'Free time by agreement',
  222: 'Rule 22 at the loading point (222)',
  224: 'Rule 22 held short (224)',
};

/** The time that a ground covers, whoever is liable for it. It ends at Infinity while the car still waits. */
export interface Entitlement extends Span {
  ground: ReliefGround;
  /** The party that it is reclaimed from. */
  counterparty: string;
  /** The interchange or arrival that it runs from. With the ground, it tells one of a car's entitlements from another. */
  since: Minute;
  /** Why the events earn it, in whole sentences. */
  earnedBy: string;
  /** Why the ledger cannot confirm it, apart from the doubts of the timeline. */
  doubt: string | null;
  evidence: SourceLine[];
}
