import type { Mileage } from '../../records/facts.ts';
import { CAR_COLUMNS, carIn, MONTH_COLUMN } from '../car-columns.ts';
import { MARK, MOST_MILES, wholeNumber } from '../cell-types.ts';
import { defineTable, RowFault, required, totalled } from '../definition.ts';

const MILES = wholeNumber(MOST_MILES);

export const MILEAGE = defineTable({
  name: 'mileage',
  columns: {
    ...CAR_COLUMNS,
    road: required(MARK, 'using road', 'user road', 'handling road', 'reporting road'),
    month: MONTH_COLUMN,
    loaded_miles: totalled(required(MILES)),
    empty_miles: totalled(required(MILES)),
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
    of: (row: Mileage) => [row.car, row.road, row.month].join(),
  },
  deliver: (row, sink) => sink.facts(row),
});
