import { sum } from '../../core/common/lists.ts';
import { hoursIn, type Month, monthSpan } from '../../core/common/time.ts';
import type { Earned } from '../../core/hire/earned.ts';
import type { HireToCome, SplitFilter } from '../../db/results/earned.ts';
import type { HireFilter } from '../../db/results/hire.ts';
import type { Ledger } from '../runtime/ledger.ts';

/** Splits a month at the start of today. Null once the month has ended, and for the figures that a closing froze. */
export function splitOf(ledger: Ledger, month: Month, filter: HireFilter): SplitFilter | null {
  const { start, end } = monthSpan(month);
  const today = ledger.today();
  return today >= end || filter.closing !== null ? null : { ...filter, hour: hoursIn({ start, end: today }) };
}

export function earnedOf({ hours, cents }: { hours: number; cents: number | null }, toCome: HireToCome[]): Earned {
  return {
    earnedHours: hours - sum(toCome, (part) => part.hours),
    earnedCents: cents === null ? null : cents - sum(toCome, (part) => part.cents),
  };
}
