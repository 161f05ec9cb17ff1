import { z } from 'zod';
import { adjustmentsArgs, queryAdjustments } from '../closings/closings.ts';
import { filledIn, roadMonth, text } from '../runtime/arguments.ts';
import { change, query } from '../runtime/define-call.ts';
import { closeMonth, reopenMonth, signOff } from './close-month.ts';
import { closingWarnings } from './earlier-months.ts';
import { querySummary, queryTrend } from './summary.ts';

export const MONTH_CALLS = {
  summary: query(z.strictObject(roadMonth), querySummary),
  /** The month, and those of the eleven before it that are closed or have more than stray records. Oldest first. */
  trend: query(z.strictObject(roadMonth), queryTrend),
  /** Names the months of the year before this one that have hire and are still open. */
  closingWarnings: query(z.strictObject(roadMonth), async (ledger, args, task) => ({
    warnings: await closingWarnings(ledger, args, task),
  })),
  closeMonth: change(z.strictObject({ ...roadMonth, reason: text.optional() }), closeMonth),
  reopenMonth: change(
    z.strictObject({ ...roadMonth, reason: filledIn('Give the reason for reopening.') }),
    reopenMonth,
  ),
  signOff: change(
    z.strictObject({ ...roadMonth, name: filledIn('Give the name of who signs.'), note: text.optional() }),
    signOff,
  ),
  adjustments: query(adjustmentsArgs, queryAdjustments),
};
