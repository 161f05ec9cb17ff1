import { carName } from '../common/car.ts';
import { formatDate, formatMonth, formatReadableTime } from '../common/time.ts';
import { decimalDollars, rateInDollars } from '../common/words.ts';
import type { CarSeries, TableName, TableRow } from '../records/rows.ts';
import { LARGEST_CAR_NUMBER } from './cell-types.ts';

/** A row as text, by column. A blank cell is ''. */
export type RowCells = Record<string, string>;

function spell<Value>(value: Value | null, format: (value: Value) => string = String): string {
  return value === null ? '' : format(value);
}

const rate = (microdollars: number | null): string => spell(microdollars, rateInDollars).slice(1);
const roadOrYes = (road: string | null): string => (road === '*' ? 'Y' : spell(road));

function seriesCells({ mark, fromNumber, toNumber }: CarSeries): RowCells {
  const isWhole = fromNumber === 0 && toNumber === LARGEST_CAR_NUMBER;
  return { mark, from_number: isWhole ? '' : String(fromNumber), to_number: isWhole ? '' : String(toNumber) };
}

export function tableOf(row: TableRow): TableName {
  if ('table' in row) return row.table;
  return row.kind === 'waybill' ? 'waybills' : row.kind;
}

function carCells(row: Extract<TableRow, { car: number }>): RowCells {
  switch (row.kind) {
    case 'mileage':
      return {
        road: row.road,
        month: formatMonth(row.month),
        loaded_miles: spell(row.loadedMiles),
        empty_miles: spell(row.emptyMiles),
      };
    case 'waybill':
      return { stcc: row.stcc, start: formatReadableTime(row.start), end: spell(row.end, formatReadableTime) };
    case 'ddct':
      return { rule: spell(row.rule), road: row.road, action: row.action, at: formatReadableTime(row.at) };
    case 'statement':
      return {
        payer: row.payer,
        month: formatMonth(row.month),
        hours: spell(row.hours),
        amount: decimalDollars(row.cents),
        start_hour: spell(row.startHour),
        end_hour: spell(row.endHour),
        loaded_miles: spell(row.loadedMiles),
        empty_miles: spell(row.emptyMiles),
        reference: row.reference,
        type: row.type,
      };
  }
}

/** The cells that read back as this row, in a notation that has one meaning. */
export function cellsOf(row: TableRow): RowCells {
  if ('car' in row) return { car: carName(row.car), ...carCells(row) };
  switch (row.table) {
    case 'rates':
      return {
        ...seriesCells(row),
        road: spell(row.road),
        from_month: spell(row.fromMonth, formatMonth),
        to_month: spell(row.toMonth, formatMonth),
        loaded_hour_rate: rate(row.loadedHourRate),
        empty_hour_rate: rate(row.emptyHourRate),
        loaded_mile_rate: rate(row.loadedMileRate),
        empty_mile_rate: rate(row.emptyMileRate),
        appurtenance_hour_rate: rate(row.appurtenanceHourRate),
      };
    case 'equipment':
      return {
        ...seriesCells(row),
        owner: row.owner,
        lessee: spell(row.lessee),
        kind: row.kind,
        assigned: row.assigned ? 'Y' : 'N',
        registered: spell(row.registered, formatReadableTime).replace(' 00:00', ''),
      };
    case 'switching':
      return {
        switch_road: row.switchRoad,
        service: row.service,
        splc: spell(row.splc),
        connecting_road: spell(row.connectingRoad),
        hours: spell(row.hours),
        from_date: spell(row.fromDate, formatDate),
      };
    case 'junctions':
      return {
        splc: row.splc,
        road_1: row.road1,
        road_2: row.road2,
        name: spell(row.name),
        zone: spell(row.zone),
        one_road: roadOrYes(row.oneRoad),
        inhibited: roadOrYes(row.inhibited),
      };
    case 'haulage':
      return {
        from_road: row.fromRoad,
        to_road: row.toRoad,
        splc: row.splc,
        responsible_road: row.responsibleRoad,
        indicator: row.indicator,
        from_date: spell(row.fromDate, formatDate),
        to_date: spell(row.toDate, formatDate),
      };
  }
}

export function saysTheSame(a: TableRow, b: TableRow): boolean {
  return JSON.stringify(cellsOf(a)) === JSON.stringify(cellsOf(b));
}
