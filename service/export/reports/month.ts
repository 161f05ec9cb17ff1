import { analysisAt } from '../../../core/lcs/on-hand.ts';
import { formatDate } from '../../../core/time.ts';
import { counted, fullTime, sentences } from '../../../core/words.ts';
import type { StoredBook } from '../../../db/books.ts';
import type { AdjustmentTotal, MonthSummary } from '../../api/index.ts';
import type { Ledger } from '../../ledger.ts';
import { monthSummary } from '../../queries/summary.ts';
import type { Block, Document, Fact } from '../writers/document.ts';
import { knownFacts, signedDollars } from './wording.ts';

/** One road's month, as its reports read it. */
export interface ReportedMonth extends MonthSummary {
  ledger: Ledger;
  book: StoredBook;
  today: string;
  status: 'provisional' | 'open' | 'closed';
}

export function reportedMonth(ledger: Ledger, book: StoredBook): ReportedMonth {
  const summary = monthSummary(ledger, book);
  const status = summary.closing ? 'closed' : summary.payables.provisional ? 'provisional' : 'open';
  return { ...summary, ledger, book, today: formatDate(ledger.today()), status };
}

/** `+$20.40 on 1 line` */
export function spellAdjustment({ count, cents }: AdjustmentTotal): string {
  return count === 0 ? 'none' : `${signedDollars(cents)} on ${counted(count, 'line')}`;
}

export function spellStatus({ closing, payables, book }: ReportedMonth): string {
  return sentences(
    closing ? `Closed on ${closing.on} by ${closing.user}.` : 'The month is not closed, so its figures may change.',
    payables.provisional && `It is provisional: Railinc adds advices until ${formatDate(analysisAt(book.month))}.`,
  );
}

export function signatureFacts({ closing }: ReportedMonth): Fact[] {
  return (closing?.signatures ?? []).map(({ name, on, at, user, note }) => [
    'Signed off',
    sentences(`By ${name} on ${on} (recorded by ${user}, ${fullTime(at)} UTC).`, note && `“${note}”`),
  ]);
}

export function monthFacts(month: ReportedMonth, report: string, status: string): Fact[] {
  return knownFacts({ Report: report, Road: month.road, Month: month.month, Prepared: month.today, Status: status });
}

export function monthDocument(month: ReportedMonth, title: string, blocks: Block[]): Document {
  const text = month.status === 'open' ? 'NOT CLOSED' : month.status.toUpperCase();
  const stamp = { text, isWarning: month.status !== 'closed' };
  return { title, subtitle: `${month.road}, ${month.month}`, date: month.today, stamp, blocks };
}
