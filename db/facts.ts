import type { Car } from '../core/car.ts';
import type { CarFact } from '../core/facts.ts';
import { append } from '../core/lists.ts';
import { column, type Database, statement } from './database.ts';
import { decodeFacts, encodeFact } from './fact-tuples.ts';

const FACTS_PER_BATCH = 500_000;

/** Gathers one source file's facts by car, so that a car costs one write a batch however many facts it has. */
export class FactWriter {
  readonly #db: Database;
  readonly #source: number;
  #tuples = new Map<Car, string[]>();
  #count = 0;

  constructor(db: Database, source: number) {
    this.#db = db;
    this.#source = source;
  }

  add(fact: CarFact): void {
    append(this.#tuples, fact.car, encodeFact(fact));
    this.#count += 1;
    if (this.#count >= FACTS_PER_BATCH) this.flush();
  }

  flush(): void {
    const insert = statement(
      this.#db,
      `INSERT INTO derived_facts (car, source, tuples) VALUES (?, ?, ?)
       ON CONFLICT DO UPDATE SET tuples = tuples || ',' || excluded.tuples`,
    );
    for (const car of Float64Array.from(this.#tuples.keys()).sort()) {
      insert.run(car, this.#source, this.#tuples.get(car)?.join(','));
    }
    this.#tuples = new Map();
    this.#count = 0;
  }
}

/** Each car's facts, in the order imported. A car with none is left out. */
export function factsOfCars(db: Database, cars: readonly Car[]): Map<Car, CarFact[]> {
  const rows = statement<[Car, number, string]>(
    db,
    'SELECT car, source, tuples FROM derived_facts WHERE car IN (SELECT value FROM json_each(?)) ORDER BY car, source',
  )
    .raw()
    .all(JSON.stringify(cars));
  const byCar = new Map<Car, CarFact[]>();
  for (const [car, source, tuples] of rows) {
    const facts = byCar.get(car) ?? [];
    decodeFacts(car, source, tuples, facts);
    byCar.set(car, facts);
  }
  return byCar;
}

export function allCars(db: Database): Car[] {
  return column(db, 'SELECT DISTINCT car FROM derived_facts ORDER BY car');
}

/** Cars from `first` to `last` whose number starts with the digits, if any are given. */
export function carsMatching(db: Database, first: Car, last: Car, digits: string, limit: number): Car[] {
  const sql = `SELECT DISTINCT car FROM derived_facts
    WHERE car BETWEEN ? AND ? AND CAST(car % 1000000 AS TEXT) GLOB ? || '*' ORDER BY car LIMIT ?`;
  return column(db, sql, first, last, digits, limit);
}
