import { createHash } from 'node:crypto';
import { column, type Database, insert, type Page, pageParameters, statement } from '../file/database.ts';
import { readSetting, writeSetting } from './settings.ts';

/** When something was done, as an instant in UTC, and by whom. */
export interface Stamp {
  at: string;
  user: string;
}

export interface LogRecord extends Stamp {
  action: string;
  detail: string;
}

/** Each hash covers the one before, so an entry cannot be changed or dropped unnoticed. */
function chainHash(previous: string, { at, user, action, detail }: LogRecord): string {
  return createHash('sha256')
    .update(JSON.stringify([previous, at, user, action, detail]))
    .digest('hex');
}

export function appendLog(db: Database, record: LogRecord): void {
  db.transaction(() => {
    // Chaining to the table's last row would hide that entries had been deleted from the end.
    const hash = chainHash(readSetting(db, 'logHead') ?? '', record);
    insert(db, 'log', { ...record, hash });
    writeSetting(db, 'logHead', hash);
  })();
}

export function logProblems(db: Database): string[] {
  const problems: string[] = [];
  const head = readSetting(db, 'logHead') ?? '';
  let previous = '';
  const sql = 'SELECT id, at, user, action, detail, hash FROM log ORDER BY id';
  for (const entry of statement<LogRecord & { id: number; hash: string }>(db, sql).iterate()) {
    if (entry.hash !== chainHash(previous, entry))
      problems.push(`Entry ${entry.id} of the audit log was changed, or the one before it was removed.`);
    previous = entry.hash;
  }
  const isWiped = previous === '' && column(db, 'SELECT 1 FROM import LIMIT 1').length > 0;
  if (head !== previous || isWiped) problems.push('Entries are missing from the end of the audit log.');
  return problems;
}

/** Every change to what arrived or was decided is logged, so the last entry's hash names the ledger's state. */
export function revisionOf(db: Database): string {
  return column<string>(db, "SELECT hash FROM log WHERE action <> 'backup' ORDER BY id DESC LIMIT 1")[0] ?? '';
}

interface LogFilter extends Page {
  action?: string | undefined;
  /** Words that must all appear in the entry, in any case. */
  search?: string | undefined;
}

const MATCHING = `FROM log WHERE (:action IS NULL OR action = :action) AND NOT EXISTS (
  SELECT 1 FROM json_each(:words) AS word
  WHERE instr(lower(replace(at, 'T', ' ') || ' ' || user || ' ' || action || ' ' || detail), lower(word.value)) = 0)`;

export function logPage(db: Database, filter: LogFilter): { count: number; entries: (LogRecord & { id: number })[] } {
  const wanted = { action: filter.action ?? null, words: JSON.stringify(filter.search?.match(/\S+/g) ?? []) };
  const [count = 0] = column<number>(db, `SELECT count(*) ${MATCHING}`, wanted);
  const entries = statement<LogRecord & { id: number }>(
    db,
    `SELECT id, at, user, action, detail ${MATCHING} ORDER BY id DESC LIMIT :limit OFFSET :offset`,
  ).all({ ...wanted, ...pageParameters(filter) });
  return { count, entries };
}

export function loggedActions(db: Database): string[] {
  return column(db, 'SELECT DISTINCT action FROM log ORDER BY action');
}
