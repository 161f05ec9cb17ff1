import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { unusedBackupPath, writeCopy } from './copies.ts';
import { type Database, LedgerError } from './database.ts';
import { APPLICATION_ID, formatOf, MIGRATIONS, migrate } from './migrations/index.ts';

const BUSY_TIMEOUT_MS = 60_000;
const CACHE_KIB = 65_536;

const CAUSES: Record<string, string> = {
  SQLITE_NOTADB: 'is not a ledger. It was left as it is.',
  SQLITE_CORRUPT: 'is damaged. It was left as it is: restore a backup, or import the files into a new ledger.',
  SQLITE_CANTOPEN: 'cannot be opened. Check that it is a file, and that you may write to it and to its folder.',
  SQLITE_READONLY: 'cannot be written. Check that you may write to it and to its folder.',
  SQLITE_BUSY: 'is being changed by another program. Try again when that has finished.',
  SQLITE_FULL: 'cannot grow, because the disk is full. Nothing was changed.',
  SQLITE_IOERR: 'could not be read or written: the disk may be full or gone. Nothing was changed.',
};

/** Puts SQLite's complaints about the file into the user's words, and passes any other error on as it is. */
export function explainLedgerError(error: unknown, path: string): unknown {
  const cause = error instanceof Sqlite.SqliteError && CAUSES[error.code.split('_', 2).join('_')];
  return cause ? new LedgerError(`${path} ${cause}`, { cause: error }) : error;
}

function sqliteCodeOf(error: unknown): string {
  if (error instanceof LedgerError) return sqliteCodeOf(error.cause);
  return error instanceof Sqlite.SqliteError ? error.code : '';
}

export function isDamage(error: unknown): boolean {
  return sqliteCodeOf(error).startsWith('SQLITE_CORRUPT');
}

export function isNoDatabase(error: unknown): boolean {
  return sqliteCodeOf(error) === 'SQLITE_NOTADB';
}

function checkIsOurs(db: Database, path: string, newestFormat: number): void {
  const isEmpty = db.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0;
  if (!isEmpty && db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new LedgerError(`${path} is a database of another program, not a ledger. It was left as it is.`);
  }
  if (formatOf(db) > newestFormat) {
    throw new LedgerError(
      `${path} was written by a newer Car Hire Ledger (format ${formatOf(db)}; this one reads up to ${newestFormat}). Update the application to open it.`,
    );
  }
}

export function checkExists(path: string): void {
  if (!existsSync(path)) throw new LedgerError(`There is no ledger at ${path}. An import creates one.`);
  if (statSync(path).size === 0) throw new LedgerError(`${path} is empty, not a ledger. It was left as it is.`);
}

/** Opens a ledger in the current format. Nothing is written to a file until it is known to be one of ours. */
export function openDatabase(path: string, mayCreate: boolean, migrations: readonly string[] = MIGRATIONS): Database {
  if (!existsSync(dirname(path))) {
    throw new LedgerError(`The folder ${dirname(path)} does not exist or cannot be reached, so no ledger was opened.`);
  }
  if (!mayCreate) checkExists(path);
  let db: Database | undefined;
  try {
    db = new Sqlite(path, { timeout: BUSY_TIMEOUT_MS });
    checkIsOurs(db, path, migrations.length);
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    db.pragma(`cache_size = -${CACHE_KIB}`);
    if (formatOf(db) < migrations.length) {
      if (formatOf(db) > 0) writeCopy(db, unusedBackupPath(path, `format-${formatOf(db)}`));
      migrate(db, migrations);
    }
    return db;
  } catch (error) {
    db?.close();
    throw explainLedgerError(error, path);
  }
}
