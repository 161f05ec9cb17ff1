import { type Car, carOf } from '../common/car.ts';
import type { CarSeries } from '../records/rows.ts';
import { CAR, CAR_NUMBER, type CarCell, LARGEST_CAR_NUMBER, MARK, MONTH } from './cell-types.ts';
import { type Column, optional, RowFault, required, type Values } from './definition.ts';

const MARK_SYNONYMS = [
  'car mark',
  'reporting mark',
  'equipment mark',
  'initial',
  'car initial',
  'equipment initial',
  'unit initial',
];
const CAR_SYNONYMS = [
  'car id',
  'car number',
  'car initial and number',
  'mark and number',
  'railcar',
  'equipment',
  'equipment id',
  'equipment number',
  'unit',
  'unit number',
];

function carColumn<Required extends boolean>(column: Column<CarCell, Required>): Column<CarCell, Required> {
  return { ...column, synonyms: CAR_SYNONYMS, synonymsBeside: { column: 'mark', synonyms: ['number'] } };
}

/** The columns of a table about single cars: `car`, or `mark` and `number`. */
export const CAR_COLUMNS = { car: carColumn(required(CAR)), mark: optional(MARK, ...MARK_SYNONYMS) };

/** The columns of a table about ranges of cars. A `car` or `number` is a range of one. */
export const SERIES_COLUMNS = {
  mark: required(MARK, ...MARK_SYNONYMS),
  from_number: optional(CAR_NUMBER, 'low number', 'from car', 'from car number', 'low car number', 'range from'),
  to_number: optional(CAR_NUMBER, 'high number', 'to car', 'to car number', 'high car number', 'range to'),
  car: carColumn(optional(CAR)),
};

/** The month in which a car earned its hire. */
export const MONTH_COLUMN = required(MONTH, 'hire month', 'service month', 'earned month', 'period', 'year month');

function markConflict(car: CarCell, mark: string | null): RowFault | null {
  if (car.mark === null || mark === null || car.mark === mark) return null;
  return new RowFault('car', `does not have the row's mark, ${mark}. Correct one of them`);
}

export function carIn({ car, mark }: Values<typeof CAR_COLUMNS>): Car | RowFault {
  const known = car.mark ?? mark;
  if (known === null) return new RowFault('car', 'has no mark. Write it like GOEM 1234, or fill in a mark column');
  return markConflict(car, mark) ?? carOf(known, car.number);
}

export function seriesIn(values: Values<typeof SERIES_COLUMNS>): CarSeries | RowFault {
  const { mark, car } = values;
  const fromNumber = values.from_number ?? car?.number ?? 0;
  const toNumber = values.to_number ?? car?.number ?? LARGEST_CAR_NUMBER;
  if (car && (fromNumber !== car.number || toNumber !== car.number)) {
    return new RowFault('car', 'is given along with a range of numbers. Give either the car or the range');
  }
  if (fromNumber > toNumber) {
    return new RowFault('to_number', `is below from_number ${fromNumber}. Put the lower number first`);
  }
  return (car && markConflict(car, mark)) ?? { mark, fromNumber, toNumber };
}
