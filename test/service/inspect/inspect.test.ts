import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { commandIn } from '../../support/command.ts';
import { message, RATES, RECEIPT, ROAD_MONTH, ROOT, scratchLedger, writeFiles } from '../../support/scratch.ts';

const TOUR = readFileSync(join(ROOT, 'samples/messages/synthetic-tour.txt'), 'latin1');
const SOUND = message('TRAIN62', 1, [RECEIPT]);

test('inspect gives each record its fields, says what an error reply means, and fails on faults', () => {
  const { run, json } = commandIn({ 'tour.txt': TOUR, 'sound.txt': `Subject: feed\n${SOUND}` });
  const { messages, problems } = json('inspect', 'tour.txt');
  expect(messages.map(({ type }) => type)).toEqual(['TRAIN62', 'TRAIN50', 'SWRPY87', 'REPLY87', 'TRAIN82', 'TRAIN74']);
  expect(messages[0].records[1]).toMatchObject({
    line: 2,
    car: 'GOEM 7734',
    fields: { mark: 'GOEM', number: 7734, from: 'PVRR', to: 'CSXT', splc: '380000', at: '2026-03-06T14:05', code: 'V' },
  });
  expect(messages[0].records[2].layout).toContainEqual(
    expect.objectContaining({
      key: 'at',
      first: 34,
      last: 43,
      value: null,
      fault: expect.stringContaining('exception 03'),
    }),
  );
  expect(messages[1].records[1].exceptions).toEqual([expect.stringMatching(/the location \(SPLC\).*no junction/)]);
  expect(messages[3].records[2].layout.at(-1)).toMatchObject({ text: 'BRAK', meaning: 'brakes' });
  expect(messages[5].records[1]).toMatchObject({ text: '*0001GOEM007738 NS', faults: [] });
  expect(problems).toMatchObject([
    { line: 3, code: '03' },
    { line: 5, code: '06' },
  ]);

  const readable = run('inspect', 'tour.txt', '--faults');
  expect(readable.status).toBe(1);
  expect(readable.stdout).toContain(`-2602301040-A-V-A\n${' '.repeat(9 + 33)}^^^^^^^^^^\n`);
  expect(readable.stdout).not.toContain('GOEM007734');
  const sound = run('inspect', 'sound.txt', '--json');
  expect([sound.status, JSON.parse(sound.stdout)]).toMatchObject([
    0,
    { messages: [{ type: 'TRAIN62' }], problems: [], notes: [{ line: 1 }] },
  ]);
  expect(run('inspect', 'absent.txt').status).toBe(2);
  expect(run('imports').stderr).toMatch(/no ledger/i);
});

async function inspected(name, content) {
  const ledger = scratchLedger();
  const [path] = writeFiles(ledger.folder, { [name]: content });
  const held = await ledger.call('inspect', { path });
  return { ledger, held, call: (call, args = {}) => ledger.call(call, { inspection: held.inspection, ...args }) };
}

test.each([
  ['packed', 'tour.txt.gz', gzipSync(TOUR)],
  ['in UTF-16', 'tour.txt', Buffer.from(`\ufeff${TOUR.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['with no line breaks', 'tour.txt', TOUR.replaceAll('\n', '')],
])('a feed %s has the same records', async (_, name, content) => {
  const plain = await inspected('tour.txt', TOUR);
  const other = await inspected(name, content);
  expect(await other.call('inspectedRecords')).toEqual(await plain.call('inspectedRecords'));
});

test.each([
  [RATES, /a table \(rates\)/],
  ['Dear clerk,\nHello.\n', /no TRAIN II records/],
  ['', /empty/],
])('%j is no feed, which is a fault', async (content, cause) => {
  const { held } = await inspected('file.txt', content);
  expect(held).toMatchObject({
    recordCount: 0,
    faultCount: 1,
    fileProblems: [{ file: 'file.txt', message: expect.stringMatching(cause) }],
  });
});

test('any page of a long feed is at hand, and the next fault goes round', async () => {
  const groups = Array.from({ length: 3000 }, (_, index) =>
    index % 1400 === 5 ? RECEIPT.replace('0302', '0230') : RECEIPT,
  );
  const { call } = await inspected('long.txt', SOUND + message('TRAIN62', 2, groups));
  const { count, records } = await call('inspectedRecords', { message: 1, offset: 2806, limit: 1 });
  expect([count, records]).toMatchObject([3002, [{ line: 2810, fields: { groupNumber: 2806, at: null } }]]);
  expect(await call('recordOnLine', { line: 1410 })).toEqual({ message: 1, place: 1406 });
  const next = (place, backwards) => call('nextFault', { from: { message: 1, place }, backwards });
  const places = await Promise.all([next(0), next(6), next(2806), next(6, true), next(2000, true)]);
  expect(places.map(({ place }) => place)).toEqual([6, 1406, 6, 2806, 1406]);
  await expect(call('inspectedRecords', { inspection: 'gone' })).rejects.toThrow(/Open this one again/);
});

test('an imported reply pays the missing hours once, in either order, and the timeline says where they came from', async () => {
  const [advices, , reply, events] = TOUR.split(/(?=#)/);
  const files = [{ 'advices.txt': advices }, { 'reply.txt': reply + events }, { 'again.txt': reply }];
  for (const order of [files, files.toReversed()]) {
    const ledger = scratchLedger();
    const results = [];
    for (const file of [{ 'rates.csv': RATES }, ...order]) results.push(await ledger.importFiles(file));
    expect(results.reduce((total, { repeated }) => total + repeated, 0)).toBe(2);
    expect((await ledger.call('payables', ROAD_MONTH)).lines[0]).toMatchObject({
      car: 'GOEM 7734',
      hours: 100,
      cents: 8500,
    });
    expect((await ledger.call('findings', ROAD_MONTH)).findings.filter(({ car }) => car)).toEqual([]);
    const timeline = (car) => ledger.call('timeline', { car, month: ROAD_MONTH.month, replay: true });
    expect((await timeline('GOEM 7734')).interchanges.map(({ why }) => why.includes('known only to the hour'))).toEqual(
      [true, false],
    );
    expect((await timeline('GOEM 7736')).events).toMatchObject([
      { kind: 'replied', at: '2026-03-09T13:00', why: expect.stringContaining('moves no hours') },
      { kind: 'movement', why: expect.stringContaining('CHICAGO IL') },
    ]);
  }
});
