import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { deflateRaw, inflateRawSync } from 'node:zlib';
import { type Database, LedgerError } from '../../db/file/database.ts';
import { findChunk, insertChunk, type Source } from '../../db/imports/sources.ts';
import type { InputFile } from '../files/input/input-file.ts';

const CHUNK_BYTES = 1 << 20;
/** Fixed-width text packs nearly as well at the fastest level as at the default. */
const DEFLATE_LEVEL = 1;
/** Each runs on a thread of Node's own. */
const DEFLATED_AT_ONCE = 3;

const deflate = promisify(deflateRaw);

async function* inChunks(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let waiting: Uint8Array[] = [];
  let sizeBytes = 0;
  for await (const piece of pieces) {
    waiting.push(piece);
    sizeBytes += piece.length;
    if (sizeBytes < CHUNK_BYTES) continue;
    yield Buffer.concat(waiting);
    waiting = [];
    sizeBytes = 0;
  }
  if (sizeBytes > 0) yield Buffer.concat(waiting);
}

/** Copies a file into the ledger, whole and compressed. */
export async function storeBytes(
  db: Database,
  source: number,
  file: InputFile,
): Promise<Pick<Source, 'sha256' | 'sizeBytes'>> {
  const hash = createHash('sha256');
  let sizeBytes = 0;
  let position = 0;
  const deflating: Promise<Buffer>[] = [];
  for await (const chunk of inChunks(file.open())) {
    deflating.push(deflate(chunk, { level: DEFLATE_LEVEL, chunkSize: CHUNK_BYTES }));
    hash.update(chunk);
    sizeBytes += chunk.length;
    if (deflating.length > DEFLATED_AT_ONCE)
      insertChunk(db, source, position++, await (deflating.shift() as Promise<Buffer>));
  }
  for (const deflated of deflating) insertChunk(db, source, position++, await deflated);
  return { sha256: hash.digest('hex'), sizeBytes };
}

/** The ledger's own copy of a file. Facts are read from this, so they cannot differ from what was kept. */
export function storedFile(
  db: Database,
  { source, path, name, sizeBytes }: Pick<Source, 'source' | 'path' | 'name' | 'sizeBytes'>,
): InputFile {
  const damaged = (cause?: unknown): LedgerError =>
    new LedgerError(`The ledger's copy of ${name} is damaged. Restore a backup.`, { cause });
  const inflate = (chunk: Uint8Array): Uint8Array => {
    try {
      return inflateRawSync(chunk, { chunkSize: 2 * CHUNK_BYTES });
    } catch (cause) {
      throw damaged(cause);
    }
  };
  async function* open(): AsyncGenerator<Uint8Array> {
    for (let position = 0, readBytes = 0; readBytes < sizeBytes; position += 1) {
      const chunk = findChunk(db, source, position);
      if (!chunk) throw damaged();
      const bytes = inflate(chunk);
      readBytes += bytes.length;
      yield bytes;
    }
  }
  return { path, name, sizeBytes, open };
}
