// Hire lines in order, over one month or several. Each month has its own filter, since a closed one reads frozen lines.

import { compareText } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { type Database, pageParameters, statement } from '../file/database.ts';
import { AMOUNTS, filteredLines, type HireFilter, type HireOrder, type HireRow, linesOf } from './hire.ts';
import { HireColumns } from './hire-columns.ts';
import { hasStatements } from './hire-totals.ts';
import { comparePlaces, type Keyed, pageBounds } from './page-bounds.ts';

export interface MonthLines {
  month: Month;
  filter: HireFilter;
}

type MonthRow = HireRow & { month: Month };
type Order = Required<{ [Key in 'sort' | 'descending']: NonNullable<HireOrder[Key]> }>;
/** In a range, a month with no statement has no difference from one. */
type SortedLines = MonthLines & { isUncompared: boolean };

const LINE = `car, party, doubts, milesUnknown, unpriced, ${AMOUNTS.join(', ')}`;
const FIGURES: Partial<Record<Order['sort'], string>> = {
  month: ':month',
  replayedDifference: 'replayedCents - cents',
  statementDifference: 'ifnull(statementCents, 0) - cents',
};

/** The months' lines as one ordered query, for an export. Ties go by car, party and month. */
function everyRow(
  db: Database,
  months: SortedLines[],
  { sort, descending }: Order,
  offset: number,
): Iterable<MonthRow> {
  const parameters: Record<string, unknown> = { offset };
  const selects = months.map(({ month, filter, isUncompared }, index) => {
    for (const [name, value] of Object.entries({ ...filter, month })) parameters[`${name}${index}`] = value;
    const figure = isUncompared ? 'NULL' : (FIGURES[sort] ?? sort);
    return `SELECT ${LINE}, :month AS month, ${figure} AS key ${filteredLines(filter)}`.replace(/:\w+/g, `$&${index}`);
  });
  const way = descending ? 'DESC' : 'ASC';
  const first = sort === 'car' ? `car ${way}` : `key ${way} NULLS LAST, car`;
  const sql = `${selects.join(' UNION ALL ')} ORDER BY ${first}, party, month LIMIT -1 OFFSET :offset`;
  return statement<MonthRow>(db, sql).iterate(parameters);
}

/** What each of a month's lines is sorted by, or NaN if it has nothing. `parties` are the whole range's, in order. */
function figuresOf(lines: SortedLines, columns: HireColumns, sort: Order['sort'], parties: string[]): Float64Array {
  if (sort === 'month' || lines.isUncompared)
    return new Float64Array(columns.numbers('car').length).fill(lines.isUncompared ? Number.NaN : lines.month);
  if (sort === 'party') {
    const ranks = new Map(parties.map((party, rank) => [party, rank]));
    const own = columns.words('party').map((party) => ranks.get(party) as number);
    return columns.numbers('party').map((place) => own[place] as number);
  }
  return sort === 'replayedDifference' || sort === 'statementDifference'
    ? columns.difference(sort)
    : columns.numbers(sort);
}

/** A line with no figure comes last, whichever way the others go. */
function keyed(columns: HireColumns, figures: Float64Array, sign: number): Keyed {
  const lines = columns.matching();
  const every = columns.numbers('car');
  const [keys, cars] = [new Float64Array(lines.length), new Float64Array(lines.length)];
  for (let at = 0; at < lines.length; at += 1) {
    const figure = figures[lines[at] as number] as number;
    keys[at] = Number.isNaN(figure) ? Infinity : sign * figure;
    cars[at] = every[lines[at] as number] as number;
  }
  return { keys, cars, lines };
}

/** The cached columns tell which lines are on the page, so only those are read. */
function pageOf(
  db: Database,
  months: SortedLines[],
  { sort, descending }: Order,
  start: number,
  end: number,
): MonthRow[] {
  const read = months.map((lines) => ({ lines, columns: new HireColumns(db, lines.filter) }));
  const parties = [...new Set(read.flatMap(({ columns }) => columns.words('party')))].sort(compareText);
  const { before, within } = pageBounds(
    read.map(({ lines, columns }) => keyed(columns, figuresOf(lines, columns, sort, parties), descending ? -1 : 1)),
    start,
    end,
  );
  const near = read.flatMap(({ lines: { month, filter }, columns }, index) => {
    const { keys, cars, lines } = within[index] as Keyed;
    if (lines.length === 0) return [];
    const [words, places] = [columns.words('party'), columns.numbers('party')];
    return Array.from(lines, (line, at) => {
      const place = [keys[at] as number, cars[at] as number] as const;
      return { place, party: words[places[line] as number] as string, month, filter };
    });
  });
  return near
    .sort((a, b) => comparePlaces(a.place, b.place) || compareText(a.party, b.party) || a.month - b.month)
    .slice(start - before, end - before)
    .map(({ place: [, car], party, month, filter }) => {
      const { roadMonth, closing, side } = filter;
      const sql = `SELECT ${LINE}, :month AS month FROM ${linesOf(filter)} AND car = :car AND party = :party`;
      return statement<MonthRow>(db, sql).get({ roadMonth, closing, side, car, party, month }) as MonthRow;
    });
}

export function hireRows(db: Database, lines: MonthLines[], asked: HireOrder): Iterable<MonthRow> {
  const order = { sort: asked.sort ?? 'car', descending: asked.descending ?? false };
  const isByStatement = order.sort === 'statementDifference' && lines.length > 1;
  const months = lines.map((one) => ({ ...one, isUncompared: isByStatement && !hasStatements(db, one.filter) }));
  const { offset, limit } = pageParameters(asked);
  if (limit < 0) return everyRow(db, months, order, offset);
  return limit === 0 ? [] : pageOf(db, months, order, offset, offset + limit);
}
