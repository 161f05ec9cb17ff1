import type { ReferenceRow } from '../core/tables/rows.ts';
import { column, type Database, statement } from './database.ts';

export function insertRow(db: Database, key: string, row: ReferenceRow): void {
  statement(db, 'INSERT INTO derived_row (source, key, json) VALUES (?, ?, ?)').run(
    row.source,
    key,
    JSON.stringify(row),
  );
}

/** The latest row imported with the key. */
export function standingRow(db: Database, key: string): ReferenceRow | undefined {
  const [json] = column<string>(db, 'SELECT json FROM derived_row WHERE key = ? ORDER BY rowid DESC LIMIT 1', key);
  return json === undefined ? undefined : JSON.parse(json);
}

export function standingRows(db: Database): ReferenceRow[] {
  const sql = 'SELECT json FROM derived_row WHERE rowid IN (SELECT max(rowid) FROM derived_row GROUP BY key)';
  return column<string>(db, sql).map((json) => JSON.parse(json));
}
