// Answering the claims and reclaims that a road has received, and withdrawing an answer.
import { z } from 'zod';
import { agreedHoursOf, type EffectiveAnswer, sharesOf } from '../../core/claims/answer.ts';
import type { ReceivedClaim } from '../../core/claims/claim.ts';
import { carName } from '../../core/common/car.ts';
import { groupBy, sum } from '../../core/common/lists.ts';
import { formatDate, formatMonth } from '../../core/common/time.ts';
import { dollars, listed } from '../../core/common/words.ts';
import { reclaimAccountOf } from '../../core/findings/agreed.ts';
import { statusOf } from '../../core/reclaims/reclaim-progress.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import {
  amountToPay,
  answersOfRoad,
  answersOnCars,
  insertAnswer,
  insertWithdrawal,
} from '../../db/decisions/answers.ts';
import { stepsOf } from '../../db/decisions/reclaims.ts';
import { monthPayment } from '../../db/decisions/runs.ts';
import { transaction } from '../../db/file/database.ts';
import { hireAccountOf } from '../../db/results/balances.ts';
import type { StoredClaim } from '../../db/results/claims.ts';
import { findFinding } from '../../db/results/findings.ts';
import { invalidateCars } from '../../db/results/recompute-at.ts';
import { findRoadMonth } from '../../db/results/road-months.ts';
import { draftFindings, updateDraft } from '../reclaims/drafts.ts';
import { advanceReclaim } from '../reclaims/steps.ts';
import type { ReclaimView } from '../reclaims/types.ts';
import { historyInMonth } from '../results/car-history.ts';
import { car, remark, road, text } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { counterReclaimsOf, wrongDeductionId } from './answer-view.ts';
import { claimViewer, currentClaims } from './queue.ts';
import type { AnswersResult, ClaimView } from './types.ts';

export const selection = {
  road,
  ids: z.array(text).optional(),
  /** The claimants' own references. With neither these nor ids, every claim of the claimant or car is meant. */
  references: z.array(text.trim()).optional(),
  claimant: road.optional(),
  car: car.optional(),
};
export const answerArgs = z.strictObject({ ...selection, cents: z.int().nonnegative().optional(), note: remark });
export const withdrawArgs = z.strictObject({ ...selection, reason: remark });

function nameOf({ claimant, type, reference, car, month }: ReceivedClaim): string {
  return `${claimant}'s ${type} ${reference && `${reference} `}for ${carName(car)}, ${formatMonth(month)}`;
}

/** In the order received. */
export function selected(all: readonly StoredClaim[], args: z.output<z.ZodObject<typeof selection>>): StoredClaim[] {
  const { ids = [], references = [], claimant, car } = args;
  const narrowed = all.filter(
    ({ claim }) => claim.claimant === (claimant ?? claim.claimant) && claim.car === (car ?? claim.car),
  );
  const unknown = (name: string): Refusal =>
    new Refusal(
      'not-found',
      `${args.road} has received no claim${name && ` ${name}`}${claimant ? ` from ${claimant}` : ''}${car ? ` for ${carName(car)}` : ''}.`,
    );
  if (ids.length + references.length === 0) {
    if (!claimant && !car) throw new Refusal('invalid', 'Name the claims: give their references, a claimant or a car.');
    if (narrowed.length === 0) throw unknown('');
    return narrowed;
  }
  const known = new Set(narrowed.map(({ claim }) => claim.id));
  for (const id of ids) if (!known.has(id)) throw unknown(id);
  const wanted = new Set(ids);
  const byReference = groupBy(narrowed, ({ claim }) => claim.reference.toUpperCase());
  for (const reference of references) {
    const found = byReference.get(reference.toUpperCase());
    if (!found) throw unknown(`"${reference}"`);
    const claimants = [...new Set(found.map(({ claim }) => claim.claimant))];
    if (claimants.length > 1)
      throw new Refusal(
        'invalid',
        `${listed(claimants)} each sent a claim "${reference}". Name the claimant (--claimant).`,
      );
    for (const { claim } of found) wanted.add(claim.id);
  }
  return narrowed.filter(({ claim }) => wanted.has(claim.id));
}

