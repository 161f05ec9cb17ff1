import { expect, test } from 'vitest';
import { explainExceptions } from '../../../core/train2/families/exception-fields.ts';
import { readRecord, writeRecord } from '../../../core/train2/record.ts';
import { RecordSplitter } from '../../../core/train2/record-splitter.ts';
import { FAMILIES, MESSAGE_TYPES } from '../../../core/train2/registry.ts';
import { sent } from './examples/index.ts';
import { EXCEPTION, QUERY_EXAMPLES, REPLY_HEADER, SWITCHED_HEADER } from './examples/queries.ts';
import { header, readLines } from './feeds.ts';

function split(records) {
  const found = [];
  const splitter = new RecordSplitter((record) => found.push(record));
  splitter.push(records.join('\n'));
  splitter.end();
  return found;
}

test.each(QUERY_EXAMPLES)('the fields of %s', (_, records, __, expected) => {
  const { layout, text } = split(records).findLast(({ kind }) => kind === 'group' || kind === 'detail');
  expect({ ...readRecord(layout, text), length: layout.length }).toMatchObject(expected);
});

test('a refused query is kept, says why, and is written with its empty slots (§7.2.1)', () => {
  const records = sent(REPLY_HEADER, EXCEPTION);
  const { kept, problems } = readLines(records);
  expect(kept).toEqual([2]);
  expect(problems).toMatchObject([
    { rejected: 0, message: expect.stringMatching(/ATSF 123456.*field D02, the car initial: exception 09/) },
  ]);
  const { layout, text } = split(records)[1];
  expect(writeRecord(layout, readRecord(layout, text))).toBe(EXCEPTION);
});

test('a switched reply has a header of 72, needs no summaries, and may count one group (§1.2.3, §7.4.1)', () => {
  const records = [SWITCHED_HEADER, '*0001BO  0000112231Q41', '*0002BO  0000112232Q41', '$0001EOM'];
  expect(readLines(records)).toMatchObject({ problems: [], kept: [2, 3] });
  const [{ layout, text }] = split(records);
  expect({ ...readRecord(layout, text), length: layout.length }).toMatchObject({
    length: 72,
    firstOrigin: 'MP',
    firstNumber: '0014',
  });
});

test.each([
  ['+ICHD-FR-DGNO-TO-BNSF-E-AT-08023015-V -DALLAS', 'Date and hour'],
  ['+ICHD-FR-    -TO-BNSF-E-AT-08020415-V -DALLAS', 'From road'],
])('%s is rejected for its %s', (detail, field) => {
  const read = readLines(sent(REPLY_HEADER, '*0001BO  0000112231Q11', detail));
  expect(read).toMatchObject({ facts: [], problems: [{ field, rejected: 1 }] });
});

test.each([...MESSAGE_TYPES.keys()].filter((type) => !FAMILIES.has(type)))(
  '%s has no layout, and is no error',
  (type) => {
    const records = [header('00').replace('TRAIN00', type), 'MESSAGE 0014 RECEIVED', '*0007ANYTHING', '$0000EOM'];
    expect(readLines(records)).toMatchObject({ problems: [], kept: [2, 3], envelopes: [{ type, faults: [] }] });
  },
);

test.each([
  ['TRAIN50', 40, 'G04-11', 'field G04, the location (SPLC): exception 11'],
  ['TRAIN50', 40, 'G12-02', 'the to road'],
  ['TRAIN50', 6, 'G14-02', 'the time zone'],
  ['TRAIN50', 80, 'D06-11', 'the responsible road'],
  ['TRAIN50', 82, 'G11-02', 'the responsible road'],
  ['TRAIN50', null, 'G12-02', 'field G12 of the group'],
  ['TRAIN51', null, 'G05-11', 'the junction'],
  ['TRAIN52', null, 'G06-03', 'the date and hour'],
  ['TRAIN56', null, 'G14-02', 'the commodity'],
  ['TRAIN56', null, 'G40-02', 'the road 13'],
  ['TRAIN58', 10, 'D09-07', 'the hours to repair'],
  ['TRAIN58', 81, 'D12-03', 'the end of part B'],
  ['TRAIN57', null, 'G06-12', 'the trace identifier'],
  ['TRAIN98', null, 'G11-02', 'the output format'],
  ['REPLY87', null, 'D06-15', 'the number of cars'],
  ['TRAIN51', null, 'D00-25', 'the detail as a whole'],
])('in a %s about event %s, %s is about %s', (type, event, exception, words) => {
  expect(explainExceptions(type, event, [exception])).toEqual([expect.stringContaining(words)]);
});
