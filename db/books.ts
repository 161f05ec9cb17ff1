import type { Car } from '../core/car.ts';
import type { Month } from '../core/time.ts';
import { column, type Database, statement } from './database.ts';
import { digestOf } from './integrity.ts';

/** One road's month whose results are stored. Results that are not current are computed again before use. */
export interface StoredBook {
  id: number;
  road: string;
  month: Month;
}

const RESULT_TABLES = ['derived_hire', 'derived_finding'];

export function findCurrentBook(db: Database, road: string, month: Month): StoredBook | undefined {
  const sql = 'SELECT id, road, month FROM derived_book WHERE road = ? AND month = ? AND is_current';
  return statement<StoredBook>(db, sql).get(road, month);
}

export function currentBooks(db: Database): StoredBook[] {
  return statement<StoredBook>(db, 'SELECT id, road, month FROM derived_book WHERE is_current').all();
}

/** Empties a book, or adds it, and marks it current. The caller fills it in the same transaction. */
export function startBook(db: Database, road: string, month: Month): StoredBook {
  const book = statement<StoredBook>(
    db,
    `INSERT INTO derived_book (road, month, is_current) VALUES (?, ?, 1)
     ON CONFLICT DO UPDATE SET is_current = 1 RETURNING id, road, month`,
  ).get(road, month) as StoredBook;
  for (const table of RESULT_TABLES) statement(db, `DELETE FROM ${table} WHERE book = ?`).run(book.id);
  return book;
}

/** Outdates the books of some months, or of all. */
export function outdateBooks(db: Database, months?: readonly Month[]): void {
  statement(
    db,
    'UPDATE derived_book SET is_current = 0 WHERE :months IS NULL OR month IN (SELECT value FROM json_each(:months))',
  ).run({ months: months ? JSON.stringify(months) : null });
}

export function deleteResults(db: Database, book: number, cars: readonly Car[]): void {
  const list = JSON.stringify(cars);
  for (const table of RESULT_TABLES) {
    statement(db, `DELETE FROM ${table} WHERE book = ? AND car IN (SELECT value FROM json_each(?))`).run(book, list);
  }
}

/** A digest of a book's results, whatever number the book has. */
export function digestOfBook(db: Database, book: number): string {
  const digests = RESULT_TABLES.map((table) => {
    const names = column<string>(db, "SELECT name FROM pragma_table_info(?) WHERE name <> 'book'", table);
    return digestOf(db, `SELECT ${names.join(', ')} FROM ${table} WHERE book = ?`, book);
  });
  return digests.join();
}
