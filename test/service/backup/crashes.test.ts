// Real processes, stopped at a stage of their progress or at a given byte of a write.
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MIGRATIONS } from '../../../db/migrations/index.ts';
import { RATES, ROAD_MONTH, scratchFolder } from '../../support/scratch.ts';
import {
  FIXTURE_CENTS,
  feedOf,
  firstFormatLedger,
  formatAt,
  isWindows,
  MARCH,
  NAME,
  run,
  SOUND,
  stateOf,
  withLedger,
  workedLedger,
} from './ledgers.ts';

const CARS = 2500;
const NONE = { ...SOUND, cents: FIXTURE_CENTS };
const WHOLE = { ...SOUND, cents: FIXTURE_CENTS + CARS * 8500 };
const RECONCILE = ['reconcile', 'feed.txt', ...MARCH, '--out', 'out'];
const FAILED = { status: 2, stderr: expect.stringMatching(/^carhire: .*disk .*full.*Nothing was changed\.\n$/) };
const KILLED = { signal: 'SIGXFSZ' };
const ENDS = [
  ['fails', false, FAILED],
  ['is killed', true, KILLED],
];

async function awaitingImport(cars = CARS) {
  const ledger = await workedLedger();
  writeFileSync(join(ledger.folder, 'feed.txt'), feedOf(cars));
  return ledger;
}

describe.skipIf(isWindows)('an import', () => {
  test.each([
    ['Reading', NONE],
    ['Storing', NONE],
    ['Computing', WHOLE],
  ])('that is killed while %s is whole or absent', async (stage, state) => {
    const { folder, path } = await awaitingImport();
    expect(await run(folder, RECONCILE, { at: [stage, 'SIGKILL'] })).toMatchObject({ signal: 'SIGKILL' });
    expect(await stateOf(path)).toEqual(state);
  });

  test.each([
    ['Reading', 'SIGTERM', 'The ledger was not changed', NONE],
    ['Storing', 'SIGINT', 'The ledger was not changed', NONE],
    ['Computing', 'SIGINT', 'The import had already finished and was kept', WHOLE],
  ])('that is stopped while %s by %s says: %s', async (stage, signal, message, state) => {
    const { folder, path } = await awaitingImport();
    const stderr = expect.stringContaining(`Canceled. ${message}.`);
    expect(await run(folder, RECONCILE, { at: [stage, signal] })).toMatchObject({ signal, stderr });
    expect(readdirSync(folder).sort()).toEqual(['feed.txt', 'out', NAME]);
    expect(await stateOf(path)).toEqual(state);
  });

  test.each(ENDS)('whose commit %s part of the way leaves nothing, and can be made again', async (_, dies, ending) => {
    const { folder, path } = await awaitingImport();
    expect(await run(folder, ['import', 'feed.txt'], { limitBytes: 100_000, dies })).toMatchObject(ending);
    expect(await stateOf(path)).toEqual(NONE);
    await withLedger(path, ({ call }) => call('import', { paths: [join(folder, 'feed.txt')] }));
    expect(await stateOf(path)).toEqual(WHOLE);
  });

  test.each([
    ['fails', false, { status: 0, stderr: expect.stringContaining('-wal. Keep that file with the ledger') }],
    ['is killed', true, KILLED],
  ])('whose move from the write-ahead log into the ledger %s is whole', async (_, dies, ending) => {
    const { folder, path } = await awaitingImport(300);
    const limitBytes = statSync(path).size + 5000;
    expect(await run(folder, ['import', 'feed.txt'], { limitBytes, dies })).toMatchObject(ending);
    expect(existsSync(`${path}-wal`)).toBe(true);
    const state = { ...SOUND, cents: FIXTURE_CENTS + 300 * 8500 };
    expect(await stateOf(path, { readOnly: true })).toEqual(state);
    expect(await stateOf(path)).toEqual(state);
    expect(readdirSync(folder).sort()).toEqual(['feed.txt', NAME]);
  });
});

