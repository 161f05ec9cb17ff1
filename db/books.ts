import type { Month } from '../core/time.ts';
import { column, type Database, statement } from './database.ts';
import { digestOf } from './integrity.ts';

/** One road's month. */
export interface BookName {
  road: string;
  month: Month;
}

/** One road's month whose results are stored. Results that are not current are computed again before use. */
export interface StoredBook extends BookName {
  id: number;
}

const RESULT_TABLES = ['derived_hire', 'derived_finding'];

export function findCurrentBook(db: Database, road: string, month: Month): StoredBook | undefined {
  const sql = 'SELECT id, road, month FROM derived_book WHERE road = ? AND month = ? AND is_current';
  return statement<StoredBook>(db, sql).get(road, month);
}

export function currentBooks(db: Database): StoredBook[] {
  return statement<StoredBook>(db, 'SELECT id, road, month FROM derived_book WHERE is_current').all();
}

export function findBook(db: Database, { road, month }: BookName): StoredBook | undefined {
  return statement<StoredBook>(db, 'SELECT id, road, month FROM derived_book WHERE road = ? AND month = ?').get(
    road,
    month,
  );
}

/** Marks a book current, adding it if it is new. The caller computes every car in the same transaction. */
export function startBook(db: Database, road: string, month: Month): StoredBook {
  return statement<StoredBook>(
    db,
    `INSERT INTO derived_book (road, month, is_current) VALUES (?, ?, 1)
     ON CONFLICT DO UPDATE SET is_current = 1 RETURNING id, road, month`,
  ).get(road, month) as StoredBook;
}

/** Outdates the books of some months, or of all. */
export function outdateBooks(db: Database, months?: readonly Month[]): void {
  statement(
    db,
    'UPDATE derived_book SET is_current = 0 WHERE :months IS NULL OR month IN (SELECT value FROM json_each(:months))',
  ).run({ months: months ? JSON.stringify(months) : null });
}

/** Leaves no trace of what was raised, so that nothing then counts as resolved. */
export function forgetBooks(db: Database): void {
  for (const table of [...RESULT_TABLES, 'derived_book']) db.exec(`DELETE FROM ${table}`);
}

/** A digest of a book's results, whatever number the book has. */
export function digestOfBook(db: Database, book: number): string {
  const digests = RESULT_TABLES.map((table) => {
    const names = column<string>(db, "SELECT name FROM pragma_table_info(?) WHERE name <> 'book'", table);
    return digestOf(db, `SELECT ${names.join(', ')} FROM ${table} WHERE book = ?`, book);
  });
  return digests.join();
}
