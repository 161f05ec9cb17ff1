import type { TableName } from '../../../core/records/rows.ts';

/** One file to read: on disk, inside an archive, or stored in the ledger. */
export interface InputFile {
  /** Where it came from; for a member of an archive, the archive's path, a slash and the member's name. */
  path: string;
  /** The last part of the path, which evidence cites. */
  name: string;
  /** Its size once unpacked, or an estimate of that, for progress. */
  sizeBytes: number;
  /** Its unpacked bytes from the start. May be called more than once. */
  open(): AsyncIterable<Uint8Array>;
}

export function fileOf(path: string, name: string, bytes: Buffer): InputFile {
  async function* open(): AsyncGenerator<Uint8Array> {
    yield bytes;
  }
  return { path, name, sizeBytes: bytes.length, open };
}

export type InputKind = 'train2' | TableName;

/** A whole file that cannot be taken. The message gives the cause and the remedy, without the file's name. */
export class RefusedFile extends Error {
  /** The line that shows the cause, or 0. */
  readonly line: number;

  constructor(message: string, line = 0) {
    super(message);
    this.line = line;
  }
}

/** What a refused file needs: a mapping, a choice among mappings that fit, or the values that a mapping asks for. */
type MappingNeed = 'mapping' | 'choice' | 'answers';

/** A file that could be taken with the help of a mapping. */
export class MappableFile extends RefusedFile {
  readonly needs: MappingNeed;
  /** The values to give, when it needs answers. */
  readonly asks: string[];

  constructor(message: string, line = 0, needs: MappingNeed = 'mapping', asks: string[] = []) {
    super(message, line);
    this.needs = needs;
    this.asks = asks;
  }
}

/** The same file, with a step taken before each piece. `onRead` gets the bytes read since it was last opened. */
export function watched(file: InputFile, onRead: (readBytes: number) => Promise<void>): InputFile {
  async function* open(): AsyncGenerator<Uint8Array> {
    let readBytes = 0;
    for await (const piece of file.open()) {
      await onRead(readBytes);
      readBytes += piece.length;
      yield piece;
    }
  }
  return { ...file, open };
}
