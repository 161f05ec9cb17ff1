import type { AdjustmentRow, AdjustmentSum } from '../../db/decisions/adjustments.ts';
import type { Side } from '../../db/results/hire.ts';
import type { FindingTotals, RoutineLine } from '../findings/types.ts';
import type { RoadMonthView } from '../runtime/types.ts';

/** How one side of a closed month has changed since the closing: current minus closed. */
export type AdjustmentTotal = Omit<AdjustmentSum, 'side'>;

/** Something to resolve before closing. To close anyway, the user must give a reason. */
export interface Blocker {
  kind:
    | 'provisional'
    | 'feeds-end'
    | 'no-reports'
    | 'unadvised-reports'
    | 'rejected'
    | 'unreadable-file'
    | 'unpriced'
    | 'lost-message'
    | 'no-mileage'
    | 'open'
    | 'routine'
    | 'changed'
    | 'drafts';
  count: number;
  message: string;
  /** The line of routine findings that a `routine` blocker is about. */
  routine?: Pick<RoutineLine, 'kind' | 'counterparty'>;
}

export interface ClosingView {
  /** An instant in UTC, in ISO 8601. */
  at: string;
  on: string;
  user: string;
  reason: string;
  /** The findings and blockers at the time of closing. */
  findings: FindingTotals;
  blockers: Blocker[];
  signatures: { at: string; on: string; user: string; name: string; note: string }[];
  adjustments: Record<Side, AdjustmentTotal>;
}

/** A line whose figures have changed since the closing. Null cents mean no rate, or no statement line. */
export interface AdjustmentLine extends Omit<AdjustmentRow, 'car'> {
  car: string;
  /** Current minus closed. */
  hours: number;
  cents: number;
}

export interface AdjustmentsReply extends RoadMonthView, Record<Side, AdjustmentTotal> {
  lineCount: number;
  /** Largest change first. */
  lines: AdjustmentLine[];
}
