import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { streamedTable, tableOf, withSum } from '../../../service/files/writers/table.ts';
import { writeExport } from '../../../service/files/writers/write-export.ts';
import { Task } from '../../../service/runtime/task.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { partOf, readCsv, readPages, readSheets } from '../exports/readers.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const FORMATS = ['csv', 'xlsx', 'pdf'];

const reportOf = (table) => ({
  name: 'test',
  rowCount: table.rowCount,
  csv: () => table,
  xlsx: () => [table],
  pdf: () => ({ title: 'Tours', subtitle: 'March', date: '2026-04-10', blocks: [{ table }] }),
});

async function written(table, format) {
  const path = join(scratchFolder(), `out.${format}`);
  await writeExport(reportOf(table), { path }, new Task());
  return path;
}

const texts = (items) => tableOf('Texts', [['text', 'text', (item) => item]], items);

function counting(count, onRow = () => {}) {
  return streamedTable('Numbers', [['label', 'text', (number) => `row-${number}-end`]], count, function* () {
    for (let number = 1; number <= count; number += 1) {
      onRow(number);
      yield number;
    }
  });
}

test('a workbook has real numbers and dates, codes as text, a frozen header, a filter and a total', async () => {
  const types = { splc: 'text', hours: 'whole', amount: 'money', day: 'date', at: 'time' };
  const fields = Object.entries(types).map(([name, type], place) => [name, type, (row) => row[place]]);
  const rows = [
    ['012345', 1200, 123_456, '2026-03-08', '2026-03-08T02:30'],
    ['1E5', -3, -5, null, null],
    ['380000', 7, null, null, null],
  ];
  const path = await written(withSum(tableOf('Tours', fields, rows), ['hours', 'amount']), 'xlsx');
  const { Tours } = await readSheets(path);
  expect(Tours).toMatchObject([
    { splc: '012345', hours: 1200, amount: 1234.56, day: new Date('2026-03-08T00:00Z') },
    { splc: '1E5', hours: -3, amount: -0.05, day: null },
    { splc: '380000', amount: null },
    { splc: null },
    { splc: 'Total', hours: 1204, amount: 1234.51 },
  ]);
  expect(Math.abs(Tours[0].at - new Date('2026-03-08T02:30Z'))).toBeLessThan(2);
  expect(partOf(path, SHEET)).toMatch(/ySplit="1"[^>]*state="frozen".*SUBTOTAL\(109,C2:C4\).*<autoFilter ref="A1:E4"/);
});

test('a column with no amounts has no total of zero', async () => {
  const table = tableOf(
    'Cars',
    [
      ['car', 'text', (car) => car],
      ['amount', 'money', () => null],
    ],
    ['ABC 1'],
  );
  const { Cars } = await readSheets(await written(withSum(table, ['amount']), 'xlsx'));
  expect(Cars.at(-1)).toEqual({ car: 'Total', amount: null });
});

test('text that looks like a formula or like markup stays text', async () => {
  const formulas = ['=1+1', '+1', '-1', '@SUM(A1)'];
  const others = ['</t><f>1</f> & "so"', ' two\nlines ', 'Zoë 🚂'];
  const path = await written(texts([...formulas, ...others]), 'xlsx');
  expect((await readSheets(path)).Texts.map(({ text }) => text)).toEqual([...formulas, ...others]);
  expect(partOf(path, SHEET)).not.toContain('<f>');
  const lines = readCsv(await written(texts([...formulas, ...others]), 'csv'));
  expect(lines.map(({ text }) => text)).toEqual([...formulas.map((text) => `'${text}`), ...others]);
});

