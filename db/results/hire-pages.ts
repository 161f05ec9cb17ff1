// Hire lines in order, over one month or several. Each month has its own filter, since a closed one reads frozen lines.

import { NUMBERS_PER_MARK } from '../../core/common/car.ts';
import { groupBy, sum } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { type Database, pageParameters, statement } from '../file/database.ts';
import { AMOUNTS, filteredLines, type HireFilter, type HireOrder, type HireRow, linesOf } from './hire.ts';
import { hasStatements, matchingMarkRows } from './hire-totals.ts';

export interface MonthLines {
  month: Month;
  filter: HireFilter;
}

type MonthRow = HireRow & { month: Month };
type Order = Required<{ [Key in 'sort' | 'descending']: NonNullable<HireOrder[Key]> }>;

/** Lines that are next to each other in an order. */
interface Section {
  months: MonthLines[];
  count: number;
  order: Order;
}

const LINE = `car, party, doubts, milesUnknown, unpriced, ${AMOUNTS.join(', ')}`;
const DIFFERENCES: Partial<Record<Order['sort'], string>> = {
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
  const isByStatement = sort === 'statementDifference' && months.length > 1;
  const selects = months.map(({ month, filter }, index) => {
    for (const [name, value] of Object.entries({ ...filter, month })) parameters[`${name}${index}`] = value;
    const key = isByStatement && !hasStatements(db, filter) ? 'NULL' : (DIFFERENCES[sort] ?? sort);
    const sql = `SELECT ${columns}, :month AS month, ${sort === 'month' ? ':month' : key} AS key ${filteredLines(filter)}`;
    return sql.replace(/:\w+/g, `$&${index}`);
  });
  const way = descending === isReversed ? 'ASC' : 'DESC';
  const [nulls, ties] = isReversed ? ['FIRST', 'DESC'] : ['LAST', 'ASC'];
  const first = sort === 'car' ? `car ${way}` : `key ${way} NULLS ${nulls}, car ${ties}`;
  const sql = `${selects.join(' UNION ALL ')} ORDER BY ${first}, party ${ties}, month ${ties} LIMIT :limit OFFSET :offset`;
  return statement<Row>(db, sql).iterate(parameters);
}

/** The cached totals count the lines of each mark, party and month, so a page in one of those orders skips to its own. */
function sectionsOf(db: Database, months: readonly MonthLines[], order: Order): Section[] {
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
      ([{ month, filter }, own]) => {
        const marks = own.map(({ car }) => car).sort((a, b) => a - b);
        const first = Math.max(filter.first, marks[0] ?? 0);
        const last = Math.min(filter.last, (marks.at(-1) ?? 0) + NUMBERS_PER_MARK - 1);
        const party = sort === 'party' ? (own[0]?.party ?? null) : filter.party;
        return { month, filter: { ...filter, first, last, party } };
      },
    ),
    count: sum(group, ({ cars }) => cars),
    order: key === 'party' || key === 'month' ? { sort: 'car', descending: false } : order,
  }));
}

/** Sorting the keys alone is twice as fast as sorting whole lines. A page in the second half is found from the end. */
function pageOf(db: Database, section: Section, start: number, end: number): MonthRow[] {
  const isReversed = start > section.count / 2;
  const page = { offset: isReversed ? section.count - end : start, limit: end - start, isReversed };
  const keys = [...select<Pick<MonthRow, 'car' | 'party' | 'month'>>(db, 'car, party', section, page)];
  return (isReversed ? keys.reverse() : keys).map(({ car, party, month }) => {
    const { filter } = section.months.find((lines) => lines.month === month) as MonthLines;
    const { roadMonth, closing, side } = filter;
    const sql = `SELECT ${LINE}, :month AS month FROM ${linesOf(filter)} AND car = :car AND party = :party`;
    return statement<MonthRow>(db, sql).get({ roadMonth, closing, side, car, party, month }) as MonthRow;
  });
}

export function* hireRows(db: Database, months: MonthLines[], asked: HireOrder): Generator<MonthRow> {
  const order = { sort: asked.sort ?? 'car', descending: asked.descending ?? false };
  const { offset, limit } = pageParameters(asked);
  if (limit < 0) return yield* select<MonthRow>(db, LINE, { months, order }, { offset });
  let passed = 0;
  for (const section of limit === 0 ? [] : sectionsOf(db, months, order)) {
    const [start, end] = [Math.max(0, offset - passed), Math.min(section.count, offset + limit - passed)];
    if (start < end) yield* pageOf(db, section, start, end);
    passed += section.count;
  }
}
