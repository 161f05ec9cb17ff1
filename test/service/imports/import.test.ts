import { createHash } from 'node:crypto';
import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchFolder, scratchLedger } from '../../support/scratch.ts';

const FEED = message('TRAIN62', 1, [RECEIPT, DELIVERY]);
const payable = async (ledger) => (await ledger.call('payables', ROAD_MONTH)).totalCents;
const logOf = async (ledger) => (await ledger.call('log', {})).entries;

test('the same file, or the same interchange in another format, is a repeat', async () => {
  const ledger = scratchLedger();
  expect(await ledger.importFiles({ 'a.txt': FEED, 'rates.csv': RATES })).toMatchObject({
    added: 3,
    repeated: 0,
    importId: 1,
  });
  expect(await ledger.importFiles({ 'copy.txt': FEED })).toMatchObject({ added: 0, repeated: 2, importId: null });
  expect(await ledger.importFiles({ 'b.txt': message('TRAIN63', 2, [RECEIPT]) })).toMatchObject({
    added: 0,
    repeated: 1,
    importId: 2,
  });
  expect(await payable(ledger)).toBe(8500);
  const { interchanges } = await ledger.call('timeline', { car: 'goem1234', month: '2026-03' });
  expect(interchanges[0].evidence).toMatchObject([
    { file: 'a.txt', line: 2 },
    { file: 'b.txt', line: 2 },
  ]);
});

test('an add that follows its delete is not a repeat', async () => {
  const notice = (action) => `81${action}PVRR380000NS  2603021040GOEM001234:L2603031040`;
  const feed = message('TRAIN28', 1, [notice(2), notice(2), notice(1), notice(2)]);
  expect(await scratchLedger().importFiles({ 'a.txt': feed })).toMatchObject({ added: 3, repeated: 1 });
});

test('a file is kept whole, and the ledger rebuilds from its own copy', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({ 'a.txt': FEED, 'rates.csv': RATES });
  rmSync(join(ledger.folder, 'a.txt'));
  await ledger.close();

  const db = new Sqlite(ledger.ledgerPath);
  const stored = db
    .prepare("SELECT sha256, deflated FROM source JOIN source_chunk ON source = id WHERE name = 'a.txt'")
    .get();
  db.exec("DELETE FROM derived_facts; UPDATE setting SET json = '0' WHERE name = 'derivation'").close();
  expect(inflateRawSync(stored.deflated).toString()).toBe(FEED);
  expect(stored.sha256).toBe(createHash('sha256').update(FEED).digest('hex'));

  expect(await payable(ledger)).toBe(8500);
  const { records } = await ledger.call('sourceLines', { source: 1, line: 3 });
  expect(records.at(-1).text).toBe(`*0002${DELIVERY}`);
});

test('results already computed follow each later import and removal, and the removal is logged', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({ 'a.txt': message('TRAIN62', 1, [RECEIPT]), 'rates.csv': RATES });
  expect(await payable(ledger)).toBe(710 * 85);
  const { importId } = await ledger.importFiles({ 'b.txt': message('TRAIN62', 3, [RECEIPT, DELIVERY]) });
  expect(await payable(ledger)).toBe(8500);
  expect((await ledger.call('findings', ROAD_MONTH)).findings).toMatchObject([{ kind: 'missing-message' }]);

  await ledger.call('removeImport', { id: importId });
  expect(await payable(ledger)).toBe(710 * 85);
  expect((await ledger.call('findings', ROAD_MONTH)).findings).toEqual([]);
  expect((await logOf(ledger))[0]).toMatchObject({
    action: 'import removed',
    detail: expect.stringContaining('b.txt'),
  });
  await expect(ledger.call('removeImport', { id: importId })).rejects.toThrow('no import 2');
});

test('a corrected table row replaces the earlier one, is logged, and gives way again when removed', async () => {
  const ledger = scratchLedger();
  const rates = (hourly) => `mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate\nGOEM,${hourly},0.85,0.10\n`;
  const mileage = (count) => `car,road,month,loaded_miles,empty_miles\nGOEM 1234,PVRR,2026-03,${count},0\n`;
  await ledger.importFiles({ 'a.txt': FEED, 'rates.csv': rates('0.85'), 'miles.csv': mileage(100) });
  expect(await payable(ledger)).toBe(9500);
  const { files, importId } = await ledger.importFiles({ 'rates2.csv': rates('0.90'), 'miles2.csv': mileage(200) });
  expect([await payable(ledger), files.map((file) => file.replaced)]).toEqual([11_000, [1, 1]]);
  const details = (await logOf(ledger)).map(({ detail }) => detail).join('\n');
  expect(details).toContain(
    'rates2.csv line 2 replaces rates.csv line 2, rates of GOEM: loaded hour rate from $0.85 to $0.90.',
  );
  expect(details).toContain('loaded miles from 100 to 200');
  await ledger.call('removeImport', { id: importId });
  expect(await payable(ledger)).toBe(9500);
});

