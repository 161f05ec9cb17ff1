import { type Car, NUMBERS_PER_MARK } from '../../core/common/car.ts';
import { compareText, groupBy } from '../../core/common/lists.ts';
import type { RatedDifferences } from '../../core/hire/differences.ts';
import { type Database, statement } from '../file/database.ts';
import { EVERY_CAR } from './car-filter.ts';
import { AMOUNTS, type Amounts, everyLine, filteredLines, type HireFilter } from './hire.ts';
import { cachedTotal } from './totals.ts';

export type PartyRow = Amounts &
  RatedDifferences & {
    party: string;
    cars: number;
    milesUnknownCars: number;
    replayedUnpricedCars: number;
  };

/** The lines of one mark and party that are due, or that are not. `car` is any one of them. */
type MarkRow = Omit<PartyRow, 'uncomparedHours'> & { car: Car; isDue: 0 | 1 };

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

function markRows(db: Database, filter: HireFilter): MarkRow[] {
  const sql = `SELECT car, isDue, party, count(*) AS cars, sum(unpriced) AS unpricedCars,
    sum(iif(unpriced, NULL, replayedCents - cents)) AS replayedDifferenceCents,
    sum(iif(unpriced, NULL, ifnull(statementCents, 0) - cents)) AS statementDifferenceCents,
    sum(unpriced OR replayedCents IS NULL) AS replayedLeftOutCars,
    sum(milesUnknown) AS milesUnknownCars, sum(replayedCents IS NULL) AS replayedUnpricedCars, ${AMOUNTS.map((amount) => `sum(${amount}) AS ${amount}`)}
    ${filteredLines(filter)} GROUP BY car / ${NUMBERS_PER_MARK}, party, isDue`;
  return statement<MarkRow>(db, sql).all(filter);
}

/** A filter that takes whole marks is answered from the road month's cached totals. */
export function matchingMarkRows(db: Database, filter: HireFilter): MarkRow[] {
  const { roadMonth, first, last, number, party, dueOnly } = filter;
  if (first === last || number !== null) return markRows(db, filter);
  const whole = { ...filter, ...EVERY_CAR, party: null, dueOnly: 0 as const };
  return cachedTotal(db, roadMonth, 'hire', JSON.stringify(whole), () => markRows(db, whole)).filter(
    (row) => row.car >= first && row.car <= last && row.party === (party ?? row.party) && row.isDue >= dueOnly,
  );
}

/** A number is looked up under each of the month's marks, instead of being tried on every line. */
export function seekingNumber(db: Database, filter: HireFilter): HireFilter {
  const { number } = filter;
  if (number === null) return filter;
  const marks = matchingMarkRows(db, { ...filter, ...EVERY_CAR });
  const cars = marks.map(({ car }) => car - (car % NUMBERS_PER_MARK) + number);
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
