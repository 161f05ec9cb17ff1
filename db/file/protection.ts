import { randomBytes } from 'node:crypto';
import { accessSync, closeSync, constants, existsSync, openSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { cleanUp, codeOf } from './disk.ts';
import { clearLeftovers } from './leftovers.ts';
import { realPathOf } from './shares.ts';

/** A full disk or another program's lock is not protection, and gets its own message when the ledger is written. */
const DENIED_CODES = new Set(['EACCES', 'EPERM', 'EROFS']);

/** Touches nothing, so it is safe on an open ledger. On Windows it sees the read-only attribute, but no permissions. */
export function isMarkedProtected(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(realPathOf(path)), constants.W_OK);
    return false;
  } catch {
    return existsSync(path);
  }
}

function isDenied(attempt: () => void): boolean {
  try {
    attempt();
    return false;
  } catch (error) {
    return DENIED_CODES.has(codeOf(error));
  }
}

function writeBeside(path: string): void {
  const realPath = realPathOf(path);
  clearLeftovers(dirname(realPath), `${basename(realPath)}.`, /^(\d+)-\w+\.probe$/);
  // Windows denies a name whose last file a scanner still holds, so no name is used twice.
  const probePath = `${realPath}.${process.pid}-${randomBytes(4).toString('hex')}.probe`;
  try {
    writeFileSync(probePath, 'probe', { flag: 'wx' });
  } finally {
    cleanUp(probePath);
  }
}

/**
 * Opens the ledger for writing, which changes neither its bytes nor its time, and writes a file beside it as SQLite
 * must. Do not call it on a ledger that this process has open: closing any handle on a file drops its POSIX locks.
 */
export function isWriteProtected(path: string): boolean {
  if (!existsSync(path)) return false;
  return (
    isMarkedProtected(path) || isDenied(() => closeSync(openSync(path, 'r+'))) || isDenied(() => writeBeside(path))
  );
}
