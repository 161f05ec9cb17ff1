import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isClutter } from '../../../core/common/clutter.ts';
import { withArchivesOpened } from './archives.ts';
import { RefusedFile } from './input-file.ts';
import { fileTooLarge, LIMITS } from './limits.ts';
import { byCodePoint, type ListedInput, unreadable } from './listing.ts';

async function* readFromDisk(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path);
  } catch (error) {
    throw unreadable(error);
  }
}

/** Adds the files at or under a path. `visited` holds real paths, so that a link back up is not followed. */
async function walk(path: string, visited: Set<string>, found: ListedInput[]): Promise<void> {
  try {
    const entry = await stat(path);
    if (entry.isDirectory()) {
      const real = await realpath(path);
      if (visited.has(real)) return;
      visited.add(real);
      const names = (await readdir(path)).filter((name) => !isClutter(name)).sort(byCodePoint);
      for (const name of names) await walk(join(path, name), visited, found);
      return;
    }
    // Opening a pipe would wait for a writer, and a pipe cannot be read twice.
    if (!entry.isFile())
      throw new RefusedFile('This is a pipe or a device. Save its content as a file and import that.');
    if (entry.size > LIMITS.fileBytes) throw fileTooLarge();
    found.push({ path, name: basename(path), sizeBytes: entry.size, open: () => readFromDisk(path) });
  } catch (error) {
    found.push({ path, refused: unreadable(error) });
  }
}

async function checkExists(path: string): Promise<void> {
  const code = await stat(path).then(
    () => null,
    (error: NodeJS.ErrnoException) => error.code,
  );
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    throw Object.assign(new Error(`There is no file or folder at ${path}. Check the path.`), { code: 'ENOENT' });
  }
}

/** The files at the given paths, in the order given; those of a folder or an archive in code-point order of path. */
export async function listInputs(paths: string[]): Promise<ListedInput[]> {
  for (const path of paths) await checkExists(path);
  const inputs: ListedInput[] = [];
  for (const path of paths) {
    const found: ListedInput[] = [];
    await walk(path, new Set(), found);
    if (found.length === 0) inputs.push({ path, refused: new RefusedFile('The folder holds no files to import.') });
    for (const input of found.sort((a, b) => byCodePoint(a.path, b.path))) {
      inputs.push(...('refused' in input ? [input] : await withArchivesOpened(input)));
    }
  }
  return inputs;
}
