import { z } from 'zod';
import { roadMonth } from '../runtime/arguments.ts';
import { change, query } from '../runtime/define-call.ts';
import { closeMonth, closeMonthArgs, reopenMonth, reopenMonthArgs, signOff, signOffArgs } from './close-month.ts';
import { closingWarnings } from './earlier-months.ts';
import { querySummary, queryTrend } from './summary.ts';

export const MONTH_CALLS = {
  summary: query(z.strictObject(roadMonth), querySummary),
  /** The month, and those of the eleven before it that are closed or have more than stray records. Oldest first. */
  trend: query(z.strictObject(roadMonth), queryTrend),
  /** Names those of the previous twelve months that have hire and are still open. */
  closingWarnings: query(z.strictObject(roadMonth), async (ledger, args, task) => ({
    warnings: await closingWarnings(ledger, args, task),
  })),
  closeMonth: change(closeMonthArgs, closeMonth),
  reopenMonth: change(reopenMonthArgs, reopenMonth),
  signOff: change(signOffArgs, signOff),
};
