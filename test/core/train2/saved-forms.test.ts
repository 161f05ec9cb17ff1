import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { looksLikeFeed } from '../../../core/train2/detect.ts';
import { advice62, DETAIL, FEED, group61, header, read, readLines } from './feeds.ts';

const lined = FEED.join('\n');
const each = (change) => FEED.map(change);

const FORMS = {
  LF: lined,
  CRLF: `${FEED.join('\r\n')}\r\n`,
  CR: FEED.join('\r'),
  NEL: FEED.join('\u0085'),
  'no line breaks': FEED.join(''),
  'one line break, at the end': `${FEED.join('')}\r\n`,
  'a message to a line': FEED.join('').replaceAll('æ', 'æ\n'),
  'wrapped at 80 columns': FEED.join('').replace(/.{80}/g, '$&\r\n'),
  'no-break spaces': lined.replaceAll(' ', '\u00a0'),
  'padded lines': each((record) => record.padEnd(80)).join('\n'),
  'padded, with no line breaks': each((record) => record.padEnd(80)).join(''),
  'padded with NULs': each((record) => record.trimEnd().padEnd(133, '\0')).join(''),
  'padded past the record limit': each((record) => record.padEnd(32_760)).join(''),
  trimmed: each((record) => record.trimEnd()).join('\n'),
  'trimmed, with no line breaks': each((record) => record.trimEnd()).join(''),
  'no end byte': lined.replaceAll('æ', ''),
  'no end byte and no line breaks': FEED.join('').replaceAll('æ', ''),
  ...Object.fromEntries(['\u009c', 'œ', '\ufffd', 'Ã¦', '?'].map((end) => [`end ${end}`, lined.replaceAll('æ', end)])),
  'byte order marks': lined.replaceAll('#', '\ufeff#').replaceAll('GOEM', 'GO\ufeffEM'),
  'byte order marks read as Latin-1': lined.replaceAll('#', 'ï»¿#'),
  'DOS end-of-file bytes': lined.replaceAll('æ', 'æ\u001a'),
  'lower case': lined.toLowerCase(),
};

test('the clean feed is read in full', () => {
  const { facts, kept, envelopes, problems } = read(lined);
  expect(facts.map((fact) => fact.line)).toEqual([3, 4, 8, 9, 13, 16, 16, 20, 21]);
  expect(kept).toEqual([24, 25]);
  expect(envelopes.map((envelope) => envelope.line)).toEqual([1, 7, 11, 19, 23]);
  expect(problems).toMatchObject([{ line: 23, rejected: 0 }]);
});

test.each(Object.entries(FORMS))('%s: the same result, line numbers included', (_, text) => {
  expect(read(text)).toEqual(read(lined));
  expect(looksLikeFeed(text)).toBe(true);
});

test('blank lines count as lines', () => {
  const expected = read(lined).facts.map((fact) => ({ ...fact, line: 2 * fact.line }));
  expect(read(`\n${FEED.join('\n  \r\n')}`).facts).toEqual(expected);
});

test('files joined with no line break between them keep physical line numbers', () => {
  const { facts } = read(lined);
  const later = facts.map((fact) => ({ ...fact, line: fact.line + FEED.length - 1 }));
  expect(read(lined, lined).facts).toEqual([...facts, ...later]);
});

test('a banner gets one warning and rejects nothing', () => {
  const banner = ['From: ops@example.com', '*** 226 Transfer complete ***', '+OK', '# TRAIN62 for March', '===='];
  const { facts, problems } = readLines([...banner, header(62), advice62(1), '$0001EOM']);
  expect(facts).toMatchObject([{ line: 7 }]);
  expect(problems).toMatchObject([{ line: 1, rejected: 0 }]);
});

test.each([
  ['one cell', `kind,evidence\nlate,${group61(1)} ${DETAIL} =0001SUM0001\n`],
  ['two cells', `kind;first;second\nlate;${advice62(1)};${advice62(2)}\n`],
  ['the lines of a quoted cell', `kind,evidence\nlate,"${FEED.slice(0, 6).join('\n')}"\n`],
])('a table with records in %s is no feed', (_, text) => {
  expect(looksLikeFeed(text)).toBe(false);
});

test.each(['+A12', '*#=$', '#1', 'É+ß'])('"%s" in free text does not split or shift a record', (office) => {
  const first = `#RRDC${office.padEnd(4)}0001TRAIN622604080600PVRR${office.padEnd(4)}/`;
  const { envelopes, facts, problems } = read([first, advice62(1), '$0001EOM'].join(''));
  expect(problems).toEqual([]);
  expect(facts).toHaveLength(1);
  expect(envelopes).toMatchObject([{ origin: `RRDC ${office}`, destination: `PVRR ${office}` }]);
});

test('it does not matter where chunks are cut, even in a damaged feed', async () => {
  const forms = Object.values(FORMS).filter((text) => text.length < 10_000);
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...'#*+=$ \r\nX9')), { maxLength: 200 });
  const sizes = fc.array(fc.integer({ min: 1, max: 3000 }), { minLength: 1 });
  const property = fc.property(fc.constantFrom(...forms), damage, sizes, (form, changes, lengths) => {
    // Several times what the reader holds back, so that it reads between chunks.
    const characters = [...form.repeat(Math.ceil(150_000 / form.length))];
    for (const [position, character] of changes) characters[position % characters.length] = character;
    const text = characters.join('');
    const chunks = [];
    for (let start = 0; start < text.length; start += chunks.at(-1).length) {
      chunks.push(text.slice(start, start + Math.max(2, lengths[chunks.length % lengths.length])));
    }
    expect(JSON.stringify(read(...chunks))).toBe(JSON.stringify(read(text)));
  });
  await fc.assert(property, { seed: 62, numRuns: 30 });
});

test('a feed cut anywhere gives only facts of the whole feed', () => {
  const whole = read(lined).facts;
  for (let length = 0; length < lined.length; length += 1) {
    const text = lined.slice(0, length);
    const { facts, problems } = read(text);
    expect(facts).toEqual(whole.slice(0, facts.length));
    if (!/(^|EOMæ?\n?)$/.test(text)) expect(problems.length).toBeGreaterThan(0);
  }
});
