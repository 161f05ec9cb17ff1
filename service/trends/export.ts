import { z } from 'zod';
import { monthsTitle } from '../../core/common/american-dates.ts';
import { formatDate } from '../../core/common/time.ts';
import { formatEarned } from '../../core/hire/earned.ts';
import {
  CONNECTION_NOTE,
  costCaveats,
  DOLLARS_NOTE,
  findingCaveats,
  freeTimeNote,
  PER_CAR_NOTE,
  sharedNote,
} from '../../core/trends/words.ts';
import { checkDestination } from '../files/destination.ts';
import { section } from '../files/writers/document.ts';
import { type Cell, type Fields, type Table, tableOf } from '../files/writers/table.ts';
import { aboutSheet, knownFacts } from '../files/writers/wording.ts';
import { destination, type ExportResult, formatOf, writeExport } from '../files/writers/write-export.ts';
import type { FindingTotals } from '../findings/types.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { queryTrends, trendsArgs } from './trends.ts';
import type { CostGroup, FindingTrends, HireTrends, Recurrence } from './types.ts';

export const exportTrendsArgs = trendsArgs.extend({
  ...destination.shape,
  view: z.enum(['findings', 'hire']).default('findings'),
});

const COST: Fields<CostGroup> = [
  ['cars', 'whole', (group) => group.cars],
  ['hours', 'whole', (group) => group.hours],
  ['amount', 'money', (group) => group.cents],
  ['amount_per_car', 'money', (group) => group.centsPerCar, { title: 'Cost per car' }],
  ['hours_per_car', 'decimal', (group) => group.hoursPerCar, { places: 1 }],
  ['note', 'text', (group) => costCaveats(group) || null, { width: 44 }],
];

const DISPUTED: Fields<FindingTotals> = [
  ['findings', 'whole', (group) => group.count],
  ['recoverable', 'money', (group) => group.recoverCents],
  ['at_risk', 'money', (group) => group.oweCents],
  ['note', 'text', (group) => findingCaveats(group) || null, { width: 36 }],
];

/** The total is not a sum of the rows: a car can have two connections, and an hour two findings. */
function totaled<Figures, Item extends Figures>(
  table: { title: string; names: Fields<Item>; items: readonly Item[]; notes: (string | null)[] },
  figures: Fields<Figures>,
  total: Figures,
): Table {
  const cells = Object.fromEntries(figures.map(([name, , cell]) => [name, cell(total)]));
  return {
    ...tableOf<Item>(table.title, [...table.names, ...figures], table.items),
    totals: [{ label: 'Total', cells }],
    notes: table.notes.filter((note) => note !== null),
  };
}

function hireTables({ total, owners, connections, months, earned }: HireTrends): Table[] {
  const by = (noun: string, items: CostGroup[], note: string | null): Table => {
    const names: Fields<CostGroup> = [[noun, 'text', (one) => (noun === 'month' ? one.key : one.name), { width: 26 }]];
    return totaled(
      { title: `Hire by ${noun}`, names, items, notes: [note, formatEarned(earned) || null] },
      COST,
      total,
    );
  };
  const frozen = months.some(({ closed }) => closed) ? 'A closed month has the figures that were frozen.' : null;
  return [
    by('owner', owners, PER_CAR_NOTE),
    by('connection', connections, CONNECTION_NOTE),
    by('month', months, frozen),
  ];
}

function findingTables({ total, causes, junctions, recurrences, months, freeTime }: FindingTrends): Table[] {
  const cause: Fields<{ title: string }> = [['cause', 'text', (one) => one.title, { width: 32 }]];
  const junction: Fields<{ junction: string }> = [['junction', 'text', (one) => one.junction, { width: 32 }]];
  const month: Fields<{ month: string }> = [['month', 'text', (one) => one.month]];
  const recurring: Fields<Recurrence> = [
    ...cause,
    ...junction,
    ['months', 'whole', (one) => one.months.length],
    ['by_month', 'text', (one) => one.months.map((its) => `${its.month}: ${its.count}`).join('; '), { width: 36 }],
  ];
  const by = <Item extends FindingTotals>(
    noun: string,
    items: Item[],
    names: Fields<Item>,
    ...more: (string | null)[]
  ) =>
    totaled(
      { title: `Findings by ${noun}`, names, items, notes: [sharedNote(items, total, noun), ...more] },
      DISPUTED,
      total,
    );
  return [
    by('cause and junction', recurrences, recurring, DOLLARS_NOTE, freeTimeNote(freeTime)),
    by('cause', causes, cause),
    by('junction', junctions, junction),
    by('month', months, month),
  ];
}

/** A CSV file holds one table, so its first column says which chart each row is from. */
function stacked(tables: readonly Table[]): Table {
  const columns = [...new Map(tables.flatMap((table) => table.columns).map((one) => [one.name, one])).values()];
  const ordered = columns.toSorted((a, b) => Number(isFigureOf(tables, a.name)) - Number(isFigureOf(tables, b.name)));
  const rows = tables.flatMap((table) =>
    Array.from(table.rows(), (row): Cell[] => [
      table.title,
      ...ordered.map(({ name }) => row[table.columns.findIndex((one) => one.name === name)] ?? null),
    ]),
  );
  return {
    title: 'Trends',
    columns: [{ name: 'chart', type: 'text' }, ...ordered],
    rowCount: rows.length,
    rows: () => rows,
  };
}

/** The figures are the columns that every table has. */
function isFigureOf(tables: readonly Table[], name: string): boolean {
  return tables.every(({ columns }) => columns.some((one) => one.name === name));
}

export async function exportTrends(
  ledger: Ledger,
  args: z.output<typeof exportTrendsArgs>,
  task: Task,
): Promise<ExportResult> {
  formatOf(args.path);
  checkDestination(ledger, args.path);
  const reply = await queryTrends(ledger, args, task);
  const isHire = args.view === 'hire';
  const tables = isHire ? hireTables(reply.hire) : findingTables(reply.findings);
  const title = isHire ? 'Trends in hire' : 'Trends in findings';
  const subtitle = `${reply.road}, ${monthsTitle(reply)}`;
  const date = formatDate(ledger.today());
  const csv = stacked(tables);
  return writeExport(
    {
      name: 'trends report',
      rowCount: csv.rowCount,
      filters: !isHire && args.state === 'live' ? ['Live findings only'] : [],
      csv: () => csv,
      xlsx: () => [...tables, aboutSheet(knownFacts({ Report: title, For: subtitle, Prepared: date }))],
      pdf: () => ({ title, subtitle, date, isLandscape: true, blocks: tables.flatMap((table) => section(table)) }),
    },
    args,
    task,
  );
}
