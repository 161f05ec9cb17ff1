import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../../core/tables/samples.ts';
import { DELIVERY, message, RECEIPT } from '../../../support/scratch.ts';
import { inEbcdic, read } from './reading.ts';

/** The accent stands in the origin's sub-address, ahead of every other field of the header. */
const FIRST = message('TRAIN62', 1, [RECEIPT, DELIVERY]).replace('RRDC    ', 'RRDCé+1 ');
const SECOND = message('TRAIN62', 2, [RECEIPT.replace('001234', '000077')]);
const FEED = FIRST + SECOND;
const latin1 = (text) => Buffer.from(text, 'latin1');
const encoded = (encoding, addBOM) => (text) => iconv.encode(text, encoding, { addBOM });

const ENCODINGS = {
  'Windows-1252': latin1,
  'UTF-8 with a mark': encoded('utf-8', true),
  'UTF-8 with accents apart': (text) => text.normalize('NFD'),
  'UTF-16LE with a mark': encoded('utf-16le', true),
  'UTF-16BE with a mark': encoded('utf-16be', true),
  'UTF-16LE': encoded('utf-16le', false),
  'UTF-16BE': encoded('utf-16be', false),
  'UTF-32LE with a mark': encoded('utf-32le', true),
  'UTF-32BE with a mark': encoded('utf-32be', true),
  'UTF-16 with a mark on every line': (text) => iconv.encode(text.replace(/^(?=.)/gm, '\ufeff'), 'utf-16le'),
  'EBCDIC with LF': inEbcdic,
  'EBCDIC with NL': (text) => inEbcdic(text.replaceAll('\n', '\u0085')),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
  'a DOS end-of-file byte': (text) => `${text}\u001a`,
};

const padded = FEED.replace(/(.+)\n/g, (_, record) => record.padEnd(80));
const FEED_FORMS = {
  'the end byte as 9C': latin1(FEED.replaceAll('æ', '\x9c')),
  'EBCDIC in fixed blocks': inEbcdic(padded),
  'EBCDIC with untranslated line feeds': inEbcdic(FEED).map((byte) => (byte === 0x25 ? 0x0a : byte)),
  "EBCDIC's NL translated to byte 85": latin1(FEED.replaceAll('\n', '\x85')),
  'UTF-16 with no line breaks': iconv.encode(FEED.replaceAll('\n', ''), 'utf-16le'),
  'Windows-1252 joined to UTF-8': Buffer.concat([latin1(FIRST), Buffer.from(`\ufeff${SECOND}`)]),
  'an emoji in free text': FEED.replace('é', '🚂'),
};

test('the clean feed is read in full', async () => {
  expect(await read(FEED)).toMatchObject({ kind: 'train2', lines: [2, 3, 6], problems: [] });
});

async function expectSame(content, clean) {
  const expected = await read(clean);
  for (const chunkBytes of [1, 3, 65_536]) expect(await read(content, chunkBytes)).toEqual(expected);
}

test.each(Object.entries(ENCODINGS))('%s: a feed and a table read the same, in pieces of any size', async (_, save) => {
  await expectSame(save(FEED), FEED);
  await expectSame(save(SAMPLES.statement), SAMPLES.statement);
});

test.each(Object.entries(FEED_FORMS))('%s: the feed reads the same', (_, content) => expectSame(content, FEED));

const PARTS = {
  'UTF-8': (text) => Buffer.from(text),
  ...Object.fromEntries(
    ['UTF-16LE with a mark', 'UTF-16BE with a mark', 'UTF-16LE', 'Windows-1252'].map((name) => [name, ENCODINGS[name]]),
  ),
  'UTF-16 with a DOS end-of-file byte': (text) =>
    Buffer.concat([ENCODINGS['UTF-16LE with a mark'](text), latin1('\x1a')]),
  EBCDIC: inEbcdic,
};

test.each(Object.entries(PARTS))('%s joined to a file in any other encoding reads the same', async (name, first) => {
  for (const [other, second] of Object.entries(PARTS)) {
    if (/DOS|16BE/.test(name) && other === 'UTF-16LE') continue;
    const join = (one, two) => Buffer.concat([first(one), second(two)]);
    await expectSame(join(FIRST, SECOND), FEED);
    if ([name, other].includes('EBCDIC')) continue;
    await expectSame(join(SAMPLES.statement, SAMPLES.statement), SAMPLES.statement.repeat(2));
  }
});

test('UTF-16 that changes its byte order with no mark is rejected with the cause', async () => {
  const { lines, problems } = await read(
    Buffer.concat([PARTS['UTF-16BE with a mark'](FIRST), PARTS['UTF-16LE'](SECOND)]),
  );
  expect(lines).toEqual([2, 3]);
  expect(problems).toMatchObject([
    { line: 5, rejected: 1, message: expect.stringContaining('another form of UTF-16') },
  ]);
});

test.each(['utf-8', 'cp437'])('a long ruled line in %s is not taken for EBCDIC', async (encoding) => {
  const table = iconv.encode(`${'─'.repeat(1000)}\n${SAMPLES.mileage}`, encoding);
  expect(await read(table)).toMatchObject({ kind: 'mileage', lines: [3, 4, 5], problems: [] });
});

test('UTF-16 text whose bytes look like ASCII stays UTF-16', async () => {
  const table = SAMPLES.statement.replace('Québec 17', '═'.repeat(20) + '…'.repeat(20));
  await expectSame(iconv.encode(table, 'utf-16le', { addBOM: true }), table);
});

test("Windows-1252's own characters are kept", async () => {
  const { rows } = await read(latin1(SAMPLES.statement.replace('Québec 17', 'Mac\x92s \x96 \x9cuvre')));
  expect(rows[0].reference).toBe('Mac’s – œuvre');
});

test('a UTF-16 feed cut inside a character keeps its whole records and says what is missing', async () => {
  const bytes = iconv.encode(FIRST, 'utf-16le', { addBOM: true });
  const { lines, problems } = await read(bytes.subarray(0, 2 * FIRST.indexOf('CSXT') + 1));
  expect(lines).toEqual([2]);
  expect(problems).toMatchObject([{ line: 3, rejected: 1 }, { message: expect.stringContaining('cut off') }]);
});

test('a table that quotes a message header is still a table', async () => {
  const quoting = SAMPLES.statement.replace('INV-2', `"see\n${SECOND.split('\n')[0]}"`);
  expect(await read(quoting)).toMatchObject({ kind: 'statement', lines: [2, 3, 5], problems: [] });
});
