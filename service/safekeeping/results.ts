import { formatMonth } from '../../core/time.ts';
import { adjustmentSums } from '../../db/adjustments.ts';
import { digestOfBook, type StoredBook, wholeBooks } from '../../db/books.ts';
import type { Database } from '../../db/database.ts';
import { digestOfReadings } from '../../db/derived.ts';
import { partyRows } from '../../db/hire-totals.ts';
import { type KeptTotal, rehearsal, takeKeptTotals } from '../../db/integrity.ts';
import { freshBooks } from '../books.ts';
import { rebuild } from '../importing/rebuild.ts';
import type { Ledger } from '../ledger.ts';
import { sumsCountingHoursOnce } from '../queries/finding-totals.ts';
import type { Task } from '../task.ts';

const REMEDY = 'Rebuild them from Settings, or with "carhire rebuild".';

/** A kept sum's key is the filter that it was added up under. */
function addAgain(db: Database, { subject, key }: KeptTotal): void {
  const filter = JSON.parse(key);
  if (subject === 'findings') sumsCountingHoursOnce(db, filter, filter.states);
  else if ('party' in filter) partyRows(db, filter);
  else adjustmentSums(db, filter);
}

function areTotalsRight(db: Database, { id }: StoredBook): boolean {
  const kept = takeKeptTotals(db, id);
  for (const total of kept) addAgain(db, total);
  const added = new Set(takeKeptTotals(db, id).map((total) => JSON.stringify(total)));
  return kept.every((total) => added.has(JSON.stringify(total)));
}

async function rebuildProblems(ledger: Ledger, task: Task): Promise<string[]> {
  const { db } = ledger;
  const names = wholeBooks(db);
  const readings = digestOfReadings(db);
  const stored = await freshBooks(ledger, names, task).then(
    (books) => books.map((book) => areTotalsRight(db, book) && digestOfBook(db, book.id)),
    // Altered records may be past reading. Any other failure comes again in the rebuild.
    (error) => (db.inTransaction ? [] : Promise.reject(error)),
  );
  await rebuild(ledger, task);
  const rebuilt = await freshBooks(ledger, names, task);
  return [
    ...(digestOfReadings(db) === readings ? [] : [`The stored records differ from the source files. ${REMEDY}`]),
    ...rebuilt
      .filter(({ id }, index) => stored[index] !== digestOfBook(db, id))
      .map(
        ({ road, month }) => `The stored results for ${road}, ${formatMonth(month)} differ from a rebuild. ${REMEDY}`,
      ),
  ];
}

/** Rebuilds the ledger, compares, and takes the rebuild back. */
export function resultProblems(ledger: Ledger, task: Task): Promise<string[]> {
  return rehearsal(ledger.db, () => rebuildProblems(ledger, task));
}
