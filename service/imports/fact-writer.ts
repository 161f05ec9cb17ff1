import type { Car } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { type Database, transaction } from '../../db/file/database.ts';
import { ByteReader, ByteWriter } from '../../db/imports/bytes.ts';
import { type BufferedMonth, FactBuffer } from '../../db/imports/fact-buffer.ts';
import { findMonthRecords, packedRecords, saveMonthRecords } from '../../db/imports/facts.ts';
import type { Task } from '../runtime/task.ts';
import { shareWork } from '../runtime/threads.ts';
import { type RecordBatch, type Repeats, SUMMARIZE_RECORDS } from './record-batch.ts';

const FACTS_PER_BATCH = 10_000;
/** Fewer facts are stored before a second thread could start. */
const LEAST_SHARED_BYTES = 2 ** 20;
/** About eight million advices. */
const MOST_BUFFERED_BYTES = 400 * 2 ** 20;
/** A packed fact seldom takes more than this many times the bytes that its record did. */
const PACKED_GROWTH = 2;

/** `ids` are those of the rows that the batch's records replace. */
type StoredBatch = RecordBatch & { ids: (number | null)[] };

interface RepeatWatcher {
  /** The keys of the files of the ledger's own runs, whose lines are all repeats. */
  runFiles: ReadonlySet<string>;
  take(repeats: Repeats): void;
}

/** Buffers the facts of many files, so that a car's month is read and written once however many files name it. */
export class FactWriter {
  readonly #db: Database;
  readonly #task: Task;
  readonly #watcher: RepeatWatcher | undefined;
  #buffer = new FactBuffer();
  #holdsEarlierFiles = false;

  constructor(db: Database, task: Task, watcher?: RepeatWatcher) {
    this.#db = db;
    this.#task = task;
    this.#watcher = watcher;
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

  add(fact: CarFact, month: Month): void {
    this.#buffer.add(fact, month);
  }

  append(bufferedBytes: Uint8Array): void {
    this.#buffer.append(bufferedBytes);
  }

  /** Keeps memory bounded in a very large file. Earlier files' facts are never written under this one's savepoint. */
  async flushIfFull(): Promise<void> {
    if (this.#buffer.sizeBytes > MOST_BUFFERED_BYTES && !this.#holdsEarlierFiles) await this.flush();
  }

  /** Writes the buffered facts. Each road month picks them up when it is next used. */
  async flush(): Promise<void> {
    const runFiles = this.#watcher?.runFiles ?? null;
    const sharing = { isLong: this.#buffer.sizeBytes >= LEAST_SHARED_BYTES, setup: () => runFiles };
    for await (const [batch, { summaries, repeats }] of shareWork(SUMMARIZE_RECORDS, this.#batches(), sharing)) {
      const { ids, cars, months, bytes, ends } = batch;
      const packedMonths = summaries.map((summary, at) => {
        const packed = bytes.subarray(ends[at - 1] ?? 0, ends[at]);
        return { id: ids[at] ?? null, car: cars[at] as Car, month: months[at] as Month, summary, packed };
      });
      saveMonthRecords(this.#db, packedMonths);
      this.#watcher?.take(repeats);
    }
    this.#buffer = new FactBuffer();
  }

  async *#batches(): AsyncGenerator<StoredBatch> {
    const out = new ByteWriter();
    for (const { months, done, total } of this.#buffer.batches(FACTS_PER_BATCH)) {
      await this.#task.step({ stage: 'filing', label: 'records', done, total });
      yield this.#withStoredFacts(months, out);
    }
  }

  #withStoredFacts(arrivals: readonly BufferedMonth[], out: ByteWriter): StoredBatch {
    const stored = findMonthRecords(this.#db, arrivals);
    const storedByCar = groupBy(stored, ({ car }) => car);
    const earlier = packedRecords(this.#db, stored);
    const [storedBytes, buffered] = [new ByteReader(earlier.bytes), new ByteReader(this.#buffer.bytes)];
    const batch: Omit<StoredBatch, 'bytes'> = { ids: [], cars: [], months: [], fresh: [], ends: [] };
    out.length = 0;
    for (const { car, month, places } of arrivals) {
      const id = storedByCar.get(car)?.find((monthRecords) => monthRecords.month === month)?.id ?? null;
      if (id !== null) out.copy(storedBytes, ...(earlier.places.get(id) as [number, number]));
      batch.fresh.push(out.length);
      for (let at = 0; at < places.length; at += 2) out.copy(buffered, places[at] as number, places[at + 1] as number);
      batch.ends.push(out.length);
      batch.ids.push(id);
      batch.cars.push(car);
      batch.months.push(month);
    }
    return { ...batch, bytes: out.written().slice() };
  }
}
