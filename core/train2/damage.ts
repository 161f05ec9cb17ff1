import { type Car, carOf } from '../common/car.ts';
import type { Damage } from '../records/reading.ts';
import { CAR_NUMBER } from './families/reported-car.ts';
import type { Layout } from './layout.ts';
import { capitals } from './record.ts';
import type { RawRecord } from './record-cutter.ts';
import { FAMILIES } from './registry.ts';

/** Digits that may be only the start of a number that dropped its zeros, or of one with ten digits (§2.1.7). */
const OPEN_NUMBER = /^(?:\d{1,5}|0000\d{2,5})$/;

/** The car that a record names, whatever else is wrong with it. */
function carIn(layout: Layout | null | undefined, record: RawRecord, text = record.text): Car | null {
  const [mark, number] = ['mark', 'number'].map((key) => layout?.fields.find((field) => field.key === key));
  // A digit after the number shows that its columns have shifted.
  if (!mark || !number || text.length < number.end || /\d/.test(text.charAt(number.end))) return null;
  if (number.type === CAR_NUMBER && OPEN_NUMBER.test(text.slice(number.start))) return null;
  const [letters, digits] = [mark, number].map(({ type, start, end }) => type.read(capitals(text), start, end, record));
  return typeof letters === 'string' && typeof digits === 'number' ? carOf(letters, digits) : null;
}

/** The car of a detail with no group before it, or of a record whose start character was lost or changed. */
function carInStray(record: RawRecord): Car | null {
  const format = record.format ?? FAMILIES.get(record.type)?.('');
  for (const rest of [record.text, record.text.slice(1)]) {
    const text = `+${rest}`;
    const layout = format?.detailLayout?.(text) ?? format?.layout;
    const car = carIn(layout, record, text);
    if (car !== null) return car;
  }
  return null;
}

/** With no header to give the layout, a car is a padded initial and six digits wherever they stand. */
export function carsInText(text: string): Car[] {
  const found = capitals(text).matchAll(/(?<![A-Z])(?=[A-Z ]{4}\d{6})([A-Z]+) *(\d{6})/g);
  return Array.from(found, ([, mark = '', number]) => carOf(mark, Number(number)));
}

/** Collects the cars that one message's faults put in doubt. */
export class DamagedCars {
  private readonly cars = new Set<Car>();
  private hasUnknownCars = false;

  add(cars: readonly Car[]): void {
    for (const car of cars) this.cars.add(car);
  }

  /** `group` is the record's group record, which names the car in the reply to a query. */
  addRejected(record: RawRecord, group: RawRecord | null): void {
    const own = record.layout ? carIn(record.layout, record) : carInStray(record);
    const car = own ?? (group && carIn(group.layout, group));
    // Stray text and a group that takes details name no car. The counts show whether a car was lost with them.
    const standsForCar = record.kind === 'detail' || (record.kind === 'group' && !record.format?.detailLayout);
    if (car !== null) this.cars.add(car);
    else if (standsForCar) this.hasUnknownCars = true;
  }

  /** Null when nothing was lost. `isShort` says that the message's controls show records to be missing. */
  damage(lastLine: number, isShort: boolean): Damage | null {
    const hasUnknownCars = this.hasUnknownCars || isShort;
    return hasUnknownCars || this.cars.size > 0 ? { lastLine, cars: [...this.cars], hasUnknownCars } : null;
  }
}
