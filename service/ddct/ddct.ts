import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { sum } from '../../core/common/lists.ts';
import {
  dayStart,
  formatDate,
  formatMonth,
  formatTime,
  MINUTES_PER_DAY,
  type Minute,
  type Month,
  monthOf,
  monthStart,
} from '../../core/common/time.ts';
import type { DdctEntry } from '../../core/ddct/entry.ts';
import type { DdctTotal } from '../../core/ddct/totals.ts';
import { type DdctList, EFFECTS, LISTS, MARKS, meaningOf } from '../../core/ddct/words.ts';
import { recordsByMonth } from '../../db/imports/months.ts';
import {
  DDCT_SORTS,
  type DdctFilter,
  type DdctRow,
  ddctExtent,
  ddctParties,
  ddctRows,
  ddctTotals,
  unpostedFinding,
} from '../../db/results/ddct.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { carFilter } from '../cars/cars.ts';
import { withRoadMonths } from '../results/road-months.ts';
import { months, paging, road, roadMonths, sorting, text } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { DdctAmounts, DdctClockView, DdctPeriodView, DdctReply, DdctRowView } from './types.ts';

/** `list` keeps the rows of one list. The counts and totals of the others are given all the same. */
export const ddctArgs = z.strictObject({
  ...roadMonths,
  list: z.enum(LISTS).optional(),
  mark: z.string().trim().toUpperCase().pipe(z.enum(MARKS)).optional(),
  effect: z.enum(EFFECTS).optional(),
  party: road.optional(),
  search: text.optional(),
  ...sorting(DDCT_SORTS),
  ...paging,
});
export type DdctQuery = z.output<typeof ddctArgs>;

const NONE: DdctTotal = { count: 0, hours: 0, cents: 0, unpricedCount: 0, unconfirmedHours: 0, unconfirmedCents: 0 };

function rowView({ car, key, owner, mark, road, effect, start, end }: DdctRow): DdctRowView {
  const name = carName(car);
  const times = { start: formatTime(start), end: formatTime(end) };
  return {
    id: `${name.replace(' ', '')}/${key}`,
    car: name,
    owner,
    mark,
    meaning: meaningOf(mark),
    road,
    effect,
    ...times,
  };
}

function amountsOf({ hours, cents, unpriced, unconfirmedHours, unconfirmedCents, doubts }: DdctRow): DdctAmounts {
  return { hours, cents, unpriced, unconfirmed: unconfirmedHours > 0, unconfirmedHours, unconfirmedCents, doubts };
}

function periodView(row: DdctRow): DdctPeriodView {
  const { start, end } = row.whole ?? row;
  const ended = end === null ? null : formatTime(end);
  return { ...rowView(row), ...amountsOf(row), began: formatTime(start), ended, open: ended === null };
}

function clockView(row: DdctRow, today: Minute): DdctClockView {
  const clock = row.clock as NonNullable<DdctEntry['clock']>;
  return { ...rowView(row), ...clock, daysLeft: (dayStart(row.end) - today) / MINUTES_PER_DAY };
}

/** A month holds the running clocks that started by its end, so the ledger's latest month up to today holds them all. */
function clockMonth(ledger: Ledger): Month | undefined {
  const thisMonth = monthOf(ledger.today());
  return recordsByMonth(ledger.db).findLast(({ month }) => month <= thisMonth)?.month;
}

function replyOf(ledger: Ledger, query: DdctQuery, range: StoredRoadMonth[], latest: StoredRoadMonth[]): DdctReply {
  const { db } = ledger;
  const today = ledger.today();
  const { mark = null, effect = null, party = null } = query;
  const filterOf = (list: DdctList): DdctFilter => {
    const ids = (list === 'clocks' ? latest : range).map(({ id }) => id);
    return { roadMonths: JSON.stringify(ids), list, mark, effect, party, ...carFilter(query.search) };
  };
  const rowsOf = (list: DdctList): DdctRow[] =>
    (query.list ?? list) === list ? ddctRows(db, filterOf(list), query) : [];
  const totalsOf = <Part extends string>(list: DdctList, parts: readonly Part[]): [Record<Part, DdctTotal>, number] => {
    const found = new Map(ddctTotals(db, filterOf(list)).map(({ part, ...total }) => [part as string, total]));
    const totals = Object.fromEntries(parts.map((part) => [part, found.get(part) ?? NONE]));
    return [totals as Record<Part, DdctTotal>, sum([...found.values()], ({ count }) => count)];
  };
  const [totals, periodCount] = totalsOf('periods', EFFECTS);
  const [unpostedTotals, unpostedCount] = totalsOf('unposted', ['recover', 'owe', 'none']);
  const first = Math.min(...range.map(({ month }) => month));
  const axis = { start: formatTime(monthStart(first)), end: formatTime(monthStart(first + range.length)) };
  const running = ddctExtent(db, filterOf('clocks'));
  const clockAxis = {
    start: formatTime(dayStart(running.start ?? today)),
    end: formatTime(dayStart(running.end ?? today) + MINUTES_PER_DAY),
  };
  return {
    road: query.road,
    from: formatMonth(first),
    to: formatMonth(first + range.length - 1),
    today: formatDate(today),
    periods: rowsOf('periods').map(periodView),
    clocks: rowsOf('clocks').map((row) => clockView(row, today)),
    unposted: rowsOf('unposted').map((row) => ({
      ...rowView(row),
      ...amountsOf(row),
      ...unpostedFinding(db, filterOf('unposted'), row),
      id: row.key,
      month: formatMonth(monthOf(row.start)),
    })),
    periodCount,
    clockCount: totalsOf('clocks', [])[1],
    unpostedCount,
    totals,
    unpostedTotals,
    axes: { periods: axis, clocks: clockAxis, unposted: axis },
    parties: ddctParties(db, filterOf(query.list ?? 'periods')),
  };
}

export function queryDdct(ledger: Ledger, query: DdctQuery, task: Task): Promise<DdctReply> {
  const range = months(query);
  const latest = clockMonth(ledger);
  const isExtra = latest !== undefined && range.every(({ month }) => month !== latest);
  const names = isExtra ? [...range, { road: query.road, month: latest }] : range;
  return withRoadMonths(ledger, names, task, (stored) =>
    replyOf(
      ledger,
      query,
      stored.slice(0, range.length),
      stored.filter(({ month }) => month === latest),
    ),
  );
}
