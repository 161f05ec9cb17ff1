import { sum } from '../../core/lists.ts';
import { LIVE_STATES } from '../../core/review/standing.ts';
import { formatMonth } from '../../core/time.ts';
import type { BookName, StoredBook } from '../../db/books.ts';
import { findClosing } from '../../db/closings.ts';
import { recordsByMonth } from '../../db/months.ts';
import { reclaimsInMonth } from '../../db/reclaims.ts';
import type { MonthSummary, TrendMonth } from '../api/index.ts';
import { withBook, withBooks } from '../books.ts';
import type { Ledger } from '../ledger.ts';
import { closingView } from '../review/closed-month.ts';
import { queryReclaims } from '../review/reclaim-views.ts';
import type { Task } from '../task.ts';
import { blockersOf } from './blockers.ts';
import { deadlinesOf } from './deadlines.ts';
import { sumsCountingHoursOnce } from './finding-totals.ts';
import { filterOf, findingsReply } from './findings.ts';
import { hireSummary } from './hire.ts';
import { monthInputs } from './month-inputs.ts';
import { sourcesOf } from './sources.ts';
import { noticesFromCodes, subscriptionNotices } from './subscription.ts';

const MONTHS_IN_TREND = 12;
/** A month before the feeds begin has a few stray records, and its hire would look whole when it is not. */
const LEAST_SHARE_OF_RECORDS = 0.1;

export function monthSummary(ledger: Ledger, book: StoredBook): MonthSummary {
  const payables = hireSummary(ledger, book, 'payables', {});
  const receivables = hireSummary(ledger, book, 'receivables', {});
  const { findings: _, ...findings } = findingsReply(ledger, book, { state: 'live', limit: 0 });
  const sums = sumsCountingHoursOnce(ledger.db, filterOf(book, {}), LIVE_STATES);
  const { reclaims } = queryReclaims(ledger, { road: book.road });
  const closing = closingView(ledger, book);
  const inputs = monthInputs(ledger, book);
  const ofMonth = reclaimsInMonth(ledger.db, book.month);
  const drafts = reclaims.filter(({ status, number }) => status === 'draft' && ofMonth.includes(number));
  return {
    road: book.road,
    month: formatMonth(book.month),
    payables,
    receivables,
    findings,
    claimedCents: sum(sums, (part) => (part.state === 'claimed' ? part.cents : 0)),
    deadlines: deadlinesOf(ledger, book, sums, reclaims),
    blockers: closing ? [] : blockersOf(inputs, ledger.today(), sums, drafts.length),
    sources: sourcesOf(inputs),
    notices:
      inputs.reports === 'none' && inputs.settings.subscription === 'all'
        ? noticesFromCodes(ledger, book)
        : subscriptionNotices(inputs.tally, inputs.settings),
    doubts: inputs.doubts,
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
        milesUnknownCars: payables.milesUnknownCars + receivables.milesUnknownCars,
        unconfirmedCents: payables.unconfirmedCents + receivables.unconfirmedCents,
        recoverCents,
        oweCents,
        adjustments: closingView(ledger, book)?.adjustments ?? null,
      };
    }),
  }));
}
