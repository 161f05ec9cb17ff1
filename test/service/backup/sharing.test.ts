// The window and the command line, as real processes on one ledger.
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SECOND } from '../../support/review-month.ts';
import { ROAD_MONTH, scratchFolder } from '../../support/scratch.ts';
import {
  damage,
  FIXTURE_CENTS,
  feedOf,
  firstFormatLedger,
  isWindows,
  lock,
  MARCH,
  NAME,
  payableCents,
  run,
  SOUND,
  start,
  startWindow,
  withLedger,
  workedLedger,
} from './ledgers.ts';

const WAITING = 'Waiting for another program';
const TODAY = ['--today', '2026-04-10'];
const DONE = { status: 0 };

test('the window and an auditor follow an import, a backup and a restore from the command line', async () => {
  const { folder } = await workedLedger();
  writeFileSync(join(folder, 'feed.txt'), feedOf(1));
  const [window, auditor] = [startWindow(folder, TODAY), startWindow(folder, [...TODAY, '--read-only'])];
  const revisions = new Set();
  async function expectSeen(cents, revisionCount) {
    for (const one of [window, auditor]) {
      expect(await payableCents(one)).toBe(cents);
      revisions.add((await one.call('status')).revision);
    }
    expect(revisions.size).toBe(revisionCount);
  }
  await expectSeen(FIXTURE_CENTS, 1);
  expect(await run(folder, ['backup', 'monday'])).toMatchObject(DONE);
  await expectSeen(FIXTURE_CENTS, 1);
  expect(await run(folder, ['import', 'feed.txt'])).toMatchObject(DONE);
  await expectSeen(FIXTURE_CENTS + 8500, 2);
  const { keptAs } = JSON.parse((await run(folder, ['restore', 'monday', '--json'])).stdout);
  await expectSeen(FIXTURE_CENTS, 3);
  expect(await withLedger(keptAs, payableCents)).toBe(FIXTURE_CENTS + 8500);
  await window.call('decide', { ...ROAD_MONTH, selection: { ids: [SECOND] }, action: 'note', note: 'Asked GOEM' });
  expect((await run(folder, ['log'])).stdout).toMatch(/Asked GOEM.*\n.*Restored from monday/);
  expect(await window.call('verify')).toEqual(SOUND);
});

test.skipIf(isWindows)('the window follows a restore over its damaged ledger', async () => {
  const { folder, path } = await workedLedger();
  copyFileSync(path, join(folder, 'monday'));
  damage(path, 'source_chunk');
  const window = startWindow(folder, TODAY);
  expect((await window.call('verify')).ok).toBe(false);
  expect(await run(folder, ['restore', 'monday'])).toMatchObject(DONE);
  await window.call('chooseRoad', { road: 'NS' });
  expect(await window.call('verify')).toEqual(SOUND);
  expect((await run(folder, ['log'])).stdout).toMatch(/road is NS.*\n.*Restored from monday/);
});

test('while another program writes, a reader goes ahead, and a writer says that it waits', async () => {
  const { folder, path } = await workedLedger();
  writeFileSync(join(folder, 'feed.txt'), feedOf(1));
  const release = lock(path);
  const writer = start(folder, ['import', 'feed.txt']);
  expect(await run(folder, ['payables', ...MARCH])).toMatchObject({ status: 0, stderr: '' });
  await writer.says('stderr', WAITING);
  release();
  expect(await writer.ended).toMatchObject(DONE);
  expect(await withLedger(path, payableCents)).toBe(FIXTURE_CENTS + 8500);
});

test.skipIf(isWindows)('Ctrl+C ends a wait', async () => {
  const { folder, path } = await workedLedger();
  lock(path);
  const { child, says, ended } = start(folder, ['rebuild']);
  await says('stderr', WAITING);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ signal: 'SIGINT', stderr: expect.stringContaining('Canceled') });
});

test("a restore waits for another program's write, and keeps it in the ledger that it replaces", async () => {
  const { folder, path } = await workedLedger();
  copyFileSync(path, join(folder, 'monday'));
  const release = lock(path, `REPLACE INTO setting VALUES ('road', '"NS"')`);
  const { says, ended } = start(folder, ['restore', 'monday']);
  await says('stderr', WAITING);
  release();
  expect(await ended).toMatchObject(DONE);
  const roadIn = (file) => withLedger(file, async ({ call }) => (await call('status', {})).road);
  expect([await roadIn(path), await roadIn(`${path}.before-restore.backup`)]).toEqual(['PVRR', 'NS']);
});

test('two programs that wait to upgrade a ledger do it once', async () => {
  const { folder, path } = await firstFormatLedger();
  const release = lock(path);
  const both = [start(folder, ['imports']), start(folder, ['imports'])];
  for (const { says } of both) await says('stderr', WAITING);
  release();
  expect(await Promise.all(both.map(({ ended }) => ended))).toMatchObject([DONE, DONE]);
  expect(readdirSync(folder).filter((name) => name.endsWith('.backup'))).toEqual([`${NAME}.format-1.backup`]);
});

test('imports that start together into a new ledger are all kept', async () => {
  const folder = scratchFolder();
  for (const cars of [1, 2, 3]) writeFileSync(join(folder, `${cars}.txt`), feedOf(cars));
  const endings = await Promise.all([1, 2, 3].map((cars) => run(folder, ['import', `${cars}.txt`])));
  expect(endings).toMatchObject([DONE, DONE, DONE]);
  expect(await withLedger(join(folder, NAME), ({ call }) => call('status', {}))).toMatchObject({ fileCount: 3 });
});
