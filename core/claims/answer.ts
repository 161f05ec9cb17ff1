import type { Answer, Judgment, ReceivedClaim } from './claim.ts';

export interface Amount {
  hours: number;
  cents: number;
}

/** The road's account with the owner for the car and month, when it answered the owner's claim. */
export interface HireAccount {
  paidAs: 'adjustment';
  /** The official hire. A car with no rate has no cents. */
  due: Amount;
  /** By hire and adjustment lines, and the part of that which reclaims ask back. */
  paid: Amount;
  askedBack: Amount;
  /** What earlier answers had agreed to and nothing had paid. */
  waiting: (Amount & { answer: number })[];
  /** False while the ledger had no payments for the month at all. */
  isMonthPaid: boolean;
}

/** What statement lines had moved from the road to the claimant for the car and month, when it answered a reclaim. */
export interface ReclaimAccount {
  paidAs: 'reclaim';
  /** By the claimant's reclaim lines, less what has come back. */
  deductedCents: number;
  /** By the claimant's adjustments, on the road's own car. */
  adjustedCents: number;
  /** By reclaim lines in the road's own books. */
  paidOutCents: number;
}

/** An answer that is not withdrawn. */
export interface EffectiveAnswer extends Answer {
  account: HireAccount | ReclaimAccount;
  /** What runs that are not void have paid of it, and the latest of them. */
  paidHours: number;
  paidCents: number;
  run: number | null;
}

/** The hours that go with an amount. It pays for the valid hours first, and then for the rest of the claim's. */
export function agreedHoursOf(claim: ReceivedClaim, { validHours, validCents }: Judgment, cents: number): number {
  if (cents === 0) return 0;
  if (cents <= validCents) return Math.round((validHours * cents) / validCents);
  const otherHours = Math.max(0, claim.hours - validHours);
  return validHours + Math.round((otherHours * (cents - validCents)) / (claim.cents - validCents));
}

/** Shares one amount among claims, by id: first to what is valid in each, in their order, and then to the rest. */
export function sharesOf(claims: readonly Pick<Answer, 'claim' | 'judgment'>[], cents: number): Map<string, number> {
  let left = cents;
  const take = (most: number): number => {
    const share = Math.min(left, most);
    left -= share;
    return share;
  };
  const valid = claims.map(({ claim, judgment }) => ({ claim, share: take(judgment.validCents) }));
  return new Map(valid.map(({ claim, share }) => [claim.id, share + take(claim.cents - share)]));
}
