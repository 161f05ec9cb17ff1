import { existsSync } from 'node:fs';
import { mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { zipSync } from 'fflate';
import { cleanUp } from '../../../db/file/disk.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Task } from '../../runtime/task.ts';
import { checkDestination } from '../destination.ts';
import { replaceFile } from '../replace-file.ts';
import { type Export, writeExport } from './write-export.ts';

export interface NamedExport {
  /** Its ending sets the format. */
  name: string;
  content: Export;
}

/** Part of a set could be mailed as if it were whole, so a failure removes the files that it has added. */
async function writeAll(ledger: Ledger, files: Iterable<NamedExport>, folder: string, task: Task): Promise<string[]> {
  const names: string[] = [];
  const added: string[] = [];
  try {
    for (const { name, content } of files) {
      const path = join(folder, name);
      const isNew = !existsSync(path);
      checkDestination(ledger, path);
      await writeExport(content, { path }, task);
      names.push(name);
      if (isNew) added.push(path);
    }
    return names;
  } catch (error) {
    for (const path of added) cleanUp(path);
    throw error;
  }
}

/** `path` is a folder, or a zip archive if it ends in `.zip`, because a browser can save only one file. Returns the names. */
export async function writeFolder(
  ledger: Ledger,
  files: Iterable<NamedExport>,
  path: string,
  task: Task,
): Promise<string[]> {
  if (extname(path).toLowerCase() !== '.zip') return writeAll(ledger, files, path, task);
  checkDestination(ledger, path);
  const folder = await mkdtemp(join(tmpdir(), 'carhire-files-'));
  try {
    const members: Record<string, Uint8Array> = {};
    for (const name of await writeAll(ledger, files, folder, task)) members[name] = await readFile(join(folder, name));
    // PDF and XLSX are compressed already.
    await replaceFile(path, (partPath) => writeFile(partPath, zipSync(members, { level: 0 })));
    return Object.keys(members);
  } finally {
    cleanUp(folder);
  }
}
