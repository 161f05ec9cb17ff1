// Who owns a range of cars, and what they earn.
import { formatMonth, formatReadableTime } from '../../common/time.ts';
import { rateInDollars, sentences } from '../../common/words.ts';
import type { EquipmentRow, RateRow } from '../../records/rows.ts';
import { SeriesIndex } from '../../records/series-index.ts';
import { SERIES_COLUMNS, seriesIn } from '../car-columns.ts';
import { choice, DATE, MARK, MONTH, orAny, rate, YES_OR_NO } from '../cell-types.ts';
import { figure, note, SERIES_NOTES } from '../column-notes.ts';
import { optional, RowFault, required } from '../definition.ts';
import { defineReferenceTable } from '../ledger-table.ts';
import { joinKey, nameSeries, nameTerm, orBlank, seriesCells, seriesKey } from '../row-text.ts';

/** Far above any car's hire, and low enough to catch most rates typed in cents. */
const HOUR_RATE = rate(50);
const MILE_RATE = rate(10);

const rateCell = (microdollars: number | null): string => orBlank(microdollars, rateInDollars).slice(1);

const KIND = choice({ car: ['railcar', 'freight car'], trailer: ['trlr'], container: ['cont'] });

declare module '../../records/table-rows.ts' {
  interface TableRows {
    rates: RateRow;
    equipment: EquipmentRow;
  }
}

export const FLEET_TABLES = {
  rates: defineReferenceTable({
    name: 'rates',
    columns: {
      ...SERIES_COLUMNS,
      road: optional(orAny(MARK), 'using road', 'user road', 'paying road', 'payer'),
      from_month: optional(MONTH, 'effective', 'effective month', 'effective date', 'effective from', 'from date'),
      to_month: optional(MONTH, 'expires', 'expiry', 'expiration', 'expiration date', 'effective to', 'to date'),
      loaded_hour_rate: required(HOUR_RATE, 'loaded hourly', 'loaded rate', 'loaded time rate'),
      empty_hour_rate: required(HOUR_RATE, 'empty hourly', 'empty rate', 'empty time rate'),
      loaded_mile_rate: optional(MILE_RATE, 'loaded per mile'),
      empty_mile_rate: optional(MILE_RATE, 'empty per mile'),
      appurtenance_hour_rate: optional(HOUR_RATE, 'appurtenance', 'appurtenance rate', 'appurtenance hourly'),
    },
    example: { mark: 'GOEM', loaded_hour_rate: '0.85', empty_hour_rate: '0.80' },
    build(values, at): RateRow | RowFault {
      const series = seriesIn(values);
      if (series instanceof RowFault) return series;
      const { from_month: fromMonth, to_month: toMonth } = values;
      if (fromMonth !== null && toMonth !== null && fromMonth > toMonth) {
        return new RowFault('to_month', `is before from_month ${formatMonth(fromMonth)}. Put the earlier month first`);
      }
      return {
        table: 'rates',
        ...at,
        ...series,
        road: values.road,
        fromMonth,
        toMonth,
        loadedHourRate: values.loaded_hour_rate,
        emptyHourRate: values.empty_hour_rate,
        loadedMileRate: values.loaded_mile_rate,
        emptyMileRate: values.empty_mile_rate,
        appurtenanceHourRate: values.appurtenance_hour_rate,
      };
    },
    key: {
      columns: ['mark', 'from_number', 'to_number', 'car', 'road', 'from_month', 'to_month'],
      words: 'mark, range, road and months',
      of: (row) =>
        joinKey(
          row.table,
          seriesKey(row),
          row.road,
          orBlank(row.fromMonth, formatMonth),
          orBlank(row.toMonth, formatMonth),
        ),
    },
    guide: {
      title: 'Rates',
      about:
        'What a car earns. Of the rows that cover it, one that names the road wins, then the narrowest range, then the latest first month.',
      columns: {
        ...SERIES_NOTES,
        road: note('Road', 'The road that pays; blank for any'),
        from_month: note('From month', 'Like 2026-03; blank for always'),
        to_month: note('To month', 'The last month; blank for no end'),
        loaded_hour_rate: figure('Loaded hour', 'Dollars an hour, like 0.85'),
        empty_hour_rate: figure('Empty hour', 'Dollars an hour, like 0.80'),
        loaded_mile_rate: figure('Loaded mile', 'Dollars a mile, like 0.065'),
        empty_mile_rate: figure('Empty mile', 'Dollars a mile, like 0.055'),
        appurtenance_hour_rate: figure('Appurtenance', 'Dollars an hour for racks and the like'),
      },
    },
    cells: (row) => ({
      ...seriesCells(row),
      road: orBlank(row.road),
      from_month: orBlank(row.fromMonth, formatMonth),
      to_month: orBlank(row.toMonth, formatMonth),
      loaded_hour_rate: rateCell(row.loadedHourRate),
      empty_hour_rate: rateCell(row.emptyHourRate),
      loaded_mile_rate: rateCell(row.loadedMileRate),
      empty_mile_rate: rateCell(row.emptyMileRate),
      appurtenance_hour_rate: rateCell(row.appurtenanceHourRate),
    }),
    describe: (row) =>
      sentences(`rates of ${nameSeries(row)}`, row.road && `on ${row.road}`) +
      nameTerm(row.fromMonth, row.toMonth, formatMonth),
    index: (rows) => new SeriesIndex(rows),
  }),

  equipment: defineReferenceTable({
    name: 'equipment',
    columns: {
      ...SERIES_COLUMNS,
      owner: required(MARK, 'car owner', 'owner mark', 'owning road', 'owner road', 'owned by'),
      lessee: optional(MARK, 'lessee mark', 'leased to'),
      kind: optional(KIND, 'type', 'equipment kind', 'equipment type', 'unit kind', 'unit type'),
      assigned: optional(YES_OR_NO, 'assigned car', 'pool assigned', 'rule 22'),
      registered: optional(DATE, 'registered on', 'date registered', 'registration date', 'umler date'),
    },
    example: { mark: 'GOEX', owner: 'GOEM' },
    build(values, at): EquipmentRow | RowFault {
      const series = seriesIn(values);
      if (series instanceof RowFault) return series;
      return {
        table: 'equipment',
        ...at,
        ...series,
        owner: values.owner,
        lessee: values.lessee,
        kind: values.kind ?? 'car',
        assigned: values.assigned === 'Y',
        registered: values.registered,
      };
    },
    key: {
      columns: ['mark', 'from_number', 'to_number', 'car'],
      words: 'mark and range',
      of: (row) => joinKey(row.table, seriesKey(row)),
    },
    guide: {
      title: 'Equipment',
      about: 'Who owns a range of cars. A car with no row belongs to its mark.',
      columns: {
        ...SERIES_NOTES,
        owner: note('Owner', 'The mark of the party that is paid'),
        lessee: note('Lessee', 'The mark of the party that leases them'),
        kind: note('Kind', 'Blank for a car', ['car', 'trailer', 'container']),
        assigned: note('Assigned', 'In a shipper’s pool under Rule 22', ['Y', 'N']),
        registered: note('Registered', 'The day of registration in Umler'),
      },
    },
    cells: (row) => ({
      ...seriesCells(row),
      owner: row.owner,
      lessee: orBlank(row.lessee),
      kind: row.kind,
      assigned: row.assigned ? 'Y' : 'N',
      registered: orBlank(row.registered, formatReadableTime).replace(' 00:00', ''),
    }),
    describe: (row) => `equipment of ${nameSeries(row)}`,
    index: (rows) => new SeriesIndex(rows),
  }),
};
