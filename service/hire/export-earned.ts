// What the exports of a month that has not ended add to its hire.
import { EARNED_LABEL, type Earned, PROJECTED_LABEL } from '../../core/hire/earned.ts';
import { type Fields, type Table, withColumns } from '../files/writers/table.ts';
import type { HireSummary } from './types.ts';

const FIELDS: Fields<Earned> = [
  ['earned_hours', 'whole', (row) => row.earnedHours],
  ['earned_amount', 'money', (row) => row.earnedCents, { title: EARNED_LABEL }],
];

export function earnedFields({ earnedAt }: HireSummary): Fields<Earned> {
  return earnedAt ? FIELDS : [];
}

/** The named columns. If the table has the amount earned, that stands before the whole month's, and both say which they are. */
export function printedColumns(table: Table, names: readonly string[]): Table {
  if (!table.columns.some(({ name }) => name === 'earned_amount')) return withColumns(table, names);
  const columns = table.columns.map((one) => (one.name === 'amount' ? { ...one, title: PROJECTED_LABEL } : one));
  return withColumns(
    { ...table, columns },
    names.flatMap((name) => (name === 'amount' ? ['earned_amount', name] : name)),
  );
}
