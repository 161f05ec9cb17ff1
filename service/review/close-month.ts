import { formatDate, formatMonth, monthSpan } from '../../core/time.ts';
import { dollars, sentences } from '../../core/words.ts';
import type { BookName } from '../../db/books.ts';
import { findClosing, insertClosing, insertClosingStep } from '../../db/closings.ts';
import type { HireSummary, MonthSummary, ReplyOf } from '../api/index.ts';
import { changeBook } from '../books.ts';
import { Refusal } from '../failure.ts';
import type { Ledger } from '../ledger.ts';
import { closingWarnings } from '../queries/earlier-months.ts';
import { monthSummary } from '../queries/summary.ts';
import type { Task } from '../task.ts';
import { type ClosingRecord, existingClosing } from './closed-month.ts';

function spellBook({ road, month }: BookName): string {
  return `${road}, ${formatMonth(month)}`;
}

function formatTotal({ totalCents, unconfirmedCents }: HireSummary): string {
  return `${dollars(totalCents)}${unconfirmedCents > 0 ? ` (${dollars(unconfirmedCents)} unconfirmed)` : ''}`;
}

export function closeMonth(
  ledger: Ledger,
  args: BookName & { reason?: string | undefined },
  task: Task,
): Promise<ReplyOf<'closeMonth'>> {
  const { db } = ledger;
  const note = args.reason?.trim() ?? '';
  return changeBook(ledger, args, task, async (book) => {
    const { end } = monthSpan(book.month);
    if (findClosing(db, book)) throw new Refusal('invalid', `${spellBook(book)} is closed already.`);
    if (ledger.today() < end)
      throw new Refusal('invalid', `${spellBook(book)} cannot be closed before ${formatDate(end)}.`);
    const { payables, receivables, findings, blockers } = monthSummary(ledger, book);
    const standing = blockers.map(({ message }) => message);
    if (standing.length > 0 && note === '')
      throw new Refusal('invalid', sentences(...standing, 'Settle that, or give a reason for closing anyway.'));
    const warnings = await closingWarnings(ledger, book, task);
    const { count, recoverCents, oweCents, unconfirmedRecoverCents, unconfirmedOweCents, unpricedCount } = findings;
    const totals = { count, recoverCents, oweCents, unconfirmedRecoverCents, unconfirmedOweCents, unpricedCount };
    const closing = insertClosing(db, book, JSON.stringify({ findings: totals, blockers } satisfies ClosingRecord));
    insertClosingStep(db, closing.id, { ...ledger.stamp(), action: 'closed', name: '', note });
    const figures = `payable ${formatTotal(payables)}, receivable ${formatTotal(receivables)}`;
    ledger.log(
      'month closed',
      sentences(
        `${spellBook(book)}: ${figures} (digest ${closing.digest}).`,
        ...standing,
        ...warnings,
        note && `"${note}"`,
      ),
    );
    return { ...monthSummary(ledger, book), warnings };
  });
}

export function reopenMonth(ledger: Ledger, args: BookName & { reason: string }, task: Task): Promise<MonthSummary> {
  return changeBook(ledger, args, task, (book) => {
    const step = { ...ledger.stamp(), action: 'reopened', name: '', note: args.reason } as const;
    insertClosingStep(ledger.db, existingClosing(ledger, book).id, step);
    ledger.log('month reopened', `${spellBook(book)}. "${args.reason}"`);
    return monthSummary(ledger, book);
  });
}

export function signOff(
  ledger: Ledger,
  args: BookName & { name: string; note?: string | undefined },
  task: Task,
): Promise<MonthSummary> {
  const note = args.note?.trim() ?? '';
  return changeBook(ledger, args, task, (book) => {
    const { id, digest } = existingClosing(ledger, book);
    insertClosingStep(ledger.db, id, { ...ledger.stamp(), action: 'signed', name: args.name, note });
    ledger.log(
      'month signed off',
      sentences(`${spellBook(book)} (digest ${digest}), by ${args.name}.`, note && `"${note}"`),
    );
    return monthSummary(ledger, book);
  });
}
