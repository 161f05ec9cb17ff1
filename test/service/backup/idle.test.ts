// A copy of the ledger's own file, without its write-ahead log, taken while the ledger is open.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SECOND } from '../../support/review-month.ts';
import { ROAD_MONTH, scratchFolder, scratchLedger } from '../../support/scratch.ts';
import {
  contentsOf,
  FIXTURE_CENTS,
  feedOf,
  NAME,
  SOUND,
  startWindow,
  stateOf,
  withLedger,
  workedLedger,
} from './ledgers.ts';

const NOTE = 'Asked GOEM on Friday';
const DECISION = { ...ROAD_MONTH, selection: { ids: [SECOND] }, action: 'note', note: NOTE };
const A_FEW_SECONDS = 3000;

function copyOf(path) {
  const copyPath = join(scratchFolder(), NAME);
  copyFileSync(path, copyPath);
  return copyPath;
}

const holdsDecision = (path) =>
  withLedger(path, async ({ call }) => JSON.stringify(await call('findings', ROAD_MONTH)).includes(NOTE));

async function openWithFakeTimers(options = {}) {
  const { folder, path } = await workedLedger();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  return { ...scratchLedger({ ledgerPath: path, ...options }), folder, path };
}

test('a copy taken while the service idles holds the last decision, and no timer is left', async () => {
  const { call, path } = await openWithFakeTimers();
  await call('decide', DECISION);
  expect(await holdsDecision(copyOf(path))).toBe(false);
  await vi.advanceTimersByTimeAsync(A_FEW_SECONDS);
  expect(vi.getTimerCount()).toBe(0);
  expect(await holdsDecision(copyOf(path))).toBe(true);
  expect(await stateOf(copyOf(path))).toEqual({ ...SOUND, cents: FIXTURE_CENTS });
});

test('a steady run of calls does not put the checkpoint off', async () => {
  const { call, path } = await openWithFakeTimers();
  await call('decide', DECISION);
  for (let step = 0; step < 6; step += 1) {
    await vi.advanceTimersByTimeAsync(A_FEW_SECONDS / 6);
    await call('status', {});
  }
  expect(await holdsDecision(copyOf(path))).toBe(true);
});

test('a checkpoint that falls due during a call waits for it, and then takes in its changes', async () => {
  const { call, importFiles, path } = await openWithFakeTimers();
  await call('decide', DECISION);
  const copies = [];
  await importFiles({ 'feed.txt': feedOf(1) }, () => {
    vi.advanceTimersByTime(A_FEW_SECONDS);
    copies.push(copyOf(path));
  });
  await call('status', {});
  expect(await holdsDecision(copies.at(-1))).toBe(false);
  expect(await stateOf(copyOf(path))).toEqual({ ...SOUND, cents: FIXTURE_CENTS + 8500 });
});

test("a checkpoint that another program's read blocks is tried again without a further call", async () => {
  const { call, path } = await openWithFakeTimers();
  await call('status', {});
  const reader = new Sqlite(path).exec('BEGIN; SELECT count(*) FROM log');
  onTestFinished(() => void reader.close());
  await call('decide', DECISION);
  await vi.advanceTimersByTimeAsync(3 * A_FEW_SECONDS);
  expect(await holdsDecision(copyOf(path))).toBe(false);
  reader.exec('COMMIT');
  await vi.advanceTimersByTimeAsync(A_FEW_SECONDS);
  expect(await holdsDecision(copyOf(path))).toBe(true);
});

test('a restore reaches the file too', async () => {
  const { call, folder, path } = await openWithFakeTimers();
  await call('backup', { path: join(folder, 'monday') });
  await call('decide', DECISION);
  await vi.advanceTimersByTimeAsync(A_FEW_SECONDS);
  await call('restore', { path: join(folder, 'monday') });
  await vi.advanceTimersByTimeAsync(A_FEW_SECONDS);
  expect(await holdsDecision(copyOf(path))).toBe(false);
  expect(await stateOf(copyOf(path))).toEqual({ ...SOUND, cents: FIXTURE_CENTS });
});

test("a read-only service writes nothing, even with another program's change in the log", async () => {
  const { call, folder, path } = await openWithFakeTimers({ readOnly: true });
  const writer = new Sqlite(path).exec('CREATE TABLE other (x)');
  onTestFinished(() => void writer.close());
  const before = contentsOf(folder);
  await call('status', {});
  await vi.advanceTimersByTimeAsync(A_FEW_SECONDS);
  expect(vi.getTimerCount()).toBe(0);
  expect(contentsOf(folder)).toEqual(before);
});

test('the timer keeps no program alive, and closing clears it', async () => {
  const { call, close } = await openWithFakeTimers();
  const timers = vi.spyOn(globalThis, 'setTimeout');
  await call('status', {});
  const held = timers.mock.results.map(({ value }) => value.hasRef());
  timers.mockRestore();
  expect(held).toEqual([false]);
  await close();
  expect(vi.getTimerCount()).toBe(0);
});

test('a copy taken while `serve` idles holds the last decision', async () => {
  const { folder, path } = await workedLedger();
  const window = startWindow(folder, ['--today', '2026-04-10']);
  await window.call('decide', DECISION);
  await expect.poll(() => holdsDecision(copyOf(path)), { interval: 500, timeout: 100_000 }).toBe(true);
  expect(await stateOf(copyOf(path))).toEqual({ ...SOUND, cents: FIXTURE_CENTS });
});
