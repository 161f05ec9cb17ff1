// The amounts, directions and deadlines of findings about statements.
import { describe, expect, test } from 'vitest';
import { formatDate, hourOf } from '../../../core/common/time.ts';
import { advice, at, MARCH, miles, paid, rate, story, transfer } from '../../support/story.ts';
import { brief } from './brief.ts';

// GOEM lends its car to PVRR for 100 hours at $0.85.
const loan = [advice('03-02 10:00', 'GOEM PVRR'), advice('03-06 14:00', 'PVRR GOEM')];

function seenBy(road, facts, options = {}, roadMonth = {}) {
  return story([...loan, ...facts], options).findings(road, roadMonth);
}

describe('who does what', () => {
  test.each([
    [2499, 'Ask PVRR to adjust. A shortage is claimed only when over $25.00.'],
    [2500, 'Ask PVRR to adjust. A shortage is claimed only when over $25.00.'],
    [2501, 'Claim it from PVRR.'],
  ])('an owner that is %i cents short is told: %s', (cents, remedy) => {
    expect(seenBy('GOEM', [paid('PVRR', 100, 8500 - cents)])).toMatchObject([
      { direction: 'recover', cents, deadline: null, remedy },
    ]);
  });

  test('the threshold is a setting, and a shortage with no rate is not taken to be under it', () => {
    const short = [paid('PVRR', 99, 8415)];
    for (const options of [{ settings: { claimThresholdCents: 84 } }, { rows: [] }])
      expect(seenBy('GOEM', short, options).at(-1).remedy).toBe('Claim it from PVRR.');
  });

  test('a payer has 70 days from the end of the month to make up a shortage', () => {
    const [{ deadline }] = seenBy('PVRR', [paid('PVRR', 99, 8415)]);
    expect(formatDate(deadline)).toBe('2026-06-09');
  });

  test("a payer is not shown another's statement, and an owner's cars are compared only once it has one", () => {
    expect(seenBy('NS', [paid('PVRR', 90, 7650)], {}, { hasReceivedStatement: true })).toEqual([]);
    expect(seenBy('GOEM', [], {}, { hasPaidStatement: true })).toEqual([]);
  });

  test('a shortage is confirmed before the 40 days are out if the payer has reported the car, or is the road', () => {
    expect(brief(seenBy('GOEM', [paid('PVRR', 90, 7650)]))).toEqual(['underpaid recover PVRR 10 850']);
    expect(brief(seenBy('PVRR', [], {}, { hasPaidStatement: true }))).toEqual(['underpaid owe GOEM 100 8500']);
  });
});

describe('hours and dollars that disagree', () => {
  test.each([
    [110, 8500, ['overpaid none GOEM 10 0']],
    [90, 8500, ['underpaid none GOEM 10 0']],
    [90, 9000, ['underpaid none GOEM 10 0', 'wrong-rate recover GOEM 90 500']],
    [100, 8400, ['wrong-rate owe GOEM 100 100']],
  ])('%i hours paid with %i cents', (hours, cents, expected) => {
    expect(brief(seenBy('PVRR', [paid('PVRR', hours, cents)]))).toEqual(expected);
  });

  test('two lines may be out by one cent, and not by two', () => {
    const second = (cents) => brief(seenBy('PVRR', [paid('PVRR', 40, 3400), paid('PVRR', 60, cents)]));
    expect([5098, 5099, 5102].map(second)).toEqual([
      ['wrong-rate owe GOEM 100 2'],
      [],
      ['wrong-rate recover GOEM 100 2'],
    ]);
  });

  test('with no rate, right hours raise nothing more, and a car that the road never had is overpaid in full', () => {
    expect(brief(seenBy('PVRR', [paid('PVRR', 100, 8500)], { rows: [] }))).toEqual(['missing-rate none GOEM 100 null']);
    expect(brief(seenBy('NS', [paid('NS', 10, 850)], { rows: [] }))).toEqual(['overpaid recover GOEM 10 850']);
  });

  test('a private car with no rate is not compared, but a line paid twice is still found', () => {
    const line = paid('PVRR', 110, 9350);
    expect(brief(seenBy('PVRR', [line, line], { car: 'UTLX 5' }))).toEqual(['duplicate-line recover UTLX 110 9350']);
  });
});

