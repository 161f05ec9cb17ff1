import { column, type Database, statement } from '../file/database.ts';
import { isBusy } from '../file/locks.ts';

export type TotalSubject = 'hire' | 'findings';

/** A sum over a whole book, kept until the book changes. `key` tells it from the book's other sums. */
export function keptTotal<Total>(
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
  try {
    const insert = 'INSERT INTO derived_total (roadMonth, subject, key, json) VALUES (?, ?, ?, ?)';
    statement(db, insert).run(roadMonth, subject, key, JSON.stringify(total));
  } catch (error) {
    // A reader does not wait for another program's write. The sum is kept some other time.
    if (!isBusy(error)) throw error;
  }
  return total;
}

export function dropTotals(db: Database, roadMonth: number, subject?: TotalSubject): void {
  statement(db, 'DELETE FROM derived_total WHERE roadMonth = ? AND subject = ifnull(?, subject)').run(
    roadMonth,
    subject ?? null,
  );
}
