import type { Car } from '../../core/common/car.ts';
import { formatMonth, type Minute } from '../../core/common/time.ts';
import type { Purpose } from '../../core/outgoing/draft.ts';
import { column, type Database, insert, type Page, pageParameters, statement } from '../file/database.ts';
import type { RoadMonthName } from '../results/road-months.ts';
import type { Stamp } from '../settings/log.ts';

export interface OutgoingFile extends Stamp {
  number: number;
  road: string;
  name: string;
  preparedAt: Minute;
  firstMessage: number;
  messageCount: number;
  isNumberGiven: 0 | 1;
  sha256: string;
}

interface OutgoingItem {
  key: string;
  purpose: Purpose;
  car: Car;
  summary: string;
}

const FILE = 'number, at, user, road, name, preparedAt, firstMessage, messageCount, isNumberGiven, sha256';
const ITEMS_OF_FILES = 'outgoing_item JOIN outgoing_file ON number = file';

export function insertOutgoing(
  db: Database,
  file: Omit<OutgoingFile, 'number'> & { content: string },
  items: readonly (OutgoingItem & { findings: Iterable<string> })[],
): number {
  const number = insert(db, 'outgoing_file', file);
  for (const { key, purpose, car, summary, findings } of items) {
    const item = insert(db, 'outgoing_item', { file: number, key, purpose, car, summary });
    for (const finding of findings) insert(db, 'outgoing_finding', { finding, item });
  }
  return number;
}

export function findOutgoing(db: Database, number: number): (OutgoingFile & { content: string }) | undefined {
  const sql = `SELECT ${FILE}, content FROM outgoing_file WHERE number = ?`;
  return statement<OutgoingFile & { content: string }>(db, sql).get(number);
}

/** Newest first. */
export function outgoingFiles(db: Database, road: string, page: Page = {}): OutgoingFile[] {
  const sql = `SELECT ${FILE} FROM outgoing_file WHERE road = :road ORDER BY number DESC LIMIT :limit OFFSET :offset`;
  return statement<OutgoingFile>(db, sql).all({ road, ...pageParameters(page) });
}

export function outgoingCount(db: Database, road: string): number {
  return column<number>(db, 'SELECT count(*) FROM outgoing_file WHERE road = ?', road)[0] ?? 0;
}

export function itemsOfFile(db: Database, file: number): OutgoingItem[] {
  const sql = 'SELECT key, purpose, car, summary FROM outgoing_item WHERE file = ? ORDER BY id';
  return statement<OutgoingItem>(db, sql).all(file);
}

export function latestFileWith(db: Database, road: string, key: string): OutgoingFile | undefined {
  const sql = `SELECT ${FILE} FROM ${ITEMS_OF_FILES} WHERE key = ? AND road = ? ORDER BY number DESC LIMIT 1`;
  return statement<OutgoingFile>(db, sql).get(key, road);
}

/** Oldest first, each with what it did for the finding. */
export function filesForFinding(db: Database, finding: string): (OutgoingFile & { summary: string })[] {
  const sql = `SELECT ${FILE}, summary FROM ${ITEMS_OF_FILES} JOIN outgoing_finding ON item = id
    WHERE finding = ? ORDER BY number`;
  return statement<OutgoingFile & { summary: string }>(db, sql).all(finding);
}

/** The latest file for each of a road month's findings that has one. A finding's id begins with its road and month. */
export function latestFiles(db: Database, { road, month }: RoadMonthName): Map<string, number> {
  const sql = `SELECT finding, max(file) FROM outgoing_finding JOIN outgoing_item ON id = item
    WHERE finding > :roadMonth || '/' AND finding < :roadMonth || '0' GROUP BY finding`;
  return new Map(
    statement<[string, number]>(db, sql)
      .raw()
      .all({ roadMonth: `${road}/${formatMonth(month)}` }),
  );
}

interface ImportedHeader {
  origin: string;
  number: number;
  sentAt: Minute;
}

/** The imported messages from a road to Railinc, sent within `minutes` of the last one. */
export function latestHeadersFrom(db: Database, road: string, minutes: number): ImportedHeader[] {
  const sql = `WITH ours AS (SELECT sentAt, json FROM derived_envelope
      WHERE destination = 'RRDC' AND stream GLOB :road || '[ |]*')
    SELECT json ->> 'origin' AS origin, json ->> 'number' AS number, sentAt FROM ours
    WHERE sentAt >= (SELECT max(sentAt) FROM ours) - :minutes ORDER BY sentAt`;
  return statement<ImportedHeader>(db, sql).all({ road, minutes });
}
