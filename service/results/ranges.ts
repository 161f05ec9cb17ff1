import { formatMonth, type Month, monthOf } from '../../core/common/time.ts';
import { transaction } from '../../db/file/database.ts';
import { firstMonthInUse, monthsKnown } from '../../db/imports/months.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { months, type RoadMonths } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { RoadMonthsView } from '../runtime/types.ts';
import { withRoadMonths } from './road-months.ts';

/** Between two months with records, a car on line still earns hire. A longer gap follows a misdated record. */
const LONGEST_GAP_MONTHS = 12;

/** One road month, or several in order. */
export type Range = StoredRoadMonth | readonly StoredRoadMonth[];

export function monthsIn(range: Range): [StoredRoadMonth, ...StoredRoadMonth[]] {
  return [range].flat() as [StoredRoadMonth, ...StoredRoadMonth[]];
}

/** The months as a reply names them: the way they were asked for, or else those that were read. */
export function rangeView(args: Partial<RoadMonths>, range: Range = []): RoadMonthsView {
  const read: StoredRoadMonth[] = monthsIn(range);
  const road = (args.road ?? read[0]?.road) as string;
  const from = formatMonth((args.month ?? args.from ?? read[0]?.month) as Month);
  const to = formatMonth((args.month ?? args.to ?? read.at(-1)?.month) as Month);
  return from === to && args.from === undefined && !args.allMonths ? { road, month: to } : { road, from, to };
}

/**
 * The months with records or kept findings, and those between them. It stops at the last record and at today, because
 * a car that is still on line would otherwise raise findings in months of which nothing is known.
 */
function everyMonth(ledger: Ledger, road: string): RoadMonthName[] {
  const current = monthOf(ledger.today());
  const known = monthsKnown(ledger.db, road).filter((month) => month <= current);
  return (known.length > 0 ? known : [current]).flatMap((month, index) => {
    const gap = (known[index + 1] ?? month + 1) - month;
    return Array.from({ length: gap > LONGEST_GAP_MONTHS ? 1 : gap }, (_, step) => ({ road, month: month + step }));
  });
}

/** Leaves out the months before the ledger's first record, which hold nothing. The last month is always kept. */
export function monthsInUse(ledger: Ledger, args: RoadMonths): RoadMonthName[] {
  const { db } = ledger;
  if (args.allMonths && (args.month ?? args.from ?? args.to) !== undefined)
    throw new Refusal('invalid', 'Ask either for all months or for some, not both.');
  if (args.allMonths) return everyMonth(ledger, args.road);
  const names = months(args);
  const first = names[0] && names.length > 1 ? firstMonthInUse(db, names[0].month) : 0;
  return names.filter(({ month }, index) => month >= first || index === names.length - 1);
}

/** Reads from a month or a range, oldest first. There is always at least one road month. */
export function withRange<Result>(
  ledger: Ledger,
  args: RoadMonths,
  task: Task,
  read: (roadMonths: StoredRoadMonth[]) => Result | Promise<Result>,
): Promise<Result> {
  return withRoadMonths(ledger, monthsInUse(ledger, args), task, read);
}

/** Acts on up-to-date road months, with no other program writing in between. */
export const changeRange: typeof withRange = (ledger, args, task, act) =>
  transaction(ledger.db, () => withRange(ledger, args, task, act));
