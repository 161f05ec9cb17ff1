import type { Car } from '../core/car.ts';
import { clocksAt } from '../core/clock.ts';
import type { Book } from '../core/findings/car-month.ts';
import type { Finding } from '../core/findings/finding.ts';
import { messageFindings } from '../core/findings/messages.ts';
import { findingId, reconcileCar } from '../core/findings/reconcile.ts';
import { sharesHours } from '../core/findings/totals.ts';
import { type CarFacts, carHistory, sortFacts } from '../core/history.ts';
import { equipmentOf } from '../core/reference/equipment.ts';
import { type ReplayedCar, replayed } from '../core/replay.ts';
import { formatMonth, type Month, monthSpan } from '../core/time.ts';
import { saveReadings, setAlarm, storedReadings, takeDueCars } from '../db/alarms.ts';
import { currentBooks, deleteResults, findCurrentBook, outdateBooks, type StoredBook, startBook } from '../db/books.ts';
import { type Database, snapshot, transaction } from '../db/database.ts';
import { allEnvelopes } from '../db/envelopes.ts';
import { allCars, factsOfCars } from '../db/facts.ts';
import { insertFinding, NO_CAR } from '../db/findings.ts';
import { insertHire } from '../db/hire.ts';
import { hasPaid, paidCars } from '../db/months.ts';
import type { Ledger } from './ledger.ts';
import type { Task } from './task.ts';

const CARS_PER_BATCH = 500;

/** One road's month, as a checked call names it. */
export interface BookName {
  road: string;
  month: Month;
}

type OpenBook = Book & StoredBook;

function openBook(ledger: Ledger, stored: StoredBook): OpenBook {
  const { road, month } = stored;
  const reference = ledger.reference();
  return {
    ...stored,
    span: monthSpan(month),
    reference,
    hasPaidStatement: hasPaid(ledger.db, month, road),
    hasReceivedStatement: paidCars(ledger.db, month).some((car) => equipmentOf(car, reference).owner === road),
  };
}

function saveFindings(db: Database, book: OpenBook, findings: readonly Finding[]): void {
  for (const finding of findings)
    insertFinding(db, book.id, findingId(book, finding), finding, sharesHours(finding, findings));
}

function saveCar(db: Database, book: OpenBook, car: ReplayedCar): void {
  const { history } = car;
  const { hire, findings } = reconcileCar(car, book);
  for (const line of hire) {
    if (line.payer === book.road) insertHire(db, book.id, history.car, 'payables', history.equipment.owner, line);
    else insertHire(db, book.id, history.car, 'receivables', line.payer, line);
  }
  saveFindings(db, book, findings);
}

async function compute(
  ledger: Ledger,
  stored: readonly StoredBook[],
  cars: readonly Car[],
  task: Task,
  onFacts?: (facts: CarFacts) => void,
): Promise<void> {
  const { db } = ledger;
  const books = stored.map((book) => openBook(ledger, book));
  const reference = ledger.reference();
  const readings = ledger.readings();
  const label = books.length === 1 && books[0] ? formatMonth(books[0].month) : 'cars';
  for (let done = 0; done < cars.length; done += CARS_PER_BATCH) {
    await task.step({ stage: 'computing', label, done, total: cars.length });
    const batch = cars.slice(done, done + CARS_PER_BATCH);
    for (const book of books) deleteResults(db, book.id, batch);
    for (const [car, unsorted] of factsOfCars(db, batch)) {
      const facts = sortFacts(unsorted);
      onFacts?.(facts);
      if (books.length === 0) continue;
      const result = replayed(carHistory(car, facts, reference), reference, clocksAt(readings));
      for (const book of books) saveCar(db, book, result);
      setAlarm(db, car, result.clocks);
    }
  }
  const envelopes = books.length > 0 ? allEnvelopes(db) : [];
  for (const book of books) {
    deleteResults(db, book.id, [NO_CAR]);
    saveFindings(db, book, messageFindings(envelopes, book.month));
  }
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
  const due = moveClocks(ledger);
  const all = due.length === 0 ? cars : [...new Set([...cars, ...due])].sort((a, b) => a - b);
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
    if (started.length > 0) await compute(ledger, started, allCars(db), task);
    return books;
  });
}

/** Reads from a book, which is computed first if it is new or out of date. */
export async function withBook<Result>(
  ledger: Ledger,
  { road, month }: BookName,
  task: Task,
  read: (book: StoredBook) => Result | Promise<Result>,
): Promise<Result> {
  const { db } = ledger;
  // Another program's import can outdate the book between the two steps.
  for (;;) {
    const found = await snapshot(db, async () => {
      const book = clocksHaveMoved(ledger) ? undefined : findCurrentBook(db, road, month);
      return book && { result: await read(book) };
    });
    if (found) return found.result;
    await freshBooks(ledger, [{ road, month }], task);
  }
}
