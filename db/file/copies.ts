import { closeSync, existsSync, fsyncSync, openSync } from 'node:fs';
import type { Database } from './database.ts';
import { cleanUp, renameFile, retryWhileLocked } from './disk.ts';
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
  const file = retryWhileLocked(() => openSync(path, 'r+'));
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Writes all that is committed to one file, even while others have the ledger open. `path` must not exist. */
export function writeCopy(db: Database, path: string): void {
  try {
    db.prepare('VACUUM INTO ?').run(path);
  } catch (error) {
    for (const ending of ['', '-journal']) cleanUp(path + ending);
    throw error;
  }
}

/** Writes a copy, and renames it to `path` once it is complete and on disk. `makeRoom` runs just before the rename. */
export function keepCopy(db: Database, path: string, makeRoom?: () => void): void {
  const partPath = partPathOf(path);
  try {
    writeCopy(db, partPath);
    flushToDisk(partPath);
    makeRoom?.();
    renameFile(partPath, path);
  } finally {
    cleanUp(partPath);
  }
}

/**
 * Writes `db` over the ledger at `path` as one transaction, or returns false if another program is writing there.
 * `onStep` runs under the write lock, starting before the first page is written. If it throws, nothing changes.
 */
export async function writeOver(
  db: Database,
  path: string,
  onStep: (done: number, total: number) => void,
): Promise<boolean> {
  // The journal mode is copied too, and a ledger on a share must not gain a write-ahead log.
  db.pragma('journal_mode = DELETE');
  const { totalPages } = await db.backup(path, {
    progress: ({ totalPages, remainingPages }) => {
      onStep(totalPages - remainingPages, totalPages);
      return PAGES_PER_STEP;
    },
  });
  // The driver reports a locked ledger as a finished copy of zero pages.
  return totalPages > 0;
}
