// Reads a run of whole messages from the middle of a feed. It reads no ledger, so either thread can do it.
import type { Envelope, HeadlessRecords, Problem } from '../../core/records/reading.ts';
import { FeedReader } from '../../core/train2/feed-reader.ts';
import { FactBuffer } from '../../db/imports/fact-buffer.ts';
import type { SharedWork } from '../runtime/threads.ts';
import { emptyTally, type FactTally, takeRecord } from './fact-tally.ts';

export interface FeedPiece {
  text: string;
  firstLine: number;
}

/** Everything that a reader gave its sink, in order. */
export interface PieceContents {
  /** The bytes of a `FactBuffer`. */
  facts: Uint8Array;
  tally: FactTally;
  added: number;
  envelopes: Envelope[];
  headless: HeadlessRecords[];
  problems: Problem[];
  /** See `FeedReader.nextLine`. */
  nextLine: number | null;
}

function readPiece(source: number, { text, firstLine }: FeedPiece): PieceContents {
  const buffer = new FactBuffer();
  const found: Omit<PieceContents, 'facts' | 'nextLine'> = {
    tally: emptyTally(),
    added: 0,
    envelopes: [],
    headless: [],
    problems: [],
  };
  const reader = new FeedReader(
    {
      source,
      facts(fact, ...more) {
        found.added += 1;
        takeRecord(found.tally, buffer, fact, more);
      },
      kept() {
        found.added += 1;
      },
      row() {
        throw new Error('A feed has no table rows.');
      },
      envelope: (envelope) => found.envelopes.push(envelope),
      headless: (records) => found.headless.push(records),
      problem: (problem) => found.problems.push(problem),
    },
    firstLine,
  );
  reader.push(text);
  reader.end();
  return { ...found, facts: buffer.bytes.slice(), nextLine: reader.nextLine };
}

/** The setup is the number of the source. */
export const READ_PIECE: SharedWork<number, FeedPiece, PieceContents> = {
  name: 'read piece',
  warmUpMs: 0,
  prepare: (source) => (piece) => readPiece(source, piece),
};
