import type { Car } from '../core/car.ts';
import type { CarFacts } from '../core/history.ts';
import { saveReadings, storedReadings, takeDueCars } from '../db/alarms.ts';
import { type BookName, currentBooks, findCurrentBook, outdateBooks, type StoredBook, startBook } from '../db/books.ts';
import { snapshot, transaction } from '../db/database.ts';
import { allCars } from '../db/facts.ts';
import { keptCars } from '../db/kept-findings.ts';
import { compute } from './compute.ts';
import type { Ledger } from './ledger.ts';
import type { Task } from './task.ts';

type Use<Books, Result> = (books: Books) => Result | Promise<Result>;

/** `cars` are in order already. */
function inOrder(cars: readonly Car[], ...more: (readonly Car[])[]): readonly Car[] {
  const others = more.flat();
  return others.length === 0 ? cars : [...new Set([...cars, ...others])].sort((a, b) => a - b);
}

function clocksHaveMoved(ledger: Ledger): boolean {
  const stored = storedReadings(ledger.db);
  const { today, feed } = ledger.readings();
  return stored?.today !== today || stored.feed !== feed;
}

/** The cars whose results the passing of time has changed. A clock that has gone back outdates every book. */
function moveClocks(ledger: Ledger): Car[] {
  const { db } = ledger;
  const stored = storedReadings(db);
  const readings = ledger.readings();
  if (!stored || readings.today < stored.today || readings.feed < stored.feed) outdateBooks(db);
  saveReadings(db, readings);
  return takeDueCars(db, readings);
}

/** Brings the given cars, and any that time has changed, up to date in every current book, inside the caller's transaction. */
export function recomputeCars(
  ledger: Ledger,
  cars: readonly Car[],
  task: Task,
  onFacts?: (facts: CarFacts) => void,
): Promise<void> {
  const all = inOrder(cars, moveClocks(ledger));
  return compute(ledger, currentBooks(ledger.db), all, task, onFacts);
}

/** Computes those of the books that are new or out of date, in one pass over the cars. */
export function freshBooks(ledger: Ledger, names: readonly BookName[], task: Task): Promise<StoredBook[]> {
  const { db } = ledger;
  return transaction(db, async () => {
    if (clocksHaveMoved(ledger)) await recomputeCars(ledger, [], task);
    const started: StoredBook[] = [];
    const books = names.map(({ road, month }) => {
      const current = findCurrentBook(db, road, month);
      if (!current) started.push(startBook(db, road, month));
      return current ?? (started.at(-1) as StoredBook);
    });
    if (started.length > 0)
      await compute(ledger, started, inOrder(allCars(db), ...started.map((book) => keptCars(db, book))), task);
    return books;
  });
}

/** Reads from books, which are computed first if they are new or out of date. */
export async function withBooks<Result>(
  ledger: Ledger,
  names: readonly BookName[],
  task: Task,
  read: Use<StoredBook[], Result>,
): Promise<Result> {
  const { db } = ledger;
  // Another program's import can outdate a book between the two steps.
  for (;;) {
    const found = await snapshot(db, async () => {
      const books = names.flatMap(({ road, month }) => findCurrentBook(db, road, month) ?? []);
      return books.length === names.length && !clocksHaveMoved(ledger) && { result: await read(books) };
    });
    if (found) return found.result;
    await freshBooks(ledger, names, task);
  }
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
