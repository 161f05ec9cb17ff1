import type { z } from 'zod';
import { compareText } from '../../core/common/lists.ts';
import { formatMonth } from '../../core/common/time.ts';
import type { Cause } from '../../core/findings/correction.ts';
import { correctedIds } from '../../db/decisions/corrections.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { withRoadMonths } from '../results/road-months.ts';
import { months, roadMonths } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { findingViews } from './findings.ts';
import { correctionOf, decisionViews } from './history.ts';
import { type FindingSelection, selection } from './selection.ts';
import type { CorrectedFinding } from './types.ts';

export const correctedArgs = selection.extend(roadMonths);

/** The findings that were put right, wholly or in part, by month and then by the date of the last correction. */
export function correctedFindings(
  ledger: Ledger,
  roadMonths: readonly StoredRoadMonth[],
  chosen: FindingSelection = {},
): CorrectedFinding[] {
  const { db } = ledger;
  return roadMonths.flatMap((roadMonth) => {
    const ids = correctedIds(db, roadMonth).filter((id) => chosen.ids?.includes(id) ?? true);
    if (ids.length === 0) return [];
    return [...findingViews(ledger, roadMonth, { ...chosen, ids })]
      .flatMap((finding): CorrectedFinding[] => {
        const correction = correctionOf(db, finding);
        if (!correction) return [];
        const correctedOn = (correction.causes.at(-1) as Cause).on;
        const decisions = decisionViews(db, finding.id);
        return [{ ...finding, ...correction, month: formatMonth(roadMonth.month), correctedOn, decisions }];
      })
      .sort((a, b) => compareText(a.correctedOn, b.correctedOn) || compareText(a.id, b.id));
  });
}

export function queryCorrected(
  ledger: Ledger,
  args: z.output<typeof correctedArgs>,
  task: Task,
): Promise<{ corrected: CorrectedFinding[] }> {
  return withRoadMonths(ledger, months(args), task, (stored) => ({
    corrected: correctedFindings(ledger, stored, args),
  }));
}
