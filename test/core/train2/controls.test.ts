import { expect, test } from 'vitest';
import { MAX_FAULTS } from '../../../core/train2/message-controls.ts';
import { advice62, DETAIL, group61, header, readLines } from './feeds.ts';

test.each([
  ['a gap', [header(62), advice62(1), advice62(3), advice62(4), '$0003EOM'], ['group-gap', 3, 2, 3], '05'],
  ['a late first group', [header(62), advice62(2), '$0001EOM'], ['group-gap', 2, 1, 2], '05'],
  ['a wrong trailer', [header(62), advice62(1), '$0002EOM'], ['trailer-count', 3, 2, 1], '06'],
  ['no trailer', [header(62), advice62(1)], ['no-trailer', 2, 0, 1], '06'],
  ['a bad trailer', [header(62), advice62(1), '$00X1EOM'], ['no-trailer', 3, 0, 1], '07'],
  ['a wrong summary', [header(61), group61(1), DETAIL, '=0001SUM0002', '$0001EOM'], ['summary-count', 4, 2, 1], '06'],
  ['no summary', [header(61), group61(1), DETAIL, '$0001EOM'], ['no-summary', 3, 0, 1], '06'],
  ['a bad summary', [header(61), group61(1), DETAIL, '=0001SUM000X', '$0001EOM'], ['no-summary', 4, 0, 1], '07'],
  [
    "another group's summary",
    [header(61), group61(1), DETAIL, '=0002SUM0001', '$0001EOM'],
    ['group-gap', 4, 1, 2],
    '05',
  ],
])('%s is a fault that loses no car', (_, lines, [kind, line, expected, found], code) => {
  const { envelopes, problems, facts } = readLines(lines);
  expect(envelopes[0].faults).toEqual([{ kind, line, expected, found }]);
  expect(problems).toMatchObject([{ line, rejected: 0, code }]);
  expect(facts).toHaveLength(lines.filter((record) => record.includes('GOEM')).length);
});

test.each([
  ['0001', (index) => (index % 9999) + 1, '$0003EOM'],
  ['0000', (index) => (index + 1) % 10000, '$0002EOM'],
])('group numbers and counts may start again at %s', (_, numberOf, trailer) => {
  const groups = Array.from({ length: 10_002 }, (_, index) => advice62(numberOf(index)));
  const { facts, problems } = readLines([header(62), ...groups, trailer]);
  expect(problems).toEqual([]);
  expect(facts).toHaveLength(10_002);
});

test("an envelope's faults are bounded, and keep the trailer's", () => {
  const { envelopes, problems } = readLines([header(62), ...Array(MAX_FAULTS + 50).fill(advice62(5))]);
  expect(problems).toHaveLength(MAX_FAULTS + 51);
  expect(envelopes[0].faults).toHaveLength(MAX_FAULTS + 1);
  expect(envelopes[0].faults.at(-1).kind).toBe('no-trailer');
});
