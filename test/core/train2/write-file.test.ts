import { expect, test } from 'vitest';
import { carOf } from '../../../core/common/car.ts';
import { FeedReader } from '../../../core/train2/feed-reader.ts';
import { queryBodies, reportBodies, writeMessages } from '../../../core/train2/write-file.ts';
import { receipt } from '../../support/reports.ts';
import { at } from '../../support/story.ts';

const HEADER = { origin: 'PVRR', destination: 'RRDC', number: 9998, sentAt: at('04-10 09:30') };
const cars = (count) => Array.from({ length: count }, (_, index) => carOf('BO', 12_134 + index));

function read(text) {
  const seen = { facts: [], kept: [], envelopes: [], problems: [] };
  const reader = new FeedReader({
    source: 1,
    facts: (fact) => seen.facts.push(fact),
    row() {},
    kept: (line) => seen.kept.push(line),
    envelope: (envelope) => seen.envelopes.push(envelope),
    problem: (problem) => seen.problems.push(problem),
  });
  reader.push(text);
  reader.end();
  return seen;
}

test('messages fill up to 12,000 bytes, keep each delete with its add, and read back whole', () => {
  const pairs = cars(200).map((car) =>
    ['delete', 'add'].map((action) => ({ ...receipt('04-09 14:00', 'NS PVRR'), car, action })),
  );
  const messages = writeMessages(HEADER, reportBodies(pairs));
  // With line ends, a header and trailer take 52 bytes and a pair 2 × (62 + 14 + 14) = 180, so 66 pairs fit.
  expect(messages.map(({ number, text }) => [number, text.length])).toEqual([
    [9998, 11_932],
    [9999, 11_932],
    [1, 11_932],
    [2, 412],
  ]);
  const { facts, envelopes, problems } = read(messages.map(({ text }) => text).join(''));
  expect([problems, envelopes.flatMap(({ faults }) => faults)]).toEqual([[], []]);
  expect(facts.map(({ car, action }) => [car, action])).toEqual(pairs.flat().map(({ car, action }) => [car, action]));
});

test('a query is as §7.1.1 and §7.1.2 lay it out', () => {
  expect(writeMessages(HEADER, queryBodies([{ type: 'Q41', car: cars(1)[0] }]))[0].text).toBe(
    '#PVRR    9998QUERY872604100930RRDC    /\r\n*0001Q41  \r\n+BO  0000012134\r\n=0001SUM0001\r\n$0001EOM\xe6\r\n',
  );
});

test.each([
  ['Q41', 2, [1, 1]],
  ['Q57', 2, [1, 1]],
  ['Q11', 7, [3, 3, 1]],
  ['Q12', 19, [18, 1]],
  ['Q20', 101, [100, 1]],
])('%s keeps to its limit of units', (type, count, expected) => {
  const bodies = queryBodies(cars(count).map((car) => ({ type, car })));
  expect(bodies.map(({ groups }) => groups.flatMap(({ details }) => details).length)).toEqual(expected);
});

test("the manual's queries are read and kept, and a type that is withdrawn is refused", () => {
  const query = (group, detail) =>
    read(`#PVRR    0001QUERY872604100930RRDC    /\n${group}\n${detail}\n=0001SUM0001\n$0001EOM\x9c`);
  const valid = { facts: [], kept: [3], problems: [] };
  expect(query('*0001Q1115', '+BO  0000012134')).toMatchObject(valid);
  expect(query('*0001Q14', '+ATSF0000110643077166870407')).toMatchObject(valid);
  expect(query('*0001Q47', '+BO  0000012134').problems).toMatchObject([{ line: 2, code: '02' }]);
});
