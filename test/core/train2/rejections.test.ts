import { describe, expect, test } from 'vitest';
import { MAX_RECORD_LENGTH } from '../../../core/train2/record-cutter.ts';
import { advice62, DETAIL, group61, header, message, overwrite, read, readLines } from './feeds.ts';

const TRANSFER = '*0001802BBB 471974AAA 2603010001ABC 123456:E2603011800:L2603031900';
const LCS = '*0001V     2603021040NS  PVRR380000';

describe('a bad TRAIN62 record is rejected and its neighbours are kept', () => {
  test.each([
    [2, '00X2', 'Group number', 'columns 2-5', '07'],
    [6, 'G0EM', 'Car initial', 'columns 6-9', '08'],
    [6, '    ', 'Car initial', 'columns 6-9', '04'],
    [10, '00I234', 'Car number', 'columns 10-15', '07'],
    [10, '00+234', 'Car number', 'columns 10-15', '07'],
    [16, '/', 'Separator', 'column 16', '02'],
    [17, 'X', 'Status', 'column 17', '02'],
    [19, '    ', 'From road', 'columns 19-22', '04'],
    [23, 'P RR', 'To road', 'columns 23-26', '02'],
    [27, '38O000', 'Junction (SPLC)', 'columns 27-32', '07'],
    [34, '2602301040', 'Date and time', 'columns 34-43', '03'],
    [34, '2603022400', 'Date and time', 'columns 34-43', '03'],
    [34, '0000000000', 'Date and time', 'columns 34-43', '03'],
    [34, '26O3021040', 'Date and time', 'columns 34-43', '07'],
    [45, 'X', 'Activity code', 'column 45', '02'],
    [47, 'X', 'Data type code', 'column 47', '02'],
    [49, 'N', 'Official code', 'column 49', '02'],
  ])('column %i holds "%s"', (column, value, field, columns, code) => {
    const lines = [header(62), advice62(1), overwrite(advice62(2), column, value), advice62(3), '$0003EOM'];
    const { facts, problems, envelopes } = readLines(lines);
    expect(facts.map((fact) => fact.line)).toEqual([2, 4]);
    expect(problems).toMatchObject([{ line: 3, field, value: value.trim(), code, rejected: 1 }]);
    expect(problems[0].message).toMatch(new RegExp(`\\(${columns}\\).*exception ${code}`));
    expect(envelopes[0].faults).toEqual([]);
  });
});

test.each([
  ['too short', [62, advice62(1).slice(0, 40)], 'Record', '22'],
  ['too long', [62, `${advice62(1)}X`], 'Record', '22'],
  ['an unknown report type', [28, overwrite(TRANSFER, 6, '89')], 'Report type', '02'],
  ['an unknown action', [28, overwrite(TRANSFER, 8, '3')], 'Action', '02'],
  ['a Rule 5 add with no end', [28, TRANSFER.slice(0, 44)], 'End of part A', '04'],
  ['a Rule 4 add that ends in zeros', [28, `*000196${TRANSFER.slice(7, 44)}0000000000`], 'End of part A', '04'],
  ['a part B with no end', [28, TRANSFER.slice(0, 56)], 'End of part B', '04'],
  ['a part A that runs backwards', [28, overwrite(TRANSFER, 45, '2602281800')], 'End of part A', '03'],
  ['a part B that runs backwards', [28, overwrite(TRANSFER, 57, '2603011700')], 'End of part B', '03'],
  ['a Rule 15 with a part B', [28, overwrite(TRANSFER, 6, '82')], 'End of part B', '22'],
  ['a TRAIN69 with neither half', [69, '*0001V', DETAIL], 'LCS date and time', '04'],
  ['a TRAIN69 with part of a half', [69, `${LCS}2603021000`, DETAIL], 'Inactivated from road', '04'],
  ['a TRAIN69 with no from road', [69, overwrite(LCS, 22, '  '), DETAIL], 'LCS from road', '04'],
])('%s', (_, parts, field, code) => {
  const { facts, problems } = readLines(message(...parts));
  expect(facts).toEqual([]);
  expect(problems).toMatchObject([{ line: 2, field, code, rejected: 1 }]);
});

