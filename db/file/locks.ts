import { setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';

/** Limits SQLite's own waits, which cannot show progress or be canceled. */
export const BUSY_TIMEOUT_MS = 60_000;
/** Long enough for another program to import a large road's month. */
const LONGEST_WAIT_MS = 600_000;
const RETRY_EVERY_MS = 50;

/** Is told how long a wait has lasted, and can end it by throwing. */
type WaitWatcher = (waitedMs: number) => void;

const watchers = new WeakMap<Sqlite.Database, WaitWatcher>();

export function watchWaits(db: Sqlite.Database, watcher: WaitWatcher): void {
  watchers.set(db, watcher);
}

export function isBusy(error: unknown): boolean {
  if (error instanceof Sqlite.SqliteError) return error.code.startsWith('SQLITE_BUSY');
  return error instanceof Error && isBusy(error.cause);
}

/** Tries again for as long as another program's lock is in the way. */
export async function retryWhileBusy<Result>(attempt: () => Result, watcher?: WaitWatcher): Promise<Result> {
  const startMs = performance.now();
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!isBusy(error) || performance.now() - startMs > LONGEST_WAIT_MS) throw error;
    }
    await setTimeout(RETRY_EVERY_MS);
    watcher?.(performance.now() - startMs);
  }
}

export function withoutWaiting<Result>(db: Sqlite.Database, attempt: () => Result): Result {
  db.exec('PRAGMA busy_timeout = 0');
  try {
    return attempt();
  } finally {
    db.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
  }
}

export async function beginWriting(db: Sqlite.Database): Promise<void> {
  await retryWhileBusy(() => withoutWaiting(db, () => db.exec('BEGIN IMMEDIATE')), watchers.get(db));
}
