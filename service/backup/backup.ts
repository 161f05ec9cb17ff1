import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { z } from 'zod';
import { writeCopy } from '../../db/file/copies.ts';
import { LedgerError, transaction } from '../../db/file/database.ts';
import { JOURNALS } from '../../db/file/ledger-file.ts';
import { explainLedgerError, isDamage } from '../../db/file/open.ts';
import { checkDestination } from '../files/destination.ts';
import { replaceFile } from '../files/replace-file.ts';
import { path } from '../runtime/arguments.ts';
import { Refusal, toFailure } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { Workspace } from '../runtime/workspace.ts';

/** A backup is most needed when the ledger's disk is full, so it still succeeds if it cannot be logged. */
async function logBackup(ledger: Ledger, path: string, task: Task): Promise<void> {
  try {
    await transaction(ledger.db, () => ledger.log('backup', `Backed up to ${basename(path)}.`));
  } catch (error) {
    task.notice(
      `The backup was made, but is not in the log: ${toFailure(explainLedgerError(error, ledger.path)).message}`,
    );
  }
}

export const backupArgs = z.strictObject({ path, keepExisting: z.boolean().optional() });

export async function backUp(
  ledger: Ledger,
  { path, keepExisting }: z.output<typeof backupArgs>,
  task: Task,
  workspace: Workspace,
): Promise<{ path: string; sizeBytes: number }> {
  checkDestination(ledger, path, keepExisting);
  if (JOURNALS.some((ending) => existsSync(path + ending)))
    throw new Refusal('invalid', `${path} is a ledger in use. It was left as it is.`);
  await replaceFile(path, async (partPath) => {
    const progress = { stage: 'writing', label: basename(path), done: 0, total: 0 } as const;
    await task.step(progress);
    try {
      writeCopy(ledger.db, partPath);
    } catch (error) {
      const explained = explainLedgerError(error, isDamage(error) ? ledger.path : path);
      throw explained instanceof LedgerError ? new LedgerError(`No backup was made. ${explained.message}`) : explained;
    }
    await task.step(progress);
  });
  if (!workspace.isReadOnly) await logBackup(ledger, path, task);
  return { path, sizeBytes: statSync(path).size };
}
