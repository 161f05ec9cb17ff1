// What one car adds to a month's totals: the replay beside the official hire, and the account of doubts.
import { describe, expect, test } from 'vitest';
import { clocksAt } from '../../../core/common/clock.ts';
import { reconcileCar } from '../../../core/findings/reconcile.ts';
import { replayed } from '../../../core/replay/replay.ts';
import { delivery, receipt, reported } from '../../support/reports.ts';
import { advice, at, equipment, MARCH, paid, rate, story } from '../../support/story.ts';

function resultOf(facts, road = 'PVRR', options = {}) {
  const { history, reference, span } = story(facts, options);
  const clocks = clocksAt({ today: at('04-20'), feed: at(options.feed ?? '04-08 06:00') });
  const roadMonth = { road, month: MARCH, span, reference, hasPaidStatement: false, hasReceivedStatement: false };
  return reconcileCar(replayed(history, reference, clocks), roadMonth);
}

const inbound = advice('03-02 10:00', 'GOEM PVRR', 'L', 'V', { sent: '03-07 18:00' });
const outbound = advice('03-06 14:00', 'PVRR GOEM');

describe('the replay beside the official hire', () => {
  test('is the same when there is nothing to replay', () => {
    expect(resultOf([inbound, outbound]).lines).toMatchObject([
      { isDue: true, hours: 100, cents: 8500, replayedHours: 100, replayedCents: 8500 },
    ]);
  });

  test('shows a road that only the reports charge, with nothing due', () => {
    const reports = [
      ...reported('03-02 10:00', 'GOEM PVRR'),
      ...reported('03-06 04:00', 'PVRR NS'),
      ...reported('03-06 14:00', 'NS GOEM'),
    ];
    expect(resultOf([inbound, outbound, ...reports], 'GOEM').lines).toMatchObject([
      { payer: 'PVRR', isDue: true, hours: 100, cents: 8500, replayedHours: 90, replayedCents: 7650 },
      { payer: 'NS', isDue: false, hours: 0, cents: 0, replayedHours: 10, replayedCents: 850 },
    ]);
  });

  test('shows a road that only a statement charges, with $0 due even when the car has no rate', () => {
    expect(resultOf([inbound, outbound, paid('NS', 10, 850)], 'NS', { rows: [] }).lines).toMatchObject([
      { isDue: false, cents: 0, unpriced: false, milesUnknown: false, replayedHours: 0, replayedCents: 0 },
    ]);
  });

  test('leaves out a private car that earns nothing, and a road that had the car for no whole hour', () => {
    expect(resultOf([inbound], 'PVRR', { car: 'UTLX 5', feed: '03-26 06:00' })).toMatchObject({
      lines: [],
      doubts: [],
    });
    expect(resultOf([inbound, advice('03-02 10:55', 'PVRR GOEM')]).lines).toEqual([]);
  });
});

describe('the hire in doubt', () => {
  test('is nothing when the record is whole', () => {
    expect(resultOf([inbound, outbound]).doubts).toEqual([]);
  });

  test('is totaled for each kind of doubt', () => {
    // PVRR reports a delivery on March 30 that was not advised: 48 hours. The feeds prove nothing of March 31: 24 hours.
    const options = { feed: '04-05 06:00', settings: { adviceWithinDays: 6 } };
    const facts = [inbound, delivery('03-30 00:00', 'PVRR GOEM')];
    for (const road of ['PVRR', 'GOEM'])
      expect(resultOf(facts, road, options).doubts).toEqual([
        { kind: 'unadvised-report', hours: 48, cents: 4080 },
        { kind: 'feeds-end', hours: 24, cents: 2040 },
      ]);
  });

  test('counts an hour once, though the replay gives it to another road', () => {
    // From March 20 at 10:00 to the end of the month is 278 hours.
    expect(resultOf([inbound, delivery('03-20 10:00', 'PVRR NS')], 'GOEM').doubts).toEqual([
      { kind: 'unadvised-report', hours: 278, cents: 23_630 },
    ]);
  });

  test('has hours and no dollars when the car has no rate', () => {
    expect(resultOf([inbound], 'PVRR', { feed: '03-26 06:00', rows: [] }).doubts).toEqual([
      { kind: 'feeds-end', hours: 264, cents: 0 },
    ]);
  });

  test('names an unadvised receipt to the road and the owner, though no advice gives the road an hour', () => {
    const facts = [inbound, outbound, receipt('03-20 10:00', 'GOEM NS')];
    const options = { coverage: { roads: ['NS'] } };
    const kinds = (road) => resultOf(facts, road, options).doubts;
    const unadvised = [{ kind: 'unadvised-report', hours: 0, cents: 0 }];
    expect(['NS', 'GOEM', 'PVRR'].map(kinds)).toEqual([unadvised, unadvised, []]);
  });
});

describe("the tally of the road's own reports", () => {
  const tally = (facts, options = {}) => resultOf([inbound, outbound, ...facts], 'PVRR', options).reports;

  test('counts those advised as reported and those not advised', () => {
    const facts = [
      receipt('03-02 10:00', 'GOEM PVRR'),
      delivery('03-06 14:00', 'PVRR GOEM'),
      receipt('03-20 10:00', 'GOEM PVRR'),
    ];
    expect(tally(facts)).toEqual({ isOwnCar: false, advised: 2, unadvised: 1 });
    expect(tally(facts, { settings: { subscription: 'changes' } })).toMatchObject({ advised: 2, unadvised: 1 });
    expect(tally(facts.slice(0, 1), { rows: [rate(850_000), equipment('PVRR')] })).toEqual({
      isOwnCar: true,
      advised: 1,
      unadvised: 0,
    });
  });

  test.each([
    ['was advised at another minute', receipt('03-02 10:20', 'GOEM PVRR')],
    ['was advised with another status', receipt('03-02 10:00', 'GOEM PVRR', 'E')],
    ['was advised at another place', receipt('03-02 10:00', 'GOEM PVRR', 'L', { splc: '380000' })],
    ["is the other road's", delivery('03-02 10:00', 'GOEM PVRR')],
    ['is of another month', receipt('02-20 10:00', 'GOEM PVRR')],
    ['is too recent for its advice to be due', receipt('03-31 10:00', 'GOEM PVRR')],
    ['is of a delivery to a shop', delivery('03-04 10:00', 'PVRR SHOP')],
  ])('leaves out a report that %s', (_, report) => {
    expect(tally([report], { feed: '04-06 06:00' })).toBeNull();
  });
});
