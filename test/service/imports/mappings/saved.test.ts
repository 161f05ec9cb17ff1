import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { commandIn } from '../../../support/command.ts';
import { RATES } from '../../../support/scratch.ts';
import { rowsXml, workbookOf } from '../../files/input/workbooks.ts';
import { column, HEADER, ledgerWith, MARCH, mappingWith, STATEMENT } from './mapped.ts';

const answers = MARCH;
const IN_DOLLARS = mappingWith({}, { amount: column(4) });

test('a later file is recognised by its header, and its month is asked for each time', async () => {
  const ledger = await ledgerWith();
  expect(await ledger.take(STATEMENT)).toMatchObject({ kind: 'unknown', needs: 'mapping' });
  await ledger.call('saveMapping', { mapping: mappingWith() });
  expect(await ledger.take(STATEMENT, { answers })).toMatchObject({ mapping: 'NS', given: { payer: 'NS', ...MARCH } });
  const april = `${HEADER}\nGOEM,1234,50,4250\n`;
  expect(await ledger.take(april)).toMatchObject({ added: 0, needs: 'answers', asks: ['month'] });
  await ledger.take(april, { answers: { month: 'April 2026' } });
  expect((await ledger.rows()).map(({ month }) => month).sort()).toEqual(['2026-03', '2026-03', '2026-04']);
  const constant = mappingWith({ name: 'Other' }, { month: { from: 'constant', value: '2026-03' } });
  await expect(ledger.call('saveMapping', { mapping: constant })).rejects.toThrow('cannot be a constant');
  await expect(ledger.take(april, { answers: { payer: 'UP' } })).rejects.toThrow('No mapping asks for "payer"');
});

test('two mappings that fit are asked about, unless the sender’s text tells them apart', async () => {
  const ledger = await ledgerWith(mappingWith(), mappingWith({ name: 'UP' }));
  expect(await ledger.take(STATEMENT, { answers })).toMatchObject({ added: 0, needs: 'choice' });
  expect((await ledger.preview(STATEMENT)).fitting).toEqual(['NS', 'UP']);
  for (const name of ['NS', 'UP']) {
    await ledger.call('saveMapping', { mapping: mappingWith({ name, marker: name }), replace: true });
  }
  expect(await ledger.take(STATEMENT, { answers }, 'transactions.csv')).toMatchObject({ needs: 'mapping' });
  expect(await ledger.take(STATEMENT, { answers }, 'up_2603.csv')).toMatchObject({ mapping: 'UP' });
});

test('a mapping for a header that we know too is neither passed over nor assumed', async () => {
  const header = ['mark', 'number', 'hours', 'amount', 'payer', 'month'];
  const ledger = await ledgerWith(mappingWith({ header }, { month: column(6) }));
  const text = (hours) => `${header}\nGOEM,1234,${hours},8500,NS,2026-03\n`;
  expect(await ledger.take(text(1))).toMatchObject({ needs: 'choice' });
  await ledger.take(text(1), { mapping: 'ns' });
  await ledger.take(text(2), { mapping: null });
  expect((await ledger.rows()).map(({ amount }) => amount).sort()).toEqual(['85.00', '8500.00']);
});

test('a file keeps its reading after the mapping is edited and deleted', async () => {
  const ledger = await ledgerWith(mappingWith());
  await ledger.take(STATEMENT, { answers });
  const state = async () => [await ledger.rows(), await ledger.call('sourceLines', { source: 1, line: 5 })];
  const before = await state();
  expect(JSON.stringify(before[1])).toContain('"value":"850CR","meaning":"Column \\"Net\\", read as -8.50"');
  await ledger.call('saveMapping', { mapping: IN_DOLLARS, replace: true });
  await ledger.call('deleteMapping', { name: 'NS' });
  await ledger.call('rebuild', {});
  expect(await state()).toEqual(before);
  expect(await ledger.call('verify', {})).toMatchObject({ ok: true });
  expect(await ledger.take(STATEMENT)).toMatchObject({ known: true, repeated: 2, skipped: 4, problems: [] });
  const actions = (await ledger.call('log', {})).entries.map(({ action }) => action).reverse();
  expect(actions.filter((action) => action.includes('mapp'))).toEqual([
    'mapping added',
    'file mapped',
    'mapping changed',
    'mapping deleted',
  ]);
});

