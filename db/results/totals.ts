import { column, type Database, statement } from '../file/database.ts';
import { isBusy } from '../file/locks.ts';

export type TotalSubject = 'hire' | 'findings' | 'accounts';

/** A reader does not wait for another program's write. A later call caches the result instead. */
export function cacheIfFree(db: Database, insert: string, values: unknown[]): void {
  try {
    statement(db, insert).run(values);
  } catch (error) {
    if (!isBusy(error)) throw error;
  }
}

/** A total over a road month, cached until its results change. `key` distinguishes it from the other totals. */
export function cachedTotal<Total>(
  db: Database,
  roadMonth: number,
  subject: TotalSubject,
  key: string,
  add: () => Total,
): Total {
  const sql = 'SELECT json FROM derived_total WHERE roadMonth = ? AND subject = ? AND key = ?';
  const [json] = column<string>(db, sql, roadMonth, subject, key);
  if (json !== undefined) return JSON.parse(json);
  const total = add();
  const insert = 'INSERT INTO derived_total (roadMonth, subject, key, json) VALUES (?, ?, ?, ?)';
  cacheIfFree(db, insert, [roadMonth, subject, key, JSON.stringify(total)]);
  return total;
}

export function dropTotals(db: Database, roadMonth: number, subject?: TotalSubject): void {
  const sql = 'DELETE FROM derived_total WHERE roadMonth = ? AND subject = ifnull(?, subject)';
  statement(db, sql).run(roadMonth, subject ?? null);
  if ((subject ?? 'hire') === 'hire') statement(db, 'DELETE FROM derived_column WHERE roadMonth = ?').run(roadMonth);
}

export interface CachedTotal {
  subject: string;
  key: string;
  json: string;
}

export function takeCachedTotals(db: Database, roadMonth: number): CachedTotal[] {
  return statement<CachedTotal>(db, 'DELETE FROM derived_total WHERE roadMonth = ? RETURNING subject, key, json').all(
    roadMonth,
  );
}
