// How much of a reclaim has come back: by payments that the clerk recorded, by a run's deduction, or on a statement.
import { sum } from '../common/lists.ts';
import { effectiveSteps, type ReclaimStep, type Recovery, statusOf } from './reclaim-progress.ts';

/** One finding in a reclaim, with the amounts of the statement lines that have made it good since it was claimed. */
export interface AskedItem {
  finding: string;
  cents: number;
  credits: readonly number[];
}

function total(amounts: readonly number[]): number {
  return sum(amounts, (cents) => cents);
}

/** A payment recorded by hand and the lines that show the same amount are one payment. Gives what they have in common. */
function sameMoney(payments: readonly number[], credits: readonly number[]): number {
  const [paymentsLeft, creditsLeft] = [[] as number[], [...credits]];
  for (const cents of payments) {
    const index = creditsLeft.indexOf(cents);
    if (index < 0) paymentsLeft.push(cents);
    else creditsLeft.splice(index, 1);
  }
  const rest = total(creditsLeft);
  const isRestSame = paymentsLeft.includes(rest) || total(paymentsLeft) === rest;
  return total(credits) - (isRestSame ? 0 : rest);
}

/** By finding. A payment that names no car goes to the items in their order. */
export function recoveriesOf(items: readonly AskedItem[], allSteps: readonly ReclaimStep[]): Map<string, Recovery> {
  const status = statusOf(allSteps);
  const isSent = status !== 'draft' && status !== 'withdrawn';
  const payments = effectiveSteps(allSteps).filter((step) => step.status === 'paid' || step.status === 'part-paid');
  // A final payment is for what the lines had left, and a run's deduction is on no imported line.
  const mayBeOnStatement = (step: ReclaimStep): boolean => step.status === 'part-paid' && !step.run;
  const unnamed = payments.filter((step) => !step.shares);
  const unclaimedCredits: number[] = [];
  const named = items.map(({ finding, cents, credits: all }) => {
    const credits = isSent ? all : [];
    const shareOf = (step: ReclaimStep): number[] => (step.shares?.[finding] ? [step.shares[finding]] : []);
    const shared = sameMoney(payments.filter(mayBeOnStatement).flatMap(shareOf), credits);
    if (shared === 0) unclaimedCredits.push(...credits);
    const paidCents = Math.min(cents, total(payments.flatMap(shareOf)) + total(credits) - shared);
    return { finding, cents, paidCents, onStatementCents: Math.min(cents, total(credits)) };
  });
  const amounts = (steps: ReclaimStep[]): number[] => steps.map(({ cents }) => cents);
  let left = total(amounts(unnamed)) - sameMoney(amounts(unnamed.filter(mayBeOnStatement)), unclaimedCredits);
  return new Map(
    named.map(({ finding, cents, paidCents, onStatementCents }): [string, Recovery] => {
      const share = Math.min(left, cents - paidCents);
      left -= share;
      const unpaid = cents - paidCents - share;
      const writtenOffCents = status === 'written-off' ? unpaid : 0;
      const outstandingCents = status === 'withdrawn' ? 0 : unpaid - writtenOffCents;
      return [finding, { paidCents: paidCents + share, onStatementCents, writtenOffCents, outstandingCents }];
    }),
  );
}
