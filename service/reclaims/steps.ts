import { z } from 'zod';
import { type Car, carName } from '../../core/common/car.ts';
import { sum } from '../../core/common/lists.ts';
import { formatDate } from '../../core/common/time.ts';
import { counted, dollars, listed } from '../../core/common/words.ts';
import { effectiveSteps, progressOf, RECLAIM_STATUSES, stepFault } from '../../core/reclaims/reclaim-progress.ts';
import {
  insertStep,
  itemsOfReclaim,
  markForDeduction,
  type ReclaimSums,
  type StoredStep,
  stepsOf,
} from '../../db/decisions/reclaims.ts';
import { transaction } from '../../db/file/database.ts';
import { reclaimChanged } from '../results/kept-findings.ts';
import { type ReclaimState, reclaimState } from '../results/reclaim-state.ts';
import { freshRoadMonths } from '../results/road-months.ts';
import { car, date, id, remark } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { ReclaimView } from './types.ts';
import { existingReclaim, liveFinding, reclaimView, roadMonthsOfReclaim, sinceClaimed, titleOf } from './views.ts';

/** Brings the reclaim's months up to date, since statement lines in them may have paid some of it. */
async function currentState(ledger: Ledger, reclaim: ReclaimSums, task: Task): Promise<ReclaimState> {
  await freshRoadMonths(ledger, roadMonthsOfReclaim(ledger, reclaim), task);
  return reclaimState(ledger.db, reclaim.number);
}

function record(ledger: Ledger, reclaim: ReclaimSums, step: StoredStep): ReclaimView {
  insertStep(ledger.db, reclaim.number, step);
  reclaimChanged(ledger.db, reclaim.number);
  return reclaimView(ledger, reclaim);
}

/** Shares a payment among the items of the cars that it names, in their order. */
function sharesOf(
  reclaim: ReclaimSums,
  { items }: ReclaimState,
  cars: readonly Car[],
  given: number | undefined,
): Record<string, number> {
  const absent = cars.find((car) => !items.some((item) => item.car === car));
  if (absent) throw new Refusal('not-found', `${titleOf(reclaim)} does not ask for ${carName(absent)}.`);
  const named = items.filter((item) => cars.includes(item.car));
  const outstanding = sum(named, (item) => item.outstandingCents);
  let left = given ?? outstanding;
  if (left > outstanding || outstanding === 0)
    throw new Refusal(
      'invalid',
      `${titleOf(reclaim)} has ${dollars(outstanding)} outstanding on ${listed(cars.map(carName))}.`,
    );
  return Object.fromEntries(
    named.map(({ finding, outstandingCents }) => {
      const share = Math.min(left, outstandingCents);
      left -= share;
      return [finding, share];
    }),
  );
}

/** A draft may be sent only if its figures are current. */
async function checkReadyToSend(ledger: Ledger, reclaim: ReclaimSums, task: Task): Promise<void> {
  const items = itemsOfReclaim(ledger.db, reclaim.number);
  if (items.length === 0) throw new Refusal('invalid', `${titleOf(reclaim)} has no findings in it.`);
  const roadMonths = await freshRoadMonths(ledger, roadMonthsOfReclaim(ledger, reclaim), task);
  const changed = items.filter((item) => sinceClaimed(item, liveFinding(ledger, roadMonths, item)) !== 'same');
  if (changed.length === 0) return;
  const what = `${counted(changed.length, 'finding')} in ${titleOf(reclaim).toLowerCase()}`;
  throw new Refusal('invalid', `Later data has changed or resolved ${what}. Update the draft before it is sent.`);
}

export const advanceReclaimArgs = z.strictObject({
  number: id,
  status: z.enum(RECLAIM_STATUSES),
  on: date.optional(),
  cents: z.int().nonnegative().optional(),
  /** The cars that a payment is for. Without `cents`, it pays them in full. */
  cars: z.array(car).min(1).optional(),
  note: remark,
});

