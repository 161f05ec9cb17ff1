// Hire lines in order, over one month or several. Each month has its own filter, since a closed one reads frozen lines.

import { NUMBERS_PER_MARK } from '../../core/common/car.ts';
import { groupBy, sum } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { type Database, pageParameters, statement } from '../file/database.ts';
import { EVERY_CAR } from './car-filter.ts';
import { AMOUNTS, filteredLines, type HireFilter, type HireOrder, type HireRow, linesOf } from './hire.ts';
import { figureOfLines } from './hire-figures.ts';
import { hasStatements, matchingMarkRows } from './hire-totals.ts';
import { comparePlaces, type Keyed, pageBounds } from './page-bounds.ts';

export interface MonthLines {
  month: Month;
  filter: HireFilter;
}

type MonthRow = HireRow & { month: Month };
type LineKey = Pick<MonthRow, 'car' | 'party' | 'month'>;
/** `figure` is the SQL that the month's lines are sorted by. */
type SortedLines = MonthLines & { figure: string };
type Order = Required<{ [Key in 'sort' | 'descending']: NonNullable<HireOrder[Key]> }>;

/** Lines that are next to each other in an order. */
interface Section {
  months: SortedLines[];
  count: number;
  order: Order;
}

const LINE = `car, party, doubts, milesUnknown, unpriced, ${AMOUNTS.join(', ')}`;
const FIGURES: Partial<Record<Order['sort'], string>> = {
  month: ':month',
  replayedDifference: 'replayedCents - cents',
  statementDifference: 'ifnull(statementCents, 0) - cents',
};

/** The months' lines as one ordered query. Ties go by car, party and month. */
function select<Row>(
  db: Database,
  columns: string,
  { months, order: { sort, descending } }: Omit<Section, 'count'>,
  { offset = 0, limit = -1, isReversed = false } = {},
): IterableIterator<Row> {
  const parameters: Record<string, unknown> = { offset, limit };
  const selects = months.map(({ month, filter, figure }, index) => {
    for (const [name, value] of Object.entries({ ...filter, month })) parameters[`${name}${index}`] = value;
    const sql = `SELECT ${columns}, :month AS month, ${figure} AS key ${filteredLines(filter)}`;
    return sql.replace(/:\w+/g, `$&${index}`);
  });
  const way = descending === isReversed ? 'ASC' : 'DESC';
  const [nulls, ties] = isReversed ? ['FIRST', 'DESC'] : ['LAST', 'ASC'];
  const first = sort === 'car' ? `car ${way}` : `key ${way} NULLS ${nulls}, car ${ties}`;
  const sql = `${selects.join(' UNION ALL ')} ORDER BY ${first}, party ${ties}, month ${ties} LIMIT :limit OFFSET :offset`;
  return statement<Row>(db, sql).iterate(parameters);
}

/** The cached totals count the lines of each mark, party and month, so a page in one of those orders skips to its own. */
function sectionsOf(db: Database, months: readonly SortedLines[], order: Order): Section[] {
  const { sort, descending } = order;
  const parts = months.flatMap((lines) =>
    matchingMarkRows(db, lines.filter).map(({ car, party, cars }) => {
      return { lines, cars, car: car - (car % NUMBERS_PER_MARK), party, month: lines.month };
    }),
  );
  const key = (['car', 'party', 'month'] as const).find((one) => one === sort);
  const groups = [...groupBy(parts, (part) => (key ? part[key] : 0))].sort(([a], [b]) =>
    a < b === descending ? 1 : -1,
  );
  return groups.map(([, group]) => ({
    months: Array.from(
      groupBy(group, ({ lines }) => lines),
      ([{ month, filter, figure }, own]) => {
        const marks = own.map(({ car }) => car).sort((a, b) => a - b);
        const first = Math.max(filter.first, marks[0] ?? 0);
        const last = Math.min(filter.last, (marks.at(-1) ?? 0) + NUMBERS_PER_MARK - 1);
        const party = sort === 'party' ? (own[0]?.party ?? null) : filter.party;
        return { month, figure, filter: { ...filter, first, last, party } };
      },
    ),
    count: sum(group, ({ cars }) => cars),
    order: key === 'party' || key === 'month' ? { sort: 'car', descending: false } : order,
  }));
}

