import { carNumber, NUMBERS_PER_MARK } from '../../core/common/car.ts';
import { compareText, groupBy } from '../../core/common/lists.ts';
import type { RatedDifferences } from '../../core/hire/differences.ts';
import type { Database } from '../file/database.ts';
import { EVERY_CAR } from './car-filter.ts';
import { AMOUNTS, type Amounts, differsFrom, everyLine, type HireFilter } from './hire.ts';
import { HireColumns, isNarrow } from './hire-columns.ts';
import type { Numbers } from './packed-column.ts';
import { cachedTotal } from './totals.ts';

export type PartyRow = Amounts &
  RatedDifferences & {
    party: string;
    cars: number;
    milesUnknownCars: number;
    replayedUnpricedCars: number;
  };

/** The lines of one mark and party that every filter but a connection's treats alike. `mark` is its car number 0. */
type MarkKey = Record<'mark' | (typeof FLAGS)[number], number> & { party: string };
type MarkRow = Omit<PartyRow, 'uncomparedHours'> & MarkKey;

const FLAGS = ['isDue', 'unpriced', 'differs'] as const;
const ADDED = [...AMOUNTS, 'milesUnknown'] as const;

const FIGURES = [
  'cars',
  'unpricedCars',
  'milesUnknownCars',
  'replayedUnpricedCars',
  'replayedDifferenceCents',
  'statementDifferenceCents',
  'replayedLeftOutCars',
  'uncomparedHours',
  ...AMOUNTS,
] as const;

/** Sorts the lines into rows. */
function groupsOf(columns: HireColumns, lines: Int32Array): { keys: MarkKey[]; groupOf: Int32Array } {
  const { car, party, isDue, unpriced, differs } = columns.each(['car', 'party', ...FLAGS]);
  const parties = columns.words('party');
  const [keys, groupOf]: [MarkKey[], Int32Array] = [[], new Int32Array(lines.length)];
  let [mark, ofMark] = [-Infinity, new Map<number, number>()];
  for (let at = 0; at < lines.length; at += 1) {
    const line = lines[at] as number;
    if ((car[line] as number) >= mark + NUMBERS_PER_MARK || (car[line] as number) < mark) {
      mark = (car[line] as number) - carNumber(car[line] as number);
      ofMark = new Map();
    }
    const key =
      (party[line] as number) * 12 +
      (differs[line] as number) * 4 +
      (unpriced[line] as number) * 2 +
      (isDue[line] as number);
    let group = ofMark.get(key);
    if (group === undefined) {
      group =
        keys.push({
          mark,
          party: parties[party[line] as number],
          isDue: isDue[line],
          unpriced: unpriced[line],
          differs: differs[line],
        } as MarkKey) - 1;
      ofMark.set(key, group);
    }
    groupOf[at] = group;
  }
  return { keys, groupOf };
}

/** For each group, the total of a figure and how many of its lines have one. */
function totalsOf(
  figures: Numbers,
  lines: Int32Array,
  groupOf: Int32Array,
  groups: number,
): [Float64Array, Int32Array] {
  const [totals, counts] = [new Float64Array(groups), new Int32Array(groups)];
  for (let at = 0; at < lines.length; at += 1) {
    const figure = figures[lines[at] as number] as number;
    if (Number.isNaN(figure)) continue;
    (totals[groupOf[at] as number] as number) += figure;
    (counts[groupOf[at] as number] as number) += 1;
  }
  return [totals, counts];
}

