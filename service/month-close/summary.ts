import { sum } from '../../core/common/lists.ts';
import { formatMonth } from '../../core/common/time.ts';
import { LIVE_STATES } from '../../core/findings/status.ts';
import { findClosing } from '../../db/decisions/closings.ts';
import { reclaimsInMonth } from '../../db/decisions/reclaims.ts';
import { monthPayment, runsOfRoad } from '../../db/decisions/runs.ts';
import { recordsByMonth } from '../../db/imports/months.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { answersDue, type ClaimsDue } from '../claims/queue.ts';
import { closingView } from '../closings/closings.ts';
import { filterOf, findingsReply } from '../findings/findings.ts';
import { sumsCountingHoursOnce } from '../findings/totals.ts';
import { hireSummary } from '../hire/hire.ts';
import { reclaimsReply } from '../reclaims/views.ts';
import { withReclaimMonths } from '../results/reclaim-state.ts';
import { withRoadMonths } from '../results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { blockersOf } from './blockers.ts';
import { deadlinesOf } from './deadlines.ts';
import { monthInputs } from './month-inputs.ts';
import { sourcesOf } from './sources.ts';
import { noticesFromCodes, subscriptionNotices } from './subscription.ts';
import type { MonthSummary, TrendMonth } from './types.ts';

const MONTHS_IN_TREND = 12;
/** A month before the feeds begin has a few stray records, and its hire would look whole when it is not. */
const LEAST_SHARE_OF_RECORDS = 0.1;

export function monthSummary(
  ledger: Ledger,
  roadMonth: StoredRoadMonth,
  claims: readonly ClaimsDue[] = [],
): MonthSummary {
  const payables = hireSummary(ledger, roadMonth, 'payables', {});
  const receivables = hireSummary(ledger, roadMonth, 'receivables', {});
  const { findings: _, ...findings } = findingsReply(ledger, roadMonth, { state: 'live', limit: 0 });
  const sums = sumsCountingHoursOnce(ledger.db, filterOf(roadMonth, {}), LIVE_STATES);
  const openLines =
    findings.routine.length > 0
      ? findingsReply(ledger, roadMonth, { state: 'open', routine: true, limit: 0 }).routine
      : [];
  const { reclaims } = reclaimsReply(ledger, { road: roadMonth.road });
  const closing = closingView(ledger, roadMonth);
  const inputs = monthInputs(ledger, roadMonth);
  const payment = monthPayment(ledger.db, roadMonth);
  const ofMonth = reclaimsInMonth(ledger.db, roadMonth.month);
  const drafts = reclaims.filter(({ status, number }) => status === 'draft' && ofMonth.includes(number));
  return {
    road: roadMonth.road,
    month: formatMonth(roadMonth.month),
    payables,
    receivables,
    findings,
    claimedCents: sum(sums, (part) => (part.state === 'claimed' ? part.cents : 0)),
    deadlines: deadlinesOf(ledger, roadMonth, sums, reclaims, payment === 'unpaid' ? inputs.payables : null, claims),
    payment,
    runs: runsOfRoad(ledger.db, roadMonth.road).flatMap((run) =>
      run.month === roadMonth.month && !run.isVoid ? { number: run.number, totalCents: run.totalCents } : [],
    ),
    draftReclaims: drafts.length,
    blockers: closing ? [] : blockersOf(inputs, ledger.today(), sums, openLines, drafts.length),
    sources: sourcesOf(inputs),
    notices:
      inputs.reports === 'none' && inputs.settings.subscription === 'all'
        ? noticesFromCodes(ledger, roadMonth)
        : subscriptionNotices(inputs.tally, inputs.settings),
    doubts: inputs.doubts,
    closing,
  };
}

/** Claims received can be for any month, so only a summary that is shown with its deadlines computes theirs. */
export async function summaryWithClaims(ledger: Ledger, roadMonth: StoredRoadMonth, task: Task): Promise<MonthSummary> {
  return monthSummary(ledger, roadMonth, await answersDue(ledger, roadMonth.road, task));
}

export async function querySummary(ledger: Ledger, args: RoadMonthName, task: Task): Promise<MonthSummary> {
  const claims = await answersDue(ledger, args.road, task);
  return withRoadMonths(ledger, withReclaimMonths(ledger.db, args.road, [args.month]), task, ([roadMonth]) =>
    monthSummary(ledger, roadMonth as StoredRoadMonth, claims),
  );
}

export function queryTrend(
  ledger: Ledger,
  { road, month }: RoadMonthName,
  task: Task,
): Promise<{ months: TrendMonth[] }> {
  const months = recordsByMonth(ledger.db).filter((one) => one.month <= month && one.month > month - MONTHS_IN_TREND);
  const busiest = Math.max(0, ...months.map(({ records }) => records));
  const earlier = months
    .filter((one) => one.month < month)
    .filter(
      (one) => one.records >= busiest * LEAST_SHARE_OF_RECORDS || findClosing(ledger.db, { road, month: one.month }),
    )
    .map((one) => one.month);
  const names = [...earlier, month].map((one) => ({ road, month: one }));
  return withRoadMonths(ledger, names, task, (roadMonths) => ({
    months: roadMonths.map((roadMonth) => {
      const payables = hireSummary(ledger, roadMonth, 'payables', {});
      const receivables = hireSummary(ledger, roadMonth, 'receivables', {});
      const { recoverCents, oweCents } = findingsReply(ledger, roadMonth, { state: 'live', limit: 0 });
      return {
        month: formatMonth(roadMonth.month),
        hasEnded: payables.earnedAt === null,
        payableCents: payables.totalCents,
        receivableCents: receivables.totalCents,
        unpricedCars: payables.unpricedCars + receivables.unpricedCars,
        milesUnknownCars: payables.milesUnknownCars + receivables.milesUnknownCars,
        unconfirmedCents: payables.unconfirmedCents + receivables.unconfirmedCents,
        recoverCents,
        oweCents,
        adjustments: closingView(ledger, roadMonth)?.adjustments ?? null,
      };
    }),
  }));
}
