// A table's checksum is the sum of its rows' hashes. Triggers that exist only in our own connection keep it up to date,
// so a change made any other way breaks it permanently, and a write takes no longer as the table grows.
// Ledgers store it as the setting `seal:TABLE`.
import { createHash } from 'node:crypto';
import { column, type Database } from './database.ts';

const CHECKSUMMED = {
  decisions: ['decision', 'decision_finding'],
  reclaims: ['reclaim', 'reclaim_item', 'reclaim_step', 'reclaim_deduction', 'reclaim_letter'],
  // A run's row holds the digest of its lines.
  'payment runs': ['run', 'run_step', 'run_hold'],
  answers: ['answer', 'answer_withdrawal'],
  closings: ['closing', 'closing_step', 'closing_line'],
  'written messages': ['outgoing_file', 'outgoing_item', 'outgoing_finding'],
};
const TABLES = Object.values(CHECKSUMMED).flat();

type ChecksumSubject = keyof typeof CHECKSUMMED;

export function addChecksumFunction(db: Database): void {
  db.function('row_hash', { deterministic: true }, (row: string) =>
    BigInt(createHash('sha256').update(row).digest().readUInt32BE()),
  );
}

function columnsOf(db: Database, table: string): string[] {
  return column(db, 'SELECT name FROM pragma_table_info(?)', table);
}

function hashOf(db: Database, table: string, row: string): string {
  return `row_hash(json_array(${columnsOf(db, table).map((name) => `${row}."${name}"`)}))`;
}

function sumOf(db: Database, table: string): string {
  return `(SELECT CAST(coalesce(sum(${hashOf(db, table, table)}), 0) AS TEXT) FROM ${table})`;
}

function checksumOf(db: Database, table: string): string | undefined {
  return column<string>(db, 'SELECT json FROM setting WHERE name = ?', `seal:${table}`)[0];
}

function isIntact(db: Database, table: string): boolean {
  const checksum = checksumOf(db, table);
  return checksum !== undefined && column(db, `SELECT ${sumOf(db, table)}`)[0] === checksum;
}

function saveChecksum(db: Database, table: string): void {
  db.exec(`REPLACE INTO setting (name, json) VALUES ('seal:${table}', ${sumOf(db, table)})`);
}

function existingTables(db: Database): string[] {
  return TABLES.filter((table) => columnsOf(db, table).length > 0);
}

function tablesWithoutChecksum(db: Database): string[] {
  return existingTables(db).filter((table) => checksumOf(db, table) === undefined);
}

/** A migration may change a table, so its checksum is computed again. One that was already broken stays broken. */
export function updateChecksumsAfter(db: Database, migrate: () => void): void {
  const intact = existingTables(db).filter((table) => isIntact(db, table));
  migrate();
  for (const table of [...intact, ...tablesWithoutChecksum(db)]) saveChecksum(db, table);
}

export function keepChecksums(db: Database): void {
  if (tablesWithoutChecksum(db).length > 0)
    db.transaction(() => tablesWithoutChecksum(db).map((table) => saveChecksum(db, table))).immediate();
  for (const table of existingTables(db)) {
    const [added, taken] = [`+ ${hashOf(db, table, 'new')}`, `- ${hashOf(db, table, 'old')}`];
    for (const [event, change] of Object.entries({ INSERT: added, DELETE: taken, UPDATE: `${added} ${taken}` })) {
      db.exec(`CREATE TEMP TRIGGER checksum_${table}_${event} AFTER ${event} ON main.${table} BEGIN
        UPDATE setting SET json = CAST(json ${change} AS TEXT) WHERE name = 'seal:${table}'; END`);
    }
  }
}

export function brokenChecksums(db: Database): ChecksumSubject[] {
  const subjects = Object.keys(CHECKSUMMED) as ChecksumSubject[];
  return subjects.filter((subject) => !CHECKSUMMED[subject].every((table) => isIntact(db, table)));
}
