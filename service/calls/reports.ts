import { z } from 'zod';
import type { ReportCalls } from '../api/index.ts';
import { book, path } from '../arguments.ts';
import { exportReport } from '../export/export-report.ts';
import { type Handlers, query } from './define.ts';

export const REPORT_CALLS: Handlers<keyof ReportCalls> = {
  export: query(
    z.strictObject({ ...book, report: z.enum(['findings', 'payables', 'receivables']), path }),
    exportReport,
  ),
};
