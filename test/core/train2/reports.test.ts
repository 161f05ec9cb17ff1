import { describe, expect, test } from 'vitest';
import { effectiveWaybills } from '../../../core/records/effective-waybills.ts';
import { eventName, locates } from '../../../core/records/event-codes.ts';
import { car, EXAMPLES, REPORT_HEADER, sent, train08, train10 } from './examples/index.ts';
import { at, overwrite, read, readLines } from './feeds.ts';

const GROUP_01 = '*0001ATSFBN  62620004021830';
const DELIVERY = train10('', '40', '2', 'UP  CSXT');
const CAR = '+ATSF117043L';
const readMessage = (type, ...records) => readLines(sent(REPORT_HEADER(type), ...records));

test.each(EXAMPLES)('%s', (_, records, expected) => {
  const { facts, kept, problems } = readLines(records);
  expect(problems).toEqual([]);
  expect(facts).toMatchObject(expected);
  expect(facts.length + kept.length).toBe(Math.max(1, records.filter((record) => record[0] === '+').length));
});

test('only events that §11 marks locate a car', () => {
  expect([1, 7, 16, 50, 90].filter(locates)).toHaveLength(5);
  expect([0, 30, 32, 47, 70, 76, 80, 82, 89, 91, 92].filter(locates)).toEqual([]);
  expect([eventName(1), eventName(91)]).toEqual(['loaded release', 'event of type 91']);
});

test.each([
  ['1', 'delete'],
  ['2', 'add'],
  ['4', 'suppress'],
  ['5', 'accept'],
  ['8', 'merger'],
  ['A', 'haulage'],
  ['J', 'haulage'],
])('action code %s is %s', (code, action) => {
  const expected = [{ action, haulageCode: action === 'haulage' ? code : null }];
  expect(readMessage('10', overwrite(DELIVERY, 33, code), CAR).facts).toMatchObject(expected);
  expect(readMessage('31', GROUP_01 + code, CAR).facts).toMatchObject(expected);
});

test('a TRAIN01 from a third party is of neither side', () => {
  expect(readLines(sent(REPORT_HEADER('01', 'RMI'), GROUP_01, CAR)).facts).toMatchObject([{ side: null }]);
});

describe('a date with no year', () => {
  const readDate = (sentAt, time) =>
    readLines(sent(REPORT_HEADER('01', 'BN', sentAt), GROUP_01.slice(0, 19) + time, CAR));

  test.each([
    ['2601010010', '12312350', '2025-12-31T23:50'],
    ['2512312350', '01010130', '2026-01-01T01:30'],
    ['2603010000', '08150000', '2026-08-15T00:00'],
    ['2603010000', '09150000', '2025-09-15T00:00'],
    ['2803010600', '02291200', '2028-02-29T12:00'],
    ['2901020600', '02291200', '2028-02-29T12:00'],
    ['2712310600', '02291200', '2028-02-29T12:00'],
  ])('sent %s, %s is %s', (sentAt, time, expected) => {
    expect(readDate(sentAt, time).facts).toMatchObject([{ at: at(expected) }]);
  });

  test.each(['2503020600', '2603010600', '2703020600'])('sent %s, 29 February is refused', (sentAt) => {
    expect(readDate(sentAt, '02291200')).toMatchObject({ facts: [], problems: [{ line: 2, code: '03', rejected: 1 }] });
  });
});

describe('a shortened car', () => {
  test.each([
    ['+TP1245', 'TP 1245', 'U'],
    ['+TP1245X', 'TP 1245', 'U'],
    ['+TP    1245E', 'TP 1245', 'E'],
    ['+"   000009L', 'ATSF 9', 'L'],
    ['+""9L', 'ATSF 9', 'L'],
    ['+”9l', 'ATSF 9', 'L'],
  ])('%s is %s', (detail, name, status) => {
    expect(readMessage('01', GROUP_01, CAR, detail).facts[1]).toMatchObject({ car: car(name), status });
  });

  test.each([
    ['first in its group', ['+"9L'], []],
    ['after an unreadable initial', [CAR, '+G0EM001234L', '+"9L'], [3]],
    ['after a line that lost its plus sign', [CAR, 'TP1245E', '+"9L'], [3]],
  ])('a ditto mark %s is rejected', (_, details, lines) => {
    const { facts, problems } = readMessage('01', GROUP_01, ...details);
    expect(facts.map((fact) => fact.line)).toEqual(lines);
    expect(problems).toContainEqual(
      expect.objectContaining({ line: 2 + details.length, field: 'Car initial', rejected: 1 }),
    );
  });

  test('a ditto mark follows a record whose number was bad, but not into the next group', () => {
    const second = [overwrite(GROUP_01, 5, '2'), '+"8L', '=0002SUM0001', '$0002EOM'];
    const { facts, problems } = readLines([
      REPORT_HEADER('01'),
      GROUP_01,
      CAR,
      '+GOEM00X234L',
      '+"9L',
      '=0001SUM0003',
      ...second,
    ]);
    expect(facts.map((fact) => fact.car)).toEqual([car('ATSF 117043'), car('GOEM 9')]);
    expect(problems.map((problem) => problem.line)).toEqual([4, 8]);
  });

  test('a file that stops inside a number names no car', () => {
    expect(read([REPORT_HEADER('01'), GROUP_01, '+ATSF117'].join('\n')).facts).toEqual([]);
  });
});

