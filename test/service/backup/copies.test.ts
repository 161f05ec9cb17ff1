import { copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../../db/migrations/index.ts';
import { RATES, scratchFolder, scratchLedger } from '../../support/scratch.ts';
import {
  alter,
  contentsOf,
  damage,
  FIXTURE_CENTS,
  feedOf,
  firstFormatLedger,
  formatAt,
  NAME,
  payableCents,
  SOUND,
  stateOf,
  withLedger,
  workedLedger,
} from './ledgers.ts';

const WORKED = { ...SOUND, cents: FIXTURE_CENTS };
const restore = (ledgerPath, path) => withLedger(ledgerPath, ({ call }) => call('restore', { path }));

test('a closed ledger is one file, which opens anywhere', async () => {
  const { folder, path } = await workedLedger();
  await withLedger(path, ({ importFiles }) => importFiles({ 'more.txt': feedOf(1) }));
  expect(readdirSync(folder)).toEqual([NAME]);
  const copy = join(scratchFolder(), "März '26 #1.carhire");
  copyFileSync(path, copy);
  expect(await stateOf(copy)).toEqual({ ...SOUND, cents: FIXTURE_CENTS + 8500 });
});

test('an upgrade from format 1 keeps everything, and a backup of the ledger as it was', async () => {
  const { path } = await firstFormatLedger();
  expect(await withLedger(path, payableCents)).toBe(FIXTURE_CENTS);
  const backup = `${path}.format-1.backup`;
  expect([formatAt(path), formatAt(backup)]).toEqual([MIGRATIONS.length, 1]);
  expect([await stateOf(path), await stateOf(backup)]).toEqual([WORKED, WORKED]);
});

test('a backup in an older format is restored onto a new computer, and is left as it is', async () => {
  const backup = await firstFormatLedger();
  const before = contentsOf(backup.folder);
  const path = join(scratchFolder(), NAME);
  expect(await restore(path, backup.path)).toEqual({ path, keptAs: null });
  expect(await stateOf(path)).toEqual(WORKED);
  expect(contentsOf(backup.folder)).toEqual(before);
});

test.each([
  ['has a damaged page', (path) => damage(path, 'source_chunk')],
  ['is cut short', (path) => truncateSync(path, 10_000)],
  ['is empty', (path) => truncateSync(path)],
  ['has lost its header', (path) => writeFileSync(path, readFileSync(path).fill(0, 0, 512))],
])('a restore keeps, byte for byte, a ledger that %s', async (_, spoil) => {
  const [{ path }, backup] = [await workedLedger(), await workedLedger()];
  spoil(path);
  const spoilt = readFileSync(path);
  const { keptAs } = await restore(path, backup.path);
  expect(readFileSync(keptAs).equals(spoilt)).toBe(true);
  expect(await stateOf(path)).toEqual(WORKED);
});

const UNUSABLE = [
  ['another program', (path) => alter(path, 'PRAGMA application_id = 0')],
  ['a newer Car Hire Ledger', (path) => alter(path, 'PRAGMA user_version = 999')],
];

test.each([
  ...UNUSABLE,
  ['is not a ledger', (path) => writeFileSync(path, RATES)],
  ['is empty', (path) => truncateSync(path)],
  ['is damaged', (path) => damage(path, 'reclaim_item_by_car')],
  ['is damaged', (path) => alter(path, "UPDATE source_chunk SET deflated = x'ffff'")],
])('a file is not restored when the message says: %s', async (cause, spoil) => {
  const [{ folder, path }, backup] = [await workedLedger(), await workedLedger()];
  spoil(backup.path);
  const before = contentsOf(folder);
  const { message } = await restore(path, backup.path).catch((error) => error);
  expect([message.startsWith(backup.path), message]).toEqual([true, expect.stringContaining(cause)]);
  expect(contentsOf(folder)).toEqual(before);
});

test.each(UNUSABLE)('nothing is restored over the file of %s', async (cause, spoil) => {
  const [{ folder, path }, backup] = [await workedLedger(), await workedLedger()];
  spoil(path);
  const before = contentsOf(folder);
  await expect(restore(path, backup.path)).rejects.toThrow(cause);
  expect(contentsOf(folder)).toEqual(before);
});

test.each(['backup', 'restore'])('a %s that is cancelled as it writes leaves everything as it was', async (name) => {
  const [{ folder, path }, other] = [await workedLedger(), await workedLedger()];
  const before = [contentsOf(folder), contentsOf(other.folder)];
  const cancelled = withLedger(path, ({ call, cancel }) =>
    call(name, { path: other.path }, ({ stage }) => stage === 'writing' && cancel()),
  );
  await expect(cancelled).rejects.toThrow('Canceled');
  expect([contentsOf(folder), contentsOf(other.folder)]).toEqual(before);
});

test('a backup never takes the place of the ledger, of its write-ahead log or of a ledger in use', async () => {
  const [{ call, ledgerPath }, other] = [scratchLedger(), scratchLedger()];
  await other.call('status', {});
  for (const path of [ledgerPath, `${ledgerPath}-wal`])
    await expect(call('backup', { path })).rejects.toThrow('the ledger itself');
  await expect(call('backup', { path: other.ledgerPath })).rejects.toThrow('in use');
});

test('a damaged ledger does not replace a good backup', async () => {
  const [{ path }, backup] = [await workedLedger(), await workedLedger()];
  damage(path, 'source_chunk');
  const attempt = withLedger(path, ({ call }) => call('backup', { path: backup.path }));
  await expect(attempt).rejects.toThrow(`No backup was made. ${path} is damaged`);
  expect(await stateOf(backup.path)).toEqual(WORKED);
});
