import { z } from 'zod';
import { counted } from '../../core/common/words.ts';
import { statusOf } from '../../core/reclaims/reclaim-progress.ts';
import { insertLetter } from '../../db/decisions/letters.ts';
import { reclaimsOf, stepsOf } from '../../db/decisions/reclaims.ts';
import { transaction } from '../../db/file/database.ts';
import type { NamedExport } from '../files/writers/write-folder.ts';
import { missingDetails } from '../letters/letterhead.ts';
import { writeLetters } from '../letters/write-letters.ts';
import { id, path, road } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { sendingStep, withAnnex } from './export.ts';
import { composeLetter, reclaimDocument } from './letter.ts';
import { advanceReclaim } from './steps.ts';
import type { IssuePreview, IssueResult, ReclaimDetail, ReclaimView } from './types.ts';
import { existingReclaim, queryReclaim, reclaimView } from './views.ts';

/** Without `numbers`, it is about all of the road's drafts. */
export const previewIssueArgs = z.strictObject({ road, numbers: z.array(id).min(1).optional() });

function obstacle({ title, status, itemCount, outdatedCount }: ReclaimDetail): string | null {
  if (status !== 'draft') return `${title} is not a draft: it is ${status}.`;
  if (itemCount === 0) return `${title} has no findings in it.`;
  if (outdatedCount === 0) return null;
  return `${title} is out of date: later data has changed or resolved ${counted(outdatedCount, 'finding')}. Update the draft first.`;
}

export async function previewIssue(
  ledger: Ledger,
  args: z.output<typeof previewIssueArgs>,
  task: Task,
): Promise<IssuePreview> {
  const { db } = ledger;
  const isDraft = (number: number): boolean => statusOf(stepsOf(db, number)) === 'draft';
  const numbers =
    args.numbers ??
    reclaimsOf(db, args.road)
      .map(({ number }) => number)
      .filter(isDraft);
  const ready: ReclaimView[] = [];
  const skipped: IssuePreview['skipped'] = [];
  for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
    const reclaim = await queryReclaim(ledger, { number, limit: 0 }, task);
    if (reclaim.road !== args.road)
      throw new Refusal('not-found', `${reclaim.title} is ${reclaim.road}'s, not ${args.road}'s.`);
    const why = obstacle(reclaim);
    if (why) skipped.push({ number, why });
    else ready.push(reclaim);
  }
  const marks = ready.map(({ counterparty }) => counterparty);
  const asksPayment = ready.some(({ deduct }) => !deduct);
  return { ready, skipped, missing: missingDetails(ledger, args.road, marks, asksPayment) };
}

/** `path` is a PDF for one draft, or a folder or a zip archive for any number. */
export const issueReclaimsArgs = previewIssueArgs.extend({ path, annex: z.boolean().optional() });

/** The files are written last and inside the transaction, so a letter that cannot be written is not marked sent. */
export function issueReclaims(
  ledger: Ledger,
  args: z.output<typeof issueReclaimsArgs>,
  task: Task,
): Promise<IssueResult> {
  const { db } = ledger;
  return transaction(db, async () => {
    const { ready, skipped, missing } = await previewIssue(ledger, args, task);
    if (ready.length === 0) {
      const reasons = skipped.map(({ why }) => why).join(' ');
      throw new Refusal('invalid', `Nothing was issued. ${reasons || `${args.road} has no drafts.`}`);
    }
    const letters: NamedExport[] = [];
    for (const { number, kind, counterparty, itemCount } of ready) {
      await advanceReclaim(ledger, { number, status: 'sent', note: '' }, task);
      const composed = composeLetter(ledger, await queryReclaim(ledger, { number }, task));
      const letter = args.annex ? await withAnnex(ledger, composed, task) : composed;
      insertLetter(db, number, sendingStep(ledger, number), letter);
      letters.push({
        name: `${args.road}-${kind}-${number}-${counterparty}.pdf`,
        content: { name: `letter to ${counterparty}`, rowCount: itemCount, pdf: () => reclaimDocument(letter) },
      });
    }
    return {
      issued: ready.map(({ number }) => reclaimView(ledger, existingReclaim(ledger, number))),
      skipped,
      warnings: missing.map(({ warning }) => warning),
      path: args.path,
      files: await writeLetters(ledger, letters, args.path, task),
    };
  });
}
