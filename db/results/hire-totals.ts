import { NUMBERS_PER_MARK } from '../../core/common/car.ts';
import { compareText, groupBy } from '../../core/common/lists.ts';
import type { RatedDifferences } from '../../core/hire/differences.ts';
import type { Database } from '../file/database.ts';
import { EVERY_CAR } from './car-filter.ts';
import { AMOUNTS, type Amounts, differsFrom, everyLine, type HireFilter } from './hire.ts';
import { HireColumns, isNarrow } from './hire-columns.ts';
import { cachedTotal } from './totals.ts';

export type PartyRow = Amounts &
  RatedDifferences & {
    party: string;
    cars: number;
    milesUnknownCars: number;
    replayedUnpricedCars: number;
  };

/** The lines of one mark and party that every filter but a connection's treats alike. `mark` is its car number 0. */
type MarkRow = Omit<PartyRow, 'uncomparedHours'> & Record<'mark' | (typeof FLAGS)[number], number>;

const FLAGS = ['isDue', 'unpriced', 'differs'] as const;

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

/** Adds up a figure for each group. A total is null only when the figure is null on all of the group's lines. */
function totalsOf(figures: Float64Array, lines: Int32Array, groupOf: Int32Array, groups: number): (number | null)[] {
  const [totals, counts] = [new Float64Array(groups), new Int32Array(groups)];
  for (let at = 0; at < lines.length; at += 1) {
    const figure = figures[lines[at] as number] as number;
    if (Number.isNaN(figure)) continue;
    (totals[groupOf[at] as number] as number) += figure;
    (counts[groupOf[at] as number] as number) += 1;
  }
  return Array.from(totals, (total, group) => (counts[group] ? total : null));
}

function markRows(db: Database, filter: HireFilter): MarkRow[] {
  const columns = new HireColumns(db, filter);
  const lines = columns.matching();
  if (lines.length === 0) return [];
  const { car, party, isDue, unpriced, differs } = columns.each(['car', 'party', ...FLAGS]);
  const parties = columns.words('party');
  const places = new Map<number, number>();
  const keys: Pick<MarkRow, 'mark' | 'party' | (typeof FLAGS)[number]>[] = [];
  const groupOf = lines.map((line) => {
    const mark = Math.floor((car[line] as number) / NUMBERS_PER_MARK);
    const flags = (isDue[line] as number) + 2 * (unpriced[line] as number) + 4 * (differs[line] as number);
    const key = (mark * parties.length + (party[line] as number)) * 12 + flags;
    const known = places.get(key);
    if (known !== undefined) return known;
    places.set(key, keys.length);
    const own = { isDue: isDue[line] as number, unpriced: unpriced[line] as number, differs: differs[line] as number };
    return keys.push({ mark: mark * NUMBERS_PER_MARK, party: parties[party[line] as number] as string, ...own }) - 1;
  });
  const add = (figures: Float64Array): (number | null)[] => totalsOf(figures, lines, groupOf, keys.length);
  const totals = {
    ...Object.fromEntries(AMOUNTS.map((name) => [name, add(columns.numbers(name))])),
    cars: add(new Float64Array(car.length).fill(1)),
    milesUnknownCars: add(columns.numbers('milesUnknown')),
    replayedUnpricedCars: add(columns.numbers('replayedCents').map((cents) => Number(Number.isNaN(cents)))),
    replayedDifferenceCents: add(columns.difference('replayedDifference')),
    statementDifferenceCents: add(columns.difference('statementDifference')),
  };
  return keys.map((key, group) => {
    const row = {
      ...key,
      ...Object.fromEntries(Object.entries(totals).map(([name, all]) => [name, all[group]])),
    } as MarkRow;
    if (!key.unpriced) return { ...row, unpricedCars: 0, replayedLeftOutCars: row.replayedUnpricedCars };
    const leftOut = { replayedDifferenceCents: null, statementDifferenceCents: null, replayedLeftOutCars: row.cars };
    return { ...row, unpricedCars: row.cars, ...leftOut };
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
  const whole = everyLine(filter.roadMonth, filter.closing, filter.side);
  return matchingMarkRows(db, whole).some(({ statementHours }) => statementHours !== null);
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
