import { monthsTitle } from '../../core/common/american-dates.ts';
import { parseTime } from '../../core/common/time.ts';
import { axisTicks } from '../../core/ddct/axis.ts';
import { totalFacts } from '../../core/ddct/totals.ts';
import { type DdctList, EFFECT_CARS, type Effect, LISTS } from '../../core/ddct/words.ts';
import { reasonsOf } from '../../core/doubts/words.ts';
import { type Block, type Fact, section } from '../files/writers/document.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { listExport } from '../files/writers/list-export.ts';
import { type Fields, type Table, tableOf, withColumns, withSum } from '../files/writers/table.ts';
import type { Export } from '../files/writers/write-export.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { type DdctQuery, queryDdct } from './ddct.ts';
import type { DdctAmounts, DdctClockView, DdctPeriodView, DdctReply, DdctRowView, DdctUnpostedView } from './types.ts';

/** A landscape page holds this many bars. A longer list than the second figure is printed without its chart. */
const BARS_PER_CHART = 18;
const MOST_BARS = 20 * BARS_PER_CHART;

const ROW: Fields<DdctRowView> = [
  ['car', 'text', (row) => row.car, { width: 15 }],
  ['owner', 'text', (row) => row.owner, { width: 9 }],
  ['ddct_mark', 'text', (row) => row.mark, { width: 11, title: 'Mark' }],
  ['meaning', 'text', (row) => row.meaning, { width: 38 }],
  ['handling_road', 'text', (row) => row.road, { width: 14, title: 'Road' }],
  ['start', 'time', (row) => row.start],
];
const AMOUNTS: Fields<DdctRowView & DdctAmounts> = [
  ['end', 'time', (row) => row.end],
  ['hours', 'whole', (row) => row.hours],
];
const DOUBTS: Fields<DdctAmounts> = [
  ['unconfirmed_hours', 'whole', (row) => row.unconfirmedHours],
  ['unconfirmed_amount', 'money', (row) => (row.cents === null ? null : row.unconfirmedCents)],
  ['unconfirmed_reason', 'text', (row) => reasonsOf(row.doubts) || null, { width: 90 }],
];

function noteOf({ open, began, start, ended, end, unpriced, cents }: DdctPeriodView): string | null {
  const notes = [
    began < start && 'Began earlier',
    open ? 'Open' : ended !== end && 'Ended later',
    unpriced && (cents === null ? 'No rate' : 'No rate for some months'),
  ];
  return notes.filter(Boolean).join('; ') || null;
}

/** Hire lost and hire saved have a column each, so that no sum mixes them. */
function centsIf(effect: Effect): (row: DdctPeriodView) => number | null {
  return (row) => (row.effect === effect ? row.cents : null);
}

const PERIODS: Fields<DdctPeriodView> = [
  ...ROW,
  ...AMOUNTS,
  ['hire_lost', 'money', centsIf('lost')],
  ['hire_saved', 'money', centsIf('saved')],
  ['hire_not_ours', 'money', centsIf('other'), { title: 'Not ours' }],
  ['note', 'text', noteOf, { width: 24 }],
  ['began', 'time', (row) => row.began],
  ['ended', 'time', (row) => row.ended],
  ...DOUBTS,
];
const CLOCKS: Fields<DdctClockView> = [
  ...ROW,
  ['limit', 'text', (row) => row.limit, { width: 28 }],
  ['runs_out', 'time', (row) => row.end],
  ['days_left', 'whole', (row) => row.daysLeft],
  ['load_changes', 'whole', (row) => row.loadChanges],
  ['then', 'text', (row) => row.outcome, { width: 70 }],
];
const UNPOSTED: Fields<DdctUnpostedView> = [
  ...ROW,
  ...AMOUNTS,
  ['recover', 'money', (row) => (row.direction === 'recover' ? row.cents : null)],
  ['owe', 'money', (row) => (row.direction === 'owe' ? row.cents : null)],
  ['review', 'money', (row) => (row.direction === 'none' ? row.cents : null)],
  ['note', 'text', (row) => (row.unpriced ? 'No rate' : null)],
  ['state', 'text', (row) => row.state, { width: 12 }],
  ['finding', 'text', (row) => row.id, { width: 60 }],
  ...DOUBTS,
];
const NOT_PRINTED = ['began', 'ended', 'unconfirmed_amount', 'unconfirmed_reason', 'finding', 'load_changes'];

