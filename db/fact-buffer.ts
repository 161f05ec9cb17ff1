import type { Car } from '../core/car.ts';
import type { CarFact } from '../core/facts.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { readFact, writeFact } from './fact-bytes.ts';

/** Leaves the reader at the fact that stands at `place`. */
function previousPlace(bytes: ByteReader, place: number): number | undefined {
  bytes.position = place;
  const back = bytes.count();
  return back === 0 ? undefined : place - back;
}

/** Holds millions of facts, packed, and gives them back car by car. Each fact points back at its car's previous one. */
export class FactBuffer {
  readonly #out = new ByteWriter();
  readonly #latest = new Map<Car, number>();

  get sizeBytes(): number {
    return this.#out.length;
  }

  add(fact: CarFact): void {
    const place = this.#out.length;
    this.#out.count(place - (this.#latest.get(fact.car) ?? place));
    this.#latest.set(fact.car, place);
    writeFact(this.#out, fact);
  }

  /** Drops what was added since it had this size. */
  rewind(sizeBytes: number): void {
    if (sizeBytes === this.sizeBytes) return;
    const bytes = new ByteReader(this.#out.bytes);
    for (const [car, latest] of this.#latest) {
      let place: number | undefined = latest;
      while (place !== undefined && place >= sizeBytes) place = previousPlace(bytes, place);
      if (place === undefined) this.#latest.delete(car);
      else this.#latest.set(car, place);
    }
    this.#out.length = sizeBytes;
  }

  /** In order. */
  cars(): Car[] {
    return Array.from(Float64Array.from(this.#latest.keys()).sort());
  }

  /** In the order added. */
  factsOf(car: Car): CarFact[] {
    const facts: CarFact[] = [];
    const bytes = new ByteReader(this.#out.bytes);
    for (let place = this.#latest.get(car); place !== undefined; ) {
      place = previousPlace(bytes, place);
      facts.push(readFact(bytes, car));
    }
    return facts.reverse();
  }
}
