import { z } from 'zod';
import { queryAdjustments } from '../closings/closings.ts';
import { filledIn, paging, roadMonth, text } from '../runtime/arguments.ts';
import { change, type Handlers, query } from '../runtime/define-call.ts';
import { closeMonth, reopenMonth, signOff } from './close-month.ts';
import { closingWarnings } from './earlier-months.ts';
import { querySummary, queryTrend } from './summary.ts';
import type { MonthCalls } from './types.ts';

export const MONTH_CALLS: Handlers<MonthCalls> = {
  summary: query(z.strictObject(roadMonth), querySummary),
  trend: query(z.strictObject(roadMonth), queryTrend),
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
  adjustments: query(
    z.strictObject({ ...roadMonth, ...paging, side: z.enum(['payables', 'receivables']).optional() }),
    queryAdjustments,
  ),
};
