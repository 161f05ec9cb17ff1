import { carName, carOf, carsWithMarkPrefix, parseCar } from '../../core/common/car.ts';
import { carsMatching } from '../../db/imports/facts.ts';
import { type CarFilter, EVERY_CAR } from '../../db/results/car-filter.ts';
import type { Ledger } from '../runtime/ledger.ts';

const MOST_SUGGESTIONS = 20;
const NO_CARS: CarFilter = { first: 1, last: 0, number: null };

function splitTyped(text: string): { mark: string; digits: string } | null {
  const match = /^([A-Z]{0,4})[\s.-]*0*(\d{0,6})$/.exec(text.trim().toUpperCase());
  return match && { mark: match[1] ?? '', digits: match[2] ?? '' };
}

/** One car, the marks that start with some letters, or one number under any mark. */
export function carFilter(search = ''): CarFilter {
  const car = parseCar(search);
  if (car !== null) return { first: car, last: car, number: null };
  const typed = splitTyped(search);
  if (!typed) return NO_CARS;
  if (!typed.mark) return { ...EVERY_CAR, number: typed.digits ? Number(typed.digits) : null };
  const [first, last] = carsWithMarkPrefix(typed.mark);
  return { first, last, number: null };
}

export function findCars({ db }: Ledger, { text }: { text: string }): { cars: string[] } {
  const typed = splitTyped(text);
  if (!typed) return { cars: [] };
  const { mark, digits } = typed;
  // An exact match comes first, because the typed mark sorts before the longer marks that start with it.
  const cars = carsMatching(db, carOf(mark, 0), carsWithMarkPrefix(mark)[1], digits, MOST_SUGGESTIONS);
  return { cars: cars.map(carName) };
}