test('a row is tall enough for its wrapped text, within Excel’s limit', async () => {
  const notes = ['short', 'one\n\nthree', 'word '.repeat(40), 'word '.repeat(4000)];
  const table = tableOf('Notes', [['note', 'text', (note) => note, { width: 50 }]], notes);
  const rows = partOf(await written(table, 'xlsx'), SHEET).matchAll(/<row r="\d+"(?: ht="(\d+)")?>/g);
  const [, short, broken, long, endless] = [...rows].map(([, points]) => points && Number(points));
  expect([short, broken, endless]).toEqual([undefined, 3 * 15, 409]);
  expect(long).toBeGreaterThanOrEqual((200 / 50) * 15);
});

test('what a cell cannot hold is escaped or cut', async () => {
  const xml = partOf(await written(texts(['a\u0001b', '_x0041_', 'y'.repeat(40_000)]), 'xlsx'), SHEET);
  expect(xml).toMatch(/>a_x0001_b<.*>_x005F_x0041_<.*>y{32766}…</);
});

test('a PDF has every row once, its header on every page, and page numbers', async () => {
  const pages = await readPages(await written(counting(130), 'pdf'));
  expect(pages.length).toBeGreaterThan(2);
  expect(pages.join().match(/row-\d+-end/g)).toEqual(Array.from({ length: 130 }, (_, at) => `row-${at + 1}-end`));
  for (const [at, page] of pages.entries())
    expect(page).toMatch(new RegExp(`Label.*Page ${at + 1} of ${pages.length}`));
});

test('a PDF keeps accented names, and a cell that is taller than a page', async () => {
  const names = 'Zoë Łukasiewicz Nguyễn Şahin Dvořák';
  const pages = await readPages(await written(texts([names, 'word '.repeat(4000), 'Q'.repeat(900)]), 'pdf'));
  expect(pages[0]).toContain(names);
  expect([pages.join().match(/word/g).length, pages.join().match(/Q/g).length]).toEqual([4000, 900]);
});

test.each([
  ['xlsx', 1_048_576, 'Excel holds at most 1,048,576. Export it as CSV.'],
  ['pdf', 20_001, '20,001 lines, and a PDF holds at most 20,000. Export it as XLSX.'],
])('%s refuses %i rows', async (format, count, message) => {
  await expect(written(counting(count), format)).rejects.toThrow(message);
});

test.each(['csv', 'xlsx'])('%s reaches the disk before the last row is read', async (format) => {
  const folder = scratchFolder();
  let sizeBytes = 0;
  const table = counting(40_000, (number) => {
    if (number === 39_000) sizeBytes = readFileSync(join(folder, readdirSync(folder)[0])).length;
  });
  const path = join(folder, `out.${format}`);
  await writeExport(reportOf(table), { path }, new Task());
  expect(sizeBytes).toBeGreaterThan(readFileSync(path).length / 2);
  const rows = format === 'csv' ? readCsv(path) : (await readSheets(path)).Numbers;
  expect([rows.length, rows.at(-1)]).toEqual([40_000, { label: 'row-40000-end' }]);
});

test.each(FORMATS)('a cancelled %s leaves the earlier file and nothing else', async (format) => {
  const folder = scratchFolder();
  const path = join(folder, `out.${format}`);
  writeFileSync(path, 'earlier');
  const totals = [];
  const task = new Task(({ total }) => {
    totals.push(total);
    task.cancel();
  });
  await expect(writeExport(reportOf(counting(500)), { path }, task)).rejects.toMatchObject({ code: 'cancelled' });
  expect(totals[0]).toBeGreaterThanOrEqual(500);
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([[`out.${format}`], 'earlier']);
});

test.each([
  [8, 1],
  [14, 2],
])('a PDF table of %i wide amounts breaks none of them, and is printed in %i parts', async (count, parts) => {
  const amounts = Array.from({ length: count }, (_, place) => [`sum_${place}`, 'money', () => 123_456_700 + place]);
  const [page] = await readPages(
    await written(tableOf('Wide', [['owner', 'text', String], ...amounts], ['GOEM']), 'pdf'),
  );
  expect(new Set(page.match(/\$1,234,567\.\d\d/g)).size).toBe(count);
  expect(page.match(/GOEM/g)).toHaveLength(parts);
});
