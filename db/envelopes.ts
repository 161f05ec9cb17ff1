import type { Envelope } from '../core/reading.ts';
import { column, type Database, statement } from './database.ts';

export function insertEnvelope(db: Database, envelope: Envelope): void {
  const [road] = envelope.destination.split(' ');
  statement(db, 'INSERT INTO derived_envelope (source, destination, json) VALUES (?, ?, ?)').run(
    envelope.source,
    road,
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
