import { counted, dollars } from '../common/words.ts';
import { formatUnconfirmed } from '../doubts/words.ts';

export interface DdctTotal {
  count: number;
  hours: number;
  /** Leaves out the hours with no rate, which `unpricedCount` rows have. */
  cents: number;
  unpricedCount: number;
  unconfirmedHours: number;
  unconfirmedCents: number;
}

export const TOTAL_TITLES = {
  lost: 'Hire lost on our cars',
  saved: 'Hire saved on foreign cars',
  other: 'Hire saved by other roads',
  recover: 'Not posted, to recover',
  owe: 'Not posted, owed',
  none: 'Not posted, to review',
};

/** `$127.50 for 150 hours in 2 periods; 1 period with no rate left out` */
export function formatTotal(total: DdctTotal, noun: string): string {
  if (total.count === 0) return 'None';
  const amount = total.unpricedCount > 0 && total.cents === 0 ? 'No rate' : dollars(total.cents);
  return [
    `${amount} for ${counted(total.hours, 'hour')} in ${counted(total.count, noun)}`,
    total.unpricedCount > 0 && total.cents > 0 && `${counted(total.unpricedCount, noun)} with no rate left out`,
    total.unconfirmedHours > 0 && formatUnconfirmed(total),
  ]
    .filter(Boolean)
    .join('; ');
}

/** Each total under its title. Those that are seldom used are left out when they are empty. */
export function totalFacts(
  totals: Partial<Record<keyof typeof TOTAL_TITLES, DdctTotal>>,
  noun: string,
): [title: string, total: string][] {
  return Object.entries(totals)
    .filter(([part, { count }]) => count > 0 || !['other', 'none'].includes(part))
    .map(([part, total]) => [TOTAL_TITLES[part as keyof typeof TOTAL_TITLES], formatTotal(total, noun)]);
}