test('the same bytes under a corrected mapping or month wait for the earlier import to be removed', async () => {
  const ledger = await ledgerWith(IN_DOLLARS);
  const named = { mapping: 'NS', answers };
  const advice = (rejected) => ({
    added: 0,
    problems: [{ rejected, message: expect.stringContaining('remove import 1') }],
  });
  await ledger.take(STATEMENT, named);
  expect(await ledger.take(STATEMENT, named)).toMatchObject({ known: true, problems: [] });
  expect(await ledger.take(STATEMENT, { ...named, answers: { month: '2026-04' } })).toMatchObject(advice(1));
  await expect(ledger.call('saveMapping', { mapping: mappingWith() })).rejects.toThrow('Another mapping');
  await ledger.call('saveMapping', { mapping: mappingWith(), replace: true });
  expect(await ledger.take(STATEMENT, named)).toMatchObject(advice(1));
  expect(await ledger.take(STATEMENT)).toMatchObject(advice(0));
  await ledger.call('removeImport', { id: 1 });
  await ledger.take(STATEMENT, named);
  expect((await ledger.rows()).map(({ amount }) => amount).sort()).toEqual(['-8.50', '85.00']);
});

test('a file whose columns have moved is refused whole', async () => {
  const ledger = await ledgerWith(mappingWith());
  const file = await ledger.take('Init,Nbr,Net,Units\nGOEM,1,8500,100\n', { mapping: 'NS', answers });
  expect(file).toMatchObject({ kind: 'unknown', problems: [{ message: expect.stringContaining('the header') }] });
});

test('a workbook with a sheet for each month has its sheet asked for, inside an archive too', async () => {
  const ledger = await ledgerWith(mappingWith());
  const sheet = (cents) => rowsXml([HEADER.split(','), ['GOEM', 1234, 100, cents]]);
  const roadMonth = workbookOf({ February: sheet(8000), March: sheet(8500) });
  expect(await ledger.take(roadMonth, { answers })).toMatchObject({ needs: 'answers', asks: ['sheet'] });
  const path = ledger.pathOf(zipSync({ 'in/ns.xlsx': roadMonth, 'rates.csv': Buffer.from(RATES) }), 'all.zip');
  await ledger.call('importFile', { path, member: 'in/ns.xlsx', mapping: 'NS', answers: { ...MARCH, sheet: 'March' } });
  await ledger.call('rebuild', {});
  expect(await ledger.rows()).toMatchObject([{ car: 'GOEM 1234', amount: '85.00' }]);
});

test('the command line loads, uses, exports and deletes a mapping', () => {
  const files = { 'ns.json': JSON.stringify(mappingWith()), 'ns.csv': STATEMENT, 'rates.csv': RATES };
  const { run, json } = commandIn(files);
  expect(json('mappings', 'load', 'ns.json')).toEqual({ name: 'NS' });
  expect(run('import', 'ns.csv')).toMatchObject({ status: 1, stderr: expect.stringContaining('--set month=') });
  const roadMonth = ['--road', 'NS', '--month', '2026-03', '--out', 'out'];
  const reconciled = json(
    'reconcile',
    'ns.csv',
    'rates.csv',
    '--mapping',
    'NS',
    '--set',
    'month=2026-03',
    ...roadMonth,
  );
  expect(reconciled.import).toMatchObject({ added: 3, files: [{ mapping: 'NS', skipped: 4 }, { kind: 'rates' }] });
  run('mappings', 'export', 'NS', '--out', 'copy.json');
  run('mappings', 'delete', 'NS');
  run('mappings', 'load', 'copy.json', '--name', 'Copy');
  expect(json('mappings').mappings).toMatchObject([{ mapping: mappingWith({ name: 'Copy' }), asks: ['month'] }]);
  expect(run('mappings', 'load', 'ns.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a mapping'),
  });
}, 60_000);

test.each([
  ['"mark,owner,kind"\n"GOEM,GOEM,car"\n', 'Each row is in one cell'],
  [['Init,Net', 'GOEM,85', 'GOEM,90'].map((row) => row.padEnd(40)).join(''), 'no line breaks'],
])('a table that no mapping would mend is refused with its cause', async (text, cause) => {
  const file = await (await ledgerWith()).take(text);
  expect(file).toMatchObject({ kind: 'unknown', problems: [{ message: expect.stringContaining(cause) }] });
});
