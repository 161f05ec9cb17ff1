import { z } from 'zod';
import { formatDate, formatMonth, monthSpan } from '../../core/common/time.ts';
import { dollars, sentences } from '../../core/common/words.ts';
import { findClosing, insertClosing, insertClosingStep } from '../../db/decisions/closings.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { type ClosingRecord, existingClosing } from '../closings/closings.ts';
import type { HireSummary } from '../hire/types.ts';
import { changeRoadMonth } from '../results/road-months.ts';
import { filledIn, remark, roadMonth } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { closingWarnings } from './earlier-months.ts';
import { monthSummary, summaryWithClaims } from './summary.ts';
import type { MonthSummary } from './types.ts';

function formatRoadMonth({ road, month }: RoadMonthName): string {
  return `${road}, ${formatMonth(month)}`;
}

function formatTotal({ totalCents, unconfirmedCents }: HireSummary): string {
  return `${dollars(totalCents)}${unconfirmedCents > 0 ? ` (${dollars(unconfirmedCents)} unconfirmed)` : ''}`;
}

/** Freezes the month's lines and totals. `run` is the run whose posting closes it. */
export function freezeMonth(
  ledger: Ledger,
  roadMonth: StoredRoadMonth,
  { payables, receivables, findings, blockers }: MonthSummary,
  { note, warnings, run }: { note: string; warnings: readonly string[]; run: number | null },
): void {
  const { db } = ledger;
  const { road, month, kinds, states, routine, ...totals } = findings;
  const closing = insertClosing(
    db,
    roadMonth,
    JSON.stringify({ findings: totals, blockers } satisfies ClosingRecord),
    run,
  );
  insertClosingStep(db, closing.id, { ...ledger.stamp(), action: 'closed', name: '', note });
  const figures = `payable ${formatTotal(payables)}, receivable ${formatTotal(receivables)}`;
  ledger.log(
    'month closed',
    `${formatRoadMonth(roadMonth)}: ${figures} (digest ${closing.digest}).`,
    ...blockers.map(({ message }) => message),
    ...warnings,
    note && `"${note}"`,
  );
}

export function checkUnblocked({ blockers }: MonthSummary, reason: string, verb: 'close' | 'post'): void {
  if (blockers.length === 0 || reason !== '') return;
  const unresolved = blockers.map(({ message }) => message);
  throw new Refusal('invalid', sentences(...unresolved, `Resolve that, or give a reason to ${verb} anyway.`));
}

export const closeMonthArgs = z.strictObject({ ...roadMonth, reason: remark });

export function closeMonth(
  ledger: Ledger,
  args: z.output<typeof closeMonthArgs>,
  task: Task,
): Promise<MonthSummary & { warnings: string[] }> {
  const { db } = ledger;
  const note = args.reason;
  return changeRoadMonth(ledger, args, task, async (roadMonth) => {
    const { end } = monthSpan(roadMonth.month);
    if (findClosing(db, roadMonth)) throw new Refusal('invalid', `${formatRoadMonth(roadMonth)} is already closed.`);
    if (ledger.today() < end)
      throw new Refusal('invalid', `${formatRoadMonth(roadMonth)} cannot be closed before ${formatDate(end)}.`);
    const summary = monthSummary(ledger, roadMonth);
    checkUnblocked(summary, note, 'close');
    const warnings = await closingWarnings(ledger, roadMonth, task);
    freezeMonth(ledger, roadMonth, summary, { note, warnings, run: null });
    return { ...(await summaryWithClaims(ledger, roadMonth, task)), warnings };
  });
}

export const reopenMonthArgs = z.strictObject({ ...roadMonth, reason: filledIn('Give the reason for reopening.') });

export function reopenMonth(ledger: Ledger, args: z.output<typeof reopenMonthArgs>, task: Task): Promise<MonthSummary> {
  return changeRoadMonth(ledger, args, task, (roadMonth) => {
    const step = { ...ledger.stamp(), action: 'reopened', name: '', note: args.reason } as const;
    insertClosingStep(ledger.db, existingClosing(ledger, roadMonth).id, step);
    ledger.log('month reopened', `${formatRoadMonth(roadMonth)}. "${args.reason}"`);
    return summaryWithClaims(ledger, roadMonth, task);
  });
}

export const signOffArgs = z.strictObject({
  ...roadMonth,
  name: filledIn('Give the name of the person who signs.'),
  note: remark,
});

export function signOff(ledger: Ledger, args: z.output<typeof signOffArgs>, task: Task): Promise<MonthSummary> {
  const { name, note } = args;
  return changeRoadMonth(ledger, args, task, (roadMonth) => {
    const { id, digest } = existingClosing(ledger, roadMonth);
    insertClosingStep(ledger.db, id, { ...ledger.stamp(), action: 'signed', name, note });
    ledger.log(
      'month signed off',
      `${formatRoadMonth(roadMonth)} (digest ${digest}), by ${name}.`,
      note && `"${note}"`,
    );
    return summaryWithClaims(ledger, roadMonth, task);
  });
}
