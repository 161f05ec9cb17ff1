import type { Car } from '../core/car.ts';
import { clocksAt } from '../core/clock.ts';
import type { Book } from '../core/findings/car-month.ts';
import type { Finding } from '../core/findings/finding.ts';
import { messageFindings } from '../core/findings/messages.ts';
import { findingId, reconcileCar } from '../core/findings/reconcile.ts';
import { sharesHours } from '../core/findings/totals.ts';
import { carHistory, sortFacts } from '../core/history.ts';
import { filingsFor } from '../core/reach.ts';
import { equipmentOf } from '../core/reference/equipment.ts';
import { type ReplayedCar, replayed } from '../core/replay.ts';
import { formatMonth, monthSpan } from '../core/time.ts';
import { clearAlarms, type Readings, setAlarm } from '../db/alarms.ts';
import type { StoredBook } from '../db/books.ts';
import { deleteDoubts, insertDoubts } from '../db/doubts.ts';
import { envelopesFrom } from '../db/envelopes.ts';
import { carsWithFactsAfter, filingsOfCars, readFilings } from '../db/facts.ts';
import { insertFinding, type NamedFinding, NO_CAR, type StoredFinding, takeFindings } from '../db/findings.ts';
import { deleteHire, insertHire } from '../db/hire.ts';
import { hasPaid, paidCars } from '../db/months.ts';
import { dropTotals } from '../db/totals.ts';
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
    deleteDoubts(ledger.db, book.id, cars);
    clearAlarms(ledger.db, book.id, cars);
    dropTotals(ledger.db, book.id, cars[0] === NO_CAR ? 'findings' : undefined);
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
    const { lines, findings, doubts, reports } = reconcileCar(result, this.#book);
    for (const line of lines) {
      if (line.payer === road) insertHire(db, id, car, 'payables', equipment.owner, line);
      else insertHire(db, id, car, 'receivables', line.payer, line);
    }
    this.addFindings(findings);
    insertDoubts(db, id, car, doubts, reports);
    setAlarm(db, id, car, result.clocks);
  }

  finish(): void {
    carryOver(this.#ledger, this.#book, this.#cars, this.#before, this.#raised);
  }
}

/** What to work out in one book, besides the findings about messages. */
export interface Work {
  book: StoredBook;
  cars: ReadonlySet<Car>;
  /** Also any car whose month depends on a file later than this one. */
  afterSource: number;
}

type OpenWork = Work & { book: OpenBook };

function computeBatch(ledger: Ledger, open: readonly OpenWork[], batch: readonly Car[], readings: Readings): void {
  const filings = filingsOfCars(ledger.db, batch);
  for (const { book, cars, afterSource } of open) {
    const { month, reference } = book;
    const stale = batch
      .map((car) => ({ car, needed: filingsFor(filings.get(car) ?? [], month) }))
      .filter(({ car, needed }) => cars.has(car) || needed.some(({ lastSource }) => lastSource > afterSource));
    if (stale.length === 0) continue;
    const factsIn = readFilings(
      ledger.db,
      stale.flatMap(({ needed }) => needed),
    );
    const rewrite = new Rewrite(
      ledger,
      book,
      stale.map(({ car }) => car),
    );
    for (const { car, needed } of stale) {
      const history = carHistory(car, sortFacts(...needed.map(factsIn)), reference);
      rewrite.addCar(replayed(history, reference, clocksAt(readings)));
    }
    rewrite.finish();
  }
}

export async function compute(ledger: Ledger, work: readonly Work[], readings: Readings, task: Task): Promise<void> {
  const { db } = ledger;
  const open = work.map((one) => ({ ...one, book: openBook(ledger, one.book) }));
  const touched = carsWithFactsAfter(db, Math.min(...work.map(({ afterSource }) => afterSource)));
  const inOrder = Array.from(Float64Array.from(new Set([...touched, ...work.flatMap(({ cars }) => [...cars])])).sort());
  const label = work.length === 1 && work[0] ? formatMonth(work[0].book.month) : 'the months';
  for (let done = 0; done < inOrder.length; done += CARS_PER_BATCH) {
    await task.step({ stage: 'computing', label, done, total: inOrder.length });
    computeBatch(ledger, open, inOrder.slice(done, done + CARS_PER_BATCH), readings);
  }
  const envelopes = envelopesFrom(db, Math.min(...work.map(({ book }) => book.month)));
  for (const { book } of open) {
    const rewrite = new Rewrite(ledger, book, [NO_CAR]);
    rewrite.addFindings(messageFindings(envelopes, book.month));
    rewrite.finish();
  }
}
