import { type Car, NUMBERS_PER_MARK } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { historyWindow, type MonthRecords, monthRecordsOf } from '../../core/history/window.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { column, type Database, joinedBlobs, statement } from '../file/database.ts';
import { insertMany } from '../file/insert-many.ts';
import { ByteReader } from './bytes.ts';
import { packFacts, unpackFacts } from './fact-bytes.ts';

interface StoredMonthRecords extends MonthRecords {
  id: number;
  car: Car;
  /** The latest file with a fact in it. */
  lastSource: number;
}

const IN_CARS = 'car IN (SELECT value FROM json_each(?))';
const COLUMNS = ['id', 'car', 'month', 'anchors', 'first', 'last', 'lastSource'];

function monthRecordsWhere(db: Database, condition: string, ...parameters: unknown[]): StoredMonthRecords[] {
  // SQLite returns one string per column several times faster than it returns the rows.
  const sql = `SELECT ${COLUMNS.map((name) => `'[' || ifnull(group_concat(${name}), '') || ']'`)}
    FROM (SELECT ${COLUMNS} FROM derived_facts WHERE ${condition} ORDER BY car, month)`;
  const texts =
    statement<string[]>(db, sql)
      .raw()
      .get(...parameters) ?? [];
  const [ids, cars, months, anchors, firsts, lasts, sources] = texts.map((text) => JSON.parse(text));
  return (ids as number[]).map((id, row) => ({
    id,
    car: cars[row],
    month: months[row],
    plainInterchanges: anchors[row],
    first: firsts[row],
    last: lasts[row],
    lastSource: sources[row],
  }));
}

/** The stored records for each of these cars and months that has any. */
export function findMonthRecords(db: Database, wanted: readonly { car: Car; month: Month }[]): StoredMonthRecords[] {
  return [...groupBy(wanted, ({ month }) => month)].flatMap(([month, own]) =>
    monthRecordsWhere(db, `${IN_CARS} AND month = ?`, JSON.stringify(own.map(({ car }) => car)), month),
  );
}

export function carsWithFactsAfter(db: Database, source: number): Car[] {
  return column(db, 'SELECT car FROM derived_facts WHERE lastSource > ?', source);
}

/** Each car's stored months, in order. A car with none is left out. */
export function monthRecordsOfCars(db: Database, cars: readonly Car[]): Map<Car, StoredMonthRecords[]> {
  const stored = monthRecordsWhere(db, IN_CARS, JSON.stringify(cars));
  return groupBy(stored, ({ car }) => car);
}

/** The packed facts of some stored months, and where each month's start and end, by its id. */
export interface PackedRecords {
  bytes: Uint8Array;
  places: Map<number, [start: number, end: number]>;
}

export function packedRecords(db: Database, storedMonths: readonly { id: number }[]): PackedRecords {
  const from = 'derived_facts WHERE id IN (SELECT value FROM json_each(?))';
  const { keys, ends, bytes } = joinedBlobs(db, 'id', 'facts', from, JSON.stringify(storedMonths.map(({ id }) => id)));
  return { bytes, places: new Map(keys.map((id, at) => [id, [ends[at - 1] ?? 0, ends[at] as number]])) };
}

/** Reads the stored months in one query. The returned function unpacks one month's facts, in the order imported. */
export function readMonthRecords(
  db: Database,
  storedMonths: readonly StoredMonthRecords[],
): (monthRecords: StoredMonthRecords) => CarFact[] {
  const { bytes, places } = packedRecords(db, storedMonths);
  const reader = new ByteReader(bytes);
  return ({ id, car }) => unpackFacts(reader, car, ...(places.get(id) as [number, number]));
}

/** The car's facts that a month's results depend on, or all of them if no month is given. */
export function factsOfCar(db: Database, car: Car, month?: Month): CarFact[] {
  const storedMonths = monthRecordsOfCars(db, [car]).get(car) ?? [];
  const needed = month === undefined ? storedMonths : historyWindow(storedMonths, month);
  return needed.flatMap(readMonthRecords(db, needed));
}

