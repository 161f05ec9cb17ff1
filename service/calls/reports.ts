import { z } from 'zod';
import { TABLE_NAMES } from '../../core/tables/guide.ts';
import type { TableName } from '../../core/tables/rows.ts';
import { listed } from '../../core/words.ts';
import type { ReportCalls } from '../api/index.ts';
import { book, car, id, month, path, text } from '../arguments.ts';
import { exportReport } from '../export/export-report.ts';
import { type Handlers, standalone } from './define.ts';

const table = text.refine((name): name is TableName => TABLE_NAMES.includes(name as TableName), {
  error: ({ input }) => `"${input}" is not a table. The tables are ${listed(TABLE_NAMES)}.`,
});

const request = z.discriminatedUnion('report', [
  z.strictObject({ report: z.enum(['findings', 'payables', 'receivables', 'adjustments', 'audit']), ...book, path }),
  z.strictObject({ report: z.literal('timeline'), car, month, path }),
  z.strictObject({ report: z.literal('reclaim'), number: id, path }),
  z.strictObject({ report: z.literal('template'), table, path }),
]);

export type ExportRequest = z.output<typeof request>;

export const REPORT_CALLS: Handlers<keyof ReportCalls> = { export: standalone(request, exportReport) };
