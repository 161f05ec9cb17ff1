import { dueCars, type Readings, saveReadings } from '../db/alarms.ts';
import { addBook, type BookName, findBook, type StoredBook, sourceReached, stalenessOf } from '../db/books.ts';
import { type Database, snapshot, transaction } from '../db/database.ts';
import { allCars } from '../db/facts.ts';
import { keptCars } from '../db/kept-findings.ts';
import { compute, type Work } from './compute.ts';
import type { Ledger } from './ledger.ts';
import type { Task } from './task.ts';

type Use<Books, Result> = (books: Books) => Result | Promise<Result>;

function workFor(db: Database, book: StoredBook, readings: Readings): Work[] {
  const staleness = stalenessOf(db, book, readings);
  if (staleness === 'none') return [];
  if (staleness === 'all')
    return [{ book, cars: new Set([...allCars(db), ...keptCars(db, book)]), afterSource: Infinity }];
  return [{ book, cars: new Set(dueCars(db, book.id, readings)), afterSource: sourceReached(db, book) }];
}

/** Brings books up to date, or computes them for the first time, in one pass over the cars. */
export function freshBooks(ledger: Ledger, names: readonly BookName[], task: Task): Promise<StoredBook[]> {
  const { db } = ledger;
  return transaction(db, async () => {
    const readings = ledger.readings();
    const books = names.map((name) => findBook(db, name) ?? addBook(db, name));
    const work = books.flatMap((book) => workFor(db, book, readings));
    if (work.length > 0) await compute(ledger, work, readings, task);
    for (const { book } of work) saveReadings(db, book.id, readings);
    return books;
  });
}

/** Reads from books, which are first brought up to date. */
export async function withBooks<Result>(
  ledger: Ledger,
  names: readonly BookName[],
  task: Task,
  read: Use<StoredBook[], Result>,
): Promise<Result> {
  const { db } = ledger;
  // Another program's import can outdate a book between the two steps.
  for (let attempt = 0; attempt < 2; attempt += 1) {
    const found = await snapshot(db, async () => {
      const readings = ledger.readings();
      const books = names.flatMap((name) => findBook(db, name) ?? []);
      const areFresh =
        books.length === names.length && books.every((book) => stalenessOf(db, book, readings) === 'none');
      return areFresh && { result: await read(books) };
    });
    if (found) return found.result;
    await freshBooks(ledger, names, task);
  }
  return transaction(db, async () => read(await freshBooks(ledger, names, task)));
}

export function withBook<Result>(
  ledger: Ledger,
  name: BookName,
  task: Task,
  read: Use<StoredBook, Result>,
): Promise<Result> {
  return withBooks(ledger, [name], task, ([book]) => read(book as StoredBook));
}

/** Acts on a book as it stands, with no other program writing in between. */
export function changeBook<Result>(
  ledger: Ledger,
  name: BookName,
  task: Task,
  act: Use<StoredBook, Result>,
): Promise<Result> {
  return transaction(ledger.db, () => withBook(ledger, name, task, act));
}
