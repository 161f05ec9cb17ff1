import { carName } from '../../common/car.ts';
import { formatMonth } from '../../common/time.ts';
import type { Mileage } from '../../records/facts.ts';
import { compareImported } from '../../records/sent.ts';
import { CAR_COLUMNS, carIn, MONTH_COLUMN } from '../car-columns.ts';
import { MARK, MOST_MILES, wholeNumber } from '../cell-types.ts';
import { CAR_NOTE, figure, MONTH_NOTE, note } from '../column-notes.ts';
import { RowFault, required, totaled } from '../definition.ts';
import { defineCarTable } from '../ledger-table.ts';
import { orBlank } from '../row-text.ts';

const MILES = wholeNumber(MOST_MILES);

declare module '../../records/table-rows.ts' {
  interface TableRows {
    mileage: Mileage;
  }
}

export const MILEAGE = defineCarTable({
  name: 'mileage',
  kind: 'mileage',
  columns: {
    ...CAR_COLUMNS,
    road: required(MARK, 'using road', 'user road', 'handling road', 'reporting road'),
    month: MONTH_COLUMN,
    loaded_miles: totaled(required(MILES)),
    empty_miles: totaled(required(MILES)),
  },
  example: { car: 'GOEM 1234', road: 'PVRR', month: '2026-03', loaded_miles: '135', empty_miles: '120' },
  build(values, { source, line }): Mileage | RowFault {
    const car = carIn(values);
    if (car instanceof RowFault) return car;
    const { road, month, loaded_miles: loadedMiles, empty_miles: emptyMiles } = values;
    return { kind: 'mileage', source, line, car, road, month, loadedMiles, emptyMiles };
  },
  key: {
    columns: ['car', 'mark', 'road', 'month'],
    words: 'car, road and month',
    of: (row) => [row.car, row.road, row.month].join(),
  },
  guide: {
    title: 'Mileage',
    about: 'The miles that a car ran on a road in a month. The feeds carry none.',
    columns: {
      car: CAR_NOTE,
      road: note('Road', 'The road that it ran on'),
      month: MONTH_NOTE,
      loaded_miles: figure('Loaded miles', 'Whole miles'),
      empty_miles: figure('Empty miles', 'Whole miles'),
    },
  },
  cells: (row) => ({
    car: carName(row.car),
    road: row.road,
    month: formatMonth(row.month),
    loaded_miles: orBlank(row.loadedMiles),
    empty_miles: orBlank(row.emptyMiles),
  }),
  describe: (row) => `mileage of ${carName(row.car)} on ${row.road} for ${formatMonth(row.month)}`,
  invalidates: 'car',
  otherTimes: () => [],
  compare: (a, b) => a.month - b.month || compareImported(a, b),
});
