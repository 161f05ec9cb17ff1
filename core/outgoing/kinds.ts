import type { FindingKind } from '../findings/kinds.ts';

const KINDS_WITH_MESSAGES = [
  'rule5-unclaimed',
  'rule5-over-limit',
  'rule5-outside-possession',
  'rule5-overlap',
  'rule5-wrong-road',
  'rule5-not-loaded',
  'rule5-late',
  'rule5-ineligible',
  'rule15-denied',
  'rule15-missing',
  'rejected-report',
  'lcs-differs',
  'report-overruled',
  'on-hand-mismatch',
  'no-opening',
  'broken-chain',
  'gap-charged',
] as const satisfies FindingKind[];

export type KindWithMessage = (typeof KINDS_WITH_MESSAGES)[number];

/** Whether a finding of this kind can ever lead to a message. */
export function mayHaveMessage(kind: FindingKind): kind is KindWithMessage {
  return KINDS_WITH_MESSAGES.some((listed) => listed === kind);
}