/** By claim. An amount could mean each claim or all of them, so it is taken only for one reference. */
function amountsOf(claims: readonly StoredClaim[], cents: number | undefined): Map<string, number> {
  if (cents === undefined || claims.length === 0) return new Map();
  if (cents > 0 && new Set(claims.map(({ claim }) => `${claim.claimant} ${claim.reference}`)).size > 1)
    throw new Refusal(
      'invalid',
      'An amount answers one reference. Answer the others separately, or by their verdicts.',
    );
  const askedCents = sum(claims, ({ claim }) => claim.cents);
  if (cents > askedCents)
    throw new Refusal('invalid', `${dollars(cents)} is more than the ${dollars(askedCents)} that is claimed.`);
  return sharesOf(claims, cents);
}

/** The claim's month must be up to date. */
function accountOf(ledger: Ledger, claim: ReceivedClaim): EffectiveAnswer['account'] {
  const { db } = ledger;
  const { road, month, car, claimant } = claim;
  const { owner } = equipmentOf(car, ledger.reference());
  if (claim.type === 'reclaim' || claimant !== owner) {
    const lines = historyInMonth(ledger, car, month).statementLines.filter((line) => line.month === month);
    return reclaimAccountOf(lines, { road, owner, claimant });
  }
  const roadMonth = findRoadMonth(db, claim)?.id ?? 0;
  const { due, paid, askedBack } = hireAccountOf(db, { roadMonth, car, party: owner });
  const waiting = (answersOnCars(db, claim, [car]).get(car) ?? [])
    .filter(({ account }) => account.paidAs === 'adjustment')
    .map(({ number }) => ({ answer: number, ...amountToPay(db, number) }));
  return { paidAs: 'adjustment', due, paid, askedBack, waiting, isMonthPaid: monthPayment(db, claim) !== 'unpaid' };
}

function record(ledger: Ledger, { claim, judgment }: StoredClaim, agreedCents: number, note: string): void {
  const agreedHours = agreedHoursOf(claim, judgment, agreedCents);
  const account = accountOf(ledger, claim);
  const number = insertAnswer(ledger.db, {
    ...ledger.stamp(),
    claim,
    judgment,
    account,
    agreedHours,
    agreedCents,
    note,
  });
  invalidateCars(ledger.db, claim.month, [claim.car]);
  const agreed = `${dollars(agreedCents)} of ${dollars(claim.cents)} agreed; the verdict was ${judgment.verdict}.`;
  ledger.log('claim answered', `Answer ${number} of ${claim.road} to ${nameOf(claim)}: ${agreed}`, note && `"${note}"`);
}

/** The claims' months must be up to date. */
function draftCounterReclaims(ledger: Ledger, claims: readonly ReceivedClaim[]): ReclaimView[] {
  const { db } = ledger;
  const byFinding = new Map(claims.map((claim) => [wrongDeductionId(claim), claim]));
  const findings = [...byFinding].flatMap(([id, { road, month, car }]) => {
    const finding = findFinding(db, findRoadMonth(db, { road, month })?.id ?? 0, car, id);
    return finding ? [{ ...finding, road, month }] : [];
  });
  return draftFindings(ledger, findings).reclaims;
}

function viewsOf(ledger: Ledger, all: readonly StoredClaim[], ids: ReadonlySet<string>): ClaimView[] {
  return all.filter(({ claim }) => ids.has(claim.id)).map(claimViewer(ledger));
}

