import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Paperwork } from '../month.ts';
import { feedFiles } from './feeds.ts';
import { tableFiles } from './tables.ts';

/** Contents by relative path. */
export type Files = Map<string, Buffer>;

export function filesOf(paperwork: Paperwork): Files {
  return new Map([...feedFiles(paperwork.messages), ...tableFiles(paperwork)]);
}

/** Returns the paths written. */
export function writeFiles(folder: string, files: Files): string[] {
  return [...files].map(([name, bytes]) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
    return path;
  });
}
