import { column, type Database } from '../file/database.ts';

/** Every party that a road month's findings name. */
export function counterpartiesOf(db: Database, roadMonth: number): string[] {
  const sql = 'SELECT DISTINCT counterparty FROM derived_finding WHERE roadMonth = ? AND counterparty IS NOT NULL';
  return column(db, sql, roadMonth);
}