/** Each claim is answered by its verdict, unless `cents` is given. Those that cannot be are skipped. */
export function answerClaims(ledger: Ledger, args: z.output<typeof answerArgs>, task: Task): Promise<AnswersResult> {
  return transaction(ledger.db, async () => {
    let all = await currentClaims(ledger, args.road, task);
    const skipped: AnswersResult['skipped'] = [];
    const skip = ({ claim }: StoredClaim, why: string): void =>
      void skipped.push({ id: claim.id, reference: claim.reference, why: `${nameOf(claim)}, ${why}` });
    const chosen = selected(all, args);
    for (const judged of chosen)
      if (judged.answer)
        skip(judged, `was answered on ${formatDate(judged.answer.day)}. Withdraw that answer to give another.`);
    const open = chosen.filter(({ answer }) => !answer);
    const amounts = amountsOf(open, args.cents);
    const answered: ReceivedClaim[] = [];
    // Each answer bears on the next claim for its car and month, so that one is judged again first.
    const queues = [...groupBy(open, ({ claim }) => `${claim.car}|${claim.month}`).values()];
    for (let turn = 0; queues.some((queue) => turn < queue.length); turn += 1) {
      const ids = new Set(queues.map((queue) => queue[turn]?.claim.id));
      for (const judged of all.filter(({ claim }) => ids.has(claim.id))) {
        const { claim, judgment } = judged;
        if (judgment.verdict === 'unproven' && !amounts.has(claim.id)) {
          skip(judged, `is unproven, so its answer needs an amount. ${judgment.reason}`);
          continue;
        }
        record(ledger, judged, amounts.get(claim.id) ?? judgment.validCents, args.note);
        answered.push(claim);
      }
      all = await currentClaims(ledger, args.road, task);
    }
    if (answered.length === 0)
      throw new Refusal(
        'invalid',
        `Nothing was answered. ${skipped
          .slice(0, 3)
          .map(({ why }) => why)
          .join(' ')}`,
      );
    const counterReclaims = draftCounterReclaims(ledger, answered);
    return { claims: viewsOf(ledger, all, new Set(answered.map(({ id }) => id))), skipped, counterReclaims };
  });
}

/** A draft counter-reclaim gives up what the answers had put into it, and is withdrawn if that is all of it. */
export function withdrawAnswers(
  ledger: Ledger,
  args: z.output<typeof withdrawArgs>,
  task: Task,
): Promise<{ claims: ClaimView[] }> {
  const { db } = ledger;
  const { road, reason } = args;
  return transaction(db, async () => {
    const ids = new Set(selected(await currentClaims(ledger, road, task), args).map(({ claim }) => claim.id));
    const answers = answersOfRoad(db, road).filter(({ claim }) => ids.has(claim.id));
    if (answers.length === 0) throw new Refusal('invalid', 'There is no answer to withdraw.');
    const drafts = new Set<number>();
    for (const answer of answers) {
      const { number, claim, run } = answer;
      if (run !== null)
        throw new Refusal(
          'invalid',
          `Run ${run} has paid ${nameOf(claim)}. Its answer stands unless that run is voided.`,
        );
      for (const reclaim of counterReclaimsOf(db, answer)) {
        if (statusOf(stepsOf(db, reclaim)) !== 'draft')
          throw new Refusal(
            'invalid',
            `Counter-reclaim ${reclaim} has been sent for ${nameOf(claim)}. Withdraw it first.`,
          );
        drafts.add(reclaim);
      }
      insertWithdrawal(db, number, { ...ledger.stamp(), reason });
      invalidateCars(db, claim.month, [claim.car]);
      ledger.log('answer withdrawn', `Answer ${number} of ${road} to ${nameOf(claim)}.`, reason && `"${reason}"`);
    }
    for (const number of drafts) {
      const { itemCount } = await updateDraft(ledger, { number }, task);
      if (itemCount === 0)
        await advanceReclaim(ledger, { number, status: 'withdrawn', note: 'Its answer was withdrawn.' }, task);
    }
    const withdrawn = new Set(answers.map(({ claim }) => claim.id));
    return { claims: viewsOf(ledger, await currentClaims(ledger, road, task), withdrawn) };
  });
}
