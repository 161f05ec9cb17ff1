import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { looksLikeFeed } from '../../../core/train2/detect.ts';
import { advice62, DETAIL, FEED, four, header, message, read } from './feeds.ts';

const HALF = '2603061405PVRRCSXT380000';
const BLANK_HALF = ' '.repeat(24);
/** With 24 blanks more or fewer, either of the first two would read as the other. */
const MESSAGES: string[][] = [
  message(69, `*0001V     ${HALF}${BLANK_HALF}`, DETAIL),
  message(69, `*0001V     ${BLANK_HALF}${HALF}`, DETAIL),
  ...[0, 6, 10, 18].map((first, index, firsts) => FEED.slice(first, firsts[index + 1] ?? 22)),
];
const MAIL_HEADER = 'From: ops@example.com\nSubject: Ticket #12, the advices for March\n\n';
const FOOTER =
  '\n--\nThis message is confidential. If it reached you by mistake, tell its sender, and then delete it.\n';

const fold = (text: string, width: number) => text.match(new RegExp(`.{1,${width}}`, 'g')).join('\n');
const WRAPPERS = {
  stream: (messages, width) => fold(messages.flat().join(''), width),
  messages: (messages, width) => messages.map((records) => fold(records.join(''), width)).join('\n'),
  records: (messages, width) => messages.flatMap((records) => records.map((one) => fold(one, width))).join('\n'),
  'after blanks': (messages, width) =>
    messages
      .map((records) =>
        records.join('').replace(new RegExp(`.{1,${width}}$|.{0,${width - 1}} |.{${width}}`, 'g'), '$&\n'),
      )
      .join(''),
  words: (messages, width) =>
    messages
      .map((records) =>
        records.join('').replace(new RegExp(`(.{0,${width - 1}}\\S)(?: +|$)|(.{${width}})`, 'g'), '$1$2\n'),
      )
      .join(''),
};

const savings = (least: number, ...wrappers: string[]) =>
  fc.record({
    messages: fc.array(fc.constantFrom(...MESSAGES), { minLength: 1, maxLength: 6 }),
    width: fc.oneof(fc.integer({ min: least, max: 140 }), fc.constantFrom(72, 76, 80, 132, 998)),
    wrapper: fc.constantFrom(...wrappers),
    above: fc.constantFrom('', MAIL_HEADER),
    below: fc.constantFrom('', '\n', FOOTER),
    isTrimmed: fc.boolean(),
    added: wrappers.includes('words') ? fc.constant('') : fc.constantFrom('', '', '  '),
    lineEnd: fc.constantFrom('\n', '\r\n', '\n\n', '\r\n\r\n'),
  });

function saved({ messages, width, wrapper, above, below, isTrimmed, added, lineEnd }): string {
  const text = above + WRAPPERS[wrapper](messages, width) + below;
  return (isTrimmed ? text.replace(/ +$/gm, '') : text).replaceAll('\n', added + lineEnd);
}

const said = ({ facts }) => facts.map(({ line: _, ...fact }) => JSON.stringify(fact));
const isRejecting = ({ problems }) => problems.some(({ rejected }) => rejected > 0);
const RUNS = { seed: 80, numRuns: 1000 };

test('a feed wrapped in any way gives the clean result, or a part of it and a rejection', async () => {
  const anySaving = fc.oneof(savings(1, 'stream', 'messages', 'records'), savings(20, 'words', 'after blanks'));
  const property = fc.property(anySaving, (saving) => {
    const clean = said(read(saving.messages.flat().join('\n')));
    const found = read(saved(saving));
    if (isRejecting(found)) expect(clean).toEqual(expect.arrayContaining(said(found)));
    else expect(said(found)).toEqual(clean);
  });
  await fc.assert(property, RUNS);
});

test('a feed wrapped at a fixed width is read in full', async () => {
  const property = fc.property(savings(20, 'stream', 'messages', 'records'), (saving) => {
    // Alone and trimmed, the first two messages can be truly ambiguous.
    const messages =
      saving.isTrimmed || saving.added
        ? [...MESSAGES.slice(2), ...saving.messages.filter((one) => one.length > 5)]
        : saving.messages;
    const text = saved({ ...saving, messages });
    const found = read(text);
    expect(said(found)).toEqual(said(read(messages.flat().join('\n'))));
    expect(found.problems.filter(({ rejected, code }) => rejected > 0 || code)).toEqual([]);
    expect(looksLikeFeed(text)).toBe(true);
  });
  await fc.assert(property, RUNS);
});

test('a long wrapped message is read across chunks, and a bad record in it costs only itself', () => {
  const groups = Array.from({ length: 4000 }, (_, index) => advice62(index + 1));
  const records = [header(62), ...groups.with(7, groups[7].replace('2603', '2613')), `$${four(4000)}EOM`];
  const text = fold(records.join(''), 76).replace(/ +$/gm, '');
  const found = read(...text.match(/.{1,5000}/gs));
  expect(found).toEqual(read(records.join('\n')));
  expect(found.facts).toHaveLength(3999);
});

test('each record of a wrapped message has a line number of its own, after a message that is not wrapped', () => {
  const text = `${FEED.slice(0, 6).join('\n')}\n${fold(FEED.slice(6).join(''), 80)}`;
  expect(read(text)).toEqual(read(FEED.join('\n')));
});
