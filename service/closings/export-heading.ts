import { formatDate } from '../../core/common/time.ts';
import { counted, fullTime, sentences } from '../../core/common/words.ts';
import { analysisAt } from '../../core/liability/on-hand-analysis.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import type { Block, Document, Fact } from '../files/writers/document.ts';
import { knownFacts, signedDollars } from '../files/writers/wording.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { AdjustmentTotal, ClosingView } from './types.ts';

/** What heads every export of a month: whose month it is, and whether it is closed. */
export interface MonthHeading {
  ledger: Ledger;
  roadMonth: StoredRoadMonth;
  road: string;
  month: string;
  today: string;
  status: 'provisional' | 'open' | 'closed';
  closing: ClosingView | null;
  payables: { provisional: boolean };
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

export function signatureFacts({ closing }: MonthHeading): Fact[] {
  return (closing?.signatures ?? []).map(({ name, on, at, user, note }) => [
    'Signed off',
    sentences(`By ${name} on ${on} (recorded by ${user}, ${fullTime(at)} UTC).`, note && `“${note}”`),
  ]);
}

export function monthFacts(month: MonthHeading, report: string, status: string): Fact[] {
  return knownFacts({ Report: report, Road: month.road, Month: month.month, Prepared: month.today, Status: status });
}

export function monthDocument(month: MonthHeading, title: string, blocks: Block[]): Document {
  const text = month.status === 'open' ? 'NOT CLOSED' : month.status.toUpperCase();
  const stamp = { text, isWarning: month.status !== 'closed' };
  return { title, subtitle: `${month.road}, ${month.month}`, date: month.today, stamp, blocks };
}
