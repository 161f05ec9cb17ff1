// Every car's liability periods or interchanges. No month's rows are stored, so they are worked out car by car.

import { z } from 'zod';
import { monthsTitle } from '../../core/common/american-dates.ts';
import type { Car } from '../../core/common/car.ts';
import { contains, formatDate, formatMonth, type Month, monthSpan } from '../../core/common/time.ts';
import { periodsWithin } from '../../core/liability/periods.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import { allCars } from '../../db/imports/facts.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { listExport } from '../files/writers/list-export.ts';
import { type Fields, streamedTable, type Table } from '../files/writers/table.ts';
import { citations } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import { historyInMonth } from '../results/car-history.ts';
import { monthsInUse, rangeView } from '../results/ranges.ts';
import { road, roadMonths } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { timelineOf } from './timeline.ts';
import type { Explained, InterchangeView, PeriodView, TimelineReply } from './types.ts';

const CARS_PER_STEP = 500;

/** `party` is the cars' owner. */
export const fleetArgs = z.strictObject({ ...roadMonths, party: road.optional() });

type FleetQuery = z.output<typeof fleetArgs>;
type Row<View> = View & Pick<TimelineReply, 'car' | 'owner' | 'month'>;

const CAR: Fields<Row<object>> = [
  ['car', 'text', (row) => row.car, { width: 15 }],
  ['owner', 'text', (row) => row.owner],
  ['month', 'text', (row) => row.month],
];
const EXPLAINED: Fields<Explained> = [
  ['why', 'text', (row) => row.why, { width: 80 }],
  ['evidence', 'text', (row) => citations(row.evidence), { width: 50 }],
];
const PERIOD: Fields<PeriodView> = [
  ['start', 'time', (row) => row.start],
  ['end', 'time', (row) => row.end],
  ['hours', 'whole', (row) => row.hours],
  ['possession', 'text', (row) => row.possession],
  ['liable', 'text', (row) => row.liable],
  ['basis', 'text', (row) => row.basis],
  ['status', 'text', (row) => row.status, { title: 'L/E' }],
  ['mark', 'text', (row) => row.mark],
  ['unconfirmed_hours', 'whole', (row) => row.unconfirmedHours],
];
const INTERCHANGE: Fields<InterchangeView> = [
  ['time', 'time', (row) => row.at],
  ['from', 'text', (row) => row.from],
  ['to', 'text', (row) => row.to],
  ['splc', 'text', (row) => row.splc, { title: 'SPLC' }],
  ['status', 'text', (row) => row.status, { title: 'L/E' }],
  ['code', 'text', (row) => row.code],
];

interface Fleet {
  cars: { month: Month; car: Car }[];
  periods: number;
  interchanges: number;
}

/** Finds the cars that the road owned, held, was liable for or interchanged. A workbook needs its row count first. */
async function fleetOf(ledger: Ledger, args: FleetQuery, task: Task): Promise<Fleet> {
  const reference = ledger.reference();
  const cars = allCars(ledger.db).filter((car) => !args.party || equipmentOf(car, reference).owner === args.party);
  const fleet: Fleet = { cars: [], periods: 0, interchanges: 0 };
  for (const { month } of monthsInUse(ledger, args)) {
    const span = monthSpan(month);
    for (const [done, car] of cars.entries()) {
      if (done % CARS_PER_STEP === 0)
        await task.step({ stage: 'computing', label: formatMonth(month), done, total: cars.length });
      const { official } = historyInMonth(ledger, car, month);
      const periods = periodsWithin(official, span);
      const interchanges = official.interchanges.filter(({ at }) => contains(span, at));
      const roads = [
        ...periods.flatMap(({ possession, liable }) => [official.owner, possession, liable]),
        ...interchanges.flatMap(({ from, to }) => [from, to]),
      ];
      if (!roads.includes(args.road)) continue;
      fleet.cars.push({ month, car });
      fleet.periods += periods.length;
      fleet.interchanges += interchanges.length;
    }
  }
  return fleet;
}

/** The ledger must not change until the file is written. */
export async function fleetExport(
  ledger: Ledger,
  args: FleetQuery & { report: 'periods' | 'interchanges' },
  task: Task,
): Promise<Export> {
  const fleet = await fleetOf(ledger, args, task);
  function tableWith<View extends Explained>(
    title: string,
    fields: Fields<View>,
    viewsIn: (timeline: TimelineReply) => View[],
  ): Table {
    return streamedTable<Row<View>>(title, [...CAR, ...fields, ...EXPLAINED], fleet[args.report], function* () {
      for (const query of fleet.cars) {
        const timeline = timelineOf(ledger, query);
        const { car, owner, month } = timeline;
        for (const view of viewsIn(timeline)) yield { ...view, car, owner, month };
      }
    });
  }
  const table =
    args.report === 'periods'
      ? tableWith('Liability periods', PERIOD, ({ periods }) => periods)
      : tableWith('Interchanges', INTERCHANGE, ({ interchanges }) => interchanges);
  const scope = `The official record of each car that ${args.road} owned, held or was liable for in the month. It uses the current data, even in a closed month.`;
  return listExport({
    table,
    subtitle: `${args.road}, ${monthsTitle(rangeView(args))}`,
    date: formatDate(ledger.today()),
    filters: filtersInWords(args, { party: 'Owner' }),
    facts: [['Cars', scope]],
    printed: table.columns.map(({ name }) => name).filter((name) => !['month', 'why', 'evidence'].includes(name)),
  });
}
