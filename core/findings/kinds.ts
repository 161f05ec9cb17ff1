import { CHAIN_RULE } from './chain.ts';
import { CONFLICT_RULE } from './conflicts.ts';
import type { KindDeclaration } from './finding.ts';
import { GAP_RULE } from './gaps.ts';
import { LCS_DIFFERS_RULE } from './lcs-differs.ts';
import { MESSAGE_KINDS } from './messages.ts';
import { ON_HAND_RULE } from './on-hand.ts';
import { OVERRULED_RULE } from './overruled.ts';
import { RECLAIMED_RULE } from './reclaimed.ts';
import { REJECTION_RULE } from './rejections.ts';
import { STATEMENT_RULE } from './statements.ts';
import { TRANSFER_RULE } from './transfers.ts';
import { UNPOSTED_RELIEF_RULE } from './unposted-relief.ts';
import { WRONG_DEDUCTION_RULE } from './wrong-deduction.ts';

/** The registry of rules. They run on each car in this order, and their kinds are listed to users in this order. */
export const RULES = [
  CONFLICT_RULE,
  CHAIN_RULE,
  ON_HAND_RULE,
  REJECTION_RULE,
  OVERRULED_RULE,
  LCS_DIFFERS_RULE,
  GAP_RULE,
  TRANSFER_RULE,
  UNPOSTED_RELIEF_RULE,
  RECLAIMED_RULE,
  WRONG_DEDUCTION_RULE,
  STATEMENT_RULE,
];

type Declared = typeof MESSAGE_KINDS | (typeof RULES)[number]['kinds'];
/** The names of the kinds whose declarations match `Filter`. */
type KindsWhere<Filter, Kinds = Declared> = Kinds extends unknown
  ? { [Kind in keyof Kinds]: Kinds[Kind] extends Filter ? Kind : never }[keyof Kinds]
  : never;

export type FindingKind = KindsWhere<KindDeclaration>;
export type KindWithMessage = KindsWhere<{ hasMessage: true }>;

export const FINDING_KINDS: Record<FindingKind, KindDeclaration> = Object.assign(
  {},
  MESSAGE_KINDS,
  ...RULES.map(({ kinds }) => kinds),
);

export function mayHaveMessage(kind: FindingKind): kind is KindWithMessage {
  return FINDING_KINDS[kind].hasMessage === true;
}
