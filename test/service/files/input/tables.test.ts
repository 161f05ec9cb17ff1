import { expect, test } from 'vitest';
import { describeLine } from '../../../../service/files/input/index.ts';
import { tableOf } from '../../../core/tables/reading.ts';
import { SAMPLES } from '../../../core/tables/samples.ts';
import { scratchLedger } from '../../../support/scratch.ts';
import { fileOf } from './reading.ts';

test('every table imports', async () => {
  const { files } = await scratchLedger().importFiles(SAMPLES);
  const rowsOf = (kind) => SAMPLES[kind].trimEnd().split('\n').length - 1;
  expect(files).toMatchObject(
    Object.keys(SAMPLES).map((kind) => ({ kind, added: rowsOf(kind), rejected: 0, problems: [] })),
  );
});

test('a junction with its roads the other way round is a repeat', async () => {
  const [first, second] = [{}, { road_1: 'PVRR', road_2: 'NS' }].map((row) => tableOf('junctions', [row]));
  expect(await scratchLedger().importFiles({ first, second })).toMatchObject({ added: 1, repeated: 1 });
});

// biome-ignore format: a case to a line
test.each([
  ['rates', { from_number: '1', to_number: '99', road: 'NS', to_month: '2026-06' }, { empty_hour_rate: '0.7' }, 'rates of GOEM 1 to 99 on NS to 2026-06: empty hour rate from $0.80 to $0.70'],
  ['equipment', { car: '7' }, { assigned: 'Y' }, 'equipment of GOEX 7: assigned from N to Y'],
  ['switching', { splc: '41234', connecting_road: 'NS', from_date: '2026-01-15' }, { hours: '96' }, 'terminal switching by PVRR for NS at SPLC 041234 from 2026-01-15: hours from blank to 96'],
  ['junctions', {}, { one_road: 'NS', inhibited: 'yes' }, 'junction of NS and PVRR at SPLC 380000: one road from blank to NS and inhibited from blank to Y'],
  ['haulage', {}, { responsible_road: 'UP' }, 'haulage A for cars that NS delivers to PVRR at SPLC 380000: responsible road from NS to UP'],
])('a replaced %s row is logged by what it applies to', async (table, key, change, words) => {
  const ledger = scratchLedger();
  await ledger.importFiles({ old: tableOf(table, [key]), new: tableOf(table, [{ ...key, ...change }]) });
  expect(JSON.stringify(await ledger.call('log', {}))).toContain(`new line 2 replaces old line 2, ${words}.`);
});

test('a line of a table is described as it arrived', async () => {
  const file = fileOf('Owners\nInitial,Car Owner,Remark\nGOEX,GOEM,"two\nlines"\n');
  const fields = [
    { name: 'mark', value: 'GOEX' },
    { name: 'owner', value: 'GOEM' },
    { name: 'Remark', value: 'two\nlines', meaning: 'Ignored' },
  ];
  const row = { line: 3, title: 'equipment row', text: 'GOEX,GOEM,"two\nlines"', fields };
  expect(await describeLine(file, 'equipment', 4)).toEqual([row]);
  expect(await describeLine(file, 'equipment', 1)).toMatchObject([{ title: 'Not part of the table' }]);
  expect(await describeLine(file, 'equipment', 9)).toEqual([]);
});
