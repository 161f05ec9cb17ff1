import { existsSync, renameSync } from 'node:fs';
import { basename } from 'node:path';
import { unusedBackupPath, writeCopy } from '../../db/copies.ts';
import { LedgerError, transaction } from '../../db/database.ts';
import { integrityProblems } from '../../db/integrity.ts';
import { explainLedgerError, isDamage, isNoDatabase } from '../../db/open.ts';
import { WorkingCopy } from '../../db/working-copy.ts';
import type { ArgsOf, ReplyOf } from '../api/index.ts';
import { Refusal } from '../failure.ts';
import type { Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { isSameFile } from './backup.ts';

function checkSound(backup: WorkingCopy, path: string): void {
  try {
    if (integrityProblems(backup.db).length > 0) throw new LedgerError(`${path} is damaged, and was not restored.`);
  } catch (error) {
    throw explainLedgerError(error, path);
  }
}

/** Keeps the ledger that is about to be replaced. One that cannot be read is moved aside as it is. */
function keepPresent(workspace: Workspace): string | null {
  const { path } = workspace;
  if (!existsSync(path)) return null;
  const keptAs = unusedBackupPath(path, 'before-restore');
  try {
    writeCopy(workspace.open(true).db, keptAs);
  } catch (error) {
    if (!isDamage(error) && !isNoDatabase(error)) throw error;
    workspace.close();
    for (const ending of ['-wal', '-shm', ''])
      if (existsSync(path + ending)) renameSync(path + ending, keptAs + ending);
  }
  return keptAs;
}

/** SQLite writes the backup in as one transaction, so another program that has the ledger open sees one or the other. */
export async function restore(
  { path }: ArgsOf<'restore'>,
  task: Task,
  workspace: Workspace,
): Promise<ReplyOf<'restore'>> {
  workspace.checkWritable();
  if (!existsSync(path)) throw new Refusal('not-found', `${path}: there is no such file.`);
  if (isSameFile(path, workspace.path)) throw new Refusal('invalid', `${path} is the ledger itself.`);
  const backup = new WorkingCopy(path);
  try {
    checkSound(backup, path);
    const keptAs = keepPresent(workspace);
    workspace.close();
    await backup.db.backup(workspace.path);
    const ledger = await workspace.ledger(task);
    const kept = keptAs ? ` The ledger that it replaced is kept as ${basename(keptAs)}.` : '';
    await transaction(ledger.db, () => ledger.log('restore', `Restored from ${basename(path)}.${kept}`));
    return { path: workspace.path, keptAs };
  } finally {
    backup.discard();
  }
}
