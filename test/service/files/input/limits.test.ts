import { truncateSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { listInputs } from '../../../../service/files/input/index.ts';
import { checkTableText } from '../../../../service/files/input/line-limits.ts';
import {
  DELIVERY,
  message,
  RATES,
  RECEIPT,
  scratchFolder,
  scratchLedger,
  writeFiles,
} from '../../../support/scratch.ts';
import { outcomeOf, read, readFile, readPaths } from './reading.ts';
import { workbookOf, zipOf } from './workbooks.ts';

const MEBIBYTE = 1024 * 1024;
const FEED = message('TRAIN62', 1, [RECEIPT, DELIVERY]);
const hex = (digits) => Buffer.from(digits, 'hex');
const refusal = (cause) => ({ refused: expect.stringContaining(cause) });

/** The outcome for a file that repeats one piece without end, and how much of it was read. */
async function readEndless(start, piece) {
  const chunk = Buffer.alloc(65_536, piece);
  let readBytes = 0;
  async function* open() {
    yield Buffer.from(start);
    for (;;) {
      readBytes += chunk.length;
      yield chunk;
    }
  }
  return { ...(await outcomeOf(readFile({ path: 'file', name: 'file', sizeBytes: 1, open }))), readBytes };
}

test.each([
  ['a PDF', '%PDF-1.7', 'This is a PDF'],
  ['a PNG', hex('89504e470d0a1a0a'), 'This is an image'],
  ['a JPEG', hex('ffd8ffe0'), 'This is an image'],
  ['an old workbook', hex('d0cf11e0a1b11ae1'), 'Save the table as XLSX'],
  ['a ledger', 'SQLite format 3\0', 'This is a database'],
  ['a 7-Zip archive', hex('377abcaf271c'), 'neither zip nor gzip'],
  ['a tar archive', `${'feed'.padEnd(257, '\0')}ustar\0`, 'This is a tar archive'],
  ['a feed with length words', hex('002b00007bd9d9c4c3'), 'length word (RDW)'],
  ['a web page', '<!DOCTYPE html>', 'a web page'],
  ['a letter', 'Dear Sir,\n', 'neither a TRAIN II feed nor a known table'],
  ['a table with a line that never ends', RATES, 'over the limit of 65,536 characters'],
])('%s is refused from its start', async (_, start, cause) => {
  const outcome = await readEndless(start, 'x');
  expect(outcome).toMatchObject(refusal(cause));
  expect(outcome.readBytes).toBeLessThan(MEBIBYTE);
});

test.each([
  ['a table with endless open quotation marks', RATES, 'GOEM,"0.85,0.85\n', 'Over 100 rows have a quotation mark'],
  ['a feed with a line that never ends', FEED, 'x', 'no record that is over the limit of 16 MB'],
])('%s is refused', async (_, start, piece, cause) => {
  expect(await readEndless(start, piece)).toMatchObject(refusal(cause));
});

test('a table may have as many rows as the limit, and no more', async () => {
  async function* table(last) {
    for (let count = 0; count < 100; count += 1) yield '\n'.repeat(50_000);
    yield last;
  }
  expect(await outcomeOf(checkTableText(table('')))).toBeUndefined();
  expect(await outcomeOf(checkTableText(table('x')))).toMatchObject(refusal('over the limit of 5,000,000 rows'));
});

test.each(['', '\ufeff', ' \r\n'])('the file %j is called empty', async (content) => {
  expect(await outcomeOf(read(content))).toMatchObject(refusal('The file is empty'));
});

test('a row may be as long as the limit, and one over it is named by its line', async () => {
  const table = (length) => `${RATES}${'NS,1,1'.padEnd(length)}\n`;
  expect((await read(table(65_536))).lines).toEqual([2, 3]);
  expect(await outcomeOf(read(table(65_537)))).toMatchObject({ line: 3, ...refusal('65,536 characters') });
});

test('an over-long record in a feed costs only itself', async () => {
  const { lines, problems } = await read(FEED.replace(RECEIPT, 'X'.repeat(MEBIBYTE)));
  expect(lines).toEqual([3]);
  expect(problems).toMatchObject([{ line: 2, rejected: 1 }]);
});

test('a file over 2 GB is refused by its size', async () => {
  const [path] = writeFiles(scratchFolder(), { feed: FEED });
  truncateSync(path, 2048 * MEBIBYTE + 1);
  expect(await readPaths(path)).toMatchObject([refusal('over the limit of 2 GB')]);
});

const blanks = gzipSync(Buffer.alloc(16 * MEBIBYTE, ' '));
const endlessGzip = () => Buffer.concat([gzipSync(FEED), ...Array(3).fill(blanks)]);
const manyFiles = (count) =>
  zipOf(Object.fromEntries(Array.from({ length: count }, (_, index) => [index, hex('')])), 0);

test.each([
  ['a gzip bomb', endlessGzip, '200 times its size'],
  ['a gzip bomb in a zip', () => zipOf({ inner: endlessGzip() }), '200 times its size'],
  ['a zip bomb', () => zipOf({ feed: Buffer.from(FEED.padEnd(33 * MEBIBYTE)) }), '200 times its size'],
  ['a workbook bomb', () => workbookOf({ Sheet1: ' '.repeat(33 * MEBIBYTE) }), '200 times its size'],
  ['a far cell', () => workbookOf({ Sheet1: '<row r="99999"><c r="XFD99999"><v>1</v></c></row>' }), '30,000,000 cells'],
  ['four archives deep', () => gzipSync(gzipSync(gzipSync(gzipSync(FEED)))), '3 archives inside one another'],
  ['too many members', () => manyFiles(10_001), '10,000 files'],
])('%s is refused, and the files beside it are imported', async (_, make, cause) => {
  const { files } = await scratchLedger().importFiles({ bad: make(), 'rates.csv': RATES });
  expect(files).toMatchObject([
    { added: 0, rejected: 1, problems: [{ message: expect.stringContaining(cause) }] },
    { added: 1, rejected: 0 },
  ]);
});

test('a gzip file counts against the limits once, however often it is read', async () => {
  const [file] = await listInputs(writeFiles(scratchFolder(), { 'blanks.gz': blanks }));
  for (let count = 0; count < 3; count += 1) expect((await buffer(file.open())).length).toBe(16 * MEBIBYTE);
});
