import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { Stretch } from '../../core/on-line/stretches.ts';
import type { OnLineRow, OnLineTotals } from '../../db/results/on-line.ts';

export type { OnLineSort } from '../../db/results/on-line.ts';

type Figures = 'owner' | 'from' | 'status' | 'cents' | 'centsPerDay' | 'freeHoursLeft' | 'freeTimeDoubt';

/** One foreign car at one time. Its amounts are hourly hire alone, and null when there is no rate. */
export interface CarOnLine extends Pick<OnLineRow, Figures>, Pick<Stretch, 'movedTo' | 'earnsNoHire'> {
  car: string;
  since: string;
  /** The hours of this time on line for which the road is liable. */
  hours: number;
  /** Also counts those that a transfer, haulage or DDCT moved to another party. */
  hoursOnLine: number;
  lastEvent: { at: string; name: string; place: string | null };
  unconfirmed: boolean;
  doubts: DoubtNote[];
}

/** Totals cover every car that passes the filters, not just the page. */
export interface OnLineSummary extends OnLineTotals {
  road: string;
  at: string;
  /** Says that cars may have come or gone unseen, if the feeds end too soon for `at`. */
  feedsNotice: string | null;
  /** The owners and connections of all the cars on line, whatever the filters. */
  owners: string[];
  connections: string[];
}

export interface OnLineReply extends OnLineSummary {
  cars: CarOnLine[];
}
