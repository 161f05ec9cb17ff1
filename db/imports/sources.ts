import type { Minute } from '../../core/common/time.ts';
import { column, type Database, insert, type Page, pageParameters, statement } from '../file/database.ts';
import type { Stamp } from '../settings/log.ts';

export interface SourceCounts {
  added: number;
  repeated: number;
  rejected: number;
  problemCount: number;
}

export interface Source extends SourceCounts {
  source: number;
  name: string;
  path: string;
  kind: string;
  sha256: string;
  sizeBytes: number;
  /** The name of the mapping that reads it, and the number of lines that the mapping skips. */
  mapping: string | null;
  skipped: number;
}

export interface Import extends Stamp {
  id: number;
  files: Source[];
}

const SOURCES = `SELECT id AS source, name, path, kind, sha256, size_bytes AS sizeBytes, added, repeated, rejected,
  problem_count AS problemCount, json ->> '$.mapping.name' AS mapping, coalesce(skipped, 0) AS skipped
  FROM source LEFT JOIN source_mapping ON source_mapping.source = id`;

export function insertImport(db: Database, stamp: Stamp & { day: Minute }): number {
  return insert(db, 'import', stamp);
}

/** The day on which each source came into the ledger. A run's lines have its number, negated, as their source. */
export function daysOfSources(db: Database): Map<number, Minute> {
  const sql = `SELECT source.id, ifnull(day, unixepoch(date(at)) / 60) FROM import JOIN source ON import = import.id
    UNION ALL SELECT -number, day FROM run`;
  return new Map(statement<[number, Minute]>(db, sql).raw().all());
}

/** Its source files go with it. */
export function deleteImport(db: Database, id: number): void {
  statement(db, 'DELETE FROM import WHERE id = ?').run(id);
}

function withFiles(db: Database, row: Omit<Import, 'files'>): Import {
  return { ...row, files: statement<Source>(db, `${SOURCES} WHERE import = ? ORDER BY id`).all(row.id) };
}

export function findImport(db: Database, id: number): Import | undefined {
  const row = statement<Omit<Import, 'files'>>(db, 'SELECT id, at, user FROM import WHERE id = ?').get(id);
  return row && withFiles(db, row);
}

export function importsPage(db: Database, page: Page): { count: number; imports: Import[] } {
  const [count = 0] = column<number>(db, 'SELECT count(*) FROM import');
  const rows = statement<Omit<Import, 'files'>>(
    db,
    'SELECT id, at, user FROM import ORDER BY id DESC LIMIT :limit OFFSET :offset',
  ).all(pageParameters(page));
  return { count, imports: rows.map((row) => withFiles(db, row)) };
}

export function insertSource(db: Database, importId: number, file: Pick<Source, 'name' | 'path' | 'kind'>): number {
  return insert(db, 'source', { import: importId, name: file.name, path: file.path, kind: file.kind });
}

export function deleteSource(db: Database, source: number): void {
  statement(db, 'DELETE FROM source WHERE id = ?').run(source);
}

export function saveSourceChecksum(db: Database, source: number, sha256: string, sizeBytes: number): void {
  statement(db, 'UPDATE source SET sha256 = ?, size_bytes = ? WHERE id = ?').run(sha256, sizeBytes, source);
}

export function saveCounts(db: Database, source: number, counts: SourceCounts): void {
  const sql = 'UPDATE source SET added = ?, repeated = ?, rejected = ?, problem_count = ? WHERE id = ?';
  statement(db, sql).run(counts.added, counts.repeated, counts.rejected, counts.problemCount, source);
}

export function findSource(db: Database, source: number): Source | undefined {
  return statement<Source>(db, `${SOURCES} WHERE id = ?`).get(source);
}

export function findSourceByHash(db: Database, sha256: string): Source | undefined {
  return statement<Source>(db, `${SOURCES} WHERE sha256 = ?`).get(sha256);
}

export function importOfSource(db: Database, source: number): number | undefined {
  return column<number>(db, 'SELECT import FROM source WHERE id = ?', source)[0];
}

/** In the order imported. */
export function allSources(db: Database): Source[] {
  return statement<Source>(db, `${SOURCES} ORDER BY id`).all();
}

/** Newest first. */
export function feedsPage(db: Database, page: Page): { count: number; feeds: Source[] } {
  const [count = 0] = column<number>(db, "SELECT count(*) FROM source WHERE kind = 'train2'");
  const sql = `${SOURCES} WHERE kind = 'train2' ORDER BY id DESC LIMIT :limit OFFSET :offset`;
  return { count, feeds: statement<Source>(db, sql).all(pageParameters(page)) };
}

export function countSources(db: Database): number {
  return column<number>(db, 'SELECT count(*) FROM source')[0] ?? 0;
}

export function insertChunk(db: Database, source: number, position: number, deflated: Uint8Array): void {
  insert(db, 'source_chunk', { source, position, deflated });
}

export function findChunk(db: Database, source: number, position: number): Uint8Array | undefined {
  const sql = 'SELECT deflated FROM source_chunk WHERE source = ? AND position = ?';
  return column<Uint8Array>(db, sql, source, position)[0];
}

/** Deletes an import that stored nothing and frees its number, so that the numbers in the log have no gaps. */
export function withdrawImport(db: Database, id: number): void {
  deleteImport(db, id);
  statement(db, "UPDATE sqlite_sequence SET seq = ? WHERE name = 'import'").run(id - 1);
}
