// GOEM 1234 is on PVRR for 100 hours at $0.85.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mayBeSameReference } from '../../../core/records/references.ts';
import { countedLines } from '../../../core/records/statement-lines.ts';
import { switching } from '../../support/reports.ts';
import { advice, paid, rate, story, transfer } from '../../support/story.ts';

const TRIP = [advice('03-02 10:40', 'NS PVRR'), advice('03-06 14:05', 'PVRR CSXT')];
const inFile = (source, hours, more = {}) => paid('PVRR', hours, hours * 85, { source, ...more });
const reclaim = (cents, more = {}) => paid('PVRR', 0, cents, { type: 'reclaim', ...more });
const seen = (lines, road = 'PVRR', options = {}) =>
  story([...TRIP, ...lines], options)
    .findings(road)
    .filter(({ counterparty }) => road === 'PVRR' || counterparty === 'PVRR')
    .map(({ kind, hours, cents, unconfirmed }) => `${kind} ${hours} ${cents}${unconfirmed ? '?' : ''}`);

test.each([
  ['004417', '4417', true],
  ['4417.00', '4,417', true],
  ['2026031500000123', '2.02603E+15', true],
  ['2026031500000123', '2026031500000120', true],
  ['202603150001', '2.03E+11', true],
  ['inv-17', ' INV-17', true],
  ['-', 'INV-17', true],
  ['4417', '4418', false],
  ['4417', '44170', false],
  ['2026041500000123', '2.02603E+15', false],
  ['2026031500000123', '2026031500000124', false],
  ['INV-17', 'INV-017', false],
])('the references %s and %s may be one: %s', (a, b, expected) => {
  expect([mayBeSameReference(a, b), mayBeSameReference(b, a)]).toEqual([expected, expected]);
});

describe('a line in a second file', () => {
  test.each([
    [{ reference: '004417' }, { reference: '4417' }],
    [{ reference: 'A1' }, {}],
    [{}, { loadedMiles: 0, emptyMiles: 0 }],
    [{}, { startHour: 34, endHour: 134 }],
    [
      { startHour: 0, endHour: 0 },
      { startHour: 34, endHour: 134, reference: '-' },
    ],
  ])('is a repeat when %j is all that differs from %j', (first, second) => {
    expect(seen([inFile(1, 100, first), inFile(2, 100, second)])).toEqual([]);
  });

  test('is a second payment under another reference', () => {
    expect(seen([inFile(1, 100, { reference: 'A1' }), inFile(2, 100, { reference: 'A2' })])).toEqual([
      'duplicate-line 100 8500',
    ]);
  });

  test('repeats only one of two identical lines', () => {
    expect(seen([inFile(1, 100), inFile(1, 100), inFile(2, 100, { reference: 'A1' })])).toEqual([
      'duplicate-line 100 8500',
    ]);
  });

  test('is more trips while the hours stay within the official ones', () => {
    expect([seen([inFile(1, 60), inFile(2, 40)]), seen([inFile(1, 60), inFile(2, 30)])]).toEqual([
      [],
      ['underpaid 10 850'],
    ]);
  });

  test('may be a correction once they pass them, for the owner too', () => {
    const lines = [inFile(1, 120, { reference: 'A1' }), inFile(2, 100, { reference: 'a1' })];
    expect([seen(lines), seen(lines, 'GOEM')]).toEqual([['overpaid 120 10200?'], ['overpaid 120 10200?']]);
    expect(seen([inFile(1, 120, { reference: 'A1' }), inFile(2, 100, { reference: 'A2' })])).toEqual([
      'overpaid 120 10200',
    ]);
  });

  test('is no correction when that file repeats the first and adds to it', () => {
    expect(seen([inFile(1, 100), inFile(2, 100), inFile(2, 20)])).toEqual(['overpaid 20 1700']);
  });

  test('counts the same whichever file came first', () => {
    const line = fc.record({
      source: fc.integer({ min: 1, max: 3 }),
      reference: fc.constantFrom('', 'A', '07', '7'),
      loadedMiles: fc.constantFrom(null, 0, 5, 6),
    });
    const count = (lines) => countedLines(lines.map((one, index) => inFile(0, 100, { ...one, line: index }))).length;
    fc.assert(
      fc.property(fc.array(line, { maxLength: 7 }), (lines) => {
        expect(count(lines.toReversed().map((one) => ({ ...one, source: 4 - one.source })))).toBe(count(lines));
        for (const source of [1, 2, 3])
          expect(count(lines)).toBeGreaterThanOrEqual(lines.filter((one) => one.source === source).length);
      }),
      { seed: 13, numRuns: 500 },
    );
  });
});

test('a penalty is left out of the comparison, though a repeat lacks its column', () => {
  const late = paid('PVRR', 100, 9775, { penaltyCents: 1275 });
  expect([seen([late]), seen([paid('PVRR', 100, 9775, { source: 2 }), late])]).toEqual([[], []]);
  expect(seen([paid('PVRR', 100, 9775)])).toEqual(['wrong-rate 100 1275']);
});

describe('a reclaim line', () => {
  const excess = inFile(1, 120);

  test.each([
    [-1700, []],
    [-850, ['overpaid 10 850']],
    [-5000, []],
    [1700, ['overpaid 20 1700?']],
  ])('of %i cents leaves %j of a $17 excess, for the owner too', (cents, left) => {
    expect([seen([excess, reclaim(cents)]), seen([excess, reclaim(cents)], 'GOEM')]).toEqual([left, left]);
  });

  test('counts only against its own party', () => {
    expect(seen([excess, reclaim(-1700, { party: 'NS' })])).toEqual(['overpaid 20 1700']);
    const options = { rows: [rate(850_000), switching('PVRR', 'I')], today: '03-20' };
    expect(seen([inFile(1, 100)], 'PVRR', options)).toEqual(['rule5-unclaimed 24 2040']);
    expect(seen([inFile(1, 100), reclaim(-2040)], 'PVRR', options)).toEqual(['rule5-unclaimed 24 2040']);
    expect(seen([inFile(1, 100), reclaim(-2040, { party: 'NS' })], 'PVRR', options)).toEqual([]);
  });

  test('takes back hours that were paid under a transfer', () => {
    expect(
      seen([
        transfer(80, 'PVRR NS', '03-02 10:40', 'L 03-03 10:40', null, { sent: '03-10' }),
        inFile(1, 100),
        reclaim(-2040),
      ]),
    ).toEqual([]);
  });
});
