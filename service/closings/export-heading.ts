import { runsOf } from '../../core/common/lists.ts';
import { formatDate } from '../../core/common/time.ts';
import { counted, fullTime, listed, sentences } from '../../core/common/words.ts';
import { analysisAt } from '../../core/liability/on-hand-analysis.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import type { Block, Document, Fact } from '../files/writers/document.ts';
import type { Fields } from '../files/writers/table.ts';
import { knownFacts, signedDollars } from '../files/writers/wording.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { AdjustmentLine, AdjustmentTotal, ClosingView } from './types.ts';

/** One month of an export, and whether it is closed. */
export interface MonthHeading {
  ledger: Ledger;
  roadMonth: StoredRoadMonth;
  month: string;
  status: 'provisional' | 'open' | 'closed';
  closing: ClosingView | null;
  payables: { provisional: boolean };
  /** The adjustments that a filtered export holds. */
  keeps?: (line: AdjustmentLine) => boolean;
}

/** What heads every export of a month or a range. */
export interface RangeHeading<Month extends MonthHeading = MonthHeading> {
  ledger: Ledger;
  road: string;
  roadMonths: StoredRoadMonth[];
  months: Month[];
  /** The month, when one was asked for and not a range. */
  single: Month | undefined;
  /** `2026-03`, or `2026-01 to 2026-03` */
  period: string;
  today: string;
  status: MonthHeading['status'];
}

/** The rows of a range name their month, in a last column. */
export function monthField({ single }: RangeHeading): Fields<{ month?: string | undefined }> {
  return single ? [] : [['month', 'text', ({ month }) => month ?? null, { width: 9 }]];
}

/** `+$20.40 on 1 line` */
export function formatAdjustment({ count, cents }: AdjustmentTotal): string {
  return count === 0 ? 'none' : `${signedDollars(cents)} on ${counted(count, 'line')}`;
}

export function formatStatus({ closing, payables, roadMonth }: MonthHeading): string {
  return sentences(
    closing ? `Closed on ${closing.on} by ${closing.user}.` : 'The month is not closed, so its figures may change.',
    payables.provisional && `It is provisional: Railinc adds advices until ${formatDate(analysisAt(roadMonth.month))}.`,
  );
}

const STATUS_NAMES = { closed: 'Closed', open: 'Not closed', provisional: 'Provisional' };

export function statusName({ status }: Pick<MonthHeading, 'status'>): string {
  return STATUS_NAMES[status];
}

/** `Closed: 2026-01 to 2026-02. Not closed: 2026-03.` */
export function rangeStatus({ single, months }: RangeHeading): string {
  if (single) return formatStatus(single);
  const runs = runsOf(months, (a, b) => a.status === b.status);
  return sentences(
    ...Object.entries(STATUS_NAMES).map(([status, name]) => {
      const own = runs.filter(([first]) => first.status === status);
      const spans = own.map((run) => (run.length > 1 ? `${run[0].month} to ${run.at(-1)?.month}` : run[0].month));
      return own.length > 0 && `${name}: ${listed(spans)}.`;
    }),
    months.some(({ closing }) => !closing) && 'The figures of a month that is not closed may change.',
  );
}

export function signatureFacts({ closing }: MonthHeading, withNotes = true): Fact[] {
  return (closing?.signatures ?? []).map(({ name, on, at, user, note }) => [
    'Signed off',
    sentences(`By ${name} on ${on} (recorded by ${user}, ${fullTime(at)} UTC).`, withNotes && note && `“${note}”`),
  ]);
}

export function monthFacts({ road, single, period, today }: RangeHeading, report: string, status: string): Fact[] {
  return knownFacts({
    Report: report,
    Road: road,
    [single ? 'Month' : 'Months']: period,
    Prepared: today,
    Status: status,
  });
}

export function monthDocument(range: RangeHeading, title: string, blocks: Block[]): Document {
  const stamp = { text: statusName(range).toUpperCase(), isWarning: range.status !== 'closed' };
  return { title, subtitle: `${range.road}, ${range.period}`, date: range.today, stamp, blocks };
}
