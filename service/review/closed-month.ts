import { carName } from '../../core/car.ts';
import { formatDate, formatMonth } from '../../core/time.ts';
import { adjustmentRows, adjustmentSums } from '../../db/adjustments.ts';
import type { BookName, StoredBook } from '../../db/books.ts';
import { allClosings, type Closing, closingSteps, digestOfLines, findClosing } from '../../db/closings.ts';
import type { Database } from '../../db/database.ts';
import type { Side } from '../../db/hire.ts';
import type { AdjustmentLine, AdjustmentsReply, AdjustmentTotal, ArgsOf, ClosingView } from '../api/index.ts';
import { withBook } from '../books.ts';
import { Refusal } from '../failure.ts';
import type { Ledger } from '../ledger.ts';
import type { Task } from '../task.ts';

type AdjustmentsQuery = Omit<ArgsOf<'adjustments'>, keyof BookName>;

/** What a closing keeps beside its lines. */
export type ClosingRecord = Pick<ClosingView, 'findings' | 'blockers'>;

export function existingClosing({ db }: Ledger, name: BookName): Closing {
  const closing = findClosing(db, name);
  if (!closing) throw new Refusal('invalid', `${formatMonth(name.month)} is not closed for ${name.road}.`);
  return closing;
}

function adjustmentTotals(db: Database, book: StoredBook, closing: Closing): Record<Side, AdjustmentTotal> {
  const sums = adjustmentSums(db, { book: book.id, closing: closing.id, side: null });
  const totalOf = (side: Side): AdjustmentTotal => {
    const { count = 0, hours = 0, cents = 0, statementCents = 0 } = sums.find((sum) => sum.side === side) ?? {};
    return { count, hours, cents, statementCents };
  };
  return { payables: totalOf('payables'), receivables: totalOf('receivables') };
}

/** Null while the month is open. */
export function closingView({ db }: Ledger, book: StoredBook): ClosingView | null {
  const closing = findClosing(db, book);
  const [closed, ...later] = closing ? closingSteps(db, closing.id) : [];
  if (!closing || !closed) return null;
  return {
    at: closed.at,
    on: formatDate(closed.day),
    user: closed.user,
    reason: closed.note,
    ...(JSON.parse(closing.json) as ClosingRecord),
    signatures: later.map(({ at, day, user, name, note }) => ({ at, on: formatDate(day), user, name, note })),
    adjustments: adjustmentTotals(db, book, closing),
  };
}

export function* adjustmentLines(ledger: Ledger, book: StoredBook, query: AdjustmentsQuery): Generator<AdjustmentLine> {
  const filter = { book: book.id, closing: existingClosing(ledger, book).id, side: query.side ?? null };
  for (const row of adjustmentRows(ledger.db, filter, query)) {
    const hours = row.currentHours - row.closedHours;
    yield { ...row, car: carName(row.car), hours, cents: (row.currentCents ?? 0) - (row.closedCents ?? 0) };
  }
}

export function queryAdjustments(
  ledger: Ledger,
  args: AdjustmentsQuery & BookName,
  task: Task,
): Promise<AdjustmentsReply> {
  return withBook(ledger, args, task, (book) => {
    const totals = adjustmentTotals(ledger.db, book, existingClosing(ledger, book));
    const lineCount = args.side ? totals[args.side].count : totals.payables.count + totals.receivables.count;
    const lines = [...adjustmentLines(ledger, book, args)];
    return { road: book.road, month: formatMonth(book.month), ...totals, lineCount, lines };
  });
}

export function closingProblems(db: Database): string[] {
  return allClosings(db)
    .filter(({ id, digest }) => digestOfLines(db, id) !== digest)
    .map(({ road, month }) => `The figures frozen when ${road} closed ${formatMonth(month)} have been altered.`);
}
