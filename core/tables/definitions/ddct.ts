import { carName } from '../../common/car.ts';
import { formatReadableTime } from '../../common/time.ts';
import type { DdctStep } from '../../records/event-reports.ts';
import { DDCT_ACTIONS } from '../../records/event-reports.ts';
import { CAR_COLUMNS, carIn } from '../car-columns.ts';
import { type Cell, CellFault } from '../cell.ts';
import { type CellType, choice, MARK, TIME } from '../cell-types.ts';
import { CAR_NOTE, note } from '../column-notes.ts';
import { RowFault, required } from '../definition.ts';
import { defineCarTable } from '../ledger-table.ts';
import { interpretationsOf, scaled } from '../numbers.ts';
import { orBlank } from '../row-text.ts';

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
    ddct: DdctStep;
  }
}

export const DDCT = defineCarTable({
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
  invalidates: 'car',
  // An incident stays open until a later step closes it.
  otherTimes: () => [Infinity],
  compare: (a, b) => a.at - b.at,
});
