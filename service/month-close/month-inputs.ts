import { sum } from '../../core/common/lists.ts';
import { MINUTES_PER_DAY, type Minute, monthSpan } from '../../core/common/time.ts';
import { DOUBT_TITLES } from '../../core/doubts/words.ts';
import { analysisAt } from '../../core/liability/on-hand-analysis.ts';
import { feedsBeginBy, hasOwnReports, ownReportsEnd, rejectedInMonth } from '../../db/imports/months.ts';
import { unreadableInMonth } from '../../db/imports/unreadable.ts';
import { doubtTotals, reportTally } from '../../db/results/doubts.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { hireSummary } from '../hire/hire.ts';
import type { Ledger } from '../runtime/ledger.ts';

/** Whether the messages cover none, part or all of the month. */
type Extent = 'none' | 'short' | 'whole';

/** What the ledger holds for a month and what it lacks. The sources and the blockers both read this, so they agree. */
export type MonthInputs = ReturnType<typeof monthInputs>;

function extentOf(isInMonth: boolean, end: Minute | null, neededThrough: Minute): Extent {
  if (!isInMonth || end === null) return 'none';
  return end < neededThrough ? 'short' : 'whole';
}

export function monthInputs(ledger: Ledger, roadMonth: StoredRoadMonth) {
  const { db } = ledger;
  const { month } = roadMonth;
  const { start, end } = monthSpan(month);
  const { settings, coverage } = ledger.reference();
  const payables = hireSummary(ledger, roadMonth, 'payables', { current: true });
  const receivables = hireSummary(ledger, roadMonth, 'receivables', { current: true });
  const feedsEnd = ledger.asOf().feed || null;
  const losses = coverage.losses.filter(({ kind }) => kind === 'damaged-message' || settings.everyMessage);
  const finalAt = analysisAt(month);
  const inMonth = losses.filter((loss) => loss.start < end && loss.end >= start);
  const reportsEnd = ownReportsEnd(db);
  const tally = reportTally(db, roadMonth.id);
  const getsAll = settings.subscription === 'all';
  const needsReports = !getsAll || (!settings.homeRoad && receivables.lineCount > 0);
  const hasAdvisedHire = !needsReports && payables.totalHours + receivables.totalHours > 0;
  const lastAdviceDue = finalAt + settings.adviceWithinDays * MINUTES_PER_DAY;
  const feedsTouchMonth = (feedsEnd ?? 0) >= start && (hasAdvisedHire || feedsBeginBy(db, month, lastAdviceDue));
  return {
    month,
    settings,
    /** As they are now, even when the month is closed. */
    payables,
    receivables,
    totalMiles: sum([...payables.parties, ...receivables.parties], (party) => party.loadedMiles + party.emptyMiles),
    doubts: doubtTotals(db, roadMonth.id).map((total) => ({ ...total, title: DOUBT_TITLES[total.kind] })),
    /** When Railinc sent the latest advice or transfer in the ledger. */
    feedsEnd,
    feeds: extentOf(feedsTouchMonth, feedsEnd, finalAt),
    /** Messages that could be about the month, and that no complete copy has replaced. */
    damaged: inMonth.filter(({ kind }) => kind === 'damaged-message'),
    lost: inMonth.filter(({ kind }) => kind === 'lost-message'),
    rejectedRecords: rejectedInMonth(db, month, coverage.superseded),
    /** Stored files that can no longer be read, and that may bear on the month. */
    unreadable: unreadableInMonth(db, month),
    reportsEnd,
    // A road sends its reports as things happen, so one from the month's last day shows that they cover the whole month.
    reports: extentOf(hasOwnReports(db, month), reportsEnd, end - MINUTES_PER_DAY),
    /** Whether some hours come from the road's own reports instead of Railinc's advices. */
    needsReports,
    tally,
    /** The month's reports that lack an advice although the settings call for one. */
    unadvisedReports: getsAll ? tally.unadvised + (settings.homeRoad ? tally.ownCarsUnadvised : 0) : 0,
  };
}