/** A total is null only when its figure is null on all of the row's lines. */
function markRows(db: Database, filter: HireFilter): MarkRow[] {
  const columns = new HireColumns(db, filter);
  const lines = columns.matching();
  if (lines.length === 0) return [];
  const { keys, groupOf } = groupsOf(columns, lines);
  const [, cars] = totalsOf(columns.numbers('isDue'), lines, groupOf, keys.length);
  const add = (name: (typeof ADDED)[number]): [Float64Array, Int32Array] => {
    const only = columns.onlyNumber(name);
    if (only === undefined) return totalsOf(columns.numbers(name), lines, groupOf, keys.length);
    return [Float64Array.from(cars, (count) => count * only), Number.isNaN(only) ? new Int32Array(keys.length) : cars];
  };
  const totals = new Map(ADDED.map((name) => [name, add(name)]));
  const [replayedDifferences] = totalsOf(columns.difference('replayedDifference'), lines, groupOf, keys.length);
  return keys.map((key, group) => {
    const row = { ...key, cars: cars[group] } as MarkRow & { milesUnknown: number };
    for (const [name, [sums, counts]] of totals) row[name] = (counts[group] ? sums[group] : null) as number;
    row.milesUnknownCars = row.milesUnknown;
    row.replayedUnpricedCars = row.cars - (totals.get('replayedCents')?.[1][group] as number);
    row.unpricedCars = key.unpriced * row.cars;
    row.replayedLeftOutCars = key.unpriced ? row.cars : row.replayedUnpricedCars;
    row.replayedDifferenceCents = row.replayedLeftOutCars < row.cars ? (replayedDifferences[group] as number) : null;
    // A line that has a rate has an amount.
    row.statementDifferenceCents = key.unpriced ? null : (row.statementCents ?? 0) - (row.cents as number);
    return row;
  });
}

/** A filter that takes whole marks is answered from the road month's cached totals. */
export function matchingMarkRows(db: Database, filter: HireFilter): MarkRow[] {
  if (isNarrow(filter)) return markRows(db, filter);
  const { roadMonth, closing, side, connection, first, last, party, dueOnly, unpricedOnly, differingOnly } = filter;
  const whole = { ...everyLine(roadMonth, closing, side), connection };
  const leastDifference = differingOnly ? differsFrom(filter) : 0;
  return cachedTotal(db, roadMonth, 'hire', JSON.stringify(whole), () => markRows(db, whole)).filter(
    (row) =>
      row.mark >= first &&
      row.mark <= last &&
      row.party === (party ?? row.party) &&
      row.isDue >= dueOnly &&
      row.unpriced >= unpricedOnly &&
      row.differs >= leastDifference,
  );
}

/** A number is looked up under each of the month's marks, instead of being tried on every line. */
export function seekingNumber(db: Database, filter: HireFilter): HireFilter {
  const { number } = filter;
  if (number === null) return filter;
  const marks = matchingMarkRows(db, { ...filter, ...EVERY_CAR });
  const cars = [...new Set(marks.map(({ mark }) => mark + number))];
  return { ...filter, cars: JSON.stringify(cars.filter((car) => car >= filter.first && car <= filter.last)) };
}

/** Whether a statement or a run pays any of the month's lines on this side, whatever the rest of the filter. */
export function hasStatements(db: Database, filter: HireFilter): boolean {
  const columns = new HireColumns(db, everyLine(filter.roadMonth, filter.closing, filter.side));
  return !Number.isNaN(columns.onlyNumber('statementHours'));
}

/** Adds up the lines of one filter for each month. Largest amount first. A figure is null only when it is null on every line. */
export function partyRows(db: Database, ...filters: HireFilter[]): PartyRow[] {
  const marks = filters.flatMap((filter) => {
    // A month that has no statement must not look wholly underpaid.
    const isCompared = hasStatements(db, filter);
    return matchingMarkRows(db, filter).map((row) =>
      isCompared
        ? { ...row, uncomparedHours: 0 }
        : { ...row, uncomparedHours: row.hours, statementDifferenceCents: null },
    );
  });
  const parties = [...groupBy(marks, (row) => row.party)].map(([party, rows]) => {
    const totals = FIGURES.map((figure) => [
      figure,
      rows.reduce<number | null>((total, row) => (row[figure] === null ? total : (total ?? 0) + row[figure]), null),
    ]);
    return { party, ...Object.fromEntries(totals) } as PartyRow;
  });
  return parties.sort((a, b) => (b.cents ?? -1) - (a.cents ?? -1) || compareText(a.party, b.party));
}
