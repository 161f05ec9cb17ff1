import { expect, test } from 'vitest';
import { RecordFinder } from '../../../core/train2/describe.ts';
import { looksLikeFeed } from '../../../core/train2/detect.ts';
import { advice62, DETAIL, FEED, header, message, overwrite } from './feeds.ts';

function find(line, text) {
  const finder = new RecordFinder(line);
  finder.push(text);
  finder.end();
  return finder.records;
}

test.each(['\r\n', ''])('a detail comes after its header and group, with %j between records', (separator) => {
  const records = find(16, FEED.join(separator));
  expect(records.map(({ line, title }) => `${line} ${title}`)).toEqual([
    '11 TRAIN69 header',
    '15 TRAIN69 group',
    '16 TRAIN69 detail',
  ]);
  expect(records[1].fields).toContainEqual({
    name: 'Data type code',
    value: 'W',
    meaning: expect.stringMatching(/four/),
  });
  expect(records[1].fields).toContainEqual({
    name: 'LCS date and time',
    value: '2603061405',
    meaning: '2026-03-06 14:05',
  });
  expect(records[2].fields).toEqual([
    { name: 'Car initial', value: 'GOEM' },
    { name: 'Car number', value: '001234' },
    { name: 'Status', value: '', meaning: 'not known' },
  ]);
});

test.each([
  [7, [7]],
  [9, [7, 9]],
  [5, [1, 2, 5]],
  [10, [7, 10]],
  [25, [23, 24, 25]],
  [99, []],
])('line %i shows lines %j', (line, lines) => {
  expect(find(line, FEED.join('\n')).map((record) => record.line)).toEqual(lines);
});

test('a bad record has its faults marked', () => {
  const [, group] = find(2, message(62, `${overwrite(advice62(1), 34, '260230')}X`).join('\n'));
  expect(group.fields.filter((field) => field.meaning?.includes('exception'))).toMatchObject([
    { name: 'Date and time', value: '2602301040', meaning: expect.stringContaining('exception 03') },
    { name: 'Record length', value: '50', meaning: expect.stringContaining('exception 22') },
  ]);
});

test('the finder is done before the end of a long file', () => {
  const finder = new RecordFinder(3);
  finder.push(`${FEED.join('\n')}\n`.repeat(100));
  expect(finder.done).toBe(true);
  expect(finder.records).toHaveLength(3);
});

test.each([
  [`Subject: March, part 2\r\n\r\n${header(62)}`, true],
  [`${advice62(41).slice(30)}${advice62(42)}${advice62(43)}`, true],
  [`${DETAIL}\n${DETAIL}`, true],
  ['=0001SUM0002', true],
  ['', false],
  ['car,payer,month,hours,amount\nGOEM 1234,PVRR,2026-03,100,$8500', false],
  [`car,evidence\nGOEM 1234,"${advice62(1)}"`, false],
  [`car\tevidence\nGOEM 1234\t${advice62(1)}`, false],
  ['# Notes\n*2026 rates*\n+ call NS', false],
])('%j looks like a feed: %s', (text, expected) => {
  expect(looksLikeFeed(text)).toBe(expected);
});
