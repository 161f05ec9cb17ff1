import type { Database } from './database.ts';

/** "CHL1", which marks an SQLite file as a ledger. */
export const APPLICATION_ID = 0x43484c31;

export function formatOf(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** Brings a ledger up to the last of `migrations` in one transaction. */
export function migrate(db: Database, migrations: readonly string[]): void {
  db.transaction(() => {
    // Read under the write lock: another program may have just done the same.
    for (const migration of migrations.slice(formatOf(db))) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
