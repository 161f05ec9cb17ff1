import { type Car, NUMBERS_PER_MARK } from '../../core/common/car.ts';
import type { Month } from '../../core/common/time.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { writeFact } from './fact-bytes.ts';

const DIGIT_BITS = 10;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** One car's buffered facts for one month, as the start and end of each in the buffer's bytes, in the order added. */
export interface BufferedMonth {
  car: Car;
  month: Month;
  places: number[];
}

/** Orders positions by keys of up to 20 bits, and keeps the order of equal ones. This is a radix sort. */
function orderedBy(keys: Uint32Array, positions: Uint32Array): Uint32Array {
  let from = positions;
  for (const shift of [0, DIGIT_BITS]) {
    const to = new Uint32Array(from.length);
    const next = new Uint32Array(DIGIT_MASK + 2);
    for (let at = 0; at < keys.length; at += 1)
      (next[(((keys[at] as number) >> shift) & DIGIT_MASK) + 1] as number) += 1;
    for (let digit = 1; digit < next.length; digit += 1) (next[digit] as number) += next[digit - 1] as number;
    for (let at = 0; at < from.length; at += 1) {
      const position = from[at] as number;
      to[(next[((keys[position] as number) >> shift) & DIGIT_MASK] as number)++] = position;
    }
    from = to;
  }
  return from;
}

/** Holds millions of facts, packed one after another with their car and month, and returns them car by car. */
export class FactBuffer {
  readonly #out = new ByteWriter();

  get sizeBytes(): number {
    return this.#out.length;
  }

  get bytes(): Uint8Array {
    return this.#out.written();
  }

  add(fact: CarFact, month: Month): void {
    const out = this.#out;
    const mark = Math.floor(fact.car / NUMBERS_PER_MARK);
    out.count(mark);
    out.count(fact.car - mark * NUMBERS_PER_MARK);
    out.count(month);
    const start = out.startSection();
    writeFact(out, fact);
    out.endSection(start);
  }

  /** Adds another buffer's `bytes`. */
  append(bytes: Uint8Array): void {
    this.#out.copy(new ByteReader(bytes));
  }

  /** Drops the facts added since the buffer had this size. */
  rewind(sizeBytes: number): void {
    this.#out.length = sizeBytes;
  }

  /** Where each fact's entry starts, in order of car and then as added. */
  #entriesByCar(): Uint32Array {
    const bytes = new ByteReader(this.bytes);
    let count = 0;
    for (; bytes.position < this.sizeBytes; count += 1) {
      for (let field = 0; field < 3; field += 1) bytes.count();
      bytes.position = bytes.sectionEnd();
    }
    const [starts, marks, numbers, positions] = [0, 1, 2, 3].map(() => new Uint32Array(count)) as [
      Uint32Array,
      Uint32Array,
      Uint32Array,
      Uint32Array,
    ];
    bytes.position = 0;
    for (let at = 0; at < count; at += 1) {
      positions[at] = at;
      starts[at] = bytes.position;
      marks[at] = bytes.count();
      numbers[at] = bytes.count();
      bytes.count();
      bytes.position = bytes.sectionEnd();
    }
    const ordered = orderedBy(marks, orderedBy(numbers, positions));
    for (let at = 0; at < count; at += 1) ordered[at] = starts[ordered[at] as number] as number;
    return ordered;
  }

  /** In order of car, with about `size` facts in each batch and no car in two. `done` and `total` count facts. */
  *batches(size: number): Generator<{ months: BufferedMonth[]; done: number; total: number }> {
    const entries = this.#entriesByCar();
    const bytes = new ByteReader(this.bytes);
    let months: BufferedMonth[] = [];
    let [done, firstOfCar] = [0, 0];
    for (let at = 0; at < entries.length; at += 1) {
      bytes.position = entries[at] as number;
      const car = bytes.count() * NUMBERS_PER_MARK + bytes.count();
      const month = bytes.count();
      const end = bytes.sectionEnd();
      if (car !== months[firstOfCar]?.car) {
        if (at - done >= size) {
          yield { months, done, total: entries.length };
          [months, done] = [[], at];
        }
        firstOfCar = months.length;
      }
      let own = firstOfCar;
      while (own < months.length && months[own]?.month !== month) own += 1;
      if (own === months.length) months.push({ car, month, places: [] });
      months[own]?.places.push(bytes.position, end);
    }
    if (months.length > 0) yield { months, done, total: entries.length };
  }
}
