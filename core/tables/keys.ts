import { formatMonth, type Month } from '../time.ts';
import type { ReferenceRow } from './rows.ts';

const NO_LIMIT = '*';

function monthLimit(month: Month | null): string {
  return month === null ? NO_LIMIT : formatMonth(month);
}

/**
 * What a row applies to: `rates GOEM 0-999999 PVRR 2026-01 *`. A later row with the same key replaces it.
 * Ledgers store these keys, so their form must not change.
 */
export function rowKey(row: ReferenceRow): string {
  const series = `${row.table} ${row.mark} ${row.fromNumber}-${row.toNumber}`;
  switch (row.table) {
    case 'rates':
      return `${series} ${row.road ?? NO_LIMIT} ${monthLimit(row.fromMonth)} ${monthLimit(row.toMonth)}`;
    case 'equipment':
      return series;
  }
}
