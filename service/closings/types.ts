import type { Side } from '../../core/hire/lines.ts';
import type { FindingTotals } from '../findings/types.ts';
import type { RoadMonthArgs } from '../runtime/types.ts';

/** How one side of a closed month has changed since: current less closed. */
export interface AdjustmentTotal {
  count: number;
  hours: number;
  cents: number;
  statementCents: number;
}

/** Something to settle before closing. A month closes in spite of it only with a reason. */
export interface Blocker {
  kind:
    | 'provisional'
    | 'feeds-end'
    | 'no-reports'
    | 'unadvised-reports'
    | 'rejected'
    | 'unpriced'
    | 'lost-message'
    | 'no-mileage'
    | 'open'
    | 'changed'
    | 'drafts';
  count: number;
  message: string;
}

export interface ClosingView {
  /** An instant in UTC, in ISO 8601. */
  at: string;
  on: string;
  user: string;
  reason: string;
  /** As they stood at the closing. */
  findings: FindingTotals;
  blockers: Blocker[];
  signatures: { at: string; on: string; user: string; name: string; note: string }[];
  adjustments: Record<Side, AdjustmentTotal>;
}

/** A line whose figures have changed since the closing. Null cents mean no rate, or no statement line. */
export interface AdjustmentLine {
  side: Side;
  car: string;
  party: string;
  closedHours: number;
  closedCents: number | null;
  currentHours: number;
  currentCents: number | null;
  closedStatementCents: number | null;
  currentStatementCents: number | null;
  /** Current less closed. */
  hours: number;
  cents: number;
}

export interface AdjustmentsReply extends RoadMonthArgs, Record<Side, AdjustmentTotal> {
  lineCount: number;
  /** Largest change first. */
  lines: AdjustmentLine[];
}
