import type { Car } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import { storageMonth } from '../../core/history/window.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { type Database, transaction } from '../../db/file/database.ts';
import { FactBuffer } from '../../db/imports/fact-buffer.ts';
import { findMonthRecords, readMonthRecords, saveMonthRecords } from '../../db/imports/facts.ts';
import type { Task } from '../runtime/task.ts';

const CARS_PER_BATCH = 1000;
/** About six million advices. */
const MOST_BUFFERED_BYTES = 250 * 2 ** 20;
/** A packed fact takes up to about this many times the bytes that its record did. */
const PACKED_GROWTH = 4;

/** Sees one car's facts for one month side by side, and which of them are new. */
type MonthRecordsWatcher = (facts: readonly CarFact[], fresh: readonly CarFact[]) => void;

/** Buffers the facts of many files, so that a car's month is read and written once however many files name it. */
export class FactWriter {
  readonly #db: Database;
  readonly #task: Task;
  readonly #watch: MonthRecordsWatcher | undefined;
  #buffer = new FactBuffer();
  #holdsEarlierFiles = false;

  constructor(db: Database, task: Task, watch?: MonthRecordsWatcher) {
    this.#db = db;
    this.#task = task;
    this.#watch = watch;
  }

  /** Reads one file, all or nothing, inside the caller's transaction. `read` adds its facts. */
  async takeFile<Result>(sizeBytes: number, read: () => Promise<Result>): Promise<Result> {
    if (this.#buffer.sizeBytes + sizeBytes * PACKED_GROWTH > MOST_BUFFERED_BYTES) await this.flush();
    const earlierBytes = this.#buffer.sizeBytes;
    this.#holdsEarlierFiles = earlierBytes > 0;
    try {
      return await transaction(this.#db, read);
    } catch (error) {
      this.#buffer.rewind(earlierBytes);
      throw error;
    }
  }

  add(fact: CarFact): void {
    this.#buffer.add(fact);
  }

  /** Keeps memory bounded in a very large file. Earlier files' facts are never written under this one's savepoint. */
  async flushIfFull(): Promise<void> {
    if (this.#buffer.sizeBytes > MOST_BUFFERED_BYTES && !this.#holdsEarlierFiles) await this.flush();
  }

  /** Writes the buffered facts. Each road month picks them up when it is next used. */
  async flush(): Promise<void> {
    const cars = this.#buffer.cars();
    for (let done = 0; done < cars.length; done += CARS_PER_BATCH) {
      await this.#task.step({ stage: 'filing', label: 'records', done, total: cars.length });
      this.#store(cars.slice(done, done + CARS_PER_BATCH));
    }
    this.#buffer = new FactBuffer();
  }

  #store(cars: readonly Car[]): void {
    const db = this.#db;
    const arrivals = cars.flatMap((car) =>
      Array.from(groupBy(this.#buffer.factsOf(car), storageMonth), ([month, fresh]) => ({ car, month, fresh })),
    );
    const stored = findMonthRecords(
      db,
      arrivals.map(({ car, month }) => [car, month]),
    );
    const storedByCar = groupBy(stored, ({ car }) => car);
    const factsIn = readMonthRecords(db, stored);
    for (const { car, month, fresh } of arrivals) {
      const before = storedByCar.get(car)?.find((monthRecords) => monthRecords.month === month);
      const facts = before ? [...factsIn(before), ...fresh] : fresh;
      this.#watch?.(facts, fresh);
      saveMonthRecords(db, before?.id ?? null, car, month, facts);
    }
  }
}
