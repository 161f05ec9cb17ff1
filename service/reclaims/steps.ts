import { z } from 'zod';
import { formatDate } from '../../core/common/time.ts';
import { counted, dollars, sentences } from '../../core/common/words.ts';
import { effectiveSteps, progressOf, RECLAIM_STATUSES, stepFault } from '../../core/reclaims/reclaim-progress.ts';
import { insertStep, itemsOfReclaim, type ReclaimSums, type StoredStep, stepsOf } from '../../db/decisions/reclaims.ts';
import { transaction } from '../../db/file/database.ts';
import { markAgain } from '../results/kept-findings.ts';
import { freshRoadMonths } from '../results/road-months.ts';
import { date, id, text } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { ReclaimView } from './types.ts';
import { existingReclaim, liveFinding, reclaimView, roadMonthsOfItems, sinceClaimed, titleOf } from './views.ts';

function record(ledger: Ledger, reclaim: ReclaimSums, step: StoredStep): ReclaimView {
  const { db } = ledger;
  const { number, road } = reclaim;
  insertStep(db, number, step);
  for (const { month, car, finding } of itemsOfReclaim(db, number)) markAgain(db, { road, month }, car, finding);
  return reclaimView(ledger, reclaim);
}

/** A draft may be sent only if its figures are current. */
async function checkReadyToSend(ledger: Ledger, reclaim: ReclaimSums, task: Task): Promise<void> {
  const items = itemsOfReclaim(ledger.db, reclaim.number);
  if (items.length === 0) throw new Refusal('invalid', `${titleOf(reclaim)} has no findings in it.`);
  const roadMonths = await freshRoadMonths(ledger, roadMonthsOfItems(reclaim.road, items), task);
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
  note: text.optional(),
});

export function advanceReclaim(
  ledger: Ledger,
  args: z.output<typeof advanceReclaimArgs>,
  task: Task,
): Promise<ReclaimView> {
  const { db } = ledger;
  const { number, status } = args;
  return transaction(db, async () => {
    const reclaim = existingReclaim(ledger, number);
    const steps = stepsOf(db, number);
    const progress = progressOf(reclaim.cents, steps, ledger.today(), ledger.reference().settings);
    const hasAmount = status === 'paid' || status === 'part-paid' || status === 'countered';
    const cents = hasAmount ? (args.cents ?? (status === 'paid' ? progress.outstandingCents : 0)) : 0;
    const step = { ...ledger.stamp(), status, day: args.on ?? ledger.today(), cents, note: args.note?.trim() ?? '' };
    const fault = stepFault(progress, steps, step, ledger.today());
    if (fault) throw new Refusal('invalid', `${titleOf(reclaim)}: ${fault}`);
    if (progress.status === 'draft' && status === 'sent') await checkReadyToSend(ledger, reclaim, task);
    const what = `${titleOf(reclaim)} against ${reclaim.counterparty} for ${dollars(reclaim.cents)}`;
    const amount = cents > 0 ? `, ${dollars(cents)}` : '';
    ledger.log(
      `reclaim ${status}`,
      sentences(`${what}: ${status} on ${formatDate(step.day)}${amount}.`, step.note && `"${step.note}"`),
    );
    return record(ledger, reclaim, step);
  });
}

export function undoReclaimStep(ledger: Ledger, { number }: { number: number }): Promise<ReclaimView> {
  return transaction(ledger.db, () => {
    const reclaim = existingReclaim(ledger, number);
    const status = effectiveSteps(stepsOf(ledger.db, number)).at(-1)?.status ?? 'draft';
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
