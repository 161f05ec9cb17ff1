import type { InputFile, RefusedFile } from './input-file.ts';
import { fileTooLarge, LIMITS } from './limits.ts';

const CHUNK_BYTES = 64 * 1024;

/** A file's bytes in small pieces. They are counted here because `sizeBytes` may be an estimate. */
export async function* bytesOf(file: InputFile): AsyncGenerator<Buffer> {
  let count = 0;
  for await (const chunk of file.open()) {
    count += chunk.length;
    if (count > LIMITS.fileBytes) throw fileTooLarge();
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
  }
}

/** The first bytes of a file, or all of it if it is shorter. */
export async function headOf(file: InputFile, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let count = 0;
  for await (const chunk of bytesOf(file)) {
    chunks.push(chunk);
    count += chunk.length;
    if (count >= length) break;
  }
  return Buffer.concat(chunks, Math.min(count, length));
}

export async function readWhole(file: InputFile, maxBytes: number, tooLarge: RefusedFile): Promise<Buffer> {
  const bytes = await headOf(file, maxBytes + 1);
  if (bytes.length > maxBytes) throw tooLarge;
  return bytes;
}

/** These mean that a reader tripped over the file, and their messages speak of its code and not of the file. */
const PROGRAM_ERRORS = [TypeError, RangeError, ReferenceError, SyntaxError];

export function causeOf(error: unknown): string {
  const isAboutFile = error instanceof Error && !PROGRAM_ERRORS.some((kind) => error instanceof kind);
  return isAboutFile ? error.message : 'something in it is not as expected';
}
