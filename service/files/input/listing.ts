import { causeOf } from './bytes.ts';
import { type InputFile, RefusedFile } from './input-file.ts';

/** A file to read, or one that is already known to be unreadable. */
export type ListedInput = InputFile | { path: string; refused: RefusedFile };

/** UTF-8 bytes sort as code points do, in every locale. */
export function byCodePoint(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

export function unreadable(error: unknown): RefusedFile {
  if (error instanceof RefusedFile) return error;
  return new RefusedFile(
    `It cannot be read (${causeOf(error)}). Check that you may open it and that no other program has locked it.`,
  );
}
