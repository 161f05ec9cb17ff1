import { closeSync, existsSync, fsyncSync, openSync, rmSync } from 'node:fs';
import type { Database } from './database.ts';

/** A name beside the ledger that no file has yet. */
export function unusedBackupPath(path: string, occasion: string): string {
  let backupPath = `${path}.${occasion}.backup`;
  for (let copy = 2; existsSync(backupPath); copy += 1) backupPath = `${path}.${occasion}-${copy}.backup`;
  return backupPath;
}

/** One file with all that has been committed, whoever else has the ledger open. Nothing may lie at `path`. */
export function writeCopy(db: Database, path: string): void {
  try {
    db.prepare('VACUUM INTO ?').run(path);
    const file = openSync(path, 'r+');
    try {
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  }
}
