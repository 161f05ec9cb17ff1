import type { ReceivedClaim } from '../../core/claims/claim.ts';
import { formatDate } from '../../core/common/time.ts';
import { findingId } from '../../core/findings/reconcile.ts';
import { statusOf } from '../../core/reclaims/reclaim-progress.ts';
import { amountToPay, type StoredAnswer } from '../../db/decisions/answers.ts';
import { itemsOfFinding, stepsOf } from '../../db/decisions/reclaims.ts';
import type { Database } from '../../db/file/database.ts';
import type { AnswerView } from './types.ts';

export function wrongDeductionId(claim: ReceivedClaim): string {
  return findingId(claim, { kind: 'wrong-deduction', car: claim.car, subject: claim.claimant });
}

/** The counter-reclaims for what was deducted beyond the answer, unless they are withdrawn. Oldest first. */
export function counterReclaimsOf(db: Database, answer: StoredAnswer): number[] {
  const { claim, agreedCents, paidCents } = answer;
  if (claim.deductedCents + paidCents <= agreedCents) return [];
  return itemsOfFinding(db, wrongDeductionId(claim))
    .map(({ reclaim }) => reclaim)
    .filter((reclaim) => statusOf(stepsOf(db, reclaim)) !== 'withdrawn');
}

/** The answer's month must be up to date. `validCentsNow` is what the ledger would find valid today. */
export function answerView(db: Database, answer: StoredAnswer, validCentsNow: number | null = null): AnswerView {
  const { number, day, user, note, agreedHours, agreedCents, run, judgment } = answer;
  return {
    ...{ number, on: formatDate(day), user, note, agreedHours, agreedCents, run },
    toPayCents: amountToPay(db, number).cents,
    counterReclaim: counterReclaimsOf(db, answer).at(-1) ?? null,
    validCentsNow: validCentsNow === judgment.validCents ? null : validCentsNow,
  };
}
