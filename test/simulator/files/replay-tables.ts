import { carName } from '../../../core/common/car.ts';
import { formatTime } from '../../../core/common/time.ts';
import { followsEverywhere } from '../audience.ts';
import type { CarEvent, DamageAction } from '../events.ts';
import type { SimulatedMonth } from '../month.ts';
import {
  CHICAGO_DISTRICT,
  CLASS_ONE_ROADS,
  CONNECTION,
  DISTRICTS,
  ELEVATOR_ROAD,
  JUNCTION_NAMES,
  LINE_HAUL_JUNCTIONS,
  OUR_DISTRICT,
  OUR_ROAD,
  SILENT_ROAD,
} from '../network.ts';
import { HAULAGE_INDICATOR } from '../reports.ts';
import type { CarTruth } from '../truth.ts';
import { csv } from './tables.ts';

function switchingTable(): Buffer {
  return csv(
    DISTRICTS.flatMap(({ road, splc }) => ['T', 'I'].map((service) => ({ switch_road: road, service, splc }))),
  );
}

function junctionsTable(): Buffer {
  const row = (splc: string, roads: string[], more = {}): Record<string, string | undefined> => {
    return {
      splc,
      road_1: roads[0],
      road_2: roads[1],
      name: JUNCTION_NAMES[splc],
      one_road: '',
      inhibited: '',
      ...more,
    };
  };
  return csv([
    ...Object.entries(LINE_HAUL_JUNCTIONS).map(([roads, splc]) => row(splc, roads.split(' '))),
    ...DISTRICTS.flatMap((district) =>
      [...CLASS_ONE_ROADS, ...(district === CHICAGO_DISTRICT ? [] : [OUR_ROAD])]
        .filter((road) => road !== district.road)
        .map((road) => row(district.splc, [district.road, road])),
    ),
    row(SILENT_ROAD.splc, [OUR_ROAD, SILENT_ROAD.road], { one_road: OUR_ROAD }),
    row(ELEVATOR_ROAD.splc, [OUR_ROAD, ELEVATOR_ROAD.road], { inhibited: OUR_ROAD }),
    row(ELEVATOR_ROAD.splc, [ELEVATOR_ROAD.road, 'NS']),
    ...[CONNECTION.splc, OUR_DISTRICT.splc].map((splc) => row(splc, [OUR_ROAD, CONNECTION.road])),
    row(CONNECTION.feederSplc, [CONNECTION.feeder, CONNECTION.road]),
  ]);
}

/** Any two line-haul roads haul for each other, but only a report with the agreement's letter starts haulage. */
function haulageTable(): Buffer {
  return csv(
    Object.entries(LINE_HAUL_JUNCTIONS).flatMap(([pair, splc]) =>
      [pair.split(' '), pair.split(' ').toReversed()].map(([from, to]) => ({
        from_road: from,
        to_road: to,
        splc,
        responsible_road: from,
        indicator: HAULAGE_INDICATOR,
      })),
    ),
  );
}

/** Our road has the waybills and incidents of its own cars, and those in which it takes part. */
function seen({ fleet, holdings }: CarTruth, events: CarEvent[]): boolean {
  return holdings === 'all' || followsEverywhere(fleet) || events.some(({ road }) => road === OUR_ROAD);
}

function waybillsTable(cars: CarTruth[]): Buffer {
  return csv(
    cars.flatMap((truth) =>
      truth.events
        .filter((event) => event.kind === 'waybill')
        .filter((waybill) => seen(truth, [waybill]))
        .map(({ stcc, at, end }) => ({ car: carName(truth.car), stcc, start: formatTime(at), end: formatTime(end) })),
    ),
  );
}

function incidentsOf({ events }: CarTruth): DamageAction[][] {
  const incidents: DamageAction[][] = [];
  for (const event of events.filter((each) => each.kind === 'damage')) {
    if (event.action === 'created') incidents.push([]);
    incidents.at(-1)?.push(event);
  }
  return incidents;
}

function ddctTable(cars: CarTruth[]): Buffer {
  return csv(
    cars.flatMap((truth) =>
      incidentsOf(truth)
        .filter((incident) => seen(truth, incident))
        .flat()
        .map(({ rule, road, action, at }) => ({ car: carName(truth.car), rule, road, action, at: formatTime(at) })),
    ),
  );
}

/** The tables that only the replay reads. */
export function replayTableFiles({ cars, holdings }: SimulatedMonth): [name: string, bytes: Buffer][] {
  if (holdings === 'none') return [];
  return [
    ['switching.csv', switchingTable()],
    ['junctions.csv', junctionsTable()],
    ['haulage.csv', haulageTable()],
    ['waybills.csv', waybillsTable(cars)],
    ['ddct.csv', ddctTable(cars)],
  ];
}
