import type Sqlite from 'better-sqlite3';
import { beginWriting } from './locks.ts';

export type Database = Sqlite.Database;

/** A ledger that cannot be opened or written. The message names the file, the cause and the remedy. */
export class LedgerError extends Error {}

const prepared = new WeakMap<Database, Map<string, Sqlite.Statement<unknown[], unknown>>>();

/** A prepared statement, kept for the life of the connection. */
export function statement<Row = never>(db: Database, sql: string): Sqlite.Statement<unknown[], Row> {
  let statements = prepared.get(db);
  if (!statements) {
    statements = new Map();
    prepared.set(db, statements);
  }
  let found = statements.get(sql);
  if (!found) {
    found = db.prepare(sql);
    statements.set(sql, found);
  }
  return found as Sqlite.Statement<unknown[], Row>;
}

/** The first column of each row. */
export function column<Value>(db: Database, sql: string, ...parameters: unknown[]): Value[] {
  return statement<Value>(db, sql)
    .pluck()
    .all(...parameters);
}

/** The first column of each row, parsed as JSON. */
export function jsonColumn<Value>(db: Database, sql: string, ...parameters: unknown[]): Value[] {
  return column<string>(db, sql, ...parameters).map((json) => JSON.parse(json));
}

/** Many rows' blobs as one, with each row's key and where its blob ends. That is several times faster than the rows. */
export function joinedBlobs(
  db: Database,
  key: string,
  blob: string,
  from: string,
  parameter: unknown,
): { keys: number[]; ends: number[]; bytes: Uint8Array } {
  const sql = `SELECT json_group_array(${key}), json_group_array(length(${blob})), CAST(group_concat(${blob}, '') AS BLOB) FROM ${from}`;
  const [keys, lengths, bytes] = statement(db, sql).raw().get(parameter) as unknown as [
    string,
    string,
    Uint8Array | null,
  ];
  const ends: number[] = JSON.parse(lengths);
  for (let at = 1; at < ends.length; at += 1) (ends[at] as number) += ends[at - 1] as number;
  return {
    keys: JSON.parse(keys),
    ends,
    bytes: bytes ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length) : new Uint8Array(),
  };
}

/** Inserts a row whose keys are the columns' names, and returns its id. */
export function insert(db: Database, table: string, row: object): number {
  const names = Object.keys(row);
  const sql = `INSERT INTO ${table} (${names}) VALUES (${names.map(() => '?')})`;
  return Number(statement(db, sql).run(Object.values(row)).lastInsertRowid);
}

/** Commits all of `work` or none of it. Inside another transaction, a failure undoes only `work`. */
export async function transaction<Result>(db: Database, work: () => Promise<Result> | Result): Promise<Result> {
  const isNested = db.inTransaction;
  if (isNested) db.exec('SAVEPOINT part');
  else await beginWriting(db);
  try {
    const result = await work();
    db.exec(isNested ? 'RELEASE part' : 'COMMIT');
    return result;
  } catch (error) {
    // SQLite has already rolled back after a full disk.
    if (db.inTransaction) db.exec(isNested ? 'ROLLBACK TO part; RELEASE part' : 'ROLLBACK');
    throw error;
  }
}

/** Runs several reads against one state of the ledger, whatever another program writes meanwhile. */
export async function snapshot<Result>(db: Database, work: () => Promise<Result> | Result): Promise<Result> {
  if (db.inTransaction) return work();
  db.exec('BEGIN');
  try {
    return await work();
  } finally {
    if (db.inTransaction) db.exec('COMMIT');
  }
}

export interface Page {
  offset?: number | undefined;
  limit?: number | undefined;
}

/** The named parameters for `LIMIT :limit OFFSET :offset`. */
export function pageParameters({ offset = 0, limit = -1 }: Page): { offset: number; limit: number } {
  return { offset, limit };
}
