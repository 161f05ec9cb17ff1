import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { RecordFinder } from '../../../core/train2/describe.ts';
import { offer, REPORT_FEED, REPORT_HEADER, sent, train08, train10 } from './examples/index.ts';
import { message, read, readLines } from './feeds.ts';

const trimmed = (records) => records.map((record) => record.trimEnd());

/** `lastGroup` quotes records as they arrived, so it differs wherever their text does. */
const withoutQuotedText = (result) => ({
  ...result,
  envelopes: result.envelopes.map(({ lastGroup, ...envelope }) => envelope),
});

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
  const expected = withoutQuotedText(read(messagesWith('Q1', ['A', 'B', '1', '2']).join('\n')));
  const property = fc.property(text(10), fc.tuple(text(30), text(30), text(25), text(25)), (train, names) => {
    expect(withoutQuotedText(read(save(messagesWith(train, names))))).toEqual(expected);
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

test.each([':', '::', ':::::::', '::::::::::::', ': :'])('an unused part B of "%s" is no part B (§5.3)', (tail) => {
  const requestWith = (end) =>
    withoutQuotedText(readLines(message('08', '*0001PVRR4719742603021015802', `+GOEM007001L:::2603041015NS  ${end}`)));
  expect(requestWith(tail)).toEqual(requestWith(''));
  expect(requestWith(tail).facts).toMatchObject([{ responsible: 'NS', statusB: null, endB: null }]);
});

test.each(['260302    A2603010815A', '260302     2603010815A', '260302A2603010815A', '260302'])(
  'a commodity record may end in "%s", with no waybill time (§7.3.9)',
  (end) => {
    const [first, ...rest] = message(87, '*0001GOEM0000007001Q18', `+LCOM-RPTD-2621215-A-ON-${end}`);
    expect(readLines([first.replace('TRAIN', 'REPLY'), ...rest])).toMatchObject({ problems: [], kept: [3] });
  },
);
