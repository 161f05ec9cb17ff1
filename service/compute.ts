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
import { formatMonth, monthSpan } from '../core/time.ts';
import { setAlarm } from '../db/alarms.ts';
import type { StoredBook } from '../db/books.ts';
import { allEnvelopes } from '../db/envelopes.ts';
import { factsOfCars } from '../db/facts.ts';
import { insertFinding, type NamedFinding, NO_CAR, type StoredFinding, takeFindings } from '../db/findings.ts';
import { deleteHire, insertHire } from '../db/hire.ts';
import { hasPaid, paidCars } from '../db/months.ts';
import type { Ledger } from './ledger.ts';
import { carryOver } from './review/kept.ts';
import type { Task } from './task.ts';

const CARS_PER_BATCH = 500;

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

/** Replaces what one book holds for some cars. */
class Rewrite {
  readonly #ledger: Ledger;
  readonly #book: OpenBook;
  readonly #cars: readonly Car[];
  readonly #before: StoredFinding[];
  readonly #raised = new Map<string, NamedFinding>();

  constructor(ledger: Ledger, book: OpenBook, cars: readonly Car[]) {
    this.#ledger = ledger;
    this.#book = book;
    this.#cars = cars;
    deleteHire(ledger.db, book.id, cars);
    this.#before = takeFindings(ledger.db, book.id, cars);
  }

  addFindings(findings: readonly Finding[]): void {
    for (const finding of findings) {
      const named = { ...finding, id: findingId(this.#book, finding) };
      this.#raised.set(named.id, named);
      insertFinding(this.#ledger.db, this.#book.id, named, sharesHours(finding, findings));
    }
  }

  addCar(result: ReplayedCar): void {
    const { db } = this.#ledger;
    const { id, road } = this.#book;
    const { car, equipment } = result.history;
    const { lines, findings } = reconcileCar(result, this.#book);
    for (const line of lines) {
      if (line.payer === road) insertHire(db, id, car, 'payables', equipment.owner, line);
      else insertHire(db, id, car, 'receivables', line.payer, line);
    }
    this.addFindings(findings);
  }

  finish(): void {
    carryOver(this.#ledger, this.#book, this.#cars, this.#before, this.#raised);
  }
}

/** Works out the cars, and the findings about messages, in each of the books. */
export async function compute(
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
    const rewrites = books.map((book) => new Rewrite(ledger, book, batch));
    for (const [car, unsorted] of factsOfCars(db, batch)) {
      const facts = sortFacts(unsorted);
      onFacts?.(facts);
      if (books.length === 0) continue;
      const result = replayed(carHistory(car, facts, reference), reference, clocksAt(readings));
      for (const rewrite of rewrites) rewrite.addCar(result);
      setAlarm(db, car, result.clocks);
    }
    for (const rewrite of rewrites) rewrite.finish();
  }
  const envelopes = books.length > 0 ? allEnvelopes(db) : [];
  for (const book of books) {
    const rewrite = new Rewrite(ledger, book, [NO_CAR]);
    rewrite.addFindings(messageFindings(envelopes, book.month));
    rewrite.finish();
  }
}