test("a month's first statement line puts its other cars up for comparison", async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({ 'a.txt': FEED, 'rates.csv': RATES });
  const kinds = async () =>
    (await ledger.call('findings', ROAD_MONTH)).findings.map(({ kind, car }) => `${kind} ${car}`);
  expect(await kinds()).toEqual([]);
  const { importId } = await ledger.importFiles({
    's.csv': 'car,payer,month,hours,amount\nGOEM 9,PVRR,2026-03,1,0.85\n',
  });
  expect(await kinds()).toEqual(['underpaid GOEM 1234', 'overpaid GOEM 9']);
  await ledger.call('removeImport', { id: importId });
  expect(await kinds()).toEqual([]);
});

test('a file that is none of ours is refused, and the others are kept', async () => {
  const ledger = scratchLedger();
  const result = await ledger.importFiles({ 'a.txt': FEED, 'b.pdf': '%PDF-1.7\n', 'rates.csv': RATES });
  expect(result).toMatchObject({ added: 3, rejected: 1, files: [{}, { kind: 'unknown' }, {}] });
  expect((await ledger.call('status', {})).fileCount).toBe(2);
});

test('a folder that holds the ledger can be imported', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({ 'a.txt': FEED });
  expect(await ledger.call('import', { paths: [ledger.folder] })).toMatchObject({
    rejected: 0,
    files: [{ known: true }],
  });
});

test('a cancelled import leaves nothing', async () => {
  const ledger = scratchLedger();
  await ledger.call('status', {});
  await expect(ledger.importFiles({ 'a.txt': FEED, 'rates.csv': RATES }, () => ledger.cancel())).rejects.toThrow(
    'Canceled',
  );
  expect([(await ledger.call('status', {})).fileCount, await logOf(ledger)]).toEqual([0, []]);
});

test("one program sees another's import, and a closed ledger is one file", async () => {
  const first = scratchLedger();
  await first.importFiles({ 'a.txt': FEED });
  expect((await first.call('payables', ROAD_MONTH)).lines).toMatchObject([{ cents: null }]);
  const second = scratchLedger({ ledgerPath: first.ledgerPath });
  await second.importFiles({ 'rates.csv': RATES });
  expect(await payable(first)).toBe(8500);
  await Promise.all([first.close(), second.close()]);
  expect(readdirSync(first.folder).sort()).toEqual(['a.txt', 'test.carhire']);
});

test('a rebuild refuses a stored file that has lost a part, and keeps the results', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({ 'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]) });
  new Sqlite(ledger.ledgerPath).exec('DELETE FROM source_chunk').close();
  await expect(ledger.call('rebuild', {})).rejects.toThrow('copy of feed.txt is damaged');
  expect((await ledger.call('payables', ROAD_MONTH)).totalHours).toBe(100);
});

test('a record that an earlier release took, and a rebuild rejects, is logged and stops the month', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({ 'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY.replace('260306', '261306')]) });
  new Sqlite(ledger.ledgerPath).exec('UPDATE source SET added = 2, rejected = 0, problem_count = 0').close();
  await ledger.call('rebuild', {});
  await ledger.call('rebuild', {});
  expect((await ledger.call('summary', ROAD_MONTH)).blockers).toContainEqual(
    expect.objectContaining({ kind: 'rejected', count: 1 }),
  );
  expect((await ledger.call('imports', {})).imports[0].files).toMatchObject([{ added: 1, rejected: 1 }]);
  expect((await logOf(ledger)).filter(({ action }) => action === 'file read again')).toMatchObject([
    { detail: 'feed.txt now has 1 rejected record, where it had 0.' },
  ]);
});

test('no report is written over the ledger, under any of its names', async () => {
  const folder = scratchFolder();
  const ledger = scratchLedger({ ledgerPath: join(folder, 'books.csv') });
  await ledger.importFiles({ 'a.txt': FEED, 'rates.csv': RATES });
  symlinkSync(folder, join(ledger.folder, 'link'), 'junction');
  const path = join(ledger.folder, 'link', 'books.csv');
  await expect(ledger.call('export', { ...ROAD_MONTH, report: 'payables', path })).rejects.toThrow('the ledger itself');
});
