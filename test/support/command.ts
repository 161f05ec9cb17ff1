import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, scratchFolder, writeFiles } from './scratch.ts';

/** Runs the command from its source, in a new folder that holds the files and the ledger. */
export function commandIn(files, env = {}) {
  const folder = scratchFolder();
  writeFiles(folder, files);
  const run = (...args) =>
    spawnSync(process.execPath, [join(ROOT, 'cli', 'main.ts'), ...args], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, CARHIRE_LEDGER: join(folder, 'test.carhire'), ...env },
    });
  return { folder, run, json: (...args) => JSON.parse(run(...args, '--json').stdout) };
}
