import { createHash } from 'node:crypto';
import { column, type Database, statement } from './database.ts';
import { beginWriting } from './locks.ts';

export function integrityProblems(db: Database): string[] {
  const complaints = column<string>(db, 'PRAGMA integrity_check(20)').filter((line) => line !== 'ok');
  const orphans = new Set(column<string>(db, 'PRAGMA foreign_key_check'));
  return [
    ...complaints.map((complaint) => `The file is damaged: ${complaint}`),
    ...[...orphans].map((table) => `Rows of the ${table} table belong to something that is no longer there.`),
  ];
}

/** Tells whether two runs of a query gave the same rows, in whatever order. */
export function digestOf(db: Database, sql: string, ...parameters: unknown[]): string {
  let total = 0n;
  const rows = db.prepare(sql).raw();
  for (const row of rows.iterate(...parameters)) {
    total += createHash('sha256').update(JSON.stringify(row)).digest().readBigUInt64BE();
  }
  return total.toString(16);
}

export interface KeptTotal {
  subject: string;
  key: string;
  json: string;
}

export function takeKeptTotals(db: Database, roadMonth: number): KeptTotal[] {
  return statement<KeptTotal>(db, 'DELETE FROM derived_total WHERE roadMonth = ? RETURNING subject, key, json').all(
    roadMonth,
  );
}

/** Runs `work` and takes back whatever it wrote. */
export async function rehearsal<Result>(db: Database, work: () => Promise<Result>): Promise<Result> {
  await beginWriting(db);
  try {
    return await work();
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}
