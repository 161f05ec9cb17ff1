import { chmodSync, constants, copyFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { MIGRATIONS } from '../migrations/index.ts';
import { writeCopy } from './copies.ts';
import { type Database, LedgerError } from './database.ts';
import { cleanUp, removeFile } from './disk.ts';
import { checkLedgerFile, JOURNALS, signatureOf } from './ledger-file.ts';
import { clearLeftovers } from './leftovers.ts';
import { explainLedgerError, openDatabase } from './open.ts';
import { realPathOf } from './shares.ts';

const FOLDER_PREFIX = 'carhire-copy-';

export function clearAbandonedCopies(): void {
  clearLeftovers(tmpdir(), FOLDER_PREFIX, /^(\d+)-\w+$/);
}

/** False if another program wrote meanwhile. */
function copyFiles(path: string, copyPath: string, signature: string): boolean {
  for (const ending of ['', ...JOURNALS]) {
    try {
      copyFileSync(path + ending, copyPath + ending, constants.COPYFILE_FICLONE);
      chmodSync(copyPath + ending, 0o600);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOSPC' || code === 'EFBIG' || code === 'EDQUOT')
        throw new LedgerError(`${path} is read through a copy, and ${tmpdir()} has no room for one.`);
      if (code !== 'ENOENT') throw error;
    }
  }
  return signatureOf(path) === signature;
}

/** Tries a plain file copy first: SQLite writes beside a ledger even to read it, and its copy can hide damage. */
function copyLedger(path: string, copyPath: string, signature: string): void {
  if (copyFiles(path, copyPath, signature)) return;
  for (const ending of ['', ...JOURNALS]) removeFile(copyPath + ending);
  const original = new Sqlite(path, { readonly: true });
  try {
    writeCopy(original, copyPath);
  } finally {
    original.close();
  }
}

/** A private copy of a ledger, which can be upgraded and recomputed while the original stays untouched. */
export class WorkingCopy {
  readonly db: Database;
  readonly #original: string;
  readonly #signature: string;
  readonly #folder: string;

  constructor(path: string) {
    checkLedgerFile(path, MIGRATIONS.length);
    this.#original = path;
    this.#signature = signatureOf(path);
    this.#folder = mkdtempSync(join(tmpdir(), `${FOLDER_PREFIX}${process.pid}-`));
    const copyPath = join(this.#folder, 'ledger');
    try {
      copyLedger(realPathOf(path), copyPath, this.#signature);
      this.db = openDatabase(copyPath, false);
    } catch (error) {
      cleanUp(this.#folder);
      if (!(error instanceof LedgerError)) throw explainLedgerError(error, path);
      throw new LedgerError(error.message.replaceAll(copyPath, path), { cause: error });
    }
  }

  /** Another program has written to the original since. */
  isBehind(): boolean {
    return signatureOf(this.#original) !== this.#signature;
  }

  discard(): void {
    this.db.close();
    cleanUp(this.#folder);
  }
}
