import type { Car } from '../../core/car.ts';
import { statusOf } from '../../core/review/reclaim-progress.ts';
import { type Handling, standingOf } from '../../core/review/standing.ts';
import type { BookName, StoredBook } from '../../db/books.ts';
import { findBook } from '../../db/books.ts';
import type { Database } from '../../db/database.ts';
import { decisionsOn } from '../../db/decisions.ts';
import { findFinding, insertFinding, type NamedFinding, type StoredFinding, saveStanding } from '../../db/findings.ts';
import { keepFinding, keptFindings, releaseFinding } from '../../db/kept-findings.ts';
import { itemsOfFinding, stepsOf } from '../../db/reclaims.ts';
import type { Ledger } from '../ledger.ts';

function handlingOf(db: Database, id: string): Handling {
  return {
    decisions: decisionsOn(db, id).filter(({ undone }) => !undone),
    reclaims: itemsOfFinding(db, id).map(({ reclaim, findingCents }) => ({
      number: reclaim,
      status: statusOf(stepsOf(db, reclaim)),
      cents: findingCents,
    })),
  };
}

function mark(db: Database, book: number, finding: NamedFinding, isResolved: boolean): void {
  saveStanding(db, book, finding, standingOf(finding.cents, isResolved, handlingOf(db, finding.id)));
}

/** Brings a stored finding's standing up to date after someone has acted on it. */
export function markAgain(db: Database, name: BookName, car: Car, id: string): void {
  const book = findBook(db, name);
  const finding = book && findFinding(db, book.id, car, id);
  if (book && finding) mark(db, book.id, finding, finding.state === 'resolved');
}

/** Makes a finding outlive the results, so that a decision or a reclaim can name it. */
export function keep(db: Database, book: BookName, finding: StoredFinding): void {
  if (finding.state !== 'resolved') keepFinding(db, book, { finding, resolvedDay: null });
}

/**
 * Carries decisions over to the findings just raised for some cars, and lists as resolved those that are no longer
 * raised. `before` is what the book held for the same cars.
 */
export function carryOver(
  ledger: Ledger,
  book: StoredBook,
  cars: readonly Car[],
  before: readonly StoredFinding[],
  raised: ReadonlyMap<string, NamedFinding>,
): void {
  const { db } = ledger;
  for (const finding of before) {
    if (finding.state !== 'resolved' && !raised.has(finding.id))
      keepFinding(db, book, { finding, resolvedDay: ledger.today() });
  }
  for (const { finding, resolvedDay } of keptFindings(db, book, cars)) {
    const live = raised.get(finding.id);
    if (live && resolvedDay !== null) {
      keepFinding(db, book, { finding: live, resolvedDay: null });
      releaseFinding(db, live.id);
    } else if (!live) {
      if (resolvedDay === null) keepFinding(db, book, { finding, resolvedDay: ledger.today() });
      insertFinding(db, book.id, finding, false);
    }
    mark(db, book.id, live ?? finding, !live);
  }
}
