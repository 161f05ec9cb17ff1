// Which hours a doubt covers, and which roads' figures it leaves unconfirmed.
import { describe, expect, test } from 'vitest';
import { claim } from '../../support/reports.ts';
import { advice, at, MARCH, paid, story, transfer } from '../../support/story.ts';

// PVRR has the car from March 2 at 10:00, which leaves 710 hours of the month.
const inbound = advice('03-02 10:00', 'NS PVRR', 'L', 'V', { sent: '03-07 18:00' });
const outbound = advice('03-06 14:00', 'PVRR GOEM');
const doubted = (facts, options = {}, road = 'PVRR') => story(facts, options).hire(road)[0].unconfirmedHours;

/** Whether the owner's finding that the payer paid too much is unconfirmed. */
function isExcessInDoubt(payer, facts, options = {}) {
  const findings = story([...facts, paid(payer, 10, 850)], options).findings('GOEM');
  return findings.find(({ kind, counterparty }) => kind === 'overpaid' && counterparty === payer).unconfirmed;
}

describe('a broken chain', () => {
  const broken = [inbound, advice('03-06 14:00', 'UP GOEM')];

  test('doubts the hours until the next advice', () => {
    expect(story(broken).hire('PVRR')).toMatchObject([{ unconfirmedHours: 100, unconfirmedCents: 8500 }]);
  });

  test('doubts the payment of the road that had the car next, and of any road that the feeds do not cover', () => {
    const coverage = { roads: ['PVRR', 'UP', 'BNSF'] };
    expect(['UP', 'KCS', 'BNSF'].map((payer) => isExcessInDoubt(payer, broken, { coverage }))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('doubts any payment for a month before the first advice', () => {
    expect(isExcessInDoubt('UP', [advice('04-01 00:00', 'GOEM PVRR')])).toBe(true);
  });
});

test('an on-hand advice that contradicts the timeline doubts the hours that it gives to another road', () => {
  const facts = [inbound, advice('03-06 14:00', 'PVRR CSXT'), { ...inbound, code: 'H', sentAt: at('04-06 01:00') }];
  expect([doubted(facts, {}, 'CSXT'), doubted(facts)]).toEqual([610, 0]);
});

describe('an on-hand run that omits a car', () => {
  const run = (road, month = MARCH, roads = ['PVRR']) => ({ coverage: { roads, onHandRuns: [{ road, month }] } });

  test("doubts it only if the run is that road's, or its owner's", () => {
    const runs = [
      run('PVRR'),
      run('UP', MARCH, ['GOEM']),
      run('UP'),
      run('GOEM', MARCH, ['GOEM']),
      run('DSP8', MARCH, ['GOEM']),
    ];
    expect(runs.map((options) => doubted([inbound], options))).toEqual([710, 710, 0, 0, 0]);
  });

  test('doubts only the hours after the last run that listed it', () => {
    const listed = { ...inbound, code: 'H', sentAt: at('04-06 01:00') };
    const april = { ...run('PVRR', MARCH + 1), feed: '05-08', today: '05-09' };
    expect([doubted([inbound, listed], april), doubted([inbound, listed], { ...april, month: '2026-04' })]).toEqual([
      0, 720,
    ]);
  });
});

describe('a Rule 5 transfer request in the last day of the feeds', () => {
  const options = { feed: '04-08 06:00' };
  const part = [80, 'PVRR NS', '03-02 10:00', 'L 03-03 10:00', null];
  const request = claim(...part, { sent: '04-07 18:00' });

  test('doubts its hours until that very transfer posts', () => {
    const other = transfer(80, 'PVRR NS', '03-03 09:00', 'L 03-03 10:00');
    expect(
      [[], [transfer(...part)], [other]].map((posted) => doubted([inbound, outbound, request, ...posted], options)),
    ).toEqual([24, 0, 23]);
  });

  test('to delete one doubts the hours of the road that it charges', () => {
    const facts = [inbound, outbound, transfer(...part, { sent: '03-09 06:00' }), { ...request, action: 'delete' }];
    expect(doubted(facts, options, 'NS')).toBe(24);
    expect(doubted([...facts, transfer(...part, { action: 'delete' })], options)).toBe(0);
  });
});

describe('a lost message', () => {
  const loss = {
    kind: 'lost-message',
    name: 'message 7',
    start: at('03-04 10:00'),
    end: at('03-05 10:00'),
    cars: [],
    anyCar: 'railinc',
    evidence: [],
  };
  const options = { coverage: { losses: [loss] } };

  test("doubts the hours from its first until the car's next advice", () => {
    expect([doubted([inbound, outbound], options), doubted([inbound], options)]).toEqual([52, 662]);
  });

  test('doubts only its own time when an on-hand advice later finds the car where it was', () => {
    const listed = { ...inbound, code: 'H', sentAt: at('04-06 01:00') };
    expect(doubted([inbound, listed], options)).toBe(24);
  });
});