describe.skipIf(isWindows)('posting a run', () => {
  const POST = ['settle', ...MARCH, '--post', '--reason', 'Test'];
  const stateOfRuns = async ({ call }) => ({
    ...(await call('verify', {})),
    totals: (await call('runs', { road: 'PVRR' })).runs.map(({ totalCents }) => totalCents),
    isClosed: (await call('summary', ROAD_MONTH)).closing !== null,
    leftCents: (await call('draftRun', ROAD_MONTH)).totalCents,
  });

  test.each([
    ['as it begins to write', { at: ['Writing', 'SIGKILL'] }, 'SIGKILL'],
    ['early in its commit', { limitBytes: 40_000, dies: true }, 'SIGXFSZ'],
    ['late in its commit', { limitBytes: 150_000, dies: true }, 'SIGXFSZ'],
  ])('that is killed %s leaves no trace, and can be done again', async (_, stop, signal) => {
    const folder = scratchFolder();
    const path = join(folder, NAME);
    const fill = async (ledger) => {
      await ledger.importFiles({ 'feed.txt': feedOf(1000), 'rates.csv': RATES });
      return stateOfRuns(ledger);
    };
    const unposted = { ...SOUND, totals: [], isClosed: false, leftCents: 8_500_000 };
    expect(await withLedger(path, fill, { mustExist: false })).toEqual(unposted);
    expect(await run(folder, POST, stop)).toMatchObject({ signal });
    expect(await withLedger(path, stateOfRuns)).toEqual(unposted);
    await withLedger(path, ({ call }) => call('postRun', { ...ROAD_MONTH, reason: 'Test' }));
    expect(await withLedger(path, stateOfRuns)).toEqual({
      ...SOUND,
      totals: [8_500_000],
      isClosed: true,
      leftCents: 0,
    });
  });
});

describe.skipIf(isWindows).each(ENDS)('a write that %s', (_, dies, ending) => {
  test('while a ledger is created leaves no ledger', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'feed.txt'), feedOf(1));
    expect(await run(folder, ['import', 'feed.txt'], { limitBytes: 10_000, dies })).toMatchObject(ending);
    expect(existsSync(join(folder, NAME))).toBe(false);
    await withLedger(join(folder, NAME), ({ call }) => call('status', {}), { mustExist: false });
    expect(readdirSync(folder).sort()).toEqual(['feed.txt', NAME]);
  });

  test.each([
    ['the backup before a migration', -4096],
    ['a migration', 4096],
  ])('in %s leaves the old format', async (_step, spareBytes) => {
    const { folder, path } = await firstFormatLedger();
    const limitBytes = statSync(path).size + spareBytes;
    expect(await run(folder, ['imports'], { limitBytes, dies })).toMatchObject(ending);
    expect(formatAt(path)).toBe(1);
    expect(existsSync(`${path}.format-1.backup`)).toBe(spareBytes > 0);
    expect(await stateOf(path)).toEqual(NONE);
    expect(formatAt(path)).toBe(MIGRATIONS.length);
    expect(readdirSync(folder).filter((name) => name.includes('.part'))).toEqual([]);
  });

  test('in a backup leaves the earlier backup', async () => {
    const { folder, path } = await workedLedger();
    const backup = join(folder, 'backup');
    writeFileSync(backup, 'earlier');
    expect(await run(folder, ['backup', 'backup', '--replace'], { limitBytes: 50_000, dies })).toMatchObject(ending);
    expect(readFileSync(backup, 'utf8')).toBe('earlier');
    await withLedger(path, ({ call }) => call('backup', { path: backup }));
    expect(readdirSync(folder).sort()).toEqual(['backup', NAME]);
  });

  test('in a restore leaves the ledger', async () => {
    const { folder, path } = await awaitingImport();
    const backup = join(folder, 'backup');
    copyFileSync(path, backup);
    await withLedger(backup, ({ call }) => call('import', { paths: [join(folder, 'feed.txt')] }));
    // The backup's pages take more room in the write-ahead log than they do in a file of their own.
    const limits = { limitBytes: statSync(backup).size + 512, dies, env: { TMPDIR: scratchFolder() } };
    expect(await run(folder, ['restore', 'backup'], limits)).toMatchObject(ending);
    expect(await stateOf(`${path}.before-restore.backup`)).toEqual(NONE);
    expect(await stateOf(path)).toEqual(NONE);
  });
});

test.skipIf(isWindows)("a killed restore's working copy is cleared away by the next command", async () => {
  const { folder, path } = await workedLedger();
  const env = { TMPDIR: scratchFolder() };
  copyFileSync(path, join(folder, 'backup'));
  await run(folder, ['restore', 'backup'], { at: ['Writing', 'SIGKILL'], env });
  expect(readdirSync(env.TMPDIR)).toEqual([expect.stringMatching(/^carhire-copy-/)]);
  expect((await run(folder, ['log'], { env })).stdout).not.toContain('Restored');
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});
