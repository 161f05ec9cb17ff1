import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DAY } from '../calendar.ts';
import type { SimulatedMonth } from '../month.ts';
import { feedFiles } from './feeds.ts';
import { reclaimTableFiles } from './reclaim-tables.ts';
import { replayTableFiles } from './replay-tables.ts';
import { tableFiles } from './tables.ts';

/** Contents by relative path. */
export type Files = Map<string, Buffer>;

export function filesOf(month: SimulatedMonth, daysPerFile = 7): Files {
  const { paperwork } = month;
  const files = [
    ...feedFiles(paperwork, daysPerFile * DAY),
    ...tableFiles(paperwork),
    ...replayTableFiles(month),
    ...reclaimTableFiles(paperwork),
  ];
  return new Map(files.filter(([, bytes]) => bytes.length > 0));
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
