import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const REPORT =
  'console.log(JSON.stringify({ node: process.execPath, args: process.argv.slice(2) })); process.exitCode = 1;';

/** Lays out an installed package whose command is `command`, with the pinned Node under `nodeIn`. */
function install(command, nodeIn) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'carhire launcher ')));
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 3 }));
  mkdirSync(join(folder, 'package/dist'), { recursive: true });
  const launcher = join(folder, 'package/dist/carhire.mts');
  copyFileSync(join(import.meta.dirname, '../../cli/launcher.ts'), launcher);
  writeFileSync(join(folder, 'package/dist/cli.mjs'), command);
  if (!nodeIn) return { launcher };
  const nodePackage = join(folder, nodeIn, 'node_modules/node');
  mkdirSync(join(nodePackage, 'bin'), { recursive: true });
  writeFileSync(join(nodePackage, 'package.json'), '{}');
  const pinned = join(nodePackage, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  copyFileSync(process.execPath, pinned);
  return { launcher, pinned };
}

const NODE_API = { '20.11.0': '9', '22.13.0': '9', '22.14.0': '10', '23.5.0': '9' };

const posingAs = (version) => [
  '--import',
  `data:text/javascript,Object.defineProperties(process.versions, { node: { value: '${version}' }, napi: { value: '${NODE_API[version]}' } })`,
];

const run = (version, ...args) =>
  spawnSync(process.execPath, [...posingAs(version), ...args], {
    encoding: 'utf8',
    env: { ...process.env, NODE_PATH: undefined },
  });

test('Node 22.14 runs the command itself', () => {
  const { status, stdout } = run('22.14.0', install(REPORT, 'package').launcher, 'timeline');
  expect(JSON.parse(stdout)).toEqual({ node: process.execPath, args: ['timeline'] });
  expect(status).toBe(1);
});

test.each([
  ['20.11.0', 'inside the package', 'package'],
  ['20.11.0', 'above the package', '.'],
  ['22.13.0', 'inside the package', 'package'],
  ['23.5.0', 'inside the package', 'package'],
])('Node %s hands over to the pinned Node %s, with arguments and exit status', (version, _where, nodeIn) => {
  const { launcher, pinned } = install(REPORT, nodeIn);
  const { status, stdout } = run(version, launcher, 'timeline', 'GOEM 1234', '"$x"');
  expect(JSON.parse(stdout)).toEqual({ node: pinned, args: ['timeline', 'GOEM 1234', '"$x"'] });
  expect(status).toBe(1);
});

test.each(['20.11.0', '22.13.0'])('Node %s with no pinned Node says what is needed', (version) => {
  const { status, stdout, stderr } = run(version, install(REPORT).launcher);
  expect(stderr).toContain(`Node ${version} is too old: the SQLite driver needs Node-API 10. Install Node 24`);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test.skipIf(process.platform === 'win32').each([
  ['handles', "process.on('SIGTERM', () => process.exit(7));", [7, null]],
  ['dies of', '', [null, 'SIGTERM']],
])('the launcher ends as the command does when that %s a signal', async (_how, handler, ending) => {
  const { launcher } = install(`${handler} console.log('ready'); setTimeout(() => {}, 60_000);`, 'package');
  const child = spawn(process.execPath, [...posingAs('20.11.0'), launcher]);
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await once(child, 'close')).toEqual(ending);
});
