import type { Span } from '../../../core/time.ts';
import type { Evidence, FindingView, PeriodView, TimelineReply } from '../../../service/api/index.ts';
import { fullTime, minuteAt } from '../../format/calendar.ts';
import type { Mark } from './chart/model.ts';

/** What the detail pane says about a mark. */
export type Detail =
  | { title: string; facts: [name: string, value: string | null][]; why: string; evidence: Evidence[] }
  | { title: string; finding: FindingView };

export interface CarMark extends Mark {
  detail: Detail;
}

/** One car's month, as one road sees it. */
export interface CarMonth {
  timeline: TimelineReply;
  /** Null until they have been computed. */
  findings: FindingView[] | null;
  road: string;
  month: Span;
}

export function periodId(period: PeriodView): string {
  return `period-${period.start}`;
}

/** The id of a finding's first mark. */
export function findingId(finding: FindingView): string {
  return `finding-${finding.id}`;
}

export function spanOf({ start, end }: { start: string; end: string }): Span {
  return { start: minuteAt(start), end: minuteAt(end) };
}

export function timesOf(start: string, end: string | null): [string, string][] {
  return [
    ['From', fullTime(start)],
    ['To', end ? fullTime(end) : 'Open'],
  ];
}
