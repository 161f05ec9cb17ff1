import type { Envelope } from '../core/reading.ts';
import type { Minute } from '../core/time.ts';
import { column, type Database, statement } from './database.ts';

const OFFICIAL_TYPES = new Set(['TRAIN28', 'TRAIN61', 'TRAIN62', 'TRAIN63', 'TRAIN69']);

export function insertEnvelope(db: Database, envelope: Envelope): void {
  const [road] = envelope.destination.split(' ');
  statement(db, 'INSERT INTO derived_envelope (source, destination, advisedAt, json) VALUES (?, ?, ?, ?)').run(
    envelope.source,
    road,
    OFFICIAL_TYPES.has(envelope.type) ? envelope.sentAt : null,
    JSON.stringify(envelope),
  );
}

export function allEnvelopes(db: Database): Envelope[] {
  return column<string>(db, 'SELECT json FROM derived_envelope').map((json) => JSON.parse(json));
}

/** The road that most messages are sent to. RRDC is Railinc's own address. */
export function commonestDestination(db: Database): string | undefined {
  const sql = `SELECT destination FROM derived_envelope WHERE destination <> 'RRDC'
    GROUP BY destination ORDER BY count(*) DESC, destination LIMIT 1`;
  return column<string>(db, sql)[0];
}

/** When Railinc sent the latest advice or transfer in the ledger; 0 when there is none. */
export function latestAdviceAt(db: Database): Minute {
  return column<Minute | null>(db, 'SELECT max(advisedAt) FROM derived_envelope')[0] ?? 0;
}
