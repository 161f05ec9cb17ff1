import type { Car } from '../core/car.ts';
import type { Book } from '../core/findings/car-month.ts';
import type { Finding } from '../core/findings/finding.ts';
import { messageFindings } from '../core/findings/messages.ts';
import { findingId, reconcileCar } from '../core/findings/reconcile.ts';
import { sharesHours } from '../core/findings/totals.ts';
import { type CarFacts, type CarHistory, carHistory, sortFacts } from '../core/history.ts';
import { equipmentOf } from '../core/reference/equipment.ts';
import { formatMonth, type Month, monthSpan } from '../core/time.ts';
import { currentBooks, deleteResults, findCurrentBook, type StoredBook, startBook } from '../db/books.ts';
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

function saveCar(db: Database, book: OpenBook, history: CarHistory): void {
  const { hire, findings } = reconcileCar(history, book);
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
  const label = books.length === 1 && books[0] ? formatMonth(books[0].month) : 'cars';
  for (let done = 0; done < cars.length; done += CARS_PER_BATCH) {
    await task.step({ stage: 'computing', label, done, total: cars.length });
    const batch = cars.slice(done, done + CARS_PER_BATCH);
    for (const book of books) deleteResults(db, book.id, batch);
    for (const [car, unsorted] of factsOfCars(db, batch)) {
      const facts = sortFacts(unsorted);
      onFacts?.(facts);
      if (books.length === 0) continue;
      const history = carHistory(car, facts, reference);
      for (const book of books) saveCar(db, book, history);
    }
  }
  const envelopes = books.length > 0 ? allEnvelopes(db) : [];
  for (const book of books) {
    deleteResults(db, book.id, [NO_CAR]);
    saveFindings(db, book, messageFindings(envelopes, book.month));
  }
}

/** Brings the given cars up to date in every current book, inside the caller's transaction. */
export function recomputeCars(
  ledger: Ledger,
  cars: readonly Car[],
  task: Task,
  onFacts?: (facts: CarFacts) => void,
): Promise<void> {
  return compute(ledger, currentBooks(ledger.db), cars, task, onFacts);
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
      const book = findCurrentBook(db, road, month);
      return book && { result: await read(book) };
    });
    if (found) return found.result;
    await transaction(db, () => compute(ledger, [startBook(db, road, month)], allCars(db), task));
  }
}