export type RecordsSummary = [plainInterchanges: number, first: Month, last: Month, lastSource: number];

/** `facts` are all of a car's for the month, in the order imported. */
export function summaryOf(month: Month, facts: readonly CarFact[]): RecordsSummary {
  const { plainInterchanges, first, last } = monthRecordsOf(month, facts);
  return [plainInterchanges, first, last, facts.at(-1)?.source ?? 0];
}

/** All of a car's facts for a month. `id` is that of the row that they replace, if any. */
export interface PackedMonth {
  id: number | null;
  car: Car;
  month: Month;
  summary: RecordsSummary;
  packed: Uint8Array;
}

export function saveMonthRecords(db: Database, months: readonly PackedMonth[]): void {
  const added = months.filter(({ id }) => id === null);
  const into = 'derived_facts (car, month, anchors, first, last, lastSource, facts)';
  insertMany(db, { into, columns: '*', constants: [], width: 7 }, added.length, (values, row) => {
    const { car, month, summary, packed } = added[row] as PackedMonth;
    values.push(car, month, ...summary, packed);
  });
  const update = 'UPDATE derived_facts SET (anchors, first, last, lastSource, facts) = (?, ?, ?, ?, ?) WHERE id = ?';
  for (const { id, summary, packed } of months) if (id !== null) statement(db, update).run(...summary, packed, id);
}

export function deleteFactsFrom(db: Database, sources: readonly number[]): void {
  const removed = new Set(sources);
  const earliest = sources.reduce((a, b) => Math.min(a, b), Infinity);
  for (const monthRecords of monthRecordsWhere(db, 'lastSource >= ?', earliest)) {
    const facts = readMonthRecords(db, [monthRecords])(monthRecords);
    const kept = facts.filter(({ source }) => !removed.has(source));
    if (kept.length === 0) statement(db, 'DELETE FROM derived_facts WHERE id = ?').run(monthRecords.id);
    else if (kept.length < facts.length)
      saveMonthRecords(db, [
        { ...monthRecords, summary: summaryOf(monthRecords.month, kept), packed: packFacts(kept) },
      ]);
  }
}

export function allCars(db: Database): Car[] {
  return column(db, 'SELECT DISTINCT car FROM derived_facts ORDER BY car');
}

/** Cars from `first` to `last` whose number starts with the digits, if any are given. An exact match comes first. */
export function carsMatching(db: Database, first: Car, last: Car, digits: string, limit: number): Car[] {
  if (digits === '')
    return column(
      db,
      'SELECT DISTINCT car FROM derived_facts WHERE car BETWEEN ? AND ? ORDER BY car LIMIT ?',
      first,
      last,
      limit,
    );
  const number = Number(digits);
  const scales = [1, 10, 100, 1000, 10_000, 100_000].filter((scale) => number * scale < NUMBERS_PER_MARK);
  // Such numbers lie in a few ranges, which are looked up under each mark instead of being tried on every row.
  const markFrom = (car: string): string =>
    `(SELECT min(car) / ${NUMBERS_PER_MARK} * ${NUMBERS_PER_MARK} FROM derived_facts WHERE car BETWEEN ${car} AND :last)`;
  const sql = `WITH RECURSIVE mark (zero) AS (SELECT ${markFrom(':first')}
      UNION ALL SELECT ${markFrom(`zero + ${NUMBERS_PER_MARK}`)} FROM mark WHERE zero IS NOT NULL)
    SELECT DISTINCT car FROM mark CROSS JOIN json_each(:scales) CROSS JOIN derived_facts
    WHERE car BETWEEN zero + :number * value AND zero + (:number + 1) * value - 1 ORDER BY value > 1, car LIMIT :limit`;
  return column(db, sql, { first, last, number, scales: JSON.stringify(scales), limit });
}
