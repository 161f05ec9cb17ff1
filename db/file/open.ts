import { existsSync, linkSync, renameSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { MIGRATIONS } from '../migrations/index.ts';
import { addChecksumFunction, keepChecksums, updateChecksumsAfter } from './checksums.ts';
import { keepCopy, unusedBackupPath } from './copies.ts';
import { type Database, LedgerError } from './database.ts';
import { cleanUp, retryWhileLocked } from './disk.ts';
import {
  checkFormat,
  checkLedgerFile,
  checkVacant,
  DAMAGED,
  DamagedLedger,
  NOT_A_LEDGER,
  NoDatabase,
} from './ledger-file.ts';
import { partPathOf } from './leftovers.ts';
import { BUSY_TIMEOUT_MS } from './locks.ts';
import { formatOf, migrate } from './migrate.ts';
import { isOnShare } from './shares.ts';

const CACHE_KIB = 65_536;

/** SQLite's answer to a checkpoint: the pages in the log, and how many of them the ledger's own file now has. */
type Checkpoint = Record<'busy' | 'log' | 'checkpointed', number>;

const CAUSES: Record<string, string> = {
  SQLITE_NOTADB: NOT_A_LEDGER,
  SQLITE_CORRUPT: DAMAGED,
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

function hasCause(error: unknown, kind: typeof LedgerError, sqliteCode: string): boolean {
  if (error instanceof Sqlite.SqliteError) return error.code.startsWith(sqliteCode);
  return error instanceof LedgerError && (hasCause(error.cause, kind, sqliteCode) || error instanceof kind);
}

export function isDamage(error: unknown): boolean {
  return hasCause(error, DamagedLedger, 'SQLITE_CORRUPT');
}

export function isNoDatabase(error: unknown): boolean {
  return hasCause(error, NoDatabase, 'SQLITE_NOTADB');
}

/** On macOS a plain sync leaves the data in the drive's cache. Other systems ignore the last two settings. */
function syncFully(db: Database): void {
  db.exec('PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA checkpoint_fullfsync = ON');
}

function takeName(partPath: string, path: string): void {
  try {
    // Unlike a rename, a link never replaces a ledger that another program has just created.
    linkSync(partPath, path);
  } catch {
    // FAT and some shares have no links.
    retryWhileLocked(() => existsSync(path) || renameSync(partPath, path));
  }
}

/** The ledger gets its name only when complete, so an empty file is never a ledger still being created. */
function create(path: string, migrations: readonly string[]): void {
  checkVacant(path);
  const partPath = partPathOf(path);
  try {
    const db = new Sqlite(partPath);
    try {
      syncFully(db);
      addChecksumFunction(db);
      db.transaction(() => updateChecksumsAfter(db, () => migrate(db, migrations)))();
    } finally {
      db.close();
    }
    takeName(partPath, path);
  } finally {
    cleanUp(partPath);
  }
}

/** The backup is taken under the write lock, so it holds exactly what is then migrated. */
function upgrade(db: Database, path: string, migrations: readonly string[]): void {
  db.transaction(() => {
    const format = formatOf(db);
    if (format >= migrations.length) return;
    const backupPath = unusedBackupPath(path, `format-${format}`);
    const reader = new Sqlite(path, { readonly: true });
    try {
      keepCopy(reader, backupPath);
    } finally {
      reader.close();
    }
    try {
      updateChecksumsAfter(db, () => migrate(db, migrations));
    } catch (error) {
      // The ledger stays as it was, and every further attempt would leave one more copy.
      cleanUp(backupPath);
      throw error;
    }
  }).immediate();
}

/**
 * Opens a ledger in the current format. Nothing is written to a file until it is known to be one of ours. If another
 * program's lock is in the way, this fails at once, for `retryWhileBusy` to try again.
 */
export function openDatabase(path: string, mayCreate: boolean, migrations: readonly string[] = MIGRATIONS): Database {
  let db: Database | undefined;
  try {
    if (mayCreate && !existsSync(path)) create(path, migrations);
    checkLedgerFile(path, migrations.length);
    db = new Sqlite(path, { fileMustExist: true, timeout: 0 });
    // The header is out of date while a change is still in the write-ahead log.
    checkFormat(path, formatOf(db), migrations.length);
    syncFully(db);
    // A write-ahead log needs shared memory, which two computers do not have.
    db.pragma(`journal_mode = ${isOnShare(path) ? 'DELETE' : 'WAL'}`);
    db.pragma('foreign_keys = ON');
    db.pragma(`cache_size = -${CACHE_KIB}`);
    addChecksumFunction(db);
    if (formatOf(db) < migrations.length) upgrade(db, path, migrations);
    keepChecksums(db);
    db.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
    return db;
  } catch (error) {
    db?.close();
    throw explainLedgerError(error, path);
  }
}

/**
 * Writes the write-ahead log into the ledger's own file, and waits for nobody. It is `blocked` while another program
 * reads an earlier state or is doing the same, and `failed` if the disk is full or gone. The log then keeps the changes.
 */
export function foldInJournal(db: Database): 'done' | 'blocked' | 'failed' {
  try {
    const [{ busy, log, checkpointed }] = db.pragma('wal_checkpoint(PASSIVE)') as [Checkpoint];
    return !busy && checkpointed === log ? 'done' : 'blocked';
  } catch (error) {
    return error instanceof Sqlite.SqliteError && /^SQLITE_(FULL|IOERR)/.test(error.code) ? 'failed' : 'blocked';
  }
}
