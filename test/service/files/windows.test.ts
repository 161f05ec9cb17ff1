// Windows' refusals, with the failing calls stubbed.

import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../../cli/serve/index.ts';
import { Preferences } from '../../../electron/preferences.ts';
import { writeFolder } from '../../../service/files/writers/write-folder.ts';
import { Task } from '../../../service/runtime/task.ts';
import { RATES, ROAD_MONTH, ROOT, scratchFolder, scratchLedger, writeFiles } from '../../support/scratch.ts';
import {
  contentsOf,
  FIXTURE_CENTS,
  feedOf,
  NAME,
  SOUND,
  stateOf,
  withLedger,
  workedLedger,
} from '../backup/ledgers.ts';
import { SWITCH, switchingMonth } from '../outgoing/month.ts';

vi.mock('node:fs', async (original) => {
  const real = await original();
  const names = ['mkdirSync', 'openSync', 'renameSync', 'rmSync', 'writeFileSync'];
  return { ...real, ...Object.fromEntries(names.map((name) => [name, vi.fn(real[name])])) };
});
const fs = await import('node:fs');
const real = await vi.importActual('node:fs');
const WORKED = { ...SOUND, cents: FIXTURE_CENTS };
const PAYABLES = { ...ROAD_MONTH, report: 'payables' };

beforeEach(() => {
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  // Whatever cannot be removed stays in this folder.
  const temporary = scratchFolder();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
});
afterEach(() => {
  vi.resetAllMocks();
  vi.unstubAllEnvs();
});

/** Returns the paths that were refused. */
function refuse(name, code, applies, times = Number.POSITIVE_INFINITY) {
  const refused = [];
  fs[name].mockImplementation((path, ...rest) => {
    if (refused.length >= times || !applies(path, ...rest)) return real[name](path, ...rest);
    refused.push(path);
    throw Object.assign(new Error(code), { code, path });
  });
  return refused;
}

const isThere = (path) => real.existsSync(path);
const open = async () => scratchLedger({ ledgerPath: (await workedLedger()).path });

test("an export and a backup are saved to a drive's root", async () => {
  const { call, folder } = await open();
  refuse('mkdirSync', 'EPERM', () => true);
  await call('export', { ...PAYABLES, path: join(folder, 'a.csv') });
  await call('backup', { path: join(folder, 'a.backup') });
  await expect(call('backup', { path: join(folder, 'new', 'a.backup') })).rejects.toThrow('permission was denied');
  expect(fs.readdirSync(folder).sort()).toEqual(['a.backup', 'a.csv']);
});

test.each([
  ['file', 'openSync', (path, flags) => path.endsWith(NAME) && flags === 'r+'],
  ['folder', 'writeFileSync', (path) => path.includes(NAME)],
])('a ledger whose %s only seems writable opens read-only', async (_, name, applies) => {
  const { folder, path } = await workedLedger();
  const before = [contentsOf(folder), fs.statSync(path).mtimeMs];
  refuse(name, 'EPERM', applies);
  const { call } = scratchLedger({ ledgerPath: path });
  expect(await call('status', {})).toMatchObject({ readOnly: true });
  await expect(call('chooseRoad', { road: 'NS' })).rejects.toThrow('you may not write to it');
  expect([contentsOf(folder), fs.statSync(path).mtimeMs]).toEqual(before);
});

test('the trial write leaves no trace, and is not made on an open ledger or in read-only mode', async () => {
  const { folder, path } = await workedLedger();
  const before = [contentsOf(folder), fs.statSync(path).mtimeMs];
  const { call } = scratchLedger({ ledgerPath: path });
  await expect(call('restore', { path: join(folder, 'missing') })).rejects.toThrow('no such file');
  expect(fs.openSync).toHaveBeenCalledWith(path, 'r+');
  expect([contentsOf(folder), fs.statSync(path).mtimeMs]).toEqual(before);
  await call('status', {});
  vi.clearAllMocks();
  await call('chooseRoad', { road: 'NS' });
  expect(fs.openSync).not.toHaveBeenCalled();
  await withLedger(path, (reader) => reader.call('status', {}), { readOnly: true });
  expect(fs.writeFileSync).not.toHaveBeenCalled();
});

test.each([
  ['openSync', 'EBUSY', (_, flags) => flags === 'r+'],
  ['writeFileSync', 'ENOSPC', () => true],
  ['rmSync', 'EPERM', isThere],
])('%s failing with %s does not make a ledger read-only', async (name, code, applies) => {
  const { call, close } = await open();
  const refused = refuse(name, code, applies);
  await call('status', {});
  await close();
  expect(await call('status', {})).toMatchObject({ readOnly: false });
  expect(refused).not.toEqual([]);
});

