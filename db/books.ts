import type { Month } from '../core/time.ts';
import { LATEST_SOURCE, type Readings } from './alarms.ts';
import { column, type Database, statement } from './database.ts';
import { digestOf } from './integrity.ts';

/** One road's month. */
export interface BookName {
  road: string;
  month: Month;
}

/** One road's month whose results are stored. They are brought up to date before they are used. */
export interface StoredBook extends BookName {
  id: number;
}

/** How much of a book must be computed again: nothing, the cars with new facts or an alarm that is due, or every car. */
export type Staleness = 'none' | 'some' | 'all';

const RESULT_TABLES = ['derived_hire', 'derived_finding', 'derived_doubt', 'derived_report_tally'];

export function findBook(db: Database, { road, month }: BookName): StoredBook | undefined {
  const sql = 'SELECT id, road, month FROM derived_book WHERE road = ? AND month = ?';
  return statement<StoredBook>(db, sql).get(road, month);
}

export function addBook(db: Database, { road, month }: BookName): StoredBook {
  const { lastInsertRowid } = statement(db, 'INSERT INTO derived_book (road, month) VALUES (?, ?)').run(road, month);
  return { id: Number(lastInsertRowid), road, month };
}

/** Alarms say nothing of a clock that has gone back. */
export function stalenessOf(db: Database, { id }: StoredBook, readings: Readings): Staleness {
  const sql = `SELECT CASE WHEN NOT isWhole OR :today < today OR :feed < feed THEN 'all'
    WHEN throughSource < ${LATEST_SOURCE} OR :today >= dueToday OR :feed >= dueFeed THEN 'some' ELSE 'none' END FROM derived_book WHERE id = :id`;
  return column<Staleness>(db, sql, { ...readings, id })[0] ?? 'all';
}

/** The last file that the book's results take in. */
export function sourceReached(db: Database, { id }: StoredBook): number {
  return column<number>(db, 'SELECT throughSource FROM derived_book WHERE id = ?', id)[0] ?? 0;
}

/** The books that have been computed, and not outdated as a whole since. */
export function wholeBooks(db: Database): StoredBook[] {
  return statement<StoredBook>(db, 'SELECT id, road, month FROM derived_book WHERE isWhole').all();
}

/** Outdates every car in the books of some months, or of all. */
export function outdateBooks(db: Database, months?: readonly Month[]): void {
  statement(
    db,
    'UPDATE derived_book SET isWhole = 0 WHERE :months IS NULL OR month IN (SELECT value FROM json_each(:months))',
  ).run({ months: months ? JSON.stringify(months) : null });
}

/** Leaves no trace of what was raised, so that nothing then counts as resolved. */
export function forgetBooks(db: Database): void {
  for (const table of [...RESULT_TABLES, 'derived_alarm', 'derived_total', 'derived_book'])
    db.exec(`DELETE FROM ${table}`);
}

/** A digest of a book's results, whatever number the book has. */
export function digestOfBook(db: Database, book: number): string {
  const digests = RESULT_TABLES.map((table) => {
    const names = column<string>(db, "SELECT name FROM pragma_table_info(?) WHERE name <> 'book'", table);
    return digestOf(db, `SELECT ${names.join(', ')} FROM ${table} WHERE book = ?`, book);
  });
  return digests.join();
}
