import type { ReferenceRow, ReferenceTable } from '../../core/records/rows.ts';
import { column, type Database, statement } from '../file/database.ts';

function parsed(texts: string[]): ReferenceRow[] {
  return texts.map((json): ReferenceRow => JSON.parse(json)).filter((row) => !row.removed);
}

export function insertRow(db: Database, key: string, row: ReferenceRow): void {
  statement(db, 'INSERT INTO derived_row (source, key, json) VALUES (?, ?, ?)').run(
    row.source,
    key,
    JSON.stringify(row),
  );
}

/** The latest row imported with the key, unless that one is a removal. */
export function effectiveRow(db: Database, key: string): ReferenceRow | undefined {
  return parsed(column(db, 'SELECT json FROM derived_row WHERE key = ? ORDER BY rowid DESC LIMIT 1', key))[0];
}

/** Of one table, or of all. */
export function effectiveRows(db: Database, table?: ReferenceTable): ReferenceRow[] {
  const sql =
    'SELECT json FROM derived_row WHERE rowid IN (SELECT max(rowid) FROM derived_row WHERE key GLOB ? GROUP BY key)';
  return parsed(column(db, sql, table ? `${table}|*` : '*'));
}

/** The path of a source that was typed in, and so came from no file. */
export const EDIT_PATH = '';

/** The ids of the edits, or of the file imports if `edits` is false, newest first. */
export function importIds(db: Database, edits: boolean): number[] {
  const sql = 'SELECT DISTINCT import FROM source WHERE (path = ?) = ? ORDER BY import DESC';
  return column(db, sql, EDIT_PATH, Number(edits));
}