test.each([
  ['10', overwrite(DELIVERY, 10, '000380001'), CAR, 'Location (SPLC)', '02'],
  ['10', overwrite(DELIVERY, 19, '19960230'), CAR, 'Date and time', '03'],
  ['10', overwrite(DELIVERY, 19, '0096'), CAR, 'Date and time', '03'],
  ['10', overwrite(DELIVERY, 31, '4X'), CAR, 'Report type', '07'],
  ['10', overwrite(DELIVERY, 33, 'K'), CAR, 'Action', '02'],
  ['10', overwrite(DELIVERY, 49, '    '), CAR, 'To road', '04'],
  ['10', overwrite(DELIVERY, 63, 'GMT'), CAR, 'Time zone', '02'],
  ['10', train10('', '40', '2', 'CSXTUP', 'Qé', '').replace('Qé ', 'Qé'), CAR, 'Train', '22'],
  ['10', train10('', '06', '2', ''), CAR, 'Reporting road', '04'],
  ['10', train10('NS', '06', '4', ''), CAR, 'Action', '02'],
  ['10', DELIVERY, '+ATSF1170', 'Record', '22'],
  ['10', DELIVERY, '+ATSF1170431', 'Status', '08'],
  ['10', DELIVERY, '+AT5F117043L', 'Car initial', '08'],
  ['10', train10('NS', '67', '2', ''), '+ATSF0001117043L', 'Car number', '02'],
  ['10', train10('NS', '80', '2', ''), '+CSXT0000123456L199608220600NS', 'End of part A', '03'],
  ['08', train08('80'), '+CSXT001234L', 'End of part A', '04'],
  ['08', train08('80'), '+CSXT001234L:::9203010001', 'Responsible road', '04'],
  ['08', train08('80'), '+CSXT001234L:::9203010001NS  :E', 'End of part B', '04'],
  ['08', train08('80'), '+CSXT001234L:::9203010001NS  :E9202290000', 'End of part B', '03'],
  ['03', '*00014062620004011530', CAR, 'Report type', '02'],
  ['26', train08('82'), CAR, 'Delinquent road', '02'],
])('TRAIN%s %s %s is rejected for its %s', (type, group, detail, field, code) => {
  const { facts, problems } = readMessage(type, group, detail);
  expect(facts).toEqual([]);
  expect(problems).toMatchObject([{ field, code, rejected: 1 }]);
});

test('a fault in a shortened record is named by the columns it really has', () => {
  const { problems } = readMessage('08', train08('80'), '+TP9L:::9213010001NS');
  expect(problems[0].message).toContain('End of part A (columns 9-18) is "9213010001"');
});

describe('TRAIN76', () => {
  const [header, , first, second] = EXAMPLES.find(([section]) => section === '§8.6')[1];

  test.each([[['$0000EOM']], [['$0002EOM']], [['=0001SUM0002', '$0001EOM']]])('needs no group before %j', (ending) => {
    expect(readLines([header, first, second, ...ending])).toMatchObject({
      facts: [{ line: 2 }, { line: 3 }],
      problems: [],
    });
  });

  test('an unknown event code is kept with a warning', () => {
    const { kept, problems } = readLines([header, second.replace('RLOD', 'RL0D'), '$0001EOM']);
    expect(kept).toEqual([2]);
    expect(problems).toMatchObject([{ line: 2, rejected: 0, message: expect.stringContaining('RL0D') }]);
  });
});

test('of the messages about a waybill, the last one sent stands', () => {
  const waybill = (day, time, action, stcc) =>
    readLines(
      sent(
        REPORT_HEADER('06', 'BN', `26040${day}0600`),
        `*000110769914760401${time}000000    ${action}  504713Topeka   KS${stcc}`,
        CAR,
      ),
    ).facts[0];
  const row = { kind: 'waybill', stcc: '3742205', start: at('2026-03-01'), end: null };
  const facts = [
    waybill(3, '0800', 1, ''),
    waybill(2, '0800', 2, '3742205'),
    waybill(3, '0900', 3, '3742299'),
    waybill(2, '0900', 2, '2085125'),
    waybill(2, '1000', 2, '3742205'),
    waybill(3, '1000', 3, '0000000'),
    row,
  ];
  expect(effectiveWaybills(facts)).toMatchObject([row, { stcc: '3742299', start: at('2026-04-01T09:00') }]);
});
