// The scripts that install the project, each run in a small stand-in for a clone.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/scratch.ts';

const DRIVER = 'node_modules/better-sqlite3';
const OLD_NODE_API = [
  '--import',
  "data:text/javascript,Object.defineProperty(process.versions, 'napi', { value: '9' })",
];
const lockOf = (packages) => JSON.stringify({ packages });
const driverIn = (folder) => JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages[DRIVER];

function clone(files) {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'scripts'), join(folder, 'scripts'), { recursive: true });
  for (const [name, content] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const run = (cwd, args, env = {}) =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: { ...process.env, ...env } });

test('the lock file keeps npm from compiling the SQLite driver (scripts/mark-lock.js fixes it)', () => {
  expect(driverIn(ROOT).gypfile).toBe(false);
});

test('the setting is put back after npm has dropped it', () => {
  const folder = clone({ 'package-lock.json': lockOf({ [DRIVER]: { version: '13.2.0' } }) });
  run(folder, ['scripts/mark-lock.js']);
  expect(driverIn(folder)).toEqual({ version: '13.2.0', gypfile: false });
});

test('a failed install gives the cause even under `npm run --silent`', () => {
  const folder = clone({
    'package.json': '{"type":"module","scripts":{"preinstall":"exit 7"}}',
    'package-lock.json': `{ "lockfileVersion": 3, "packages": { "": {} } }`,
  });
  const { status, stderr } = run(folder, [...OLD_NODE_API, 'scripts/install.js'], { npm_config_loglevel: 'silent' });
  expect(stderr).toMatch(/code 7.*could not be installed/s);
  expect(status).toBe(2);
});

test('a build on an old Node-API with no pinned Node says what to do', () => {
  const { status, stderr } = run(clone({ 'node_modules/rolldown/package.json': '{}' }), [
    ...OLD_NODE_API,
    'scripts/prepare.js',
  ]);
  expect(stderr).toContain('Install Node 24 or later');
  expect(status).toBe(2);
});

/** Opens the window with a stand-in for Electron's package, whose download is `install` and whose binary is Node. */
function openDesktop(install) {
  const folder = clone({
    'node_modules/electron/package.json': '{}',
    'node_modules/electron/install.js': install,
    'node_modules/electron/index.js': "module.exports = require('node:fs').readFileSync('path.txt', 'utf8');",
    'index.js': "console.log('The window is open.');",
    'open.js': `import { runDesktop } from './scripts/desktop.ts';
      console.log(JSON.stringify(await runDesktop(process.cwd(), [])));`,
  });
  return run(folder, ['open.js'], { DISPLAY: ':99', ELECTRON_BINARY: '' }).stdout;
}

test('Electron is downloaded on first use, and then started', () => {
  const stdout = openDesktop("require('node:fs').writeFileSync('path.txt', process.execPath);");
  expect(stdout).toBe('The window is open.\n{"status":0}\n');
});

test('a failed download of Electron gives its cause', () => {
  expect(JSON.parse(openDesktop("throw new TypeError('fetch failed');")).obstacle).toBe(
    "Electron's binary is missing and could not be downloaded (TypeError: fetch failed)",
  );
});
