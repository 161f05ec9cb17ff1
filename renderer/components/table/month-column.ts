import { shortMonth } from '../../format/calendar.ts';
import type { Column } from './columns.tsx';

/** For a list over a range, whose lines name their month. */
export const MONTH_COLUMN = {
  id: 'month',
  header: 'Month',
  width: 72,
  cell: ({ month }) => month && shortMonth(month),
  sortBy: ({ month }) => month ?? null,
} as const satisfies Column<{ month?: string | undefined }>;