function tablesOf({ periods, clocks, unposted }: DdctReply): Record<DdctList, Table> {
  const summed = (table: Table, names: string[]): Table => withSum(table, ['hours', ...names, 'unconfirmed_hours']);
  return {
    periods: summed(tableOf('DDCT periods', PERIODS, periods), ['hire_lost', 'hire_saved', 'hire_not_ours']),
    clocks: tableOf('DDCT clocks running', CLOCKS, clocks),
    unposted: summed(tableOf('DDCT not posted', UNPOSTED, unposted), ['recover', 'owe', 'review']),
  };
}

function printedColumns({ columns }: Table): string[] {
  return columns.map(({ name }) => name).filter((name) => !NOT_PRINTED.includes(name));
}

function chartsOf(reply: DdctReply, list: DdctList): Block[] {
  const rows: (DdctRowView & { unconfirmed?: boolean })[] = reply[list];
  if (rows.length === 0) return [];
  if (rows.length > MOST_BARS) return [{ note: `The time axis is printed only for up to ${MOST_BARS} rows.` }];
  const minuteAt = (time: string): number => parseTime(time) ?? 0;
  const axis = { start: minuteAt(reply.axes[list].start), end: minuteAt(reply.axes[list].end) };
  const share = (at: number): number => (at - axis.start) / (axis.end - axis.start);
  const ticks = axisTicks(axis).map(({ at, label }) => ({ at: share(at), label }));
  const lanes = rows.map(({ car, mark, start, end }) => ({
    label: `${car} ${mark ?? ''}`,
    bars: [{ from: share(minuteAt(start)), to: share(minuteAt(end)), label: mark ?? '' }],
  }));
  return Array.from({ length: Math.ceil(lanes.length / BARS_PER_CHART) }, (_, index) => ({
    lanes: { ticks, lanes: lanes.slice(index * BARS_PER_CHART, (index + 1) * BARS_PER_CHART) },
  }));
}

/** The list that was asked for. With none named, a CSV file has the periods, and the other formats all three. */
export async function ddctExport(ledger: Ledger, query: DdctQuery, task: Task): Promise<Export> {
  const reply = await queryDdct(ledger, query, task);
  const [list = 'periods', ...others] = query.list ? [query.list] : LISTS;
  const tables = tablesOf(reply);
  const facts: Record<DdctList, Fact[]> = {
    periods: totalFacts(reply.totals, 'period'),
    clocks: [],
    unposted: totalFacts(reply.unpostedTotals, 'finding'),
  };
  const lists = [list, ...others];
  const subtitle = list === 'clocks' ? reply.road : `${reply.road}, ${monthsTitle(reply)}`;
  const heading = { subtitle, date: reply.today };
  const filters = filtersInWords(query, {
    list: null,
    effect: (effect) => EFFECT_CARS[effect],
    party: 'Owner or handling road',
    search: 'Car',
  });
  const printed = (one: DdctList): Block[] => [
    ...section(withColumns(tables[one], printedColumns(tables[one]))),
    ...(facts[one].length > 0 ? [{ facts: facts[one] }] : []),
    ...chartsOf(reply, one),
  ];
  const more = others.map((one) => tables[one]);
  return {
    ...listExport({ ...heading, table: tables[list], filters, facts: lists.flatMap((one) => facts[one]), more }),
    pdf: () => ({ ...heading, title: 'DDCT', isLandscape: true, blocks: lists.flatMap(printed) }),
  };
}
