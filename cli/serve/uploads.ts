import { createWriteStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Busboy, type BusboyHeaders } from '@fastify/busboy';
import { isFileName } from '../../service/api/transport.ts';
import { makeFolder } from '../../service/files/disk.ts';
import { RefusedRequest } from './answers.ts';

const MOST_GIBIBYTES = 4;
const MOST_FILES = 10_000;
const PAST_LIMIT = `One upload takes up to ${MOST_FILES} files and ${MOST_GIBIBYTES} GiB. Import the files in parts.`;
const INCOMPLETE = 'The upload was incomplete. Nothing was changed.';

export interface Uploads {
  paths: string[];
  /** The text of the field `call`. */
  call: string;
}

/** A file from a folder comes with its path inside that folder. */
function decodeName(field: string): string {
  const name = decodeURIComponent(field);
  if (name.split('/').every(isFileName)) return name;
  throw new RefusedRequest(400, `${JSON.stringify(name)} is not a file's name. Rename the file and try again.`);
}

/** Gives each file its own name; a file whose name is taken (ignoring case) goes in a numbered folder. */
function pathChooser(folder: string): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const key = name.normalize().toLowerCase();
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count === 1 ? join(folder, name) : join(folder, `(${count})`, name);
  };
}

async function store(content: Readable, path: string): Promise<void> {
  makeFolder(dirname(path));
  await pipeline(content, createWriteStream(path, { flags: 'wx' }));
}

/** Streams a multipart upload into a folder. A field's name is its file's, URL-encoded. */
export async function receiveUploads(request: IncomingMessage, folder: string): Promise<Uploads> {
  const length = request.headers['content-length'];
  if (length === undefined) throw new RefusedRequest(411, 'An upload must state its length.');
  if (Number(length) > MOST_GIBIBYTES * 2 ** 30) throw new RefusedRequest(413, PAST_LIMIT);

  const choosePath = pathChooser(folder);
  const paths: string[] = [];
  let call = '';
  const contents: Readable[] = [];
  // One file at a time, so that thousands of small ones do not use up the file handles.
  let stored: Promise<void> = Promise.resolve();
  try {
    await new Promise<void>((resolve, reject) => {
      const parser = new Busboy({ headers: request.headers as BusboyHeaders, limits: { files: MOST_FILES } });
      parser.on('file', (field, content) => {
        contents.push(content.on('error', reject));
        stored = stored.then(() => {
          const path = choosePath(decodeName(field));
          paths.push(path);
          return store(content, path);
        });
        stored.catch(reject);
      });
      parser.on('field', (field, text) => {
        if (field === 'call') call = text;
      });
      parser.on('filesLimit', () => reject(new RefusedRequest(413, PAST_LIMIT)));
      parser.on('error', reject).on('finish', resolve);
      request.on('error', reject).pipe(parser);
    });
    await stored;
    return { paths, call };
  } catch (error) {
    request.unpipe().resume();
    // With no error, a stream that has ended unread would leave its pipeline waiting forever.
    for (const content of contents) content.destroy(new Error(INCOMPLETE));
    await Promise.allSettled([stored]);
    const isDiskError = error instanceof Error && 'syscall' in error;
    throw error instanceof RefusedRequest || isDiskError ? error : new RefusedRequest(400, INCOMPLETE);
  }
}
