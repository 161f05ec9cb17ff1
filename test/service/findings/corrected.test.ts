// Cars 1 and 2 were on PVRR for 100 hours at $0.85, and were overpaid by 24 hours ($20.40) and 10 hours ($8.50).
import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import {
  delivery,
  FIRST,
  overpaidMonth,
  receipt,
  SECOND,
  statement,
  withShortcuts,
} from '../../support/review-month.ts';
import { message, RATES, ROAD_MONTH, scratchLedger, writeFiles } from '../../support/scratch.ts';

const user = userInfo().username;
const correctedIn = async (month) => (await month.call('corrected', ROAD_MONTH)).corrected;
const on = (month, today) => withShortcuts(scratchLedger({ ledgerPath: month.ledgerPath, today }));
const type = (month, car, hours, amount) =>
  month.call('editTable', {
    table: 'statement',
    cells: { car: `GOEM ${car}`, payer: 'PVRR', month: '2026-03', hours, amount, type: 'adjustment' },
  });
/** Railinc passes 24 more hours of car 1 to PVRR, which makes the 124 that it paid. */
const TRANSFER = {
  'later.txt': message('TRAIN28', 2, ['812CSXT380000PVRR2603061400GOEM000001:E2603071400'], '2604090700'),
};

async function seenMonth() {
  const month = await overpaidMonth();
  await month.findings();
  return month;
}

test('each finding names its own cause and its date, not the latest import or the day of the next look', async () => {
  const month = await seenMonth();
  await month.decide('dismiss', [SECOND], 'Agreed by phone');
  await type(on(month, '2026-04-12'), 2, '-10', '-8.50');
  await on(month, '2026-04-14').importFiles(TRANSFER);
  await on(month, '2026-04-16').importFiles({ 'other.csv': `${RATES}ABCD,1.00,1.00\n` });
  const later = on(month, '2026-04-30');
  const corrected = await correctedIn(later);
  expect(corrected).toMatchObject([
    {
      id: SECOND,
      originalCents: 850,
      decisions: [{ action: 'dismiss', note: 'Agreed by phone' }],
      causes: [{ origin: 'clerk', on: '2026-04-12', user, how: expect.stringContaining('-10 hours and -$8.50') }],
    },
    { id: FIRST, originalCents: 2040, causes: [{ origin: 'railinc', on: '2026-04-14' }] },
  ]);
  expect(corrected[1].causes[0].how).toMatch(/^TRAIN28 message 0002, sent by Railinc .*07:00, in later.txt, line 2 /);
  expect(await later.findings({ kind: 'overpaid' })).toMatchObject({ count: 0, recoverCents: 0 });
  await later.call('rebuild', {});
  expect(await correctedIn(later)).toEqual(corrected);
  expect(await later.call('verify', {})).toEqual({ ok: true, problems: [] });
});

test('a finding put right in steps keeps its original amount, and loses a step that is taken back', async () => {
  const month = await seenMonth();
  const first = await month.adjust(1, -4, '-3.40');
  const imported = { origin: 'import', leftCents: 1700, how: expect.stringContaining('adjust-1-4.csv, line 2') };
  const partly = [{ id: FIRST, state: 'open', cents: 1700, originalCents: 2040, causes: [imported] }];
  expect(await correctedIn(month)).toMatchObject(partly);
  expect((await month.findings()).recoverCents).toBe(1700 + 850);
  const { importId } = await type(month, 1, '-20', '-17.00');
  expect(await correctedIn(month)).toMatchObject([
    { state: 'resolved', originalCents: 2040, causes: [imported, { origin: 'clerk', leftCents: 0 }] },
  ]);
  await month.call('removeImport', { id: importId });
  expect(await correctedIn(month)).toMatchObject(partly);
  await month.call('removeImport', { id: first.importId });
  expect(await correctedIn(month)).toEqual([]);
});

test('two changes before anyone looks are both named, even across a rebuild', async () => {
  const month = await seenMonth();
  await month.adjust(1, -4, '-3.40');
  await type(month, 1, '-20', '-17.00');
  await month.call('rebuild', {});
  expect(await correctedIn(month)).toMatchObject([
    { id: FIRST, originalCents: 2040, causes: [{ origin: 'import', leftCents: 1700 }, { origin: 'clerk' }] },
  ]);
});

