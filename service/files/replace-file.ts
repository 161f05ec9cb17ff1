import { dirname } from 'node:path';
import { flushToDisk } from '../../db/file/copies.ts';
import { cleanUp, makeFolder, renameFile } from '../../db/file/disk.ts';
import { partPathOf } from '../../db/file/leftovers.ts';
import { fileCause, Refusal } from '../runtime/failure.ts';

/** Writes beside the file and then renames, so that a failure leaves an earlier file whole. */
export async function replaceFile(path: string, write: (partPath: string) => Promise<void>): Promise<void> {
  let partPath: string | undefined;
  try {
    makeFolder(dirname(path));
    partPath = partPathOf(path);
    await write(partPath);
    flushToDisk(partPath);
    renameFile(partPath, path);
  } catch (error) {
    if (partPath) cleanUp(partPath);
    const cause = fileCause(error);
    throw cause ? new Refusal('invalid', `${path} could not be written: ${cause}.`) : error;
  }
}