export function advanceReclaim(
  ledger: Ledger,
  args: z.output<typeof advanceReclaimArgs>,
  task: Task,
): Promise<ReclaimView> {
  const { db } = ledger;
  return transaction(db, async () => {
    const reclaim = existingReclaim(ledger, args.number);
    const state = await currentState(ledger, reclaim, task);
    const { steps } = state;
    const progress = progressOf(state, steps, ledger.today(), ledger.reference().settings);
    const isPayment = args.status === 'paid' || args.status === 'part-paid';
    const shares = isPayment && args.cars ? sharesOf(reclaim, state, args.cars, args.cents) : null;
    const given = shares ? sum(Object.values(shares), (share) => share) : args.cents;
    // Paying for some cars in full pays the reclaim only in part, unless they are the last.
    const status = !shares ? args.status : given === progress.outstandingCents ? 'paid' : 'part-paid';
    const cents =
      isPayment || status === 'countered' ? (given ?? (status === 'paid' ? progress.outstandingCents : 0)) : 0;
    const step = { ...ledger.stamp(), status, day: args.on ?? ledger.today(), cents, shares, note: args.note };
    const fault = stepFault(progress, steps, step, ledger.today());
    if (fault) throw new Refusal('invalid', `${titleOf(reclaim)}: ${fault}`);
    if (progress.status === 'draft' && status === 'sent') await checkReadyToSend(ledger, reclaim, task);
    const what = `${titleOf(reclaim)} against ${reclaim.counterparty} for ${dollars(reclaim.cents)}`;
    const amount = cents > 0 ? `, ${dollars(cents)}` : '';
    ledger.log(
      `reclaim ${status}`,
      `${what}: ${status} on ${formatDate(step.day)}${amount}.`,
      step.note && `"${step.note}"`,
    );
    return record(ledger, reclaim, step);
  });
}

export function undoReclaimStep(ledger: Ledger, { number }: { number: number }): Promise<ReclaimView> {
  return transaction(ledger.db, () => {
    const reclaim = existingReclaim(ledger, number);
    const { status = 'draft', run } = effectiveSteps(stepsOf(ledger.db, number)).at(-1) ?? {};
    if (run)
      throw new Refusal(
        'invalid',
        `Run ${run} deducted ${titleOf(reclaim).toLowerCase()}. To take that back, void the run.`,
      );
    if (status === 'draft') throw new Refusal('invalid', `${titleOf(reclaim)} is a draft: there is no step to undo.`);
    if (status === 'withdrawn')
      throw new Refusal(
        'invalid',
        `${titleOf(reclaim)} was withdrawn, which released its hours. Add its findings to a new draft.`,
      );
    ledger.log('reclaim step undone', `${titleOf(reclaim)} is no longer marked ${status}.`);
    return record(ledger, reclaim, { ...ledger.stamp(), status: 'undone', cents: 0, note: '' });
  });
}

export const markDeductionArgs = z.strictObject({ number: id, deduct: z.boolean() });

/** A draft may be marked too, and is deducted once it has been sent. */
export function markDeduction(
  ledger: Ledger,
  { number, deduct }: z.output<typeof markDeductionArgs>,
  task: Task,
): Promise<ReclaimView> {
  return transaction(ledger.db, async () => {
    const reclaim = existingReclaim(ledger, number);
    const title = titleOf(reclaim);
    const { outstandingCents } = await currentState(ledger, reclaim, task);
    if (deduct && reclaim.kind === 'claim')
      throw new Refusal(
        'invalid',
        `${title} is for the road's own cars. ${reclaim.counterparty} pays it on its statement, so it cannot be deducted.`,
      );
    if (deduct && outstandingCents === 0) throw new Refusal('invalid', `${title} has nothing outstanding to deduct.`);
    markForDeduction(ledger.db, number, ledger.stamp(), deduct);
    ledger.log(
      'reclaim deduction',
      `${title} ${deduct ? 'will' : 'will not'} be deducted from ${reclaim.counterparty} in the next run.`,
    );
    return reclaimView(ledger, reclaim);
  });
}
