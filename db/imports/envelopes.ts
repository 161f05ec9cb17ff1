import { MINUTES_PER_DAY, type Minute, type Month, monthOf } from '../../core/common/time.ts';
import { isOfficialType } from '../../core/doubts/streams.ts';
import type { Envelope, HeadlessRecords } from '../../core/records/reading.ts';
import { column, type Database, insert, jsonColumn } from '../file/database.ts';

export function insertEnvelope(db: Database, envelope: Envelope): void {
  const [road] = envelope.destination.split(' ');
  const { source, origin, destination, sentAt, lastMonth } = envelope;
  insert(db, 'derived_envelope', {
    source,
    destination: road,
    stream: `${origin}|${destination}`,
    sentAt,
    lastMonth: Math.max(monthOf(sentAt), lastMonth ?? 0),
    advisedAt: isOfficialType(envelope.type) ? sentAt : null,
    json: JSON.stringify(envelope),
  });
}

/** For each stream, starts 31 days and one message before the first message that could affect `month` or later. */
export function envelopesFrom(db: Database, month: Month): Envelope[] {
  const sql = `WITH bearing AS (SELECT stream, min(sentAt) - :lead AS since FROM derived_envelope WHERE lastMonth >= :month GROUP BY stream)
    SELECT json FROM bearing JOIN derived_envelope AS envelope USING (stream) WHERE sentAt >= ifnull(
      (SELECT max(sentAt) FROM derived_envelope WHERE stream = bearing.stream AND sentAt < since), 0)`;
  return jsonColumn(db, sql, { month, lead: 31 * MINUTES_PER_DAY });
}

export function insertHeadless(db: Database, records: HeadlessRecords): void {
  insert(db, 'derived_headless', { source: records.source, json: JSON.stringify(records) });
}

export function allHeadless(db: Database): HeadlessRecords[] {
  return jsonColumn(db, 'SELECT json FROM derived_headless');
}

export function allEnvelopes(db: Database): Envelope[] {
  return jsonColumn(db, 'SELECT json FROM derived_envelope');
}

/** The road that most messages are sent to. RRDC is Railinc's own address. */
export function mostCommonDestination(db: Database): string | undefined {
  const sql = `SELECT destination FROM derived_envelope WHERE destination <> 'RRDC'
    GROUP BY destination ORDER BY count(*) DESC, destination LIMIT 1`;
  return column<string>(db, sql)[0];
}

/** When Railinc sent the latest advice or transfer in the ledger; 0 when there is none. */
export function latestAdviceAt(db: Database): Minute {
  return column<Minute | null>(db, 'SELECT max(advisedAt) FROM derived_envelope')[0] ?? 0;
}
