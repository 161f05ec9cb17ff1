import { mkdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { DELIVERY, message, RATES, RECEIPT, scratchFolder, writeFiles } from '../../../support/scratch.ts';
import { read, readPaths } from './reading.ts';
import { rowsXml, workbookOf, zipOf } from './workbooks.ts';

const FEED = Buffer.from(message('TRAIN62', 1, [RECEIPT, DELIVERY]));
const TABLE = Buffer.from(RATES);
const readSaved = (files) => readPaths(...writeFiles(scratchFolder(), files));

test.each([
  ['feed.zip', zipOf({ 'march/feed': FEED })],
  ['stored.zip', zipOf({ feed: FEED }, 0)],
  ['from a Mac.zip', zipOf({ feed: FEED, '__MACOSX/._feed': TABLE, '.DS_Store': TABLE })],
  ['feed.gz', gzipSync(FEED)],
  ['joined.gz', Buffer.concat([gzipSync(FEED.subarray(0, 50)), gzipSync(FEED.subarray(50))])],
  ['nested.zip', zipOf({ 'inner.zip': zipOf({ 'feed.gz': gzipSync(FEED) }) })],
  ['zipped.txt', zipOf({ feed: FEED })],
  ...['RRDC.G0042V00', 'feed', 'feed.xlsx', 'feed.zip', '.feed', "-mars d'été #1 [copy] 100%.csv"].map((name) => [
    name,
    FEED,
  ]),
])('%s is read as the feed that it holds', async (name, content) => {
  expect(await readSaved({ [name]: content })).toMatchObject([await read(FEED)]);
});

test('a workbook is a table, inside an archive too', async () => {
  const workbook = workbookOf({ Rates: rowsXml(RATES.split('\n').map((line) => line.split(','))) });
  const files = { 'rates.dat': workbook, 'a.zip': zipOf({ 'rates.xlsx': workbook }), 'a.gz': gzipSync(workbook) };
  expect(await readSaved(files)).toMatchObject(Array(3).fill(await read(RATES)));
});

test('a folder is read in order of path, without its clutter and without following a link back up', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'a'));
  symlinkSync(folder, join(folder, 'a', 'up'), 'junction');
  const clutter = { 'Thumbs.db': TABLE, '~$rates.xlsx': TABLE, '.hidden': TABLE };
  const archive = zipOf({ z: FEED, '../y': TABLE, 'scan.pdf': Buffer.from('%PDF-1.7') });
  writeFiles(folder, { 'b.zip': archive, 'a/feed': FEED, 'Z.csv': TABLE, ...clutter });
  const outcomes = await readPaths(folder);
  expect(outcomes.map(({ path, kind }) => [relative(folder, path), kind])).toEqual([
    ['Z.csv', 'rates'],
    [join('a', 'feed'), 'train2'],
    ['y', 'rates'],
    [join('b.zip', 'scan.pdf'), undefined],
    [join('b.zip', 'z'), 'train2'],
  ]);
});

test('an empty folder is refused, and a missing path stops the import', async () => {
  const folder = scratchFolder();
  expect(await readPaths(folder)).toMatchObject([{ refused: 'The folder holds no files to import.' }]);
  await expect(readPaths(join(folder, 'none'))).rejects.toThrow('There is no file or folder at');
});

function changed(bytes, place, byte) {
  return Buffer.from(bytes).fill(byte, place, place + 1);
}
const stored = zipOf({ rates: TABLE }, 0);
const FLAGS_OFFSET = 8;
const locked = zipOf({ rates: TABLE });

test.each([
  ['a cut-off zip', stored.subarray(0, -30), 'damaged or cut off'],
  ['a cut-off gzip', gzipSync(FEED).subarray(0, -12), 'damaged or cut off'],
  ['a zip with one digit changed', changed(stored, stored.indexOf('85'), '9'), 'its checksum is wrong'],
  ['a zip with a password', changed(locked, locked.indexOf('PK\x01\x02') + FLAGS_OFFSET, 1), 'has a password'],
  ['an empty zip', zipOf({}), 'holds no files'],
  ['a Word document', zipOf({ '[Content_Types].xml': TABLE }), 'not an XLSX workbook'],
])('%s is refused with its cause', async (_, content, cause) => {
  expect(await readSaved({ file: content })).toMatchObject([{ refused: expect.stringContaining(cause) }]);
});
