import { formatDate } from '../../core/common/time.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import type { MonthHeading, RangeHeading } from '../closings/export-heading.ts';
import { monthSummary } from '../month-close/summary.ts';
import type { MonthSummary } from '../month-close/types.ts';
import { rangeView } from '../results/ranges.ts';
import type { RoadMonths } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';

export type ExportedMonth = MonthSummary & MonthHeading;
export type ExportedRange = RangeHeading<ExportedMonth>;

/** A range is only as final as its least final month. */
const STATUSES = ['provisional', 'open', 'closed'] as const;

function exportedMonth(ledger: Ledger, roadMonth: StoredRoadMonth): ExportedMonth {
  const summary = monthSummary(ledger, roadMonth);
  const status = summary.closing ? 'closed' : summary.payables.provisional ? 'provisional' : 'open';
  return { ...summary, ledger, roadMonth, status };
}

export function exportedRange(ledger: Ledger, args: RoadMonths, roadMonths: StoredRoadMonth[]): ExportedRange {
  const months = roadMonths.map((roadMonth) => exportedMonth(ledger, roadMonth));
  const { road, month, from, to } = rangeView(args, roadMonths);
  return {
    ledger,
    road,
    roadMonths,
    months,
    single: month === undefined ? undefined : months[0],
    period: month ?? `${from} to ${to}`,
    today: formatDate(ledger.today()),
    status: STATUSES.find((status) => months.some((one) => one.status === status)) ?? 'open',
  };
}
