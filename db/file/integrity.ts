import { createHash } from 'node:crypto';
import { column, type Database } from './database.ts';
import { beginWriting } from './locks.ts';

export function integrityProblems(db: Database): string[] {
  const complaints = column<string>(db, 'PRAGMA integrity_check(20)').filter((line) => line !== 'ok');
  const orphans = new Set(column<string>(db, 'PRAGMA foreign_key_check'));
  return [
    ...complaints.map((complaint) => `The file is damaged: ${complaint}`),
    ...[...orphans].map((table) => `Rows of the ${table} table belong to something that is no longer there.`),
  ];
}

/** A hash of a query's rows that does not depend on their order. */
export function digestOf(db: Database, sql: string, ...parameters: unknown[]): string {
  let total = 0n;
  const rows = db.prepare(sql).raw();
  for (const row of rows.iterate(...parameters)) {
    total += createHash('sha256').update(JSON.stringify(row)).digest().readBigUInt64BE();
  }
  return total.toString(16);
}

/** Runs `work` and rolls back whatever it wrote. */
export async function dryRun<Result>(db: Database, work: () => Promise<Result>): Promise<Result> {
  await beginWriting(db);
  try {
    return await work();
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}
