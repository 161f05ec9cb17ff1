import type { Database } from '../file/database.ts';
import { sources } from './001-sources.ts';
import { decisions } from './002-decisions.ts';
import { mappings } from './003-mappings.ts';
import { outgoing } from './004-outgoing.ts';
import { doubts } from './005-doubts.ts';

/** Format N is the result of the first N. A released migration never changes. */
export const MIGRATIONS: readonly string[] = [sources, decisions, mappings, outgoing, doubts];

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
