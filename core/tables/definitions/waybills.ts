import { carName } from '../../common/car.ts';
import { dateOf, formatReadableTime } from '../../common/time.ts';
import { hasRule4Stcc } from '../../records/effective-waybills.ts';
import type { Waybill } from '../../records/event-reports.ts';
import { CAR_COLUMNS, carIn } from '../car-columns.ts';
import { DATE, TIME } from '../cell-types.ts';
import { STCC } from '../codes.ts';
import { CAR_NOTE, note } from '../column-notes.ts';
import { NO_END_YEAR } from '../dates.ts';
import { optional, RowFault, required } from '../definition.ts';
import { defineCarTable } from '../ledger-table.ts';
import { orBlank } from '../row-text.ts';

declare module '../../records/table-rows.ts' {
  interface TableRows {
    waybills: Waybill;
  }
}

export const WAYBILLS = defineCarTable({
  name: 'waybills',
  kind: 'waybill',
  columns: {
    ...CAR_COLUMNS,
    stcc: required(STCC, 'stcc code', 'commodity code'),
    start: required(TIME, 'start date', 'start time', 'start date time', 'waybill date', 'waybill time', 'waybilled'),
    end: optional(DATE, 'end date', 'end time', 'end date time'),
  },
  example: { car: 'GOEM 1234', stcc: '3742217', start: '2026-03-03 08:00' },
  build(values, { source, line }): Waybill | RowFault {
    const car = carIn(values);
    if (car instanceof RowFault) return car;
    const { stcc, start } = values;
    const end = values.end === null || dateOf(values.end).year === NO_END_YEAR ? null : values.end;
    if (end !== null && end < start) {
      return new RowFault('end', `is before start ${formatReadableTime(start)}. Put the earlier time first`);
    }
    return { kind: 'waybill', source, line, car, stcc, start, end };
  },
  key: { columns: ['car', 'mark', 'start'], words: 'car and start', of: (row) => [row.car, row.start].join() },
  guide: {
    title: 'Waybills',
    about: 'Waybills that can earn Rule 4 relief. Those that came as messages are on the car’s timeline, not here.',
    columns: {
      car: CAR_NOTE,
      stcc: note('STCC', 'The commodity’s seven digits'),
      start: note('Start', 'Like 2026-03-03 08:00'),
      end: note('End', 'Blank for the next placement or load'),
    },
  },
  cells: (row) => ({
    car: carName(row.car),
    stcc: row.stcc,
    start: formatReadableTime(row.start),
    end: orBlank(row.end, formatReadableTime),
  }),
  describe: (row) => `waybill of ${carName(row.car)} from ${formatReadableTime(row.start)}`,
  invalidates: 'car',
  otherTimes: (row) => [row.end ?? (hasRule4Stcc(row) ? Infinity : null), row.sent?.sentAt ?? null],
  compare: (a, b) => a.start - b.start,
});
