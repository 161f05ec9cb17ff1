import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { Stretch } from '../../core/on-line/stretches.ts';

export type { OnLineSort } from '../../core/on-line/at-minute.ts';

/** One foreign car at one time. Its amounts are hourly hire alone, and null when there is no rate. */
export interface CarOnLine extends Pick<Stretch, 'owner' | 'status' | 'freeTimeDoubt' | 'movedTo' | 'earnsNoHire'> {
  from: string | null;
  cents: number | null;
  centsPerDay: number | null;
  freeHoursLeft: number | null;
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
export interface OnLineSummary {
  road: string;
  at: string;
  count: number;
  hours: number;
  /** Both amounts leave out the cars that have no rate. */
  cents: number;
  centsPerDay: number;
  unpricedCars: number;
  unconfirmedCars: number;
  /** Says that cars may have come or gone unseen, if the feeds end too soon for `at`. */
  feedsNotice: string | null;
  /** The owners and connections of all the cars on line, whatever the filters. */
  owners: string[];
  connections: string[];
}

export interface OnLineReply extends OnLineSummary {
  cars: CarOnLine[];
}
