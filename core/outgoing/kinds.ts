import type { FindingKind } from '../findings/kinds.ts';

const KINDS_WITH_MESSAGES = [
  'rule5-unclaimed',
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
