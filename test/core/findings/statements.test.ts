import { describe, expect, test } from 'vitest';
import { formatDate } from '../../../core/common/time.ts';
import { advice, miles, paid, rate, story, transfer } from '../../support/story.ts';

// PVRR is liable for 100 hours, which is $85.00. The car then goes home.
const timeOnLine = [advice('03-02 10:40', 'GOEM PVRR'), advice('03-06 14:05', 'PVRR GOEM')];
const found = (facts, road = 'PVRR', options = {}) => story([...timeOnLine, ...facts], options).findings(road);

describe('hours', () => {
  test('a right statement raises nothing, nor does a month with no statement', () => {
    expect([found([paid('PVRR', 100, 8500)]), found([]), found([], 'GOEM')]).toEqual([[], [], []]);
  });

  test('the payer and the owner see one overpayment from opposite sides', () => {
    const lines = [paid('PVRR', 110, 9350)];
    const [ours] = found(lines);
    expect(ours).toMatchObject({ kind: 'overpaid', counterparty: 'GOEM', direction: 'recover', hours: 10, cents: 850 });
    expect(formatDate(ours.deadline)).toBe('2026-06-09');
    expect(found(lines, 'GOEM')).toMatchObject([
      { kind: 'overpaid', counterparty: 'PVRR', direction: 'owe', cents: 850 },
    ]);
  });

  test('a car left off a statement is underpaid in full', () => {
    const told = story(timeOnLine);
    expect(told.findings('PVRR', { hasPaidStatement: true })).toMatchObject([
      { kind: 'underpaid', direction: 'owe', hours: 100, cents: 8500 },
    ]);
    expect(told.findings('GOEM', { hasReceivedStatement: true })).toMatchObject([
      { direction: 'recover', counterparty: 'PVRR' },
    ]);
  });

  test.each([
    [
      '24 hours of a Rule 5 transfer',
      [transfer(80, 'PVRR GOEM', '03-02 10:40', 'L 03-03 10:40', null, { sent: '03-09 06:00' })],
      100,
    ],
    ['24 hours of a DDCT period (DSP8)', [advice('03-05 14:00', 'PVRR DSP8'), advice('03-06 14:04', 'DSP8 PVRR')], 100],
    ['The wrong road paid', [], 124],
  ])('the explanation names the cause: %s', (cause, facts, hours) => {
    const [finding] = found([...facts, paid('PVRR', hours, hours * 85)]);
    expect(finding).toMatchObject({ kind: 'overpaid', hours: 24, cents: 2040, unconfirmed: false });
    expect(finding.explanation).toContain(cause);
  });

  test('an overpayment is unconfirmed when the receipt is missing', () => {
    const findings = story([timeOnLine[1], paid('PVRR', 100, 8500)]).findings('PVRR');
    expect(findings).toMatchObject([{ kind: 'no-opening' }, { kind: 'overpaid', cents: 8500, unconfirmed: true }]);
  });

  test('adjustments net against hire, and reclaims do not', () => {
    expect(found([paid('PVRR', 110, 9350), paid('PVRR', -10, -850, { type: 'adjustment' })])).toEqual([]);
    expect(found([paid('PVRR', 100, 8500), paid('PVRR', -10, -850, { type: 'reclaim' })])).toEqual([]);
  });

  test('with no rate, the hours are known and the amount is not', () => {
    expect(found([paid('PVRR', 110, 9350)], 'PVRR', { rows: [] })).toMatchObject([
      { kind: 'missing-rate' },
      { kind: 'overpaid', hours: 10, cents: null, direction: 'recover' },
    ]);
  });

  test('too many hours for too little money is money owed', () => {
    expect(found([paid('PVRR', 110, 8000)])).toMatchObject([
      { kind: 'overpaid', hours: 10, cents: 0, direction: 'none' },
      { kind: 'wrong-rate', cents: 500, direction: 'owe' },
    ]);
  });
});

describe('amounts', () => {
  const rows = [rate(850_000, 850_000, { loadedMileRate: 100_000, emptyMileRate: 100_000 })];

  test('right hours at a wrong amount, down to one cent', () => {
    expect(found([paid('PVRR', 100, 12_000)])).toMatchObject([
      { kind: 'wrong-rate', direction: 'recover', cents: 3500 },
    ]);
    expect(found([paid('PVRR', 100, 8499)])).toMatchObject([{ kind: 'wrong-rate', direction: 'owe', cents: 1 }]);
  });

  test('two lines may each be rounded', () => {
    expect(found([paid('PVRR', 49, 4141), paid('PVRR', 51, 4310)], 'PVRR', { rows: [rate(845_000)] })).toEqual([]);
  });

  test("the statement's miles stand in for a missing mileage row, and yield to one", () => {
    const line = paid('PVRR', 100, 9500, { loadedMiles: 100 });
    expect(found([line], 'PVRR', { rows })).toEqual([]);
    expect(found([line, miles('PVRR', 80, 0)], 'PVRR', { rows })).toMatchObject([
      { kind: 'wrong-rate', cents: 200, unconfirmed: false },
    ]);
    expect(found([paid('PVRR', 100, 9500)], 'PVRR', { rows })).toMatchObject([
      { kind: 'wrong-rate', unconfirmed: true },
    ]);
  });
});

describe('duplicates', () => {
  const line = paid('PVRR', 100, 8500);

  test('a line paid twice is one finding, not an overpayment as well', () => {
    expect(found([line, line])).toMatchObject([
      { kind: 'duplicate-line', direction: 'recover', hours: 100, cents: 8500 },
    ]);
    expect(found([line, line, line])).toMatchObject([{ kind: 'duplicate-line', hours: 200, cents: 17_000 }]);
  });

  test('across files the same line is a repeat, and a second payment has another reference', () => {
    expect(found([line, { ...line, source: 2 }])).toEqual([]);
    expect(
      found([
        { ...line, reference: 'A' },
        { ...line, source: 2, reference: 'B' },
      ]),
    ).toMatchObject([{ kind: 'duplicate-line', cents: 8500 }]);
  });

  test('two equal trips, or a duplicate already taken back, are right', () => {
    expect(found([paid('PVRR', 50, 4250), paid('PVRR', 50, 4250)])).toEqual([]);
    expect(found([line, line, paid('PVRR', -100, -8500, { type: 'adjustment' })])).toEqual([]);
  });

  test('the same hours of the month paid twice are a duplicate even when the total is right', () => {
    const half = paid('PVRR', 50, 4250, { startHour: 34, endHour: 84 });
    expect(found([half, half])).toMatchObject([{ kind: 'duplicate-line' }, { kind: 'underpaid', hours: 50 }]);
  });
});

test.each([
  ['05-10', true],
  ['05-11', false],
])('on %s, a car that a payer has left out is unconfirmed to its owner: %s', (today, unconfirmed) => {
  const facts = [advice('03-02 10:40', 'GOEM PVRR'), advice('03-06 14:05', 'PVRR GOEM')];
  const findings = story(facts, { today }).findings('GOEM', { hasReceivedStatement: true });
  expect(findings).toMatchObject([{ kind: 'underpaid', hours: 100, cents: 8500, unconfirmed }]);
});