test('the explanation gives the clerk the same figures as the finding', () => {
  const rows = [
    rate(850_000, 400_000, { loadedMileRate: 100_000, emptyMileRate: 50_000, appurtenanceHourRate: 50_000 }),
  ];
  const explained = (hours, cents) =>
    seenBy('PVRR', [miles('PVRR', 10, 20), paid('PVRR', hours, cents)], { rows })[0].explanation;
  const due =
    '100 loaded hours at $0.85, 100 appurtenance hours at $0.05, 10 loaded miles at $0.10 and 20 empty miles at $0.05, $92.00 is due';
  expect(explained(100, 9500)).toBe(
    `PVRR paid $95.00 for 100 hours of GOEM 1234. For ${due}: $3.00 too much was paid.`,
  );
  expect(explained(100, 9000)).toContain('$92.00 is due: $2.00 too little was paid.');
  expect(explained(110, 10_100)).toMatch(
    /^PVRR paid 110 hours .* 100 hours \(\$92.00\): 10 hours and \$9.00 too much was paid/,
  );
  expect(explained(90, 8300)).toContain('10 hours and $9.00 too little was paid');
});

describe('miles', () => {
  const rated = (loadedMileRate, emptyMileRate) => ({
    rows: [rate(850_000, 850_000, { loadedMileRate, emptyMileRate })],
  });
  const both = rated(100_000, 50_000);
  const otherCarsHaveMiles = { coverage: { mileage: [{ road: 'PVRR', month: MARCH }] } };

  test.each([
    ['both', both, 8700],
    ['loaded', rated(100_000, null), 8600],
    ['empty', rated(null, 50_000), 8600],
    ['neither', rated(null, null), 8500],
  ])("the statement's miles are priced where they have a rate: %s", (_, options, dueCents) => {
    const line = paid('PVRR', 100, dueCents + 30, { loadedMiles: 10, emptyMiles: 20 });
    expect(brief(seenBy('PVRR', [line], options))).toEqual(['wrong-rate recover GOEM 100 30']);
  });

  test('a road that never had the car owes none of the miles that it paid with its hours', () => {
    const lines = [paid('NS', 10, 950, { loadedMiles: 10 }), paid('NS', 0, 100, { loadedMiles: 10 })];
    expect(brief(seenBy('NS', lines, both))).toEqual(['overpaid recover GOEM 10 1050']);
  });

  test('a line for miles alone is taken at its word', () => {
    expect(seenBy('NS', [paid('NS', 0, 100, { loadedMiles: 10 })], both)).toEqual([]);
  });

  test.each([
    ['the month has no miles', [], both, 8400, true],
    ['only other cars have miles', [], { ...both, ...otherCarsHaveMiles }, 8400, false],
    ['only other cars have miles', [], { ...rated(100_000, null), ...otherCarsHaveMiles }, 8600, true],
    ['only other cars have miles', [], { ...rated(null, 50_000), ...otherCarsHaveMiles }, 8600, true],
    ['the car ran no miles', [miles('PVRR', 0, 0)], both, 8600, false],
  ])('when %s, a difference may be mileage or not (%#)', (_, facts, options, cents, unconfirmed) => {
    for (const hours of [100, cents > 8500 ? 101 : 99])
      expect(seenBy('PVRR', [...facts, paid('PVRR', hours, cents)], options)).toMatchObject([
        { cents: 100, unconfirmed },
      ]);
  });

  test('miles with no rate leave the amount due unknown', () => {
    expect(brief(seenBy('PVRR', [miles('PVRR', 10, 0), paid('PVRR', 110, 9350)]))).toEqual([
      'missing-rate none GOEM 0 null',
      'overpaid recover GOEM 10 null',
    ]);
  });
});

