import { formatMonth } from '../../core/time.ts';
import { listed } from '../../core/words.ts';
import type { BookName } from '../../db/books.ts';
import { findClosing } from '../../db/closings.ts';
import { recordsByMonth } from '../../db/months.ts';
import { withBooks } from '../books.ts';
import type { Ledger } from '../ledger.ts';
import type { Task } from '../task.ts';
import { hireSummary } from './hire.ts';

/** Each month must be computed to see whether it has hire, so the search stops at a year. */
const MONTHS_LOOKED_BACK = 12;

/** What to tell someone who is about to close a month. None of it needs a reason, as a blocker does. */
export async function closingWarnings(ledger: Ledger, { road, month }: BookName, task: Task): Promise<string[]> {
  const first = Math.max(recordsByMonth(ledger.db)[0]?.month ?? month, month - MONTHS_LOOKED_BACK);
  const earlier = Array.from({ length: month - first }, (_, step) => ({ road, month: first + step }));
  const open = earlier.filter((name) => !findClosing(ledger.db, name));
  const months = await withBooks(ledger, open, task, (books) =>
    books
      .filter((book) =>
        (['payables', 'receivables'] as const).some((side) => hireSummary(ledger, book, side, {}).lineCount > 0),
      )
      .map((book) => formatMonth(book.month)),
  );
  if (months.length === 0) return [];
  const subject = months.length === 1 ? 'An earlier month with hire is' : 'Earlier months with hire are';
  return [`${subject} still open: ${listed(months)}.`];
}
