import type { AppliedMapping, Mapping } from '../../core/tables/mappings/mapping.ts';
import { column, type Database, insert, jsonColumn, statement } from '../file/database.ts';
import type { Stamp } from '../settings/log.ts';

export interface SavedMapping extends Stamp {
  mapping: Mapping;
}

export function savedMappings(db: Database): SavedMapping[] {
  return statement<{ at: string; user: string; json: string }>(db, 'SELECT at, user, json FROM mapping ORDER BY name')
    .all()
    .map(({ at, user, json }) => ({ mapping: JSON.parse(json), at, user }));
}

/** The name may be in any case. */
export function findMapping(db: Database, name: string): Mapping | undefined {
  return jsonColumn<Mapping>(db, 'SELECT json FROM mapping WHERE name = ?', name)[0];
}

export function writeMapping(db: Database, { mapping, at, user }: SavedMapping): void {
  const write = statement(db, 'INSERT OR REPLACE INTO mapping (name, at, user, json) VALUES (?, ?, ?, ?)');
  write.run(mapping.name, at, user, JSON.stringify(mapping));
}

export function deleteMapping(db: Database, name: string): void {
  statement(db, 'DELETE FROM mapping WHERE name = ?').run(name);
}

export function insertSourceMapping(db: Database, source: number, applied: AppliedMapping): void {
  insert(db, 'source_mapping', { source, json: JSON.stringify(applied) });
}

export function saveSkipped(db: Database, source: number, skipped: number): void {
  statement(db, 'UPDATE source_mapping SET skipped = ? WHERE source = ?').run(skipped, source);
}

/** Undefined for a file that is read as it is. */
export function mappingOfSource(db: Database, source: number): AppliedMapping | undefined {
  return jsonColumn<AppliedMapping>(db, 'SELECT json FROM source_mapping WHERE source = ?', source)[0];
}

/** 0 when no file was mapped. */
export function largestMappedBytes(db: Database): number {
  return column<number | null>(db, 'SELECT max(size_bytes) FROM source JOIN source_mapping ON source = id')[0] ?? 0;
}
