import { z } from 'zod';
import type { MonthCalls } from '../api/index.ts';
import { book, filledIn, paging, text } from '../arguments.ts';
import { closingWarnings } from '../queries/earlier-months.ts';
import { querySummary, queryTrend } from '../queries/summary.ts';
import { closeMonth, reopenMonth, signOff } from '../review/close-month.ts';
import { queryAdjustments } from '../review/closed-month.ts';
import { change, type Handlers, query } from './define.ts';

export const MONTH_CALLS: Handlers<keyof MonthCalls> = {
  summary: query(z.strictObject(book), querySummary),
  trend: query(z.strictObject(book), queryTrend),
  closingWarnings: query(z.strictObject(book), async (ledger, args, task) => ({
    warnings: await closingWarnings(ledger, args, task),
  })),
  closeMonth: change(z.strictObject({ ...book, reason: text.optional() }), closeMonth),
  reopenMonth: change(z.strictObject({ ...book, reason: filledIn('Give the reason for reopening.') }), reopenMonth),
  signOff: change(
    z.strictObject({ ...book, name: filledIn('Give the name of who signs.'), note: text.optional() }),
    signOff,
  ),
  adjustments: query(
    z.strictObject({ ...book, ...paging, side: z.enum(['payables', 'receivables']).optional() }),
    queryAdjustments,
  ),
};
