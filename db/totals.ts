import { column, type Database, statement } from './database.ts';
import { isBusy } from './locks.ts';

export type TotalSubject = 'hire' | 'findings';

/** A sum over a whole book, kept until the book changes. `key` tells it from the book's other sums. */
export function keptTotal<Total>(
  db: Database,
  book: number,
  subject: TotalSubject,
  key: string,
  add: () => Total,
): Total {
  const sql = 'SELECT json FROM derived_total WHERE book = ? AND subject = ? AND key = ?';
  const [json] = column<string>(db, sql, book, subject, key);
  if (json !== undefined) return JSON.parse(json);
  const total = add();
  try {
    const insert = 'INSERT INTO derived_total (book, subject, key, json) VALUES (?, ?, ?, ?)';
    statement(db, insert).run(book, subject, key, JSON.stringify(total));
  } catch (error) {
    // A reader does not wait for another program's write. The sum is kept some other time.
    if (!isBusy(error)) throw error;
  }
  return total;
}

export function dropTotals(db: Database, book: number, subject?: TotalSubject): void {
  statement(db, 'DELETE FROM derived_total WHERE book = ? AND subject = ifnull(?, subject)').run(book, subject ?? null);
}
