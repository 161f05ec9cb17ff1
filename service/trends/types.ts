import type { StatementCause } from '../../core/findings/finding.ts';
import type { FindingKind } from '../../core/findings/kinds.ts';
import type { CostSum } from '../../db/results/trends.ts';
import type { FindingTotals } from '../findings/types.ts';
import type { HireSummary } from '../hire/types.ts';
import type { RoadMonthsView } from '../runtime/types.ts';

/** Some of the payables. A car counts once for each month in which it has a line. */
export interface CostGroup extends Omit<CostSum, 'cents'> {
  name: string;
  /** Null when no car has a rate. */
  cents: number | null;
  /** Over the cars that have a rate. */
  centsPerCar: number | null;
  /** To a tenth of an hour. */
  hoursPerCar: number | null;
}

export interface HireTrends {
  total: CostGroup;
  /** The groups run through the end of a month that has not ended. This says how much of the total is earned. */
  earned: Pick<HireSummary, 'earnedAt' | 'earnedCents' | 'totalCents'>;
  owners: CostGroup[];
  connections: CostGroup[];
  months: (CostGroup & { closed: boolean; provisional: boolean })[];
}

export interface CauseView {
  kind: FindingKind;
  cause: StatementCause | null;
  title: string;
}

export interface JunctionView {
  /** Null for the findings that are about no one place. */
  splc: string | null;
  /** Its name and SPLC or, if the junctions table has no name, its SPLC and roads. */
  junction: string;
}

export type MonthFindings = FindingTotals & { month: string };

/** One cause at one junction. `months` has only the months in which it was found. */
export type Recurrence = CauseView & JunctionView & FindingTotals & { months: MonthFindings[] };

/** Each group has the totals of the list that it opens, which counts an hour once. Only `freeTime` has routine findings. */
export interface FindingTrends {
  state: 'all' | 'live';
  total: FindingTotals;
  causes: (CauseView & FindingTotals)[];
  junctions: (JunctionView & FindingTotals)[];
  /** Those found at one junction in the most months come first. */
  recurrences: Recurrence[];
  months: MonthFindings[];
  freeTime: FindingTotals;
}

export type TrendsReply = RoadMonthsView & { hire: HireTrends; findings: FindingTrends };
