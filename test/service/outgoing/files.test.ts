import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commandIn } from '../../support/command.ts';
import { message, ROAD_MONTH } from '../../support/scratch.ts';
import { FILES, NO_OPENING, ownMessage, request, SWITCH, SWITCH_IN_APRIL, switchingMonth } from './month.ts';

const numbersOf = ({ lines }) => lines.filter((line) => line.startsWith('#')).map((line) => line.slice(9, 20));

test('an unclaimed switch becomes a TRAIN10, and the TRAIN28 that posts it resolves the finding', async () => {
  const ledger = await switchingMonth();
  expect((await ledger.finding(SWITCH)).finding).toMatchObject({
    state: 'open',
    hours: 38,
    cents: 3230,
    written: null,
  });

  const { lines, path } = await ledger.write([SWITCH]);
  expect(lines).toEqual([
    expect.stringMatching(/^#PVRR {4}0043TRAIN10260410\d{4}RRDC {4}\/$/),
    // §5.4.1: number, switch road, SPLC, date, time, type, action, train, event source, reserved.
    ['*', '0001', 'PVRR', '352140000', '20260330', '1040', '80', '2', ' '.repeat(10), 'P', ' '.repeat(16)].join(''),
    // §5.4.2: car, status and end of part A, responsible road, status and end of part B.
    ['+', 'GOEM', '0000000001', 'L', '202604010915', 'NS  ', 'E', '202604021605'].join(''),
    '=0001SUM0001',
    '$0001EOM\xe6',
    '',
  ]);

  // Written is not sent: no fact has come of it.
  expect((await ledger.finding(SWITCH)).finding).toMatchObject({ state: 'open', written: 1 });
  const { events } = await ledger.call('timeline', { car: 'GOEM 1', month: '2026-03', replay: true });
  expect(events.filter(({ kind }) => kind === 'claim')).toEqual([]);

  const imported = await ledger.call('import', { paths: [path] });
  expect(imported).toMatchObject({ added: 1, rejected: 0, files: [{ problems: [] }] });
  const posted = '802PVRR352140NS  2603301040GOEM000001:L2604010915:E2604021605';
  await ledger.importFiles({ 'posted.txt': message('TRAIN28', 2, [posted], '2604102359') });
  expect(await ledger.finding(SWITCH)).toMatchObject({ finding: { state: 'resolved' }, files: [{ number: 1 }] });
  for (const month of ['2026-03', '2026-04'])
    expect((await ledger.call('findings', { ...ROAD_MONTH, month, family: 'transfer' })).findings).toEqual([]);

  await ledger.call('rebuild', {});
  expect((await ledger.finding(SWITCH)).finding).toMatchObject({ state: 'resolved', written: 1 });
  expect(await ledger.call('verify', {})).toEqual({ ok: true, problems: [] });
});

test("a switch over a month's end is written once, and shows on both findings", async () => {
  const ledger = await switchingMonth();
  await ledger.write([SWITCH]);
  expect((await ledger.finding(SWITCH_IN_APRIL)).finding).toMatchObject({ hours: 40, written: 1 });
  expect(await ledger.preview([SWITCH_IN_APRIL])).toMatchObject({
    items: [{ hindrance: 'repeat', text: 'File 1, out-1.txt, was written for it on 2026-04-10.' }],
    messages: [],
  });
  await expect(ledger.write([SWITCH_IN_APRIL])).rejects.toThrow('Nothing was written. File 1');
  expect((await ledger.write([SWITCH_IN_APRIL], { again: true })).lines[2]).toContain('L202604010915NS  E');
});

test('a switch that is in a reclaim is warned of, and a dismissed one is passed over', async () => {
  const ledger = await switchingMonth();
  await ledger.call('gather', { ...ROAD_MONTH, selection: { ids: [SWITCH] } });
  expect((await ledger.preview([SWITCH_IN_APRIL])).items[0].warnings).toEqual([expect.stringContaining('Reclaim 1')]);
  await ledger.call('decide', { ...ROAD_MONTH, selection: { ids: [NO_OPENING] }, action: 'dismiss', note: 'Known' });
  expect((await ledger.preview([NO_OPENING])).items).toMatchObject([{ text: 'It is dismissed.' }]);
});

test('numbers run on from imported and written messages, obey the user and wrap', async () => {
  const ledger = await switchingMonth();
  const both = async (more) => numbersOf(await ledger.write([SWITCH, NO_OPENING], { again: true, ...more }));
  expect(await both()).toEqual(['0043TRAIN10', '0044QUERY87']);
  expect(await both()).toEqual(['0045TRAIN10', '0046QUERY87']);

  // Another system sent 0300 the day before, which the ledger learns only now.
  const departure = 'PVRR352140000202604091600162          Y';
  await ledger.importFiles({ 'late.txt': ownMessage(300, '2604091700', departure, 'GOEM000003L') });
  expect((await ledger.preview([SWITCH])).nextNumber).toBe(301);
  expect((await ledger.preview([SWITCH], { nextNumber: 300 })).numbering).toContain('0300 may have been used');

  expect(await both({ nextNumber: 9999 })).toEqual(['9999TRAIN10', '0001QUERY87']);
  expect(await both()).toEqual(['0002TRAIN10', '0003QUERY87']);
  await expect(both({ nextNumber: 10_000 })).rejects.toThrow('from 1 to 9999');
});

test('a query imports with no problem, and moves no number on', async () => {
  const ledger = await switchingMonth();
  const { path } = await ledger.write([NO_OPENING]);
  const imported = await ledger.call('import', { paths: [path] });
  expect(imported).toMatchObject({ rejected: 0, files: [{ kind: 'train2', problems: [] }] });
  expect((await ledger.preview([SWITCH])).nextNumber).toBe(44);
});

test('the log has the hash, and a read-only ledger saves the same bytes but writes nothing new', async () => {
  const ledger = await switchingMonth();
  const { path } = await ledger.write([SWITCH, NO_OPENING]);
  const sha256 = createHash('sha256').update(readFileSync(path)).digest('hex');
  expect((await ledger.call('log', { action: 'messages written' })).entries).toMatchObject([
    { detail: expect.stringMatching(new RegExp(`^File 1, out-1.txt: PVRR's messages 0043 to 0044, .* ${sha256}\\.$`)) },
  ]);

  const auditor = await switchingMonth({ ledgerPath: ledger.ledgerPath, readOnly: true, today: '2026-06-01' });
  const copy = join(auditor.folder, 'copy.txt');
  await auditor.call('saveWrittenFile', { number: 1, path: copy });
  expect(readFileSync(copy)).toEqual(readFileSync(path));
  await expect(auditor.write([NO_OPENING], { again: true })).rejects.toThrow('read-only');
  expect(readdirSync(auditor.folder)).toEqual(['copy.txt']);
});

test('there is no record without its file, and no file without its record', async () => {
  const ledger = await switchingMonth();
  await expect(ledger.write([SWITCH], { path: join(ledger.folder, 'feed.txt', 'x.txt') })).rejects.toThrow(
    'could not be written',
  );
  await expect(ledger.write([SWITCH], { path: ledger.ledgerPath })).rejects.toThrow('the ledger itself');
  await expect(ledger.write([SWITCH], { digest: (await ledger.preview([NO_OPENING])).digest })).rejects.toThrow(
    'changed since the preview',
  );

  const { exec } = Sqlite.prototype;
  const path = join(ledger.folder, 'lost.txt');
  const failing = vi.spyOn(Sqlite.prototype, 'exec').mockImplementation(function (sql) {
    if (sql === 'COMMIT' && existsSync(path)) throw new Error('The commit failed.');
    return exec.call(this, sql);
  });
  onTestFinished(() => failing.mockRestore());
  await expect(ledger.write([SWITCH], { path })).rejects.toThrow('The commit failed.');
  expect(existsSync(path)).toBe(false);

  expect(await ledger.call('writtenFiles', { road: 'PVRR' })).toEqual({ count: 0, files: [] });
  expect((await ledger.call('log', { action: 'messages written' })).count).toBe(0);
  expect(await ledger.preview([SWITCH])).toMatchObject({ readyCount: 1, nextNumber: 43 });
});

test('a file that was altered in the ledger is not saved, and fails the check', async () => {
  const ledger = await switchingMonth();
  const { path } = await ledger.write([SWITCH]);
  new Sqlite(ledger.ledgerPath).exec("UPDATE outgoing_file SET content = replace(content, 'NS  ', 'UP  ')").close();
  await expect(ledger.call('saveWrittenFile', { number: 1, path })).rejects.toThrow('has been altered');
  expect((await ledger.call('verify', {})).problems).toEqual([expect.stringContaining('written messages')]);
});

test('a correction, once imported, takes the place of its report', async () => {
  const ledger = await switchingMonth();
  const car = { road: 'PVRR', car: 'GOEM 3' };
  const { reports } = await ledger.call('openReports', car);
  expect(reports).toMatchObject([{ at: '2026-04-09T14:00', closesAt: '2026-04-14T14:00', rejected: false }]);
  const [{ id }] = reports;
  const answers = { [id]: { at: '2026-04-09 11:30', status: 'e' } };
  const { path } = await ledger.write([SWITCH], { ...request([SWITCH]), about: { car: car.car, report: id }, answers });
  expect(await ledger.call('import', { paths: [path] })).toMatchObject({ added: 2, files: [{ problems: [] }] });
  expect((await ledger.call('openReports', car)).reports.map(({ title }) => title)).toEqual([
    'receipt from NS on 2026-04-09 11:30 at 352140, empty',
  ]);
});

test('the command previews, writes, lists and saves again', () => {
  const { folder, run, json } = commandIn(FILES);
  run('import', ...Object.keys(FILES));
  const write = ['write', '--today', '2026-04-10', '--road', 'PVRR'];
  const switches = [...write, '--month', '2026-03', '--kind', 'rule5-unclaimed', '--out', 'a.txt'];
  expect(run(...switches, '--dry-run')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('47 hours loaded'),
  });
  expect(existsSync(join(folder, 'a.txt'))).toBe(false);
  expect(json(...switches).file).toMatchObject({ number: 1, messages: 'message 0043' });
  expect(run(...switches)).toMatchObject({ status: 1, stdout: expect.stringContaining('Give --again') });
  expect(run(...switches, '--again')).toMatchObject({ status: 2, stderr: expect.stringContaining('a.txt exists') });
  expect(run(...write, '--month', '2026-03', NO_OPENING, '--splc', '352140', '--dry-run')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('does not take the option --splc'),
  });

  const report = ['--car', 'goem3', '--report', '2026-04-09T14:00', '--partner', 'csxt', '--out', 'b.txt'];
  expect(run(...write, ...report).stdout).toContain('Add the receipt from CSXT');
  expect(json('written', '--road', 'PVRR').files.map(({ name }) => name)).toEqual(['b.txt', 'a.txt']);
  run('save-written', '1', '--out', 'c.txt');
  expect(readFileSync(join(folder, 'c.txt'))).toEqual(readFileSync(join(folder, 'a.txt')));
}, 60_000);