test.each(['EPERM', 'EBUSY', 'EACCES'])('a brief %s is waited out', async (code) => {
  const { call, folder, ledgerPath, close } = await open();
  const refused = [
    refuse('renameSync', code, () => true, 3),
    refuse('rmSync', code, isThere, 3),
    refuse('openSync', code, (path) => path.endsWith('.part'), 3),
  ];
  await call('backup', { path: join(folder, 'a.backup') });
  await close();
  expect(refused.map(({ length }) => length)).toEqual([3, 3, 3]);
  expect([fs.readdirSync(folder), fs.readdirSync(dirname(ledgerPath))]).toEqual([['a.backup'], [NAME]]);
});

test.each([
  ['EBUSY', 'another program has it open', 1500],
  ['EIO', 'the disk is failing or gone', 0],
])('a lasting %s is explained, and leaves the earlier file', async (code, cause, waitedMs) => {
  const { call, folder } = await open();
  const [path] = writeFiles(folder, { 'a.csv': 'earlier' });
  refuse('renameSync', code, () => true);
  await expect(call('export', { ...PAYABLES, path })).rejects.toThrow(`${path} could not be written: ${cause}.`);
  expect(Atomics.wait.mock.calls.reduce((sum, wait) => sum + wait[3], 0)).toBe(waitedMs);
  expect(contentsOf(folder)).toEqual({ 'a.csv': btoa('earlier') });
});

test('a ledger is created, restored and verified although nothing can be removed', async () => {
  const backup = await workedLedger();
  const refused = refuse('rmSync', 'EBUSY', isThere);
  const { call, close, importFiles, ledgerPath } = scratchLedger();
  await importFiles({ 'feed.txt': feedOf(1) });
  expect(await call('restore', { path: backup.path })).toMatchObject({ path: ledgerPath });
  await close();
  expect(await stateOf(ledgerPath, { readOnly: true })).toEqual(WORKED);
  expect(refused).toContainEqual(expect.stringContaining('carhire-copy-'));
});

test('a restore that cannot move a journal aside leaves the damaged ledger with it', async () => {
  const [backup, folder] = [await workedLedger(), scratchFolder()];
  const [path] = writeFiles(folder, { [NAME]: 'damaged', [`${NAME}-wal`]: 'changes' });
  const before = contentsOf(folder);
  refuse('renameSync', 'EBUSY', (from) => from.endsWith('-wal'));
  const restored = withLedger(path, ({ call }) => call('restore', { path: backup.path }));
  await expect(restored).rejects.toMatchObject({ code: 'EBUSY' });
  expect(contentsOf(folder)).toEqual(before);
});

test('an archive is written although its scratch folder cannot be removed', async () => {
  const folder = scratchFolder();
  const refused = refuse('rmSync', 'EBUSY', isThere);
  await writeFolder({ path: join(folder, NAME) }, [], join(folder, 'letters.zip'), new Task());
  expect(fs.readdirSync(folder)).toEqual(['letters.zip']);
  expect(refused).toContainEqual(expect.stringContaining('carhire-files-'));
});

test('a message file that is neither recorded nor removed must not be sent', async () => {
  const ledger = await switchingMonth();
  const path = join(ledger.folder, 'unrecorded.txt');
  const { exec } = Sqlite.prototype;
  vi.spyOn(Sqlite.prototype, 'exec').mockImplementation(function (sql) {
    if (sql !== 'COMMIT' || !isThere(path)) return exec.call(this, sql);
    throw new Error('The disk is gone.');
  });
  refuse('rmSync', 'EBUSY', isThere);
  await expect(ledger.write([SWITCH], { path })).rejects.toThrow('Do not send it. The disk is gone.');
});

test('an upload is imported although its copy cannot be removed', async () => {
  const folder = scratchFolder();
  writeFiles(folder, { 'index.html': '' });
  const samplesPath = join(ROOT, 'samples');
  const server = await serve({ port: 0, windowPath: folder, ledgerPath: join(folder, NAME), samplesPath });
  onTestFinished(server.close);
  const refused = refuse('rmSync', 'EBUSY', (path) => isThere(join(path, 'rates.csv')));
  const body = new FormData();
  body.set('rates.csv', new Blob([RATES]));
  const events = await (await fetch(`${server.url}api/import`, { method: 'POST', body })).text();
  expect(JSON.parse(events.trim().split('\n').at(-1))).toMatchObject({ reply: { added: 1 } });
  expect(refused).not.toEqual([]);
});

test("the window's preferences outlast a brief lock", () => {
  const path = join(scratchFolder(), 'preferences.json');
  const refused = refuse('renameSync', 'EPERM', () => true, 2);
  new Preferences(path).change({ zoomLevel: 1 });
  expect([refused.length, new Preferences(path).values.zoomLevel]).toEqual([2, 1]);
});
