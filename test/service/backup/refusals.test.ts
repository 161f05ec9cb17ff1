import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { RATES, ROAD_MONTH, scratchFolder, scratchLedger, writeFiles } from '../../support/scratch.ts';
import { alter, contentsOf, isWindows, MARCH, NAME, run, startWindow, withLedger, workedLedger } from './ledgers.ts';

const replacedBy = (make) => (path) => {
  rmSync(path);
  make(path);
};

/** Leaves the write-ahead log of another ledger that is in use. */
async function leaveWal(path) {
  const other = scratchLedger();
  await other.importFiles({ 'rates.csv': RATES });
  copyFileSync(`${other.ledgerPath}-wal`, `${path}-wal`);
}

const SPOILT = [
  ['a newer Car Hire Ledger', (path) => alter(path, 'PRAGMA user_version = 999')],
  ['is not a ledger', (path) => writeFileSync(path, RATES)],
  ['another program', replacedBy((path) => new Sqlite(path).exec('CREATE TABLE other (x)').close())],
  ['another program', replacedBy((path) => new Sqlite(path).exec('VACUUM').close())],
  ['is empty', (path) => truncateSync(path)],
  ['is damaged', (path) => truncateSync(path, 50)],
  ['is damaged', (path) => truncateSync(path, 8192)],
  ['is damaged', (path) => truncateSync(path, statSync(path).size - 10)],
  ['is a folder', replacedBy(mkdirSync)],
  ["a moved ledger's last changes", (path) => leaveWal(path).then(() => rmSync(path))],
  ['has replaced', (path) => leaveWal(path, alter(path, 'PRAGMA journal_mode = DELETE'))],
  ...(isWindows ? [] : [['cannot be reached', replacedBy((path) => symlinkSync('gone.carhire', path))]]),
];

test.each(SPOILT)('every kind of call leaves the folder alone and says: %s', async (cause, spoil) => {
  const { folder, path } = await workedLedger();
  await spoil(path);
  const before = contentsOf(folder);
  const elsewhere = scratchFolder();
  const calls = {
    status: {},
    payables: ROAD_MONTH,
    import: { paths: writeFiles(elsewhere, { 'rates.csv': RATES }) },
    rebuild: {},
    showSample: { show: true },
    backup: { path: join(elsewhere, 'backup') },
    verify: {},
  };
  for (const readOnly of [false, true]) {
    for (const [name, args] of Object.entries(calls)) {
      const said = await withLedger(path, ({ call }) => call(name, args), { readOnly, mustExist: false }).then(
        ({ problems }) => problems?.join(),
        ({ message }) => message,
      );
      expect(said, name).toContain(cause);
      expect(said, name).toContain(path);
    }
  }
  expect(contentsOf(folder)).toEqual(before);
});

test.each([SPOILT[0], SPOILT[4], SPOILT[6]])('the command and serve exit 2 and say: %s', async (cause, spoil) => {
  const { folder, path } = await workedLedger();
  spoil(path);
  const before = contentsOf(folder);
  const refused = { status: 2, stdout: '', stderr: expect.stringMatching(new RegExp(`^carhire: .*${cause}.*\n$`)) };
  const endings = [run(folder, ['payables', ...MARCH, '--json']), startWindow(folder).ended];
  expect(await Promise.all(endings)).toMatchObject([refused, refused]);
  expect(contentsOf(folder)).toEqual(before);
});

test('serve refuses a folder that cannot be reached', async () => {
  const { ended } = startWindow(scratchFolder(), ['--ledger', join('gone', NAME)]);
  expect(await ended).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot be reached') });
});

test.skipIf(isWindows)('a ledger that is moved while open is neither written blindly nor made anew', async () => {
  const { folder, path } = await workedLedger();
  const { call } = scratchLedger({ ledgerPath: path });
  await call('status', {});
  renameSync(path, join(folder, 'moved'));
  await expect(call('chooseRoad', { road: 'NS' })).rejects.toThrow('There is no ledger');
  expect(readdirSync(folder)).not.toContain(NAME);
  renameSync(join(folder, 'moved'), path);
  expect(await call('status', {})).toMatchObject({ road: 'PVRR', fileCount: 4 });
});

test('a ledger that a newer release upgrades while it is open is refused from then on', async () => {
  const { call, ledgerPath } = scratchLedger();
  await call('status', {});
  alter(ledgerPath, 'PRAGMA user_version = 999');
  await expect(call('chooseRoad', { road: 'NS' })).rejects.toThrow('a newer Car Hire Ledger');
});

test('a read-only ledger gets nothing written to it or beside it, not even the sample', async () => {
  const { folder, path } = await workedLedger();
  const before = contentsOf(folder);
  const { call, folder: elsewhere } = scratchLedger({ ledgerPath: path, readOnly: true, today: '2027-01-01' });
  await call('summary', ROAD_MONTH);
  await call('backup', { path: join(elsewhere, 'backup') });
  expect((await call('log', {})).actions).not.toContain('backup');
  await expect(call('showSample', { show: true })).rejects.toThrow('read-only');
  await expect(call('restore', { path: join(elsewhere, 'backup') })).rejects.toThrow('read-only');
  expect(contentsOf(folder)).toEqual(before);
});

test("a damaged sample is named as such, and the user's ledger stays open", async () => {
  const { call, folder, ledgerPath } = scratchLedger();
  writeFileSync(join(folder, 'synthetic-sample-2.carhire'), RATES);
  await expect(call('showSample', { show: true })).rejects.toThrow('synthetic-sample-2.carhire is not a ledger');
  expect(await call('status', {})).toMatchObject({ path: ledgerPath, sample: false });
});