test('one problem names every bad field', () => {
  const { problems } = readLines(message(62, '*0001GOEM00123X-L-NS  PVRR380000-2613021040-A-V-A'));
  expect(problems).toMatchObject([{ message: expect.stringMatching(/Car number.*00123X.*Date and time.*2613021040/) }]);
});

test('a bad detail loses only its own car', () => {
  const { facts, problems } = readLines(message(61, group61(1), DETAIL, '+GOEM00X234L', DETAIL));
  expect(facts.map((fact) => fact.line)).toEqual([3, 5]);
  expect(problems).toMatchObject([{ line: 4, field: 'Car number', rejected: 1 }]);
});

test('a bad group takes its cars with it', () => {
  const bad = [overwrite(group61(1), 20, '261302'), DETAIL, DETAIL, DETAIL, '=0001SUM0003'];
  const { facts, problems } = readLines([header(61), ...bad, group61(2), DETAIL, '=0002SUM0001', '$0002EOM']);
  expect(facts.map((fact) => fact.line)).toEqual([8]);
  expect(problems).toMatchObject([{ line: 2, code: '03', rejected: 3 }]);
});

test.each([
  [21, '261308', '03'],
  [10, '00X1', '07'],
  [19, '6X', '07'],
  [39, '!', '02'],
])('a header with a fault in column %i takes its message with it', (column, value, code) => {
  const [valid, ...rest] = message(61, group61(1), DETAIL, DETAIL);
  const { facts, problems, envelopes } = readLines([overwrite(valid, column, value), ...rest, valid, ...rest]);
  expect(facts.map((fact) => fact.line)).toEqual([9, 10]);
  expect(problems).toMatchObject([{ line: 1, code, rejected: 2 }]);
  expect(envelopes).toMatchObject([{ line: 7 }]);
});

test('records outside any message are rejected', () => {
  const { facts, problems } = readLines([advice62(8), advice62(9), '$0009EOM', ...message(62, advice62(1)), DETAIL]);
  expect(facts).toMatchObject([{ line: 5 }]);
  expect(problems).toMatchObject([
    { line: 1, code: '01', rejected: 2 },
    { line: 7, code: '01', rejected: 1 },
  ]);
});

test('a record with no start character is rejected', () => {
  const { problems } = readLines([header(62), advice62(1).slice(1), '$0000EOM']);
  expect(problems).toMatchObject([{ line: 2, code: '01', rejected: 1 }]);
});

test('a detail after its summary joins no group', () => {
  const { facts, problems } = readLines([header(61), group61(1), DETAIL, '=0001SUM0001', DETAIL, '$0001EOM']);
  expect(facts).toHaveLength(1);
  expect(problems).toMatchObject([{ line: 5, code: '05', rejected: 1 }]);
});

test.each([62, 10, 99])('a TRAIN%i record past the limit is rejected once', (type) => {
  const { problems } = readLines(message(type, `*0001${'X'.repeat(10 * MAX_RECORD_LENGTH)}`));
  const rejections = problems.filter((problem) => problem.rejected > 0);
  expect(rejections).toMatchObject([{ line: 2, code: '22', rejected: 1 }]);
  expect(rejections[0].message.length).toBeLessThan(2000);
});

describe('a cut-off file', () => {
  test.each([
    ['in a record', 62, advice62(1), advice62(2).slice(0, 30)],
    ['before a status, which must not pass for a blank one', 61, `${group61(1)}\n${DETAIL}`, DETAIL.slice(0, 11)],
    ['at the start of a part B', 28, TRANSFER, `*0002${TRANSFER.slice(5, 55)}`],
  ])('%s', (_, type, whole, cut) => {
    const { facts, problems, envelopes } = read([header(type), whole, cut].join('\n'));
    expect(facts).toHaveLength(1);
    expect(problems[0]).toMatchObject({ code: '22', rejected: 1, message: expect.stringContaining('cut off') });
    expect(envelopes[0].faults.at(-1).kind).toBe('no-trailer');
  });

  test('does not spoil a file joined on after it', () => {
    const { facts, problems } = read(`${header(62)}\n${advice62(1).slice(0, 20)}`, message(62, advice62(1)).join('\n'));
    expect(facts).toMatchObject([{ line: 3 }]);
    expect(problems.map((problem) => problem.rejected)).toEqual([1, 0]);
  });
});
