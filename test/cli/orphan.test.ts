import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { isWindows, lock, workedLedger } from '../service/backup/ledgers.ts';
import { ROOT, writeFiles } from '../support/scratch.ts';

const AS_NODE_20 = "data:text/javascript,Object.defineProperty(process.versions, 'napi', { value: '9' })";

test.skipIf(isWindows)('on Node 20, killing the launcher cancels the command that it handed over to', async () => {
  const { folder, path } = await workedLedger();
  const nodePackage = join(folder, 'node_modules', 'node');
  mkdirSync(join(nodePackage, 'bin'), { recursive: true });
  symlinkSync(process.execPath, join(nodePackage, 'bin', 'node'));
  writeFiles(nodePackage, { 'package.json': '{}' });
  writeFiles(folder, { 'cli.mjs': `import ${JSON.stringify(join(ROOT, 'cli', 'main.ts'))};` });
  const launcher = join(folder, 'carhire.mts');
  copyFileSync(join(ROOT, 'cli', 'launcher.ts'), launcher);
  const launch = (command) => spawn(process.execPath, ['--import', AS_NODE_20, launcher, command, '--ledger', path]);

  expect(await once(launch('log'), 'exit')).toEqual([0, null]);
  lock(path);
  const waiting = launch('rebuild');
  await once(waiting.stderr, 'readable');
  waiting.kill('SIGKILL');
  expect(await text(waiting.stderr)).toMatch(/Waiting for another program.*\n.*Cancel/);
});
