import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { z } from 'zod';
import { groupBy } from '../../core/common/lists.ts';
import { counted, listed } from '../../core/common/words.ts';
import { findOutgoing, insertOutgoing, outgoingCount, outgoingFiles } from '../../db/decisions/outgoing.ts';
import { type Page, snapshot, transaction } from '../../db/file/database.ts';
import { cleanUp } from '../../db/file/disk.ts';
import { explainLedgerError } from '../../db/file/open.ts';
import { checkDestination } from '../files/destination.ts';
import { replaceFile } from '../files/replace-file.ts';
import { fileView } from '../findings/message-files.ts';
import type { OutgoingFileView } from '../findings/types.ts';
import { keep } from '../results/kept-findings.ts';
import { id, path, text } from '../runtime/arguments.ts';
import { Refusal, toFailure } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { planOf } from './plan.ts';
import { type Proposal, withProposals } from './proposals.ts';
import { request } from './request.ts';
import type { WrittenFile } from './types.ts';
import { writtenView } from './views.ts';

const destination = { path, keepExisting: z.boolean().optional() };

export const writeMessagesArgs = request.extend({ ...destination, digest: text.optional() });

type WriteArgs = z.output<typeof writeMessagesArgs>;

const NOUNS = {
  transfer: 'Rule 5 transfer',
  deletion: 'deleted transfer',
  offer: 'Rule 15 offer',
  acceptance: 'acceptance',
  correction: 'correction',
  query: 'request',
};

function sha256Of(content: string): string {
  return createHash('sha256').update(content, 'latin1').digest('hex');
}

function save(path: string, content: string): Promise<void> {
  return replaceFile(path, (partPath) => writeFile(partPath, content, 'latin1'));
}

function record(ledger: Ledger, args: WriteArgs, proposals: Proposal[]): { file: WrittenFile; content: string } {
  const { db, user } = ledger;
  const { road } = args;
  const { items, drafts, messages, preparedAt, nextNumber, digest } = planOf(ledger, args, proposals);
  if (messages.length === 0)
    throw new Refusal('invalid', `Nothing was written. ${items.length === 1 ? items[0]?.text : 'All were skipped.'}`);
  if ((args.digest ?? digest) !== digest)
    throw new Refusal('invalid', 'The ledger or the day has changed since the preview. Nothing was written.');

  const answered = new Set(drafts.flatMap(({ findings }) => [...findings]));
  for (const { finding } of proposals) {
    if (finding && answered.has(finding.id)) keep(db, { road, month: finding.month }, finding);
  }
  const content = messages.map(({ text }) => text).join('');
  const row = {
    at: ledger.now(),
    user,
    road,
    name: basename(args.path),
    preparedAt,
    firstMessage: nextNumber,
    messageCount: messages.length,
    isNumberGiven: args.nextNumber === undefined ? 0 : 1,
    sha256: sha256Of(content),
  } as const;
  const file = writtenView(db, { ...row, number: insertOutgoing(db, { ...row, content }, drafts) });
  const what = [...groupBy(drafts, ({ purpose }) => purpose)].map(([purpose, all]) =>
    counted(all.length, NOUNS[purpose]),
  );
  ledger.log(
    'messages written',
    `File ${file.number}, ${file.name}: ${road}'s ${file.messages}, with ${listed(what)}. SHA-256 ${file.sha256}.`,
  );
  return { file, content };
}

/** The file is written inside the transaction, and removed if the commit fails. */
export async function writeMessageFile(
  ledger: Ledger,
  args: WriteArgs,
  task: Task,
): Promise<WrittenFile & { path: string }> {
  const { path } = args;
  checkDestination(ledger, path, args.keepExisting);
  let isSaved = false;
  try {
    return await transaction(ledger.db, async () => {
      const { file, content } = await withProposals(ledger, args, task, (all) => record(ledger, args, all));
      await save(path, content);
      isSaved = true;
      return { ...file, path };
    });
  } catch (error) {
    if (isSaved && !cleanUp(path))
      throw new Refusal(
        'ledger',
        `${path} is not recorded in the ledger, and could not be removed. Do not send it. ${toFailure(explainLedgerError(error, ledger.path)).message}`,
      );
    throw error;
  }
}

export const saveWrittenFileArgs = z.strictObject({ number: id, ...destination });

export async function saveWrittenFile(
  ledger: Ledger,
  args: z.output<typeof saveWrittenFileArgs>,
): Promise<OutgoingFileView & { path: string }> {
  const { number, path } = args;
  const file = findOutgoing(ledger.db, number);
  if (!file) throw new Refusal('not-found', `No file ${number} has been written.`);
  if (sha256Of(file.content) !== file.sha256)
    throw new Refusal('ledger', `File ${number} has been altered in ${ledger.path}. Restore a backup.`);
  checkDestination(ledger, path, args.keepExisting);
  await save(path, file.content);
  return { ...fileView(file), path };
}

export function queryWrittenFiles(
  { db }: Ledger,
  args: Page & { road: string },
): Promise<{ count: number; files: WrittenFile[] }> {
  return snapshot(db, () => ({
    count: outgoingCount(db, args.road),
    files: outgoingFiles(db, args.road, args).map((file) => writtenView(db, file)),
  }));
}
