import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { formatDate, formatMonth } from '../../core/common/time.ts';
import { adjustmentRows, adjustmentSums } from '../../db/decisions/adjustments.ts';
import { allClosings, type Closing, closingSteps, digestOfLines, findClosing } from '../../db/decisions/closings.ts';
import type { Database } from '../../db/file/database.ts';
import type { Side } from '../../db/results/hire.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { withRoadMonth } from '../results/road-months.ts';
import { paging, roadMonth } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { AdjustmentLine, AdjustmentsReply, AdjustmentTotal, ClosingView } from './types.ts';

export const adjustmentsArgs = z.strictObject({
  ...roadMonth,
  ...paging,
  side: z.enum(['payables', 'receivables']).optional(),
});

type AdjustmentsQuery = Omit<z.output<typeof adjustmentsArgs>, keyof RoadMonthName>;

/** What a closing stores in addition to its hire lines. */
export type ClosingRecord = Pick<ClosingView, 'findings' | 'blockers'>;

export function existingClosing({ db }: Ledger, name: RoadMonthName): Closing {
  const closing = findClosing(db, name);
  if (!closing) throw new Refusal('invalid', `${formatMonth(name.month)} is not closed for ${name.road}.`);
  return closing;
}

function adjustmentTotals(db: Database, roadMonth: StoredRoadMonth, closing: Closing): Record<Side, AdjustmentTotal> {
  const sums = adjustmentSums(db, { roadMonth: roadMonth.id, closing: closing.id, side: null });
  const totalOf = (side: Side): AdjustmentTotal => {
    const { count = 0, hours = 0, cents = 0, statementCents = 0 } = sums.find((sum) => sum.side === side) ?? {};
    return { count, hours, cents, statementCents };
  };
  return { payables: totalOf('payables'), receivables: totalOf('receivables') };
}

/** Null while the month is open. */
export function closingView({ db }: Ledger, roadMonth: StoredRoadMonth): ClosingView | null {
  const closing = findClosing(db, roadMonth);
  const [closed, ...later] = closing ? closingSteps(db, closing.id) : [];
  if (!closing || !closed) return null;
  return {
    at: closed.at,
    on: formatDate(closed.day),
    user: closed.user,
    reason: closed.note,
    ...(JSON.parse(closing.json) as ClosingRecord),
    signatures: later.map(({ at, day, user, name, note }) => ({ at, on: formatDate(day), user, name, note })),
    adjustments: adjustmentTotals(db, roadMonth, closing),
  };
}

export function* adjustmentLines(
  ledger: Ledger,
  roadMonth: StoredRoadMonth,
  query: AdjustmentsQuery,
): Generator<AdjustmentLine> {
  const filter = { roadMonth: roadMonth.id, closing: existingClosing(ledger, roadMonth).id, side: query.side ?? null };
  for (const row of adjustmentRows(ledger.db, filter, query)) {
    const hours = row.currentHours - row.closedHours;
    yield { ...row, car: carName(row.car), hours, cents: (row.currentCents ?? 0) - (row.closedCents ?? 0) };
  }
}

export function queryAdjustments(
  ledger: Ledger,
  args: AdjustmentsQuery & RoadMonthName,
  task: Task,
): Promise<AdjustmentsReply> {
  return withRoadMonth(ledger, args, task, (roadMonth) => {
    const totals = adjustmentTotals(ledger.db, roadMonth, existingClosing(ledger, roadMonth));
    const lineCount = args.side ? totals[args.side].count : totals.payables.count + totals.receivables.count;
    const lines = [...adjustmentLines(ledger, roadMonth, args)];
    return { road: roadMonth.road, month: formatMonth(roadMonth.month), ...totals, lineCount, lines };
  });
}

export function closingProblems(db: Database): string[] {
  return allClosings(db)
    .filter(({ id, digest }) => digestOfLines(db, id) !== digest)
    .map(({ road, month }) => `The figures frozen when ${road} closed ${formatMonth(month)} have been altered.`);
}
