import { groupBy } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { type Database, insert, statement } from '../file/database.ts';

/** A stored file that this release cannot read. */
export interface UnreadableFile {
  name: string;
  importId: number;
}

/** With no months, the file may bear on any. */
export function insertUnreadable(db: Database, source: number, months: readonly Month[]): void {
  for (const month of months.length > 0 ? months : [null]) insert(db, 'derived_unreadable', { source, month });
}

export function unreadableInMonth(db: Database, month: Month): UnreadableFile[] {
  const sql = `SELECT name, import AS importId FROM source
    WHERE id IN (SELECT source FROM derived_unreadable WHERE month IS NULL OR month = ?) ORDER BY id`;
  return statement<UnreadableFile>(db, sql).all(month);
}

/** Each file's months when it was last read. Call it before the derived tables are emptied. */
export function lastKnownMonths(db: Database): (source: number) => Month[] {
  const rows = ['derived_month', 'derived_unreadable'].flatMap((table) => {
    try {
      const sql = `SELECT source, month FROM ${table} WHERE month IS NOT NULL ORDER BY month`;
      return db.prepare<[], { source: number; month: Month }>(sql).all();
    } catch {
      // The table is from an earlier release, or is damaged. A rebuild mends both, so neither may stop it.
      return [];
    }
  });
  const bySource = groupBy(rows, ({ source }) => source);
  return (source) => bySource.get(source)?.map(({ month }) => month) ?? [];
}
