import { type Car, NUMBERS_PER_MARK } from '../../core/common/car.ts';

/** Cars from `first` to `last`, and among them only those with `number` if it is given. */
export interface CarFilter {
  first: Car;
  last: Car;
  number: number | null;
}

export const CAR_FILTER_SQL = `car BETWEEN :first AND :last AND (:number IS NULL OR (car > 0 AND car % ${NUMBERS_PER_MARK} = :number))`;

export function passes(car: Car, { first, last, number }: CarFilter): boolean {
  return car >= first && car <= last && (number === null || car % NUMBERS_PER_MARK === number);
}

export const EVERY_CAR: CarFilter = { first: 0, last: Number.MAX_SAFE_INTEGER, number: null };

export function isEveryCar({ first, last, number }: CarFilter): boolean {
  return first === EVERY_CAR.first && last === EVERY_CAR.last && number === null;
}

/** Takes the parameters that `amongCars` gives. Where few of a batch have a row, the range spares a search for each. */
export const AMONG_CARS = 'car BETWEEN ? AND ? AND +car IN (SELECT value FROM json_each(?))';

type Among = [first: Car, last: Car, json: string];

/** A batch's cars are looked up in a dozen tables, and writing them out takes longer than most of those searches. */
const written = new WeakMap<readonly Car[], Among>();

export function amongCars(cars: readonly Car[]): Among {
  const among = written.get(cars) ?? [
    cars.reduce((a, b) => Math.min(a, b), Infinity),
    cars.reduce((a, b) => Math.max(a, b), -Infinity),
    JSON.stringify(cars),
  ];
  written.set(cars, among);
  return among;
}
