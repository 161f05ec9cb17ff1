// The two columns of a row that is in force from one day through another.
import { formatDate } from '../common/time.ts';
import type { Term } from '../records/rows.ts';
import { DAY } from './cell-types.ts';
import { FROM_DATE_NOTE, note } from './column-notes.ts';
import { optional, RowFault, type Values } from './definition.ts';
import { orBlank } from './row-text.ts';

export const TERM_COLUMNS = {
  from_date: optional(DAY, 'effective', 'effective date', 'effective from'),
  to_date: optional(DAY, 'expires', 'expiry', 'expiration', 'expiration date', 'effective to'),
};

export const TERM_NOTES = { from_date: FROM_DATE_NOTE, to_date: note('To date', 'The last day; blank for no end') };

export function termIn({ from_date: fromDate, to_date: toDate }: Values<typeof TERM_COLUMNS>): Term | RowFault {
  if (fromDate === null || toDate === null || fromDate <= toDate) return { fromDate, toDate };
  return new RowFault('to_date', `is before from_date ${formatDate(fromDate)}. Put the earlier day first`);
}

export function termCells({ fromDate, toDate }: Term): Record<keyof typeof TERM_COLUMNS, string> {
  return { from_date: orBlank(fromDate, formatDate), to_date: orBlank(toDate, formatDate) };
}
