import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cleanUp, codeOf, removeFile } from './disk.ts';

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Removes files left by killed processes. Each name is `prefix` plus `rest`, which captures the process id. */
export function clearLeftovers(folder: string, prefix: string, rest: RegExp): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = name.startsWith(prefix) && rest.exec(name.slice(prefix.length))?.[1];
      // It may be another user's, so it is not worth waiting for.
      if (pid && hasEnded(Number(pid))) cleanUp(join(folder, name), []);
    }
  } catch {
    // A folder that cannot be listed must not stop the work.
  }
}

/** An unused temporary path, for a file that is renamed to `path` once it is complete. */
export function partPathOf(path: string): string {
  clearLeftovers(dirname(path), `${basename(path)}.`, /^(\d+)\.part(?:-journal)?$/);
  const partPath = `${path}.${process.pid}.part`;
  for (const ending of ['', '-journal']) removeFile(partPath + ending);
  return partPath;
}
