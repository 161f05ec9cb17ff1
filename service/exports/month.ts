import { formatDate } from '../../core/common/time.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import type { MonthHeading } from '../closings/export-heading.ts';
import { monthSummary } from '../month-close/summary.ts';
import type { MonthSummary } from '../month-close/types.ts';
import type { Ledger } from '../runtime/ledger.ts';

export type ExportedMonth = MonthSummary & MonthHeading;

export function exportedMonth(ledger: Ledger, roadMonth: StoredRoadMonth): ExportedMonth {
  const summary = monthSummary(ledger, roadMonth);
  const status = summary.closing ? 'closed' : summary.payables.provisional ? 'provisional' : 'open';
  return { ...summary, ledger, roadMonth, today: formatDate(ledger.today()), status };
}
