export const DECISION_ACTIONS = ['accept', 'dismiss', 'reopen', 'note'] as const;
export type DecisionAction = (typeof DECISION_ACTIONS)[number];

export const FINDING_STATES = [
  'open',
  'accepted',
  'claimed',
  'recovered',
  'written-off',
  'dismissed',
  'resolved',
] as const;
export type FindingState = (typeof FINDING_STATES)[number];

/** The states in which a finding's money has not been settled. */
export const LIVE_STATES: readonly FindingState[] = ['open', 'accepted', 'claimed'];

/** A finding's status in the clerk's work. */
export interface FindingStatus {
  state: FindingState;
  /** The latest reason or note. */
  note: string | null;
  /** The latest reclaim that holds it. */
  reclaim: number | null;
  /** A reclaim that holds it has not been sent, so its deadline can still be missed. */
  inDraft: boolean;
  /** Its amount is no longer what it was when last accepted, dismissed or claimed. */
  changed: boolean;
  /** The part of its amount that a reclaim has brought in, or that was written off. */
  settledCents: number;
}

export function isLive({ state }: Pick<FindingStatus, 'state'>): boolean {
  return LIVE_STATES.includes(state);
}
