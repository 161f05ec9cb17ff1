// Hire lines in order, over one month or several. Each month has its own filter, since a closed one reads frozen lines.

import type { Car } from '../../core/common/car.ts';
import { compareText, compareValues } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { type Database, statement } from '../file/database.ts';
import { AMOUNTS, type HireFilter, type HireOrder, type HireRow, linesOf } from './hire.ts';
import { HireColumns } from './hire-columns.ts';
import { hasStatements } from './hire-totals.ts';
import type { Numbers } from './packed-column.ts';
import { type Keyed, keyOf, pageBounds, ranksOf } from './page-bounds.ts';

export interface MonthLines {
  month: Month;
  filter: HireFilter;
}

type HireSort = NonNullable<HireOrder['sort']>;
type MonthRow = HireRow & { month: Month };
/** In a range, a month with no statement has no difference from one. */
type OpenMonth = MonthLines & { columns: HireColumns; isUncompared: boolean };

const LINE = `car, party, doubts, milesUnknown, unpriced, ${AMOUNTS.join(', ')}`;

/** What each of a month's lines is sorted by, or NaN if it has nothing. `ranks` orders the whole range's parties. */
function figuresOf({ month, columns, isUncompared }: OpenMonth, sort: HireSort, ranks: Map<string, number>): Numbers {
  if (sort === 'month' || isUncompared)
    return new Float32Array(columns.numbers('car').length).fill(isUncompared ? Number.NaN : month);
  if (sort === 'replayedDifference' || sort === 'statementDifference') return columns.difference(sort);
  if (sort !== 'party') return columns.numbers(sort);
  const own = columns.words('party').map((party) => ranks.get(party) as number);
  const figures = new Float32Array(columns.numbers('party'));
  for (let line = 0; line < figures.length; line += 1) figures[line] = own[figures[line] as number] as number;
  return figures;
}

function keyed(columns: HireColumns, figures: Numbers, sign: number): Keyed {
  const lines = columns.matching();
  const every = columns.numbers('car');
  const keys = new Float64Array(lines.length);
  for (let at = 0; at < lines.length; at += 1) keys[at] = keyOf(figures[lines[at] as number] as number, sign);
  if (lines.length === every.length && every instanceof Float64Array) return { keys, cars: every, lines };
  const cars = new Float64Array(lines.length);
  for (let at = 0; at < lines.length; at += 1) cars[at] = every[lines[at] as number] as number;
  return { keys, cars, lines };
}

/** One of a month's lines, by its position in the month's columns. */
interface Line {
  key: number;
  car: Car;
  party: string;
  month: OpenMonth;
  position: number;
}

function compareLines(a: Line, b: Line): number {
  return compareValues(a.key, b.key) || a.car - b.car || compareText(a.party, b.party) || a.month.month - b.month.month;
}

function inOrder(months: readonly OpenMonth[], chosen: readonly Keyed[]): Line[] {
  const all: Line[] = [];
  for (const [index, month] of months.entries()) {
    const { keys, cars, lines } = chosen[index] as Keyed;
    if (lines.length === 0) continue;
    const [words, parties] = [month.columns.words('party'), month.columns.numbers('party')];
    lines.forEach((position, at) => {
      const party = words[parties[position] as number] as string;
      all.push({ key: keys[at] as number, car: cars[at] as number, party, month, position });
    });
  }
  return all.sort(compareLines);
}

/** A page's few lines are read from their table faster than every month's columns are. */
function storedRow(db: Database, { car, party, month: { month, filter } }: Line): MonthRow {
  const { roadMonth, closing, side } = filter;
  const sql = `SELECT ${LINE}, :month AS month FROM ${linesOf(filter)} AND car = :car AND party = :party`;
  return statement<MonthRow>(db, sql).get({ roadMonth, closing, side, car, party, month }) as MonthRow;
}

function rowReader({ month, columns }: OpenMonth): (line: Line) => MonthRow {
  const all = columns.each([...AMOUNTS, 'doubts', 'milesUnknown', 'unpriced']);
  const doubts = columns.words('doubts');
  return ({ car, party, position }) => {
    const of = (figures: Numbers): number => figures[position] as number;
    const orNull = (figures: Numbers): number | null => (Number.isNaN(of(figures)) ? null : of(figures));
    // biome-ignore format: spelled out, because a loop over the names would take most of the time of a large export
    return {
      car, party, month, doubts: doubts[of(all.doubts)] || null, milesUnknown: of(all.milesUnknown) ? 1 : 0, unpriced: of(all.unpriced) ? 1 : 0,
      hours: of(all.hours), loadedHours: of(all.loadedHours), emptyHours: of(all.emptyHours),
      loadedMiles: of(all.loadedMiles), emptyMiles: of(all.emptyMiles), timeCents: orNull(all.timeCents),
      mileageCents: orNull(all.mileageCents), appurtenanceCents: orNull(all.appurtenanceCents), cents: orNull(all.cents),
      unconfirmedHours: of(all.unconfirmedHours), unconfirmedCents: of(all.unconfirmedCents),
      statementHours: orNull(all.statementHours), statementCents: orNull(all.statementCents),
      replayedHours: of(all.replayedHours), replayedCents: orNull(all.replayedCents),
    };
  };
}

/** Ties go by car, party and month. */
export function* hireRows(
  db: Database,
  lines: MonthLines[],
  { sort = 'car', descending, offset = 0, limit }: HireOrder,
): Generator<MonthRow> {
  if (limit === 0) return;
  const isByStatement = sort === 'statementDifference' && lines.length > 1;
  const months = lines.map(({ month, filter }): OpenMonth => {
    return {
      month,
      filter,
      columns: new HireColumns(db, filter),
      isUncompared: isByStatement && !hasStatements(db, filter),
    };
  });
  const ranks = ranksOf(months.flatMap(({ columns }) => columns.words('party')));
  const every = months.map((month) => keyed(month.columns, figuresOf(month, sort, ranks), descending ? -1 : 1));
  if (limit === undefined) {
    const readers = new Map(months.map((month) => [month, rowReader(month)]));
    for (const line of inOrder(months, every).slice(offset)) yield readers.get(line.month)?.(line) as MonthRow;
  } else {
    const { before, within } = pageBounds(every, offset, offset + limit);
    for (const line of inOrder(months, within).slice(offset - before, offset - before + limit))
      yield storedRow(db, line);
  }
}
