import { beforeEach, expect, test, vi } from 'vitest';
import { causeOf } from '../../../service/files/input/bytes.ts';
import { RefusedFile } from '../../../service/files/input/input-file.ts';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

/** What the reader does after it has read the file of each name. */
const faults = vi.hoisted(() => new Map<string, () => unknown>());

vi.mock('../../../service/files/input/read.ts', async (original) => {
  const real = await original<typeof import('../../../service/files/input/read.ts')>();
  const readInput: typeof real.readInput = async (file, kind, sink) => {
    await real.readInput(file, kind, sink);
    if (faults.has(file.name)) throw faults.get(file.name)?.();
  };
  return { ...real, readInput };
});

beforeEach(() => faults.clear());

const FILES = {
  'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]),
  'paid.csv': 'car,payer,month,hours,amount\nGOEM 1234,PVRR,2026-03,120,102.00\n',
  'rates.csv': RATES,
};
const tripped = () => new TypeError("Cannot read properties of undefined (reading 'rows')");
const fullDisk = () => Object.assign(new Error('database or disk is full'), { code: 'SQLITE_FULL' });

const blockerIn = async (ledger, month) =>
  (await ledger.call('summary', { road: 'PVRR', month })).blockers.find(({ kind }) => kind === 'unreadable-file');

test.each([tripped, () => 'text', () => null])('a reader that throws loses only its own file', async (fault) => {
  faults.set('paid.csv', fault);
  const ledger = scratchLedger();
  const { files } = await ledger.importFiles(FILES);
  expect(files).toMatchObject([{ added: 2 }, { added: 0, rejected: 1 }, { added: 1 }]);
  expect(files[1]?.problems[0]?.message).toMatch(/^The file could not be read, because something in it/);
  expect((await ledger.call('timeline', { car: 'GOEM 1234', month: '2026-03' })).statementLines).toEqual([]);
  expect((await ledger.call('payables', ROAD_MONTH)).totalCents).toBe(8500);
});

test('an error in a library is not given as the cause', () => {
  expect(causeOf(tripped())).not.toContain('undefined');
  expect(causeOf(new Error('unexpected end of file'))).toBe('unexpected end of file');
});

test('a full disk, or a cancel that a reader took for a fault, undoes the whole import', async () => {
  const ledger = scratchLedger();
  faults.set('rates.csv', fullDisk);
  await expect(ledger.importFiles(FILES)).rejects.toThrow(/full/);
  faults.set('rates.csv', () => {
    ledger.cancel();
    return new RefusedFile('Damaged.');
  });
  await expect(ledger.importFiles({ 'rates.csv': RATES })).rejects.toThrow('Canceled');
  expect((await ledger.call('imports', {})).count).toBe(0);
});

test('a stored statement that can no longer be read blocks its own months until it can', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles(FILES);
  faults.set('paid.csv', tripped);
  for (const _ of ['first', 'again']) {
    await ledger.call('rebuild', {});
    expect((await blockerIn(ledger, '2026-03')).message).toMatch(/^paid\.csv \(import 1\) can no longer.*Remove/);
    expect(await blockerIn(ledger, '2026-02')).toBeUndefined();
  }
  expect((await ledger.call('payables', ROAD_MONTH)).totalCents).toBe(8500);
  faults.clear();
  await ledger.call('rebuild', {});
  expect(await blockerIn(ledger, '2026-03')).toBeUndefined();
  expect((await ledger.call('imports', {})).imports[0]?.files[1]).toMatchObject({ added: 1, rejected: 0 });
});

test('any other such file blocks every month until it is removed, and a full disk undoes the rebuild', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles(FILES);
  faults.set('feed.txt', fullDisk);
  await expect(ledger.call('rebuild', {})).rejects.toThrow(/full/);
  expect(await blockerIn(ledger, '2026-03')).toBeUndefined();
  faults.set('feed.txt', tripped);
  await ledger.call('rebuild', {});
  expect(await blockerIn(ledger, '2025-11')).toMatchObject({ count: 1 });
  await ledger.call('removeImport', { id: 1 });
  expect(await blockerIn(ledger, '2025-11')).toBeUndefined();
});
