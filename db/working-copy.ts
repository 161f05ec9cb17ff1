import { accessSync, chmodSync, constants, copyFileSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { type Database, LedgerError } from './database.ts';
import { checkExists, explainLedgerError, openDatabase } from './open.ts';

export function isWriteProtected(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK);
    return false;
  } catch {
    return existsSync(path);
  }
}

/** Changes with every write to the ledger. */
function signatureOf(path: string): string {
  const stats = [path, `${path}-wal`].map((file) => statSync(file, { throwIfNoEntry: false }));
  return stats.map((stat) => (stat?.size ? `${stat.size}@${stat.mtimeMs}` : '')).join();
}

/** A closed ledger is copied as a plain file, since even a reader of SQLite's would write beside it. */
function copyLedger(path: string, copyPath: string, signature: string): void {
  if (!existsSync(`${path}-wal`)) {
    copyFileSync(path, copyPath, constants.COPYFILE_FICLONE);
    chmodSync(copyPath, 0o600);
    if (signatureOf(path) === signature) return;
    rmSync(copyPath);
  }
  const original = new Sqlite(path, { readonly: true });
  try {
    original.prepare('VACUUM INTO ?').run(copyPath);
  } finally {
    original.close();
  }
}

/** A private copy of a ledger, in which results can be computed and formats raised while the original stays untouched. */
export class WorkingCopy {
  readonly db: Database;
  readonly #original: string;
  readonly #signature: string;
  readonly #folder: string;

  constructor(path: string) {
    checkExists(path);
    this.#original = path;
    this.#signature = signatureOf(path);
    this.#folder = mkdtempSync(join(tmpdir(), 'carhire-copy-'));
    const copyPath = join(this.#folder, 'ledger');
    try {
      copyLedger(path, copyPath, this.#signature);
      this.db = openDatabase(copyPath, false);
    } catch (error) {
      rmSync(this.#folder, { recursive: true, force: true });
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
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
