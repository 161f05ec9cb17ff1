import { type Car, NUMBERS_PER_MARK } from '../../core/common/car.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { readFact, writeFact } from './fact-bytes.ts';

function halves(car: Car): [mark: number, number: number] {
  const mark = Math.floor(car / NUMBERS_PER_MARK);
  return [mark | 0, (car - mark * NUMBERS_PER_MARK) | 0];
}

/** Returns the offset of the car's previous fact, and leaves the reader at the fact at `place`. */
function previousPlace(bytes: ByteReader, place: number): number | undefined {
  bytes.position = place;
  const back = bytes.count();
  return back === 0 ? undefined : place - back;
}

/** Holds millions of facts, packed, and returns them car by car. Each fact points back at its car's previous one. */
export class FactBuffer {
  readonly #out = new ByteWriter();
  /** By mark and then by number: a whole car is too large a number to be a quick key. */
  readonly #latest = new Map<number, Map<number, number>>();

  get sizeBytes(): number {
    return this.#out.length;
  }

  add(fact: CarFact): void {
    const place = this.#out.length;
    const [mark, number] = halves(fact.car);
    const latest = this.#latest.get(mark) ?? new Map<number, number>();
    if (latest.size === 0) this.#latest.set(mark, latest);
    this.#out.count(place - (latest.get(number) ?? place));
    latest.set(number, place);
    writeFact(this.#out, fact);
  }

  /** Drops the facts added since the buffer had this size. */
  rewind(sizeBytes: number): void {
    if (sizeBytes === this.sizeBytes) return;
    const bytes = new ByteReader(this.#out.bytes);
    for (const latest of this.#latest.values()) {
      for (const [number, newest] of latest) {
        let place: number | undefined = newest;
        while (place !== undefined && place >= sizeBytes) place = previousPlace(bytes, place);
        if (place === undefined) latest.delete(number);
        else latest.set(number, place);
      }
    }
    this.#out.length = sizeBytes;
  }

  /** In order. */
  cars(): Car[] {
    const cars = [...this.#latest].flatMap(([mark, latest]) =>
      [...latest.keys()].map((number) => mark * NUMBERS_PER_MARK + number),
    );
    return Array.from(Float64Array.from(cars).sort());
  }

  /** In the order added. */
  factsOf(car: Car): CarFact[] {
    const facts: CarFact[] = [];
    const bytes = new ByteReader(this.#out.bytes);
    const [mark, number] = halves(car);
    for (let place = this.#latest.get(mark)?.get(number); place !== undefined; ) {
      place = previousPlace(bytes, place);
      facts.push(readFact(bytes, car));
    }
    return facts.reverse();
  }
}
