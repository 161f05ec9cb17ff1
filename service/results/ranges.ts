import { formatMonth } from '../../core/common/time.ts';
import { firstMonthInUse } from '../../db/imports/months.ts';
import type { RoadMonthName, StoredRoadMonth } from '../../db/results/road-months.ts';
import { months, type RoadMonths } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { RoadMonthsView } from '../runtime/types.ts';
import { withRoadMonths } from './road-months.ts';

/** The months as a reply names them: the way they were asked for. */
export function rangeView(args: RoadMonths): RoadMonthsView {
  const { road, month } = args;
  if (month !== undefined) return { road, month: formatMonth(month) };
  const names = months(args).map((name) => formatMonth(name.month));
  return { road, from: names[0] as string, to: names.at(-1) as string };
}

/** Leaves out the months before the ledger's first record, which hold nothing. The last month is always kept. */
export function monthsInUse({ db }: Ledger, args: RoadMonths): RoadMonthName[] {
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
