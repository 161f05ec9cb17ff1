import { type Car, NUMBERS_PER_MARK } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { historyWindow, type MonthRecords, monthRecordsOf } from '../../core/history/window.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { column, type Database, statement } from '../file/database.ts';
import { packFacts, unpackFacts } from './fact-bytes.ts';

interface StoredMonthRecords extends MonthRecords {
  id: number;
  car: Car;
  /** The latest file with a fact in it. */
  lastSource: number;
}

const COLUMNS = ['id', 'car', 'month', 'anchors', 'first', 'last', 'lastSource'];

function monthRecordsWhere(db: Database, condition: string, parameter: unknown): StoredMonthRecords[] {
  // SQLite returns one string per column several times faster than it returns the rows.
  const sql = `SELECT ${COLUMNS.map((name) => `'[' || ifnull(group_concat(${name}), '') || ']'`)}
    FROM (SELECT ${COLUMNS} FROM derived_facts WHERE ${condition} ORDER BY car, month)`;
  const texts = statement<string[]>(db, sql).raw().get(parameter) ?? [];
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
export function findMonthRecords(db: Database, wanted: readonly [Car, Month][]): StoredMonthRecords[] {
  return monthRecordsWhere(
    db,
    '(car, month) IN (SELECT value ->> 0, value ->> 1 FROM json_each(?))',
    JSON.stringify(wanted),
  );
}

export function carsWithFactsAfter(db: Database, source: number): Car[] {
  return column(db, 'SELECT car FROM derived_facts WHERE lastSource > ?', source);
}

/** Each car's stored months, in order. A car with none is left out. */
export function monthRecordsOfCars(db: Database, cars: readonly Car[]): Map<Car, StoredMonthRecords[]> {
  const stored = monthRecordsWhere(db, 'car IN (SELECT value FROM json_each(?))', JSON.stringify(cars));
  return groupBy(stored, ({ car }) => car);
}

/** Reads the stored months in one query. The returned function unpacks one month's facts, in the order imported. */
export function readMonthRecords(
  db: Database,
  storedMonths: readonly StoredMonthRecords[],
): (monthRecords: StoredMonthRecords) => CarFact[] {
  const sql = `SELECT json_group_array(id), json_group_array(length(facts)), CAST(group_concat(facts, '') AS BLOB)
    FROM derived_facts WHERE id IN (SELECT value FROM json_each(?))`;
  const row = statement<[string, string, Uint8Array]>(db, sql)
    .raw()
    .get(JSON.stringify(storedMonths.map(({ id }) => id)));
  const [ids, lengths, bytes] = row as [string, string, Uint8Array];
  const sizes: number[] = JSON.parse(lengths);
  const places = new Map<number, [start: number, end: number]>();
  let end = 0;
  for (const [index, id] of (JSON.parse(ids) as number[]).entries()) {
    const start = end;
    end += sizes[index] ?? 0;
    places.set(id, [start, end]);
  }
  return ({ id, car }) => unpackFacts(bytes, car, ...(places.get(id) as [number, number]));
}

/** The car's facts that a month's results depend on, or all of them if no month is given. */
export function factsOfCar(db: Database, car: Car, month?: Month): CarFact[] {
  const storedMonths = monthRecordsOfCars(db, [car]).get(car) ?? [];
  const needed = month === undefined ? storedMonths : historyWindow(storedMonths, month);
  return needed.flatMap(readMonthRecords(db, needed));
}

/** Stores all of a car's facts for a month, which are in the order imported, replacing the row with `id`, if any. */
export function saveMonthRecords(
  db: Database,
  id: number | null,
  car: Car,
  month: Month,
  facts: readonly CarFact[],
): void {
  const { plainInterchanges, first, last } = monthRecordsOf(month, facts);
  const values = [plainInterchanges, first, last, facts.at(-1)?.source, packFacts(facts)];
  if (id === null) {
    const sql =
      'INSERT INTO derived_facts (anchors, first, last, lastSource, facts, car, month) VALUES (?, ?, ?, ?, ?, ?, ?)';
    statement(db, sql).run(...values, car, month);
  } else {
    const sql = 'UPDATE derived_facts SET (anchors, first, last, lastSource, facts) = (?, ?, ?, ?, ?) WHERE id = ?';
    statement(db, sql).run(...values, id);
  }
}

export function deleteFactsFrom(db: Database, sources: readonly number[]): void {
  const removed = new Set(sources);
  const earliest = sources.reduce((a, b) => Math.min(a, b), Infinity);
  for (const monthRecords of monthRecordsWhere(db, 'lastSource >= ?', earliest)) {
    const facts = readMonthRecords(db, [monthRecords])(monthRecords);
    const kept = facts.filter(({ source }) => !removed.has(source));
    if (kept.length === 0) statement(db, 'DELETE FROM derived_facts WHERE id = ?').run(monthRecords.id);
    else if (kept.length < facts.length)
      saveMonthRecords(db, monthRecords.id, monthRecords.car, monthRecords.month, kept);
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
