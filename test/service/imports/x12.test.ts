import { expect, test } from 'vitest';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchLedger, writeFiles } from '../../support/scratch.ts';
import { car414, control414, interchange414 } from '../../support/x12.ts';

const FILES = { 'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]), 'rates.csv': RATES };
const OVERPAID = interchange414([control414(), ...car414('CV*L***H*124****105.40')]);

test('a 414 is a statement, and a finding cites its segment under its CTC and CIC', async () => {
  const ledger = scratchLedger();
  const { files } = await ledger.importFiles({ ...FILES, 'paid.edi': OVERPAID });
  expect(files.find(({ path }) => path.endsWith('.edi'))).toMatchObject({ kind: 'statement', added: 1, rejected: 0 });
  const { findings } = await ledger.call('findings', ROAD_MONTH);
  expect(findings).toMatchObject([{ kind: 'overpaid', hours: 24, cents: 2040 }]);
  const { source, line } = findings[0].evidence.find(({ file }) => file === 'paid.edi');
  const { records } = await ledger.call('sourceLines', { source, line });
  expect(records.map((record) => record.line)).toEqual([4, 5, 7]);
  expect(records[2].fields).toContainEqual({ name: 'CV04 Time unit', value: 'H', meaning: 'hours' });
});

test.each([
  ['as a spreadsheet', 'car,payer,month,hours,amount\nGOEM 1234,PVRR,2026-03,124,105.40\n'],
  ['in UTF-16 with Windows line ends', Buffer.from(`\ufeff${OVERPAID.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('the same payment %s is a repeat', async (_, copy) => {
  const ledger = scratchLedger();
  await ledger.importFiles({ ...FILES, 'paid.edi': OVERPAID });
  expect(await ledger.importFiles({ copy })).toMatchObject({ added: 0, repeated: 1, rejected: 0 });
});

test.each([
  ['the CTC', ['CUR*PR*CAD', control414()]],
  ['the car', [control414(), 'CUR*PR*CAD']],
])('another currency above %s is rejected', async (_, heading) => {
  const text = interchange414([...heading, ...car414('CV*L***H*124****105.40')]);
  const { files } = await scratchLedger().importFiles({ 'paid.edi': text });
  expect(files[0]).toMatchObject({ added: 0, rejected: 1, problems: [{ message: expect.stringMatching(/not USD/) }] });
});

test('a segment past the limit refuses the file', async () => {
  const { files } = await scratchLedger().importFiles({ 'long.edi': OVERPAID + 'A'.repeat(70_000) });
  expect(files[0]).toMatchObject({ added: 0, problems: [{ line: 11, message: expect.stringMatching(/65,536/) }] });
});

test('inspect explains each segment, and places a fault on its own', async () => {
  const ledger = scratchLedger();
  const [path] = writeFiles(ledger.folder, { 'paid.edi': OVERPAID.replace('SE*6', 'SE*7') });
  const { inspection, ...counts } = await ledger.call('inspect', { path });
  expect(counts).toMatchObject({ messageCount: 1, recordCount: 10, faultCount: 1 });
  const { messages } = await ledger.call('inspectedMessages', { inspection });
  expect(messages).toMatchObject([{ type: '414', origin: 'PVRR', destination: 'GOEM', number: 7 }]);
  const { records } = await ledger.call('inspectedRecords', { inspection });
  expect(records[6]).toMatchObject({ line: 7, car: 'GOEM 1234', fields: { units: '124', amount: '105.40' } });
  expect(records[6].layout.at(-1)).toMatchObject({ name: 'CV09 Total amount', first: 17, last: 22 });
  expect(records.map(({ faults }) => faults.length)).toEqual([0, 0, 0, 0, 0, 0, 0, 1, 0, 0]);
});