test('a posted run is named by its number', async () => {
  const month = await seenMonth();
  await month.decide('accept', [FIRST]);
  await month.call('postRun', { ...ROAD_MONTH, reason: 'Agreed with the auditor' });
  expect(await correctedIn(month)).toMatchObject([
    { id: FIRST, causes: [{ origin: 'run', user, how: expect.stringMatching(/^Run 1 .*adjustment of -\$20.40/) }] },
  ]);
  for (const text of ['run 1', 'RUN1-202603'])
    expect((await month.call('search', { ...ROAD_MONTH, text })).runs).toMatchObject([{ number: 1 }]);
});

test('a corrected statement is named with the file that it replaced', async () => {
  const month = await seenMonth();
  const lines = statement('GOEM 1,PVRR,2026-03,100,85.00,hire', 'GOEM 2,PVRR,2026-03,110,93.50,hire');
  await month.call('import', { paths: writeFiles(month.folder, { 'right.csv': lines }), replace: 1, only: 'paid.csv' });
  expect(await correctedIn(month)).toMatchObject([
    {
      id: FIRST,
      originalCents: 2040,
      causes: [
        { origin: 'removal', how: expect.stringContaining('paid.csv') },
        { origin: 'import', how: expect.stringContaining('A corrected file, right.csv, line 2') },
      ],
    },
  ]);
});

test('a removed import is named', async () => {
  const month = await seenMonth();
  await month.decide('note', [FIRST], 'Ask GOEM');
  await month.call('removeImport', { id: 1 });
  expect(await correctedIn(month)).toMatchObject([{ id: FIRST, causes: [{ origin: 'removal', user }] }]);
});

test('a rate that a clerk types is a clerk’s entry', async () => {
  const month = withShortcuts(scratchLedger());
  await month.importFiles({
    'feed.txt': message('TRAIN62', 1, [receipt(1), delivery(1)]),
    'rates.csv': RATES,
    'paid.csv': statement('GOEM 1,PVRR,2026-03,100,95.00,hire'),
  });
  await month.findings();
  const cells = { mark: 'GOEM', road: 'PVRR', loaded_hour_rate: '0.95', empty_hour_rate: '0.95' };
  await month.call('editTable', { table: 'rates', cells });
  expect(await correctedIn(month)).toMatchObject([
    {
      kind: 'wrong-rate',
      originalCents: 1000,
      causes: [{ origin: 'clerk', how: expect.stringContaining('the row for rates of GOEM') }],
    },
  ]);
});

test('a setting is named, and one that has no bearing is not', async () => {
  const month = withShortcuts(scratchLedger());
  await month.importFiles({
    'feed.txt': message('TRAIN62', 1, ['GOEM000001-L-NS  PVRR380000-2601021040-A-V-A']),
    'rates.csv': RATES,
  });
  expect((await month.findings({ kind: 'silent-car' })).count).toBe(1);
  await month.call('saveSettings', { changes: { silentDays: 200, haulageDays: 30 } });
  expect(await correctedIn(month)).toMatchObject([
    { kind: 'silent-car', causes: [{ origin: 'setting', user, how: expect.stringMatching(/from 60.* to 200/) }] },
  ]);
});

test('a missing message that arrives is Railinc’s data', async () => {
  const month = withShortcuts(scratchLedger());
  await month.importFiles({ 'a.txt': message('TRAIN62', 1, [receipt(1)]) + message('TRAIN62', 3, [delivery(1)]) });
  await month.findings();
  await month.importFiles({ 'b.txt': message('TRAIN62', 2, [receipt(2), delivery(2)]) });
  expect((await month.call('corrected', { ...ROAD_MONTH, kind: 'missing-message' })).corrected).toMatchObject([
    { causes: [{ origin: 'railinc', how: expect.stringContaining('TRAIN62 message 0002') }] },
  ]);
});

test('the findings CSV lists a resolved finding only when it is asked for', async () => {
  const month = await seenMonth();
  await type(month, 1, '-24', '-20.40');
  const path = join(month.folder, 'findings.csv');
  const rows = async (filters) => {
    await month.call('export', { report: 'findings', ...ROAD_MONTH, ...filters, path });
    return parse(readFileSync(path), { columns: true });
  };
  expect(await rows({})).toMatchObject([{ id: SECOND, amount: '8.50', corrected: '' }]);
  expect(await rows({ state: 'resolved' })).toMatchObject([
    { id: FIRST, state: 'resolved', original_amount: '20.40', corrected_through: 'Clerk’s entry' },
  ]);
});
