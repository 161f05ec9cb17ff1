import { analysisAt } from '../../core/lcs/on-hand.ts';
import { sum } from '../../core/lists.ts';
import { LIVE_STATES } from '../../core/review/standing.ts';
import { formatDate, formatMonth } from '../../core/time.ts';
import { counted } from '../../core/words.ts';
import type { BookName, StoredBook } from '../../db/books.ts';
import { findClosing } from '../../db/closings.ts';
import type { FindingSum } from '../../db/findings.ts';
import { recordsByMonth, rejectedInMonth } from '../../db/months.ts';
import { reclaimsInMonth } from '../../db/reclaims.ts';
import type { Blocker, HireSummary, MonthSummary, ReclaimView, TrendMonth } from '../api/index.ts';
import { withBook, withBooks } from '../books.ts';
import type { Ledger } from '../ledger.ts';
import { closingView } from '../review/closed-month.ts';
import { queryReclaims } from '../review/reclaim-views.ts';
import type { Task } from '../task.ts';
import { deadlinesOf } from './deadlines.ts';
import { sumsCountingHoursOnce } from './finding-totals.ts';
import { filterOf, findingsReply } from './findings.ts';
import { hireSummary } from './hire.ts';

const MONTHS_IN_TREND = 12;
/** A month before the feeds begin has a few stray records, and its hire would look whole when it is not. */
const LEAST_SHARE_OF_RECORDS = 0.1;

function blockersOf(
  ledger: Ledger,
  book: StoredBook,
  hire: HireSummary[],
  sums: FindingSum[],
  reclaims: ReclaimView[],
): Blocker[] {
  const ofMonth = reclaimsInMonth(ledger.db, book.month);
  const finalAt = analysisAt(book.month);
  const blockers: [Blocker['kind'], number, (count: number) => string][] = [
    [
      'provisional',
      Number(ledger.today() < finalAt),
      () => `Railinc adds advices to the month until ${formatDate(finalAt)}.`,
    ],
    [
      'rejected',
      rejectedInMonth(ledger.db, book.month),
      (count) => `${counted(count, 'record')} in the month's files could not be read.`,
    ],
    ['unpriced', sum(hire, (side) => side.unpricedCars), (count) => `There is no rate for ${counted(count, 'line')}.`],
    [
      'open',
      sum(sums, (part) => (part.state === 'open' ? part.count : 0)),
      (count) => `No decision has been made on ${counted(count, 'finding')}.`,
    ],
    [
      'changed',
      sum(sums, (part) => part.changedCount),
      (count) => `The amount of ${counted(count, 'finding')} has changed since the decision.`,
    ],
    [
      'drafts',
      reclaims.filter(({ status, number }) => status === 'draft' && ofMonth.includes(number)).length,
      (count) => `${counted(count, 'draft reclaim')} still to send.`,
    ],
  ];
  return blockers
    .filter(([, count]) => count > 0)
    .map(([kind, count, spell]) => ({ kind, count, message: spell(count) }));
}

export function monthSummary(ledger: Ledger, book: StoredBook): MonthSummary {
  const payables = hireSummary(ledger, book, 'payables', {});
  const receivables = hireSummary(ledger, book, 'receivables', {});
  const { findings: _, ...findings } = findingsReply(ledger, book, { state: 'live', limit: 0 });
  const sums = sumsCountingHoursOnce(ledger.db, filterOf(book, {}), LIVE_STATES);
  const { reclaims } = queryReclaims(ledger, { road: book.road });
  const closing = closingView(ledger, book);
  return {
    road: book.road,
    month: formatMonth(book.month),
    payables,
    receivables,
    findings,
    claimedCents: sum(sums, (part) => (part.state === 'claimed' ? part.cents : 0)),
    deadlines: deadlinesOf(ledger, book, sums, reclaims),
    blockers: closing ? [] : blockersOf(ledger, book, [payables, receivables], sums, reclaims),
    closing,
  };
}

export function querySummary(ledger: Ledger, args: BookName, task: Task): Promise<MonthSummary> {
  return withBook(ledger, args, task, (book) => monthSummary(ledger, book));
}

export function queryTrend(ledger: Ledger, { road, month }: BookName, task: Task): Promise<{ months: TrendMonth[] }> {
  const months = recordsByMonth(ledger.db).filter((one) => one.month <= month && one.month > month - MONTHS_IN_TREND);
  const busiest = Math.max(0, ...months.map(({ records }) => records));
  const earlier = months
    .filter((one) => one.month < month)
    .filter(
      (one) => one.records >= busiest * LEAST_SHARE_OF_RECORDS || findClosing(ledger.db, { road, month: one.month }),
    )
    .map((one) => one.month);
  const names = [...earlier, month].map((one) => ({ road, month: one }));
  return withBooks(ledger, names, task, (books) => ({
    months: books.map((book) => {
      const payables = hireSummary(ledger, book, 'payables', {});
      const receivables = hireSummary(ledger, book, 'receivables', {});
      const { recoverCents, oweCents } = findingsReply(ledger, book, { state: 'live', limit: 0 });
      return {
        month: formatMonth(book.month),
        payableCents: payables.totalCents,
        receivableCents: receivables.totalCents,
        unpricedCars: payables.unpricedCars + receivables.unpricedCars,
        recoverCents,
        oweCents,
        adjustments: closingView(ledger, book)?.adjustments ?? null,
      };
    }),
  }));
}
