import type { ReferenceRow, ReferenceTable } from '../../core/records/rows.ts';
import type { RowChange } from '../../core/tables/effective-rows.ts';
import { column, type Database, insert, jsonColumn } from '../file/database.ts';

const isInForce = (row: ReferenceRow): boolean => !row.removed;

export function insertRow(db: Database, key: string, row: ReferenceRow): void {
  insert(db, 'derived_row', { source: row.source, key, json: JSON.stringify(row) });
}

/** The latest row imported with the key, unless that one is a removal. */
export function effectiveRow(db: Database, key: string): ReferenceRow | undefined {
  const sql = 'SELECT json FROM derived_row WHERE key = ? ORDER BY rowid DESC LIMIT 1';
  return jsonColumn<ReferenceRow>(db, sql, key).find(isInForce);
}

/** Of one table, or of all. */
export function effectiveRows(db: Database, table?: ReferenceTable): ReferenceRow[] {
  const sql =
    'SELECT json FROM derived_row WHERE rowid IN (SELECT max(rowid) FROM derived_row WHERE key GLOB ? GROUP BY key)';
  return jsonColumn<ReferenceRow>(db, sql, table ? `${table}|*` : '*').filter(isInForce);
}

/** Each row of the sources after `source`, with the row that was in force for its key up to that source. */
export function rowChangesAfter(db: Database, source: number): RowChange<ReferenceRow>[] {
  const sql = `SELECT '[' || json || ',' || ifnull((SELECT json FROM derived_row
    WHERE key = later.key AND source <= :source ORDER BY rowid DESC LIMIT 1), 'null') || ']'
    FROM derived_row AS later WHERE source > :source`;
  return jsonColumn<[ReferenceRow, ReferenceRow | null]>(db, sql, { source }).map(([after, before]) => ({
    before: before && isInForce(before) ? before : undefined,
    after,
  }));
}

/** The path of a source that was typed in, and so came from no file. */
export const EDIT_PATH = '';

/** The ids of the edits, or of the file imports if `edits` is false, newest first. */
export function importIds(db: Database, edits: boolean): number[] {
  const sql = 'SELECT DISTINCT import FROM source WHERE (path = ?) = ? ORDER BY import DESC';
  return column(db, sql, EDIT_PATH, Number(edits));
}
