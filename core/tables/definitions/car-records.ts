// What happened to single cars, where the feeds do not say.
import { carName } from '../../common/car.ts';
import { dateOf, formatMonth, formatReadableTime } from '../../common/time.ts';
import { hasRule4Stcc } from '../../records/effective-waybills.ts';
import { DDCT_ACTIONS, type DdctStep, type Waybill } from '../../records/event-reports.ts';
import type { Mileage } from '../../records/facts.ts';
import { compareImported } from '../../records/sent.ts';
import { CAR_COLUMNS, carIn, MONTH_COLUMN } from '../car-columns.ts';
import { type Cell, CellFault } from '../cell.ts';
import { type CellType, choice, DATE, MARK, MOST_MILES, TIME, wholeNumber } from '../cell-types.ts';
import { STCC } from '../codes.ts';
import { CAR_NOTE, figure, MONTH_NOTE, note } from '../column-notes.ts';
import { NO_END_YEAR } from '../dates.ts';
import { optional, RowFault, required, totaled } from '../definition.ts';
import { defineCarTable } from '../ledger-table.ts';
import { interpretationsOf, scaled } from '../numbers.ts';
import { orBlank } from '../row-text.ts';

const MILES = wholeNumber(MOST_MILES);

const RULE: CellType<DdctStep['rule']> = {
  read(cell: Cell): DdctStep['rule'] | CellFault {
    const digits = interpretationsOf(String(cell).replace(/^(?:car hire )?rule/i, ''))['.'];
    const rule = digits && scaled(digits, 0);
    return rule === 7 || rule === 8 ? rule : new CellFault('is not a DDCT rule. Write 7 or 8');
  },
};
const ACTION = choice<DdctStep['action']>({
  created: ['create', 'incident created'],
  'disposition-requested': ['request disposition'],
  'disposition-provided': ['provide disposition'],
  'on-hand': ['car on hand'],
  repaired: ['repair', 'car repaired'],
  dismantle: ['dismantled'],
});

declare module '../../records/table-rows.ts' {
  interface TableRows {
    mileage: Mileage;
    waybills: Waybill;
    ddct: DdctStep;
  }
}

export const CAR_RECORD_TABLES = {
  mileage: defineCarTable({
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
    otherTimes: () => [],
    compare: (a, b) => a.month - b.month || compareImported(a, b),
  }),

  waybills: defineCarTable({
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
    otherTimes: (row) => [row.end ?? (hasRule4Stcc(row) ? Infinity : null), row.sent?.sentAt ?? null],
    compare: (a, b) => a.start - b.start,
  }),

  ddct: defineCarTable({
    name: 'ddct',
    kind: 'ddct',
    columns: {
      ...CAR_COLUMNS,
      rule: required(RULE, 'car hire rule', 'rule number'),
      road: required(MARK, 'handling road', 'reporting road'),
      action: required(ACTION, 'step', 'event', 'ddct action'),
      at: required(TIME, 'date', 'time', 'date time', 'timestamp', 'when', 'action date', 'event date', 'event time'),
    },
    example: { car: 'GOEM 1234', rule: '7', road: 'PVRR', action: 'created', at: '2026-03-03 08:00' },
    build(values, { source, line }): DdctStep | RowFault {
      const car = carIn(values);
      if (car instanceof RowFault) return car;
      const { rule, road, action, at } = values;
      return { kind: 'ddct', source, line, car, rule, road, action, at };
    },
    key: {
      columns: ['car', 'mark', 'action', 'at'],
      words: 'car, action and time',
      of: (row) => [row.car, row.action, row.at].join(),
    },
    guide: {
      title: 'DDCT',
      about: 'The steps of a damaged or defective car’s incident.',
      columns: {
        car: CAR_NOTE,
        rule: note('Rule', 'The car hire rule', ['7', '8']),
        road: note('Road', 'The road that took the step'),
        action: note('Action', 'The step', DDCT_ACTIONS),
        at: note('Time', 'Like 2026-03-03 08:00'),
      },
    },
    cells: (row) => ({
      car: carName(row.car),
      rule: orBlank(row.rule),
      road: row.road,
      action: row.action,
      at: formatReadableTime(row.at),
    }),
    describe: (row) => `DDCT step ${row.action} of ${carName(row.car)} at ${formatReadableTime(row.at)}`,
    // An incident stays open until a later step closes it.
    otherTimes: () => [Infinity],
    compare: (a, b) => a.at - b.at,
  }),
};
