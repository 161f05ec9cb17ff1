import { accessSync, mkdirSync, readdirSync, statfsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { isShareName, isUnderNetworkMount } from '../../../db/file/shares.ts';
import { syncServiceOf } from '../../../service/runtime/places.ts';
import { RATES, scratchFolder, scratchLedger } from '../../support/scratch.ts';
import {
  FIXTURE_CENTS,
  feedOf,
  isWindows,
  NAME,
  payableCents,
  run,
  withLedger,
  workedLedger,
} from '../backup/ledgers.ts';

// A test can mount no share, and root may write to any file.
vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, statfsSync: vi.fn(fs.statfsSync), accessSync: vi.fn(fs.accessSync) };
});
afterEach(() => void vi.resetAllMocks());

test.each([
  ['C:\\Users\\clerk\\OneDrive - Pine Valley\\Documents\\a.carhire', 'OneDrive'],
  ['/Users/clerk/Library/CloudStorage/OneDrive-Personal/a.carhire', 'OneDrive'],
  ['/home/clerk/Dropbox/a.carhire', 'Dropbox'],
  ['C:\\Users\\clerk\\Dropbox (Pine Valley)\\a.carhire', 'Dropbox'],
  ['G:\\My Drive\\a.carhire', 'Google Drive'],
  ['/Users/clerk/Library/Mobile Documents/com~apple~CloudDocs/a.carhire', 'iCloud'],
  ['C:\\Users\\clerk\\Box\\a.carhire', 'Box'],
  ['C:\\Users\\clerk\\Boxcars\\a.carhire', undefined],
  ['/home/clerk/ledgers/Dropbox', undefined],
])('%s is synced by %s', (path, service) => {
  expect(syncServiceOf(path)).toBe(service);
});

test.each([
  ['\\\\office\\accounts\\a.carhire', true],
  ['\\\\?\\UNC\\office\\accounts\\a.carhire', true],
  ['/run/user/1000/gvfs/smb-share:server=office,share=accounts/a.carhire', true],
  ['\\\\?\\C:\\accounts\\a.carhire', false],
  ['C:\\accounts\\a.carhire', false],
])('%s names a share: %s', (path, isShare) => {
  expect(isShareName(path)).toBe(isShare);
});

test("macOS's shares are told from its disks", () => {
  const mounts =
    '/dev/disk4s1 on /Volumes/Car hire 2 (exfat, local)\n//office/hire on /Volumes/Car hire (smbfs, nodev)\n';
  expect(isUnderNetworkMount('/Volumes/Car hire/a.carhire', mounts)).toBe(true);
  expect(isUnderNetworkMount('/Volumes/Car hire 2/a.carhire', mounts)).toBe(false);
});

test.skipIf(isWindows)('the command warns once of a synced folder, even through a link', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'Dropbox'));
  symlinkSync('Dropbox', join(folder, 'ledgers'));
  writeFileSync(join(folder, 'rates.csv'), RATES);
  const { stdout, stderr } = await run(folder, ['import', 'rates.csv', '--json', '--ledger', join('ledgers', NAME)]);
  expect(stderr).toMatch(/^carhire: This ledger is in a folder that Dropbox syncs.*\n$/);
  expect(JSON.parse(stdout).added).toBe(1);
});

test.skipIf(process.platform !== 'linux')('a ledger on a share is warned of, and has no write-ahead log', async () => {
  const [{ folder, path }, backup] = [await workedLedger(), await workedLedger()];
  expect((await withLedger(path, ({ call }) => call('status', {}))).warnings).toEqual([]);
  statfsSync.mockReturnValue({ type: 0xff534d42 });
  const ledger = scratchLedger({ ledgerPath: path });
  await ledger.importFiles({ 'feed.txt': feedOf(1) });
  expect((await ledger.call('status', {})).warnings).toEqual([expect.stringContaining('network share')]);
  expect(readdirSync(folder)).toEqual([NAME]);
  await ledger.call('restore', { path: backup.path });
  expect(await payableCents(ledger)).toBe(FIXTURE_CENTS);
  expect(readdirSync(folder).sort()).toEqual([NAME, `${NAME}.before-restore.backup`]);
});

test('once a protected ledger may be written, changes go to it and not to the working copy', async () => {
  const { path } = await workedLedger();
  accessSync.mockImplementation(() => {
    throw new Error('EACCES');
  });
  const { call, close } = scratchLedger({ ledgerPath: path });
  await expect(call('chooseRoad', { road: 'NS' })).rejects.toThrow('you may not write to it');
  accessSync.mockReset();
  await call('chooseRoad', { road: 'NS' });
  await close();
  expect(await withLedger(path, (again) => again.call('status', {}))).toMatchObject({ road: 'NS', readOnly: false });
});
