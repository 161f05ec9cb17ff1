import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { flushToDisk } from '../../db/file/copies.ts';
import { partPathOf } from '../../db/file/leftovers.ts';
import { fileCause, Refusal } from '../runtime/failure.ts';

/** Writes beside the file and then renames, so that a failure leaves an earlier file whole. */
export async function replaceFile(path: string, write: (partPath: string) => Promise<void>): Promise<void> {
  let partPath: string | undefined;
  try {
    await mkdir(dirname(path), { recursive: true });
    partPath = partPathOf(path);
    await write(partPath);
    flushToDisk(partPath);
    await rename(partPath, path);
  } catch (error) {
    if (partPath) await rm(partPath, { force: true }).catch(() => {});
    const cause = fileCause(error);
    throw cause ? new Refusal('invalid', `${path} could not be written: ${cause}.`) : error;
  }
}
