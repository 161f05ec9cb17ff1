import { formatMonth } from '../../common/time.ts';
import type { RateRow } from '../../records/rows.ts';
import { SERIES_COLUMNS, seriesIn } from '../car-columns.ts';
import { MARK, MONTH, orAny, rate } from '../cell-types.ts';
import { defineTable, optional, RowFault, required } from '../definition.ts';
import { rowKey } from '../keys.ts';

/** Far above any car's hire, and low enough to catch most rates typed in cents. */
const HOUR_RATE = rate(50);
const MILE_RATE = rate(10);

export const RATES = defineTable({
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
    of: (row: RateRow) => rowKey(row),
  },
  deliver: (row, sink) => sink.row(row),
});
