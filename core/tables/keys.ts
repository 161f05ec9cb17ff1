import { formatDate, formatMonth } from '../common/time.ts';
import type { CarSeries, ReferenceRow } from '../records/rows.ts';

const NO_LIMIT = '*';

function limit(value: number | null, format: (value: number) => string): string | null {
  return value === null ? null : format(value);
}

function series({ mark, fromNumber, toNumber }: CarSeries): string {
  return `${mark} ${fromNumber}-${toNumber}`;
}

function keyParts(row: ReferenceRow): (string | null)[] {
  switch (row.table) {
    case 'rates':
      return [series(row), row.road, limit(row.fromMonth, formatMonth), limit(row.toMonth, formatMonth)];
    case 'equipment':
      return [series(row)];
    case 'switching':
      return [row.switchRoad, row.service, row.splc, row.connectingRoad, limit(row.fromDate, formatDate)];
    case 'junctions':
      return [row.splc, ...[row.road1, row.road2].sort()];
    case 'haulage':
      return [
        row.fromRoad,
        row.toRoad,
        row.splc,
        row.indicator,
        limit(row.fromDate, formatDate),
        limit(row.toDate, formatDate),
      ];
  }
}

/**
 * What a row applies to: `rates GOEM 0-999999 PVRR 2026-01 *`. A later row with the same key replaces it.
 * Ledgers store these keys, so their form must not change.
 */
export function rowKey(row: ReferenceRow): string {
  return [row.table, ...keyParts(row)].map((part) => part ?? NO_LIMIT).join(' ');
}
