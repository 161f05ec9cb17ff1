import type { Car } from '../../core/car.ts';
import type { CarFact } from '../../core/facts.ts';
import { groupBy } from '../../core/lists.ts';
import { type Filing, filingMonth, filingsFor } from '../../core/reach.ts';
import { outdateCars } from '../../db/alarms.ts';
import { wholeBooks } from '../../db/books.ts';
import { type Database, transaction } from '../../db/database.ts';
import { FactBuffer } from '../../db/fact-buffer.ts';
import { filingsOfCars, readFilings, saveFiling } from '../../db/facts.ts';
import { NO_CAR } from '../../db/findings.ts';
import type { Task } from '../task.ts';

const CARS_PER_BATCH = 1000;
/** About six million advices. */
const MOST_WAITING_BYTES = 250 * 2 ** 20;
/** A packed fact takes up to about this many times the bytes that its record did. */
const PACKED_GROWTH = 4;

/** Sees one car's facts for one month side by side, and which of them are new. */
export type FilingWatcher = (facts: readonly CarFact[], fresh: readonly CarFact[]) => void;

/** Gathers the facts of many files, so that a car's month is read and written once however many files name it. */
export class FactFiler {
  readonly #db: Database;
  readonly #task: Task;
  readonly #watch: FilingWatcher | undefined;
  #waiting = new FactBuffer();
  #holdsEarlierFiles = false;

  constructor(db: Database, task: Task, watch?: FilingWatcher) {
    this.#db = db;
    this.#task = task;
    this.#watch = watch;
  }

  /** Reads one file, all or nothing, inside the caller's transaction. `read` adds its facts. */
  async takeFile<Result>(sizeBytes: number, read: () => Promise<Result>): Promise<Result> {
    if (this.#waiting.sizeBytes + sizeBytes * PACKED_GROWTH > MOST_WAITING_BYTES) await this.flush();
    const earlierBytes = this.#waiting.sizeBytes;
    this.#holdsEarlierFiles = earlierBytes > 0;
    try {
      return await transaction(this.#db, read);
    } catch (error) {
      this.#waiting.rewind(earlierBytes);
      throw error;
    }
  }

  add(fact: CarFact): void {
    this.#waiting.add(fact);
  }

  /** Keeps memory bounded in a very large file. Earlier files' facts are never written under this one's savepoint. */
  async relieve(): Promise<void> {
    if (this.#waiting.sizeBytes > MOST_WAITING_BYTES && !this.#holdsEarlierFiles) await this.flush();
  }

  /** Stores what waits, and marks each car in the books that its new facts bear on. */
  async flush(): Promise<void> {
    const db = this.#db;
    const cars = this.#waiting.cars();
    const books = wholeBooks(db);
    for (let done = 0; done < cars.length; done += CARS_PER_BATCH) {
      await this.#task.step({ stage: 'filing', label: 'records', done, total: cars.length });
      const batch = cars.slice(done, done + CARS_PER_BATCH);
      const filed = this.#file(batch);
      for (const { id, month } of books) {
        const touched = filed.filter(({ all, changed }) => filingsFor(all, month).some((one) => changed.includes(one)));
        outdateCars(
          db,
          id,
          touched.map(({ car }) => car),
        );
      }
    }
    // Any message may close a gap in the numbering.
    for (const { id } of books) outdateCars(db, id, [NO_CAR]);
    this.#waiting = new FactBuffer();
  }

  #file(cars: readonly Car[]): { car: Car; all: Filing[]; changed: Filing[] }[] {
    const db = this.#db;
    const storedByCar = filingsOfCars(db, cars);
    const arrivals = cars.map((car) => ({
      car,
      stored: storedByCar.get(car) ?? [],
      byMonth: groupBy(this.#waiting.factsOf(car), filingMonth),
    }));
    const factsIn = readFilings(
      db,
      arrivals.flatMap(({ stored, byMonth }) => stored.filter(({ month }) => byMonth.has(month))),
    );
    return arrivals.map(({ car, stored, byMonth }) => {
      const changed = [...byMonth].map(([month, fresh]) => {
        const before = stored.find((filing) => filing.month === month);
        const facts = before ? [...factsIn(before), ...fresh] : fresh;
        this.#watch?.(facts, fresh);
        return saveFiling(db, before?.id ?? null, car, month, facts);
      });
      const all = [...stored.filter(({ month }) => !byMonth.has(month)), ...changed].sort((a, b) => a.month - b.month);
      return { car, all, changed };
    });
  }
}
