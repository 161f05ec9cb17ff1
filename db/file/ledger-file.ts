// Checks a ledger file without SQLite, which may write to a file, or beside it, merely by opening it.
import { closeSync, existsSync, lstatSync, openSync, readlinkSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { LedgerError } from './database.ts';
import { APPLICATION_ID } from './migrate.ts';
import { realPathOf } from './shares.ts';

/** The endings of the files in which SQLite holds changes, or the way to undo them. */
export const JOURNALS = ['-wal', '-journal'];
/** The endings of the ledger's own file and of all that SQLite keeps beside it. */
export const LEDGER_ENDINGS = ['', ...JOURNALS, '-shm'];

const MAGIC = 'SQLite format 3\0';
const HEADER = { bytes: 100, pageSize: 16, writeVersion: 18, pageCount: 28, format: 60, application: 68 };
const WAL_VERSION = 2;

export const NOT_A_LEDGER = 'is not a ledger. It was left as it is.';
export const DAMAGED = 'is damaged. It was left as it is: restore a backup, or import the files into a new ledger.';

export class DamagedLedger extends LedgerError {}
/** The path holds no database, so a restore may move aside whatever is there. */
export class NoDatabase extends LedgerError {}

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

function journalOf(path: string): string | undefined {
  return JOURNALS.map((ending) => path + ending).find((file) => sizeOf(file) > 0);
}

/** Distinguishes the file from a later one with the same name. Empty if the file does not exist. */
export function identityOf(path: string): string {
  if (!existsSync(path)) return '';
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev}:${ino}`;
}

/** Changes with every write to the ledger. */
export function signatureOf(path: string): string {
  const realPath = realPathOf(path);
  const stats = [realPath, `${realPath}-wal`].map((file) => statSync(file, { throwIfNoEntry: false }));
  return stats.map((stat) => (stat?.size ? `${stat.ino}:${stat.size}@${stat.mtimeMs}` : '')).join();
}

export function checkFormat(path: string, format: number, newestFormat: number): void {
  if (format <= newestFormat) return;
  throw new LedgerError(
    `${path} was written by a newer Car Hire Ledger (format ${format}; this one reads up to ${newestFormat}). Update the application to open it.`,
  );
}

/** Refuses to create a ledger where an existing one seems to have gone missing. */
export function checkVacant(path: string): void {
  if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory())
    throw new LedgerError(`The folder ${dirname(path)} does not exist or cannot be reached, so no ledger was opened.`);
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new LedgerError(`${path} is a link to ${readlinkSync(path)}, which cannot be reached. No ledger was opened.`);
  const journal = journalOf(path);
  // Another program may have created the ledger just now.
  if (journal && !existsSync(path))
    throw new NoDatabase(
      `There is no ledger at ${path}, but ${journal} is there and may hold a moved ledger's last changes. Put the two together again.`,
    );
}

function readHeader(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const header = Buffer.alloc(HEADER.bytes);
    return header.subarray(0, readSync(file, header));
  } finally {
    closeSync(file);
  }
}

/**
 * Returns the format in the file's header. Do not call it on a ledger that this process has open: closing any handle on
 * a file drops the process's POSIX locks on it.
 */
export function checkLedgerFile(path: string, newestFormat: number): number {
  if (!existsSync(path)) {
    checkVacant(path);
    throw new LedgerError(`There is no ledger at ${path}. An import creates one.`);
  }
  if (!statSync(path).isFile()) throw new LedgerError(`${path} is a folder or a device, not a ledger.`);
  const realPath = realPathOf(path);
  const hasWal = sizeOf(`${realPath}-wal`) > 0;
  const hadJournal = journalOf(realPath) !== undefined;
  const header = readHeader(path);
  if (header.length === 0) throw new NoDatabase(`${path} is empty, not a ledger. It was left as it is.`);
  if (header.toString('latin1', 0, MAGIC.length) !== MAGIC) throw new NoDatabase(`${path} ${NOT_A_LEDGER}`);
  if (header.length < HEADER.bytes) throw new DamagedLedger(`${path} ${DAMAGED}`);
  if (header.readUInt32BE(HEADER.application) !== APPLICATION_ID)
    throw new LedgerError(`${path} is a database of another program, not a ledger. It was left as it is.`);
  const format = header.readUInt32BE(HEADER.format);
  checkFormat(path, format, newestFormat);
  // SQLite would lay the other ledger's pages over this one's.
  if (hasWal && header[HEADER.writeVersion] !== WAL_VERSION)
    throw new NoDatabase(
      `${realPath}-wal belongs to a ledger that ${path} has replaced. Both were left as they are: move the first away.`,
    );
  // SQLite would read the missing part of a last page as zeros.
  const isCut = sizeOf(path) < header.readUInt32BE(HEADER.pageCount) * header.readUInt16BE(HEADER.pageSize);
  // A journal may hold the missing pages, and another program may begin or end one at any moment.
  if (isCut && !hadJournal && !journalOf(realPath)) throw new DamagedLedger(`${path} ${DAMAGED}`);
  return format;
}