/** Sorting the keys alone is twice as fast as sorting whole lines. A page in the second half is found from the end. */
function keysBySorting(db: Database, section: Section, start: number, end: number): LineKey[] {
  const isReversed = start > section.count / 2;
  const page = { offset: isReversed ? section.count - end : start, limit: end - start, isReversed };
  const keys = [...select<LineKey>(db, 'car, party', section, page)];
  return isReversed ? keys.reverse() : keys;
}

/** The cached figures tell which cars are on the page, so only their lines are read and sorted. */
function keysByFigures(db: Database, { months, order }: Section, start: number, end: number): LineKey[] {
  const sign = order.descending ? -1 : 1;
  const keyed = months.map(({ filter: asked, figure }) => {
    // Where every line is due, the window's list, which takes the others too, has the same figures.
    const wider = { ...asked, ...EVERY_CAR, dueOnly: 0 } as const;
    const isSame = asked.dueOnly && matchingMarkRows(db, wider).every(({ isDue }) => isDue);
    const filter = isSame ? ({ ...asked, dueOnly: 0 } as const) : asked;
    const cars = figureOfLines(db, filter, 'car');
    const own = [cars.findIndex((car) => car >= filter.first), cars.findLastIndex((car) => car <= filter.last) + 1];
    return { cars: cars.subarray(...own), keys: figureOfLines(db, filter, figure, sign).subarray(...own) };
  });
  const { low, before, within } = pageBounds(keyed, start, end);
  const narrowed = months.map((lines, index) => {
    return { ...lines, filter: { ...lines.filter, cars: JSON.stringify([...(within[index] as Keyed).cars]) } };
  });
  return [...select<LineKey & { key: number | null }>(db, 'car, party', { months: narrowed, order })]
    .filter(({ key, car }) => comparePlaces([key === null ? Infinity : sign * key, car], low) >= 0)
    .slice(start - before, end - before);
}

/** One month, one car and one owner's cars are few enough to sort. */
function needsFigures({ months, order }: Section): boolean {
  const isNarrow = ({ filter }: MonthLines): boolean =>
    filter.number !== null || filter.first === filter.last || (filter.side === 'payables' && filter.party !== null);
  return order.sort !== 'car' && months.length > 1 && !months.some(isNarrow);
}

function pageOf(db: Database, section: Section, start: number, end: number): MonthRow[] {
  return (needsFigures(section) ? keysByFigures : keysBySorting)(db, section, start, end).map(
    ({ car, party, month }) => {
      const { filter } = section.months.find((lines) => lines.month === month) as MonthLines;
      const { roadMonth, closing, side } = filter;
      const sql = `SELECT ${LINE}, :month AS month FROM ${linesOf(filter)} AND car = :car AND party = :party`;
      return statement<MonthRow>(db, sql).get({ roadMonth, closing, side, car, party, month }) as MonthRow;
    },
  );
}

export function* hireRows(db: Database, lines: MonthLines[], asked: HireOrder): Generator<MonthRow> {
  const order = { sort: asked.sort ?? 'car', descending: asked.descending ?? false };
  const isByStatement = order.sort === 'statementDifference' && lines.length > 1;
  const months = lines.map((one) => {
    return {
      ...one,
      figure: isByStatement && !hasStatements(db, one.filter) ? 'NULL' : (FIGURES[order.sort] ?? order.sort),
    };
  });
  const { offset, limit } = pageParameters(asked);
  if (limit < 0) return yield* select<MonthRow>(db, LINE, { months, order }, { offset });
  let passed = 0;
  for (const section of limit === 0 ? [] : sectionsOf(db, months, order)) {
    const [start, end] = [Math.max(0, offset - passed), Math.min(section.count, offset + limit - passed)];
    if (start < end) yield* pageOf(db, section, start, end);
    passed += section.count;
  }
}
