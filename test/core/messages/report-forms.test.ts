import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { RecordFinder } from '../../../core/messages/describe.ts';
import { offer, REPORT_FEED, REPORT_HEADER, sent, train08, train10 } from './examples/index.ts';
import { read } from './feeds.ts';

const trimmed = (records) => records.map((record) => record.trimEnd());

const FORMS = {
  'no line breaks': (records) => records.join(''),
  trimmed: (records) => trimmed(records).join('\r\n'),
  'trimmed, with no line breaks': (records) => trimmed(records).join(''),
  'padded, with no line breaks': (records) => records.map((record) => record.padEnd(256)).join(''),
  'lower case': (records) => records.join('\n').toLowerCase(),
};

test.each(Object.entries(FORMS))('%s: every example gives the same result', (_, save) => {
  expect(read(save(REPORT_FEED))).toEqual(read(REPORT_FEED.join('\n')));
});

test('a message cut anywhere gives no event that the whole one lacks', () => {
  const text = REPORT_FEED.join('\n');
  for (const message of text.split(/\n(?=#)/)) {
    // A reply may be cut between a city and its state, and no result depends on those.
    const factsIn = (part) => read(part).facts.map(({ city, ...fact }) => fact);
    const whole = factsIn(message);
    for (let length = 40; length < message.length; length += 1) {
      // A detail may rightly stop after its status.
      if (/\+[A-Z]{4}\d{6}L$/.test(message.slice(0, length))) continue;
      const facts = factsIn(message.slice(0, length));
      // These may end at several columns, and the missing trailer is reported.
      const settled = facts.filter(
        (fact) => fact.kind !== 'claim' && fact.kind !== 'rejection' && fact.about !== 'transfer',
      );
      expect(whole, message.slice(0, length)).toEqual(expect.arrayContaining(settled));
    }
  }
});

const CARS = ['+ATSF117043L', '+TP1245E', '+"9L'];
const messagesWith = (train, names) => [
  ...sent(REPORT_HEADER('10'), train10('', '40', '2', 'UP  NS', train, ''), ...CARS),
  ...sent(REPORT_HEADER('10'), train10('NS', '16', '2', '', train, ''), ...CARS),
  ...sent(REPORT_HEADER('08'), train08('16', '2', train), ...CARS),
  ...sent(REPORT_HEADER('10'), offer('82', '380000', '0102161445', names), ...CARS),
  ...sent(REPORT_HEADER('26'), offer('82', '380000', '0102161445', names), ...CARS),
];

test.each(Object.entries(FORMS))('%s: free text neither splits nor shifts a record', async (_, save) => {
  const pieces = fc.constantFrom(...'+*=$#:É ß', '+1 800', '*1234', '+A1', '+UP 7 x', '#12', '=0001', 'Côté');
  const text = (width) =>
    fc.array(pieces).map((parts) => parts.reduce((all, part) => ((all + part).length > width ? all : all + part), ''));
  const expected = read(messagesWith('Q1', ['A', 'B', '1', '2']).join('\n'));
  const property = fc.property(text(10), fc.tuple(text(30), text(30), text(25), text(25)), (train, names) => {
    expect(read(save(messagesWith(train, names)))).toEqual(expected);
  });
  await fc.assert(property, { seed: 15, numRuns: 150 });
});

test('the window spells out codes, a missing year and a ditto mark', () => {
  const finder = new RecordFinder(4);
  finder.push(sent(REPORT_HEADER('33'), '*000145626200123115301', '+TP1245L', '+"9C').join('\n'));
  finder.end();
  const [, group, detail] = finder.records;
  expect(group.fields.map((field) => field.meaning).filter(Boolean)).toEqual([
    'rejection by the shipper (REJS)',
    '2025-12-31 15:30',
    'deletes an earlier report',
  ]);
  expect(detail.fields).toEqual([
    { name: 'Car initial', value: '"', meaning: 'TP, as above' },
    { name: 'Car number', value: '9' },
    { name: 'Shipper reject code', value: 'C', meaning: 'contaminated' },
  ]);
});
