import { z } from 'zod';
import { listed } from '../../core/common/words.ts';
import type { TableName } from '../../core/records/rows.ts';
import { TABLE_NAMES } from '../../core/tables/guide.ts';
import { car, id, month, path, roadMonth, text } from '../runtime/arguments.ts';

const table = text.refine((name): name is TableName => TABLE_NAMES.includes(name as TableName), {
  error: ({ input }) => `"${input}" is not a table. The tables are ${listed(TABLE_NAMES)}.`,
});

export const request = z.discriminatedUnion('report', [
  z.strictObject({
    report: z.enum(['findings', 'payables', 'receivables', 'adjustments', 'audit']),
    ...roadMonth,
    path,
  }),
  z.strictObject({ report: z.literal('timeline'), car, month, path }),
  z.strictObject({ report: z.literal('reclaim'), number: id, path }),
  z.strictObject({ report: z.literal('template'), table, path }),
]);

export type ExportRequest = z.output<typeof request>;
