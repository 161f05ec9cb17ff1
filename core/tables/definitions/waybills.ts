import { dateOf, formatReadableTime } from '../../common/time.ts';
import type { Waybill } from '../../records/event-reports.ts';
import { CAR_COLUMNS, carIn } from '../car-columns.ts';
import { DATE, TIME } from '../cell-types.ts';
import { STCC } from '../codes.ts';
import { NO_END_YEAR } from '../dates.ts';
import { defineTable, optional, RowFault, required } from '../definition.ts';

export const WAYBILLS = defineTable({
  name: 'waybills',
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
  key: { columns: ['car', 'mark', 'start'], words: 'car and start', of: (row: Waybill) => [row.car, row.start].join() },
  deliver: (row, sink) => sink.facts(row),
});
