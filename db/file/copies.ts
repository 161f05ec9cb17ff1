import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import type { Database } from './database.ts';
import { JOURNALS } from './ledger-file.ts';
import { partPathOf } from './leftovers.ts';

const PAGES_PER_STEP = 2000;

/** A name beside the ledger that no file has yet. */
export function unusedBackupPath(path: string, occasion: string): string {
  for (let copy = 1; ; copy += 1) {
    const backupPath = `${path}.${occasion}${copy > 1 ? `-${copy}` : ''}.backup`;
    if (!['', ...JOURNALS].some((ending) => existsSync(backupPath + ending))) return backupPath;
  }
}

export function flushToDisk(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** One file with all that has been committed, whoever else has the ledger open. Nothing may lie at `path`. */
export function writeCopy(db: Database, path: string): void {
  try {
    db.prepare('VACUUM INTO ?').run(path);
  } catch (error) {
    for (const ending of ['', '-journal']) rmSync(path + ending, { force: true });
    throw error;
  }
}

/** A copy that has its name only once it is whole and on the disk. `makeRoom` runs just before that. */
export function keepCopy(db: Database, path: string, makeRoom?: () => void): void {
  const partPath = partPathOf(path);
  try {
    writeCopy(db, partPath);
    flushToDisk(partPath);
    makeRoom?.();
    renameSync(partPath, path);
  } finally {
    rmSync(partPath, { force: true });
  }
}

/**
 * Writes `db` over the ledger at `path` as one transaction, or gives false if another program is writing there.
 * `onStep` runs under the write lock, first before any page is written, and takes it all back by throwing.
 */
export async function writeOver(
  db: Database,
  path: string,
  onStep: (done: number, total: number) => void,
): Promise<boolean> {
  // The journal mode is among what is copied, and a ledger on a share must not gain a write-ahead log.
  db.pragma('journal_mode = DELETE');
  const { totalPages } = await db.backup(path, {
    progress: ({ totalPages, remainingPages }) => {
      onStep(totalPages - remainingPages, totalPages);
      return PAGES_PER_STEP;
    },
  });
  // The driver reports a lock in the way as a finished copy of no pages.
  return totalPages > 0;
}
