import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new folder that only this user can read. */
export function makeScratchFolder(parent: string = tmpdir()): Promise<string> {
  return mkdtemp(join(parent, 'carhire-'));
}

export function removeFolder(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 });
}
