import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { keepCopy, unusedBackupPath, writeOver } from '../../db/file/copies.ts';
import { type Database, LedgerError, transaction } from '../../db/file/database.ts';
import { cleanUp, renameFile } from '../../db/file/disk.ts';
import { integrityProblems } from '../../db/file/integrity.ts';
import { checkVacant, LEDGER_ENDINGS, signatureOf } from '../../db/file/ledger-file.ts';
import { explainLedgerError, isDamage, isNoDatabase } from '../../db/file/open.ts';
import { realPathOf } from '../../db/file/shares.ts';
import { WorkingCopy } from '../../db/file/working-copy.ts';
import { isDerivationCurrent } from '../../db/results/derived.ts';
import { checkIsNotLedger } from '../files/destination.ts';
import { rebuild } from '../imports/rebuild.ts';
import { DERIVATION } from '../runtime/derivation.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Task } from '../runtime/task.ts';
import type { Workspace } from '../runtime/workspace.ts';
import { sourceProblems } from './sources.ts';

/** Another program wrote to the ledger after its copy was kept. */
class ChangedSinceCopy extends Error {}

async function checkUndamaged(db: Database, path: string, task: Task): Promise<void> {
  try {
    if (integrityProblems(db).length === 0 && (await sourceProblems(db, task)).length === 0) return;
  } catch (error) {
    if (!isDamage(error)) throw explainLedgerError(error, path);
  }
  throw new LedgerError(`${path} is damaged, and was not restored.`);
}

/** Uses one transaction, so another program that has the ledger open sees either the old contents or the new. */
async function replaceInPlace(backup: Database, keptAs: string, workspace: Workspace, task: Task): Promise<void> {
  for (;;) {
    const { db, path } = await workspace.open(task);
    const signature = await transaction(db, () => signatureOf(path));
    keepCopy(db, keptAs);
    const onStep = (done: number, total: number): void => {
      if (done === 0 && signatureOf(path) !== signature) throw new ChangedSinceCopy();
      task.report({ stage: 'writing', label: basename(path), done, total });
    };
    try {
      if (await writeOver(backup, path, onStep)) return;
    } catch (error) {
      if (error instanceof Refusal) cleanUp(keptAs);
      if (!(error instanceof ChangedSinceCopy)) throw error;
    }
  }
}

/** Returns false if the ledger's file is missing or cannot be read as a ledger. */
async function replaceReadable(backup: Database, keptAs: string, workspace: Workspace, task: Task): Promise<boolean> {
  try {
    if (!existsSync(workspace.path)) checkVacant(workspace.path);
    else await replaceInPlace(backup, keptAs, workspace, task);
    return existsSync(workspace.path);
  } catch (error) {
    if (isDamage(error) || isNoDatabase(error)) return false;
    throw error;
  }
}

/** Moves all of the ledger's files or none, since its last changes may be in a journal. */
function moveAside(path: string, keptAs: string): void {
  const endings = LEDGER_ENDINGS.filter((ending) => existsSync(path + ending));
  try {
    for (const ending of endings) renameFile(path + ending, keptAs + ending);
  } catch (error) {
    for (const ending of endings) if (!existsSync(path + ending)) renameFile(keptAs + ending, path + ending);
    throw error;
  }
}

/** Prepares a copy of the backup, including its log entry, so that replacing the ledger is a single, final step. */
export async function restore(
  { path }: { path: string },
  task: Task,
  workspace: Workspace,
): Promise<{ path: string; keptAs: string | null }> {
  workspace.checkWritable();
  if (workspace.showsSample) throw new Refusal('invalid', 'Go back to your own ledger before restoring a backup.');
  if (!existsSync(path)) throw new Refusal('not-found', `${path}: there is no such file.`);
  checkIsNotLedger(path, workspace.path);
  workspace.makeFolder();
  const backup = new WorkingCopy(path);
  try {
    const { db } = backup;
    await checkUndamaged(db, path, task);
    const ledger = workspace.ledgerOn(db);
    if (!isDerivationCurrent(db, DERIVATION)) await rebuild(ledger, task);
    const realPath = realPathOf(workspace.path);
    const aside = unusedBackupPath(workspace.path, 'before-restore');
    const keptAs = existsSync(realPath) ? aside : null;
    const kept = keptAs ? ` The ledger that it replaced is kept as ${basename(keptAs)}.` : '';
    ledger.log('restore', `Restored from ${basename(path)}.${kept}`);
    if (!(await replaceReadable(db, aside, workspace, task))) {
      workspace.close();
      keepCopy(db, realPath, () => moveAside(realPath, aside));
    }
    return { path: workspace.path, keptAs };
  } finally {
    backup.discard();
  }
}