describe('the hours that a difference is about', () => {
  const rows = [rate(850_000, 400_000, { appurtenanceHourRate: 50_000 })];
  const run = (start, end, hourly) => ({ start: hourOf(at(start)), end: hourOf(at(end)), rate: hourly });
  const relief = transfer(80, 'PVRR NS', '03-02 10:00', 'L 03-03 10:00', 'E 03-03 20:00', { sent: '03-09 06:00' });
  const disputed = (road, line) =>
    seenBy(road, [relief, line], { rows }).find(({ kind }) => kind.endsWith('paid')).disputed;
  const transferred = [run('03-02 10:00', '03-03 10:00', 900_000), run('03-03 10:00', '03-03 20:00', 450_000)];

  test('are those of a transfer that one road paid and the other did not, with their appurtenance', () => {
    expect(disputed('PVRR', paid('PVRR', 100, 9000))).toEqual(transferred);
    expect(disputed('NS', paid('NS', 0, 0))).toEqual(transferred);
  });

  test('are those of the one cause that matches the difference', () => {
    const damaged = [advice('03-05 14:00', 'PVRR DSP8'), advice('03-06 10:00', 'DSP8 PVRR')];
    const [overpaid] = seenBy('PVRR', [relief, ...damaged, paid('PVRR', 66, 5940)], { rows }).filter(
      ({ kind }) => kind === 'overpaid',
    );
    expect(overpaid).toMatchObject({
      hours: 20,
      disputed: [{ start: hourOf(at('03-05 14:00')), end: hourOf(at('03-06 10:00')) }],
    });
  });

  test('are those of a haulage, for the road that moved the car and for the one that it moved it for', () => {
    const hauled = [
      advice('03-10 10:00', 'GOEM PVRR'),
      advice('03-10 10:00', 'PVRR NS', 'L', 'L'),
      advice('03-11 10:00', 'PVRR GOEM'),
    ];
    const findings = seenBy('GOEM', [...hauled, paid('PVRR', 124, 11_160), paid('NS', 0, 0)], { rows });
    const day = [run('03-10 10:00', '03-11 10:00', 900_000)];
    expect(findings.filter(({ kind }) => kind.endsWith('paid'))).toMatchObject([
      { kind: 'underpaid', counterparty: 'NS', cents: 2160, disputed: day },
      { kind: 'overpaid', counterparty: 'PVRR', cents: 2160, disputed: day },
    ]);
  });

  test('are not named when the wrong road paid, or when a shortage has no cause', () => {
    const elsewhere = [advice('03-10 10:00', 'GOEM UP'), advice('03-11 10:00', 'UP GOEM')];
    for (const hours of [124, 76])
      expect(seenBy('PVRR', [...elsewhere, paid('PVRR', hours, hours * 85)])).toMatchObject([
        { hours: 24, disputed: [] },
      ]);
  });

  test('are not named when no cause accounts for just that many', () => {
    expect(disputed('PVRR', paid('PVRR', 101, 9090))).toEqual([]);
    expect(disputed('NS', paid('NS', 1, 90))).toEqual([]);
  });

  test('are all the hours of a car that was left off the statement', () => {
    expect(seenBy('PVRR', [], { rows }, { hasPaidStatement: true })).toMatchObject([
      { cents: 9000, disputed: [run('03-02 10:00', '03-06 14:00', 900_000)] },
    ]);
  });
});

describe('a line that appears twice', () => {
  const duplicates = (lines, options = {}) =>
    seenBy('PVRR', lines, options).flatMap(({ kind, cents }) => (kind === 'duplicate-line' ? [cents] : []));
  const forHours = (hours, more = {}) => paid('PVRR', hours, hours * 85, more);

  test.each([
    [65, []],
    [70, []],
    [71, [1700]],
  ])('for 20 hours, beside one for %i, is a duplicate only if the total is nearer 100 without it', (rest, expected) => {
    expect(duplicates([forHours(20), forHours(20), forHours(rest)])).toEqual(expected);
  });

  test('is extra only as often as the total allows', () => {
    expect(duplicates(Array(4).fill(forHours(50)))).toEqual([8500]);
  });

  test.each([
    [2, 8470, []],
    [2, 8471, [20]],
    [4, 8460, [40]],
  ])('for miles alone is judged by its dollars (%#)', (count, rest, expected) => {
    // $85.00 is due. Two lines of $0.20 and one of $84.70 are as far from it as one of each.
    const lines = [...Array(count).fill(paid('PVRR', 0, 20)), paid('PVRR', 100, rest)];
    expect(duplicates(lines)).toEqual(expected);
  });

  test('for miles alone cannot be judged without a rate', () => {
    expect(duplicates([paid('PVRR', 0, 20), paid('PVRR', 0, 20), forHours(100)], { rows: [] })).toEqual([]);
  });

  test('with the same hours of the month is not a duplicate once it has been taken back', () => {
    const line = forHours(100, { startHour: 34, endHour: 134 });
    expect(duplicates([line, line, forHours(-100)])).toEqual([]);
    expect(duplicates([line, line, paid('PVRR', -100, 0, { type: 'adjustment' })])).toEqual([]);
    expect(duplicates([line, line, forHours(0)])).toEqual([8500]);
  });

  test.each([{ startHour: 34 }, { endHour: 134 }])('with only %j may be two equal trips', (hour) => {
    expect(duplicates([forHours(50, hour), forHours(50, hour)])).toEqual([]);
  });

  test.each([
    ['an adjustment', forHours(10, { type: 'adjustment' })],
    ['a credit of hours', paid('PVRR', -1, 85)],
    ['a credit of dollars', paid('PVRR', 10, -5)],
    ['a line of zeros', forHours(0)],
  ])('is no duplicate payment if it is %s', (_, line) => {
    expect(duplicates([forHours(110), line, line])).toEqual([]);
  });

  test('is owed back by the owner', () => {
    expect(brief(seenBy('GOEM', [forHours(100), forHours(100)]))).toEqual(['duplicate-line owe PVRR 100 8500']);
  });
});
