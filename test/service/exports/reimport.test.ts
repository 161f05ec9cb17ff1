import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { requiredColumns } from '../../../core/tables/definition.ts';
import { TABLES } from '../../../core/tables/definitions/index.ts';
import { FIRST, overpaidMonth } from '../../support/review-month.ts';
import { ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { exporter, readSheets } from './readers.ts';

function typeRow(path, cells) {
  const parts = unzipSync(readFileSync(path));
  const sheet = 'xl/worksheets/sheet1.xml';
  const typed = cells.map(
    (text, at) => text && `<c r="${String.fromCharCode(65 + at)}2" t="inlineStr"><is><t>${text}</t></is></c>`,
  );
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('</sheetData>', `<row r="2">${typed.join('')}</row>$&`));
  writeFileSync(path, zipSync(parts));
}

test.each(Object.keys(TABLES))('the %s template imports once it is filled in', async (table) => {
  const ledger = scratchLedger();
  const { save } = exporter(ledger);
  const [csv, xlsx] = [
    await save({ report: 'template', table }, 'csv'),
    await save({ report: 'template', table }, 'xlsx'),
  ];
  const names = readFileSync(csv, 'utf8').trim().split(',');
  const guide = (await readSheets(xlsx))['How to fill in'].filter(({ needed }) => needed);
  expect(guide.map(({ column }) => column)).toEqual(names);
  expect(guide.filter(({ needed }) => needed === 'Required').map(({ column }) => column)).toEqual(
    requiredColumns(TABLES[table]),
  );

  const cells = names.map((name) => TABLES[table].example[name] ?? '');
  appendFileSync(csv, `${cells.join()}\n`);
  typeRow(xlsx, cells);
  for (const path of [csv, xlsx]) {
    const [file] = (await scratchLedger().call('import', { paths: [path] })).files;
    expect(file).toMatchObject({ kind: table, added: 1, rejected: 0 });
    expect(file.problems).toEqual([]);
  }
});

test('no report is taken for a table', async () => {
  const ledger = await overpaidMonth();
  await ledger.gather([FIRST]);
  await ledger.call('closeMonth', { ...ROAD_MONTH, reason: 'Due' });
  await ledger.adjust(2, -10, '-8.50');
  const { save } = exporter(ledger);
  const requests = [
    'findings',
    'payables',
    'receivables',
    'adjustments',
    { report: 'reclaim', number: 1 },
    { report: 'timeline', car: 'GOEM 1', month: '2026-03' },
  ];
  const paths = [await save('audit', 'xlsx'), await save('audit', 'pdf')];
  for (const request of requests) paths.push(await save(request, 'csv'), await save(request, 'xlsx'));
  const { added, files } = await ledger.call('import', { paths });
  expect([added, files.map(({ kind }) => kind)]).toEqual([0, paths.map(() => 'unknown')]);
});
