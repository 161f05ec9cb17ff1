import { carName } from '../common/car.ts';
import { groupBy, sum } from '../common/lists.ts';
import { MINUTES_PER_DAY } from '../common/time.ts';
import { dollars, listed, sentences } from '../common/words.ts';
import { type AnswerBalance, answerBalances, reclaimLinesOf } from './agreed.ts';
import { type CarMonth, type FindingRule, finding } from './car-month.ts';
import type { DeclaredKinds, Finding } from './finding.ts';

const KINDS = {
  'wrong-deduction': { title: 'Wrong deduction', family: 'transfer', severity: 'high' },
} as const satisfies DeclaredKinds;

function wrongDeduction(carMonth: CarMonth, claimant: string, balances: AnswerBalance[]): Finding<keyof typeof KINDS> {
  const { roadMonth, history } = carMonth;
  const { road, reference } = roadMonth;
  const answers = balances.map(({ answer }) => answer);
  const cents = sum(balances, (one) => one.excessCents);
  const agreedCents = sum(answers, (one) => one.agreedCents);
  const references = listed([...new Set(answers.map(({ claim }) => claim.reference).filter(Boolean))]);
  const isLate = balances.some((one) => one.isExcessLate);
  // The window of Rule 14 runs from the day of the reclaim, and the ledger knows only the day that it was received.
  const days = reference.settings.counterWithinDays;
  const received = Math.min(...answers.map(({ claim }) => claim.received));
  return finding(history.car, {
    kind: 'wrong-deduction',
    subject: claimant,
    counterparty: claimant,
    direction: 'recover',
    hours: sum(balances, ({ answer: { claim }, excessCents }) => Math.round((claim.hours * excessCents) / claim.cents)),
    cents,
    unconfirmed: isLate || answers.some(({ judgment }) => judgment.unconfirmed || judgment.verdict === 'unproven'),
    deadline: days === null ? null : received + (days + 1) * MINUTES_PER_DAY - 1,
    explanation: sentences(
      `${claimant} has received ${dollars(agreedCents + cents)} from ${road} under its reclaim ${references && `${references} `}for`,
      `${carName(history.car)}, and ${road} agreed to ${agreedCents > 0 ? dollars(agreedCents) : 'none of it'}.`,
      `${dollars(cents)} is owed back.`,
      ...answers.map(({ judgment, agreedCents, note }) =>
        judgment.validCents === agreedCents ? judgment.reason : note,
      ),
      isLate && 'Some of it was deducted after the answer, and may be for another reclaim.',
    ),
    remedy: `Send ${claimant} a counter-reclaim.`,
    evidence: reclaimLinesOf(carMonth).flatMap(({ payer, copies }) => (payer === claimant ? copies : [])),
  });
}

/** A reclaim that was deducted from the road beyond what its answer agreed to. */
export const WRONG_DEDUCTION_RULE: FindingRule<typeof KINDS> = {
  kinds: KINDS,
  checksFreeCars: true,
  find(carMonth) {
    if (carMonth.answers.length === 0) return [];
    const overdrawn = answerBalances(carMonth).filter(({ excessCents }) => excessCents > 0);
    return Array.from(
      groupBy(overdrawn, ({ answer }) => answer.claim.claimant),
      ([claimant, balances]) => wrongDeduction(carMonth, claimant, balances),
    );
  },
};
