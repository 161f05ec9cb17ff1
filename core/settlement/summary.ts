import { groupBy, sum } from '../common/lists.ts';
import { RUN_LINE_TYPES, type RunLineType } from '../records/facts.ts';
import { type RunLine, timeCentsOf } from './run.ts';

export const LINE_TYPE_TITLES: Record<RunLineType, string> = {
  hire: 'Car hire',
  adjustment: 'Adjustments',
  reclaim: 'Reclaims deducted',
  claim: 'Claims paid',
  penalty: 'Penalties',
};

/** The lines of one type that were earned in one month. The four parts add up to `cents`. */
export interface SummaryRow
  extends Pick<RunLine, 'month' | 'type' | 'hours' | 'cents' | 'mileageCents' | 'appurtenanceCents'> {
  cars: number;
  timeCents: number;
  penaltyCents: number;
}

/** By earned month, oldest first, and then by line type. */
export function summaryOf(lines: readonly RunLine[]): SummaryRow[] {
  return Array.from(groupBy(lines, ({ month, type }) => `${month}|${type}`).values(), (own): SummaryRow => {
    const [{ month, type }] = own as [RunLine];
    const cents = sum(own, (line) => line.cents);
    return {
      month,
      type,
      cars: new Set(own.map(({ car }) => car)).size,
      hours: sum(own, (line) => line.hours),
      timeCents: sum(own, timeCentsOf),
      mileageCents: sum(own, (line) => line.mileageCents),
      appurtenanceCents: sum(own, (line) => line.appurtenanceCents),
      penaltyCents: type === 'penalty' ? cents : 0,
      cents,
    };
  }).sort((a, b) => a.month - b.month || RUN_LINE_TYPES.indexOf(a.type) - RUN_LINE_TYPES.indexOf(b.type));
}
