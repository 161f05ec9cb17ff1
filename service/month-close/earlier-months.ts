import { formatMonth } from '../../core/common/time.ts';
import { listed } from '../../core/common/words.ts';
import { findClosing } from '../../db/decisions/closings.ts';
import { recordsByMonth } from '../../db/imports/months.ts';
import type { RoadMonthName } from '../../db/results/road-months.ts';
import { hireSummary } from '../hire/hire.ts';
import { withRoadMonths } from '../results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';

/** Each month must be computed to see whether it has hire, so the search stops at a year. */
const MONTHS_LOOKED_BACK = 12;

/** The months before this one that may have hire, oldest first. */
export function monthsBefore({ db }: Ledger, month: number): number[] {
  const first = Math.max(recordsByMonth(db)[0]?.month ?? month, month - MONTHS_LOOKED_BACK);
  return Array.from({ length: month - first }, (_, step) => first + step);
}

/** Warnings to show before a month is closed. Unlike blockers, they do not require a reason. */
export async function closingWarnings(ledger: Ledger, { road, month }: RoadMonthName, task: Task): Promise<string[]> {
  const earlier = monthsBefore(ledger, month).map((one) => ({ road, month: one }));
  const open = earlier.filter((name) => !findClosing(ledger.db, name));
  const months = await withRoadMonths(ledger, open, task, (roadMonths) =>
    roadMonths
      .filter((roadMonth) =>
        (['payables', 'receivables'] as const).some((side) => hireSummary(ledger, roadMonth, side, {}).lineCount > 0),
      )
      .map((roadMonth) => formatMonth(roadMonth.month)),
  );
  if (months.length === 0) return [];
  const subject = months.length === 1 ? 'An earlier month with hire is' : 'Earlier months with hire are';
  return [`${subject} still open: ${listed(months)}.`];
}
