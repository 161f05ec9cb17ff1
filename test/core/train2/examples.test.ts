import { describe, expect, test } from 'vitest';
import { carOf } from '../../../core/common/car.ts';
import { parseMonth } from '../../../core/common/time.ts';
import { advice62, at, DETAIL, FEED, header, message, overwrite, readLines } from './feeds.ts';

function factsOf(...parts) {
  const { facts, problems } = readLines(message(...parts));
  expect(problems).toEqual([]);
  return facts;
}

describe("the manual's records", () => {
  test('header, summary and trailer (§1.2)', () => {
    const { envelopes } = readLines(['#ATSFOKCY0014TRAIN018004022230RRDC    /', '$0000EOM\u009c']);
    expect(envelopes).toMatchObject([{ type: 'TRAIN01', origin: 'ATSF OKCY', destination: 'RRDC', number: 14 }]);
    expect(envelopes[0]).toMatchObject({ source: 7, line: 1, firstMonth: null, lastMonth: null, faults: [] });
  });

  test('TRAIN61 (§6.4.5, §6.4.6)', () => {
    expect(factsOf(61, '*0001NS  CSXT4719740804082345ADA', '+CNW 123456L             ')).toEqual([
      {
        kind: 'advice',
        source: 7,
        line: 3,
        car: carOf('CNW', 123456),
        sentAt: at('2026-04-08T06:00'),
        messageNumber: 1,
        groupNumber: 1,
        at: at('2008-04-08T23:45'),
        from: 'NS',
        to: 'CSXT',
        splc: '471974',
        status: 'L',
        code: 'D',
      },
    ]);
  });

  test.each([62, 63])('TRAIN%i (§6.4.7)', (type) => {
    expect(factsOf(type, '*0001PC  005286-L-CP  BNSF341800-0804061523-A-D-A')).toMatchObject([
      { line: 2, car: carOf('PC', 5286), at: at('2008-04-06T15:23'), from: 'CP', to: 'BNSF', splc: '341800' },
    ]);
  });

  test('TRAIN69, whose data type is printed as a zero (§6.4.8, §6.4.9)', () => {
    const lines = message(69, '*00010     0803192340UP  CN  3181000803192300UP  CN  318101', '+ACY 002339E');
    const { facts, calls } = readLines(lines);
    const officialAt = at('2008-03-19T23:40');
    expect(calls).toEqual([['advice', 'overruled']]);
    expect(facts).toMatchObject([
      { car: carOf('ACY', 2339), at: officialAt, from: 'UP', to: 'CN', splc: '318100', status: 'E', code: 'O' },
      { at: at('2008-03-19T23:00'), splc: '318101', officialAt, code: 'O' },
    ]);
  });

  test('TRAIN28 example 13 (§5.3.23)', () => {
    expect(factsOf(28, '*0001802B   123456A   9203010001ABC 123456:E9203011800:L9203031900')).toMatchObject([
      {
        kind: 'transfer',
        car: carOf('ABC', 123456),
        type: 80,
        action: 'add',
        holder: 'B',
        responsible: 'A',
        splc: '123456',
        start: at('1992-03-01T00:01'),
        statusA: 'E',
        endA: at('1992-03-01T18:00'),
        statusB: 'L',
        endB: at('1992-03-03T19:00'),
      },
    ]);
  });

  test.each([
    ['example 14 (§5.3.24)', '*0001812B   123456A   9203010001ABC 123456:L9203020001:', '1992-03-02T00:01'],
    ['Rule 4 (§5.6.1)', '*0001962CSXT123456NS  1401012208CSXT001234:E1401120001:E0000000000', '2014-01-12T00:01'],
    ['Rule 15 (§5.11.5)', '*0001822CSXT123456NS  9209012208CSXT001234:L9203010001', '1992-03-01T00:01'],
  ])('TRAIN28 %s has no part B', (_, record, end) => {
    expect(factsOf(28, record)).toMatchObject([{ endA: at(end), statusB: null, endB: null }]);
  });
});

describe('fields that may be empty', () => {
  test.each([
    ['862', ':L0000000000', 'add'],
    ['832', ':L', 'add'],
    ['801', ':L0000000000', 'delete'],
    ['961', '', 'delete'],
  ])('type and action %s with "%s" has no end', (code, tail, action) => {
    expect(factsOf(28, `*0001${code}CSXT123456NS  2603012208CSXT001234${tail}`)).toMatchObject([
      { action, endA: null },
    ]);
  });

  test('a blank status is unknown', () => {
    expect(factsOf(62, overwrite(advice62(1), 17, ' '))).toMatchObject([{ status: 'U' }]);
  });

  test('an on-hand advice needs no from road', () => {
    expect(factsOf(69, '*0001H     2601140700    PVRR380000', DETAIL)).toMatchObject([{ from: '', to: 'PVRR' }]);
  });
});

describe('an illogical interchange gives no advice', () => {
  const report = '2603040000PVRRUP  380000';
  test.each([
    ['in the inactivated half', 69, `*0001I     ${' '.repeat(24)}${report}`, null],
    ['in the LCS half', 69, `*0001I     ${report}`, null],
    ['in both halves', 69, `*0001I     ${report}${report}`, at('2026-03-04T00:00')],
    ['in a TRAIN61', 61, '*0001PVRRUP  3800002603040000AIA', null],
  ])('%s', (_, type, group, officialAt) => {
    expect(factsOf(type, group, DETAIL)).toMatchObject([
      { kind: 'overruled', at: at('2026-03-04T00:00'), to: 'UP', officialAt },
    ]);
  });
});

test('an illogical interchange is replaced by an LCS half that differs from it (§6.4.8)', () => {
  expect(factsOf(69, '*0001I     2603050000PVRRNS  3800002603040000PVRRUP  380000', DETAIL)).toMatchObject([
    { kind: 'advice', code: 'I', at: at('2026-03-05T00:00'), to: 'NS' },
    { kind: 'overruled', at: at('2026-03-04T00:00'), to: 'UP', officialAt: at('2026-03-05T00:00') },
  ]);
});

test('an envelope spans the months of its events, on-hand advices aside', () => {
  const [march, april] = [parseMonth('2026-03'), parseMonth('2026-04')];
  expect(readLines(FEED).envelopes.map((each) => [each.type, each.firstMonth, each.lastMonth])).toEqual([
    ['TRAIN61', march, march],
    ['TRAIN62', march, march],
    ['TRAIN69', march, march],
    ['TRAIN28', march, april],
    ['TRAIN99', null, null],
  ]);
});

test('a type with no layouts is kept, with one warning', () => {
  const lines = message(99, '*0001    471974000202603021340412Q+A1      YNS  PVRR', DETAIL);
  const { kept, problems, envelopes } = readLines([...lines, ...lines]);
  expect(kept).toEqual([2, 3, 7, 8]);
  expect(problems).toMatchObject([{ line: 1, rejected: 0, message: expect.stringContaining('kept but not read') }]);
  expect(envelopes.map((each) => each.faults)).toEqual([[], []]);
});

test('an extended header (§7.4.1) is no error', () => {
  const extended = `${header(87).replace('TRAIN', 'SWRPY')}872162231/MP  KCMO00148707082230/`;
  expect(readLines([extended, '$0000EOM']).envelopes).toMatchObject([{ type: 'SWRPY87', faults: [] }]);
});
