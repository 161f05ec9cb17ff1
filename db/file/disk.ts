// Every rename, removal and new folder goes through here, because Windows refuses some that other systems allow.
import { existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';

/** What Windows reports while a virus scanner or an indexer holds a file, or a file in the folder being removed. */
const LOCK_CODES = new Set(['EPERM', 'EBUSY', 'EACCES', 'ENOTEMPTY']);
/** A second and a half in all. */
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 400, 500];

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** Blocks while it waits, since some callers are inside a transaction. A lasting failure throws the system's error. */
export function retryWhileLocked<Result>(work: () => Result, pausesMs: readonly number[] = PAUSES_MS): Result {
  for (const pauseMs of pausesMs) {
    try {
      return work();
    } catch (error) {
      if (!LOCK_CODES.has(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
  return work();
}

/** Creates the folder and its parents, unless it exists. */
export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    // For a drive's root, Windows answers EPERM instead of saying that it exists.
    if (!existsSync(folder) || !statSync(folder).isDirectory()) throw error;
  }
}

export function renameFile(from: string, to: string): void {
  retryWhileLocked(() => renameSync(from, to));
}

/** For a file that must be gone before the work can go on. */
export function removeFile(path: string): void {
  retryWhileLocked(() => rmSync(path, { force: true }));
}

/**
 * Removes a file or a whole folder, and returns false if it is still there. It never throws: cleaning up must not turn
 * a success into a failure, or hide the cause of one.
 */
export function cleanUp(path: string, pausesMs?: readonly number[]): boolean {
  try {
    retryWhileLocked(() => rmSync(path, { recursive: true, force: true }), pausesMs);
    return true;
  } catch {
    return false;
  }
}
