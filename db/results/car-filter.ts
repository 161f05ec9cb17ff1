import { type Car, NUMBERS_PER_MARK } from '../../core/common/car.ts';

/** Cars from `first` to `last`, and among them only those with `number` if it is given. */
export interface CarFilter {
  first: Car;
  last: Car;
  number: number | null;
}

export const CAR_FILTER_SQL = `car BETWEEN :first AND :last AND (:number IS NULL OR (car > 0 AND car % ${NUMBERS_PER_MARK} = :number))`;

export const EVERY_CAR: CarFilter = { first: 0, last: Number.MAX_SAFE_INTEGER, number: null };

export function isEveryCar({ first, last, number }: CarFilter): boolean {
  return first === EVERY_CAR.first && last === EVERY_CAR.last && number === null;
}
