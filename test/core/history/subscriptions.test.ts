import { describe, expect, test } from 'vitest';
import { delivery, movement, receipt, rejection } from '../../support/reports.ts';
import { advice, at, paid, rate, story, transfer } from '../../support/story.ts';

const CHANGES = { settings: { subscription: 'changes' } };
const NO_HOME_ROAD = { settings: { homeRoad: false }, coverage: { roads: ['GOEM'] } };
const RUN = { sent: '04-06 01:00' };
const kinds = (told, road) => told.findings(road).map(({ kind }) => kind);

/** The inactivated half of a TRAIN69, with the time in its LCS half if it has one. */
function inactivated(time, roads, officialTime = null, more = {}) {
  return { ...advice(time, roads, 'L', 'I', more), kind: 'overruled', officialAt: officialTime && at(officialTime) };
}

describe('the CHANGES option (§6.3.2)', () => {
  const [inbound, outbound] = [receipt('03-02 10:40', 'NS PVRR'), delivery('03-06 14:05', 'PVRR CSXT', 'E')];

  test('makes the road’s own reports official, with no doubt and no finding', () => {
    const told = story([inbound, outbound], CHANGES);
    expect(told.hire('PVRR')).toMatchObject([{ hours: 100, cents: 8500, unconfirmedHours: 0, doubts: [] }]);
    expect(told.findings('PVRR')).toEqual([]);
    expect(story([inbound, outbound]).hire('PVRR')).toEqual([]);
  });

  test.each([
    ['with its inactivated half', [inactivated('03-02 10:40', 'NS PVRR', '03-02 20:40')]],
    ['alone', []],
  ])('an advice replaces the report, %s', (_, more) => {
    const told = story([inbound, outbound, advice('03-02 20:40', 'NS PVRR', 'L', 'B'), ...more], CHANGES);
    expect(told.hours.PVRR).toBe(90);
    expect(told.history.official.interchanges).toHaveLength(2);
  });

  test.each([
    ['Railinc inactivated', () => [inactivated('03-04 10:00', 'PVRR UP')]],
    ['Railinc rejected', (report) => [rejection(report, 'G04-11')]],
    ['the road deleted', (report) => [{ ...report, action: 'delete', sentAt: at('03-05 10:00') }]],
  ])('a report that %s does not count', (_, undo) => {
    const mistake = delivery('03-04 10:00', 'PVRR UP', 'L', { messageNumber: 7 });
    expect(story([inbound, mistake, ...undo(mistake), outbound], CHANGES).hours).toEqual({ PVRR: 100, CSXT: 610 });
  });

  test('an advice of one visit leaves the reports of another over the same junction', () => {
    const second = [receipt('03-10 10:00', 'NS PVRR'), delivery('03-11 10:00', 'PVRR NS')];
    const facts = [inbound, delivery('03-06 14:05', 'PVRR NS'), ...second, advice('03-10 07:00', 'NS PVRR', 'L', 'W')];
    expect(story(facts, CHANGES).hours.PVRR).toBe(100 + 27);
  });

  test('a receipt in the minute of a delivery is no repeat of the receipt before', () => {
    const setback = [delivery('03-02 19:21', 'PVRR NS'), receipt('03-02 19:21', 'NS PVRR')];
    expect(story([inbound, ...setback, outbound], CHANGES).hours.PVRR).toBe(100);
  });

  test.each([
    ['a DDCT record', advice('03-02 10:01', 'PVRR DSP7', 'L', 'G'), { GOEM: 710 }],
    ['the start of a haulage', advice('03-02 10:01', 'PVRR NS', 'L', 'L'), { NS: 710 }],
    ['an on-hand advice', advice('03-02 10:01', 'NS PVRR', 'L', 'H', RUN), { PVRR: 710 }],
  ])('a receipt comes before %s of the same hour', (_, earlier, hours) => {
    const told = story([inbound, earlier], CHANGES);
    expect([told.hours, told.findings('PVRR')]).toEqual([hours, []]);
  });

  test('the end of a Rule 15 transfer replaces no receipt', () => {
    const offered = [transfer(86, 'PVRR NS', '03-04 10:00'), advice('03-05 10:00', 'NS PVRR', 'L', 'K')];
    expect(story([inbound, ...offered, outbound], CHANGES).hours.PVRR).toBe(100 - 24);
  });

  test('an acceptance between two deliveries keeps them apart', () => {
    const accepted = receipt('03-10 10:00', 'CSXT PVRR', 'L', { action: 'accept' });
    const facts = [inbound, outbound, accepted, advice('03-12 10:00', 'PVRR CSXT', 'L', 'G')];
    expect(story(facts, CHANGES).hours.PVRR).toBe(100 + 48);
  });

  test('a haulage ends before the delivery in its minute, even when the next receipt is missing', () => {
    const hauled = [inbound, advice('03-02 10:40', 'PVRR NS', 'L', 'L'), advice('03-03 21:00', 'NS PVRR', 'L', 'M')];
    const deliveries = [delivery('03-03 21:00', 'PVRR NS'), delivery('03-18 22:00', 'PVRR NS')];
    expect(story([...hauled, ...deliveries], CHANGES).hours).toEqual({ NS: 710 });
  });

  test('another road’s report is never official', () => {
    expect(story([delivery('03-02 10:40', 'NS PVRR')], CHANGES).hours).toEqual({});
  });

  test('an on-hand advice confirms a reported receipt', () => {
    const told = story([inbound, advice('03-02 10:40', 'NS PVRR', 'L', 'H', RUN)], CHANGES);
    expect([told.hours, told.findings('PVRR')]).toEqual([{ PVRR: 710 }, []]);
  });
});

describe('an owner without the HOME ROAD option (§6.2)', () => {
  const facts = [
    delivery('03-02 10:00', 'GOEM NS'),
    advice('03-04 10:00', 'NS PVRR'),
    receipt('03-08 10:00', 'PVRR GOEM', 'E'),
    paid('NS', 48, 4080),
    paid('PVRR', 96, 8160),
  ];

  test('takes its own reports of its own cars as official', () => {
    const told = story(facts, NO_HOME_ROAD);
    expect([told.hours, told.findings('GOEM')]).toEqual([{ NS: 48, PVRR: 96, GOEM: 566 }, []]);
  });

  test('with the wrong setting, claims nothing as confirmed', () => {
    const findings = story(facts, { coverage: { roads: ['GOEM'] } }).findings('GOEM');
    expect(findings.map(({ kind }) => kind)).toContain('underpaid');
    expect(findings.filter(({ unconfirmed }) => !unconfirmed)).toEqual([]);
  });

  test('still waits for the advices of foreign cars', () => {
    const told = story([receipt('03-02 10:00', 'NS GOEM')], { ...NO_HOME_ROAD, car: 'UP 5' });
    expect(told.hours).toEqual({});
  });
});

describe('the inactivated half of a TRAIN69 (§6.4.8)', () => {
  const earlier = advice('03-02 10:00', 'NS PVRR', 'L', 'D', { sent: '03-07 18:00' });
  const withdrawal = inactivated('03-02 10:00', 'NS PVRR', null, { sent: '03-10 08:00' });

  test('withdraws an earlier advice, in any order of import', () => {
    expect([story([earlier, withdrawal]).hours, story([withdrawal, earlier]).hours]).toEqual([{}, {}]);
  });

  test.each(['03-10 08:00', '03-12 08:00'])('leaves an advice that was sent with it or after it, on %s', (sent) => {
    expect(story([withdrawal, advice('03-02 10:00', 'NS PVRR', 'L', 'D', { sent })]).hours).toEqual({ PVRR: 710 });
  });
});

describe('a car that is handed back in the same minute (§6.3.5)', () => {
  const setback = (partner) => [advice('03-02 10:00', `PVRR ${partner}`), advice('03-02 10:00', `${partner} PVRR`)];
  const january = [advice('01-05 10:00', 'NS PVRR'), advice('01-08 10:00', 'PVRR CSXT')];

  test.each(['BNSF', 'UP'])('is received from %s first when it is not known to be on line', (partner) => {
    for (const before of [[], january]) {
      for (const moves of [setback(partner), setback(partner).reverse()])
        expect(story([...before, ...moves]).hire('PVRR')).toEqual([]);
    }
  });

  test.each(['BNSF', 'UP'])('is delivered to %s first when it is on line', (partner) => {
    expect(story([advice('03-01 00:00', 'NS PVRR'), ...setback(partner)]).hours).toEqual({ PVRR: 744 });
  });

  test.each(['BNSF', 'UP'])('leaves home for %s first when it is the road’s own', (partner) => {
    expect(story(setback(partner), { car: 'PVRR 1' }).hours).toEqual({ PVRR: 710 });
  });
});

describe('an on-hand advice (§6.3.6)', () => {
  const first = advice('01-05 10:00', 'NS PVRR');
  const onHand = advice('03-20 00:00', 'UP PVRR', 'E', 'H', RUN);

  test('opens a second time on line', () => {
    const told = story([first, advice('01-09 10:00', 'PVRR CSXT'), onHand]);
    expect(told.hire('PVRR')).toMatchObject([{ hours: 288, emptyHours: 288, unconfirmedHours: 0 }]);
    expect(told.findings('PVRR')).toEqual([]);
  });

  test('shows that a delivery is missing when the car was thought to be on line already', () => {
    const told = story([first, onHand]);
    expect(told.hire('PVRR')).toMatchObject([{ hours: 744, unconfirmedHours: 456 }]);
    expect(told.findings('PVRR')).toMatchObject([{ kind: 'on-hand-mismatch', hours: 456, unconfirmed: true }]);
  });

  test('may carry the time of a transfer’s end', () => {
    const switched = transfer(80, 'PVRR NS', '03-15 00:00', 'L 03-20 00:00');
    const told = story([advice('03-15 00:00', 'NS PVRR'), switched, onHand]);
    expect([told.hours, kinds(told, 'PVRR')]).toEqual([{ NS: 120, PVRR: 288 }, []]);
  });
});

test('a posted Rule 15 transfer is the holder’s delivery, so the car may come back from another road (§6.3.5)', () => {
  const told = story([
    advice('03-02 10:00', 'CSXT PVRR'),
    transfer(86, 'PVRR NS', '03-04 10:00'),
    advice('03-25 10:00', 'UP PVRR'),
    advice('03-26 10:00', 'PVRR CSXT'),
  ]);
  expect(told.hire('PVRR')).toMatchObject([{ hours: 72, unconfirmedHours: 0 }]);
  expect(kinds(told, 'PVRR')).toEqual([]);
  expect(told.findings('GOEM')).toMatchObject([{ kind: 'broken-chain', counterparty: 'NS', hours: 504 }]);
});

test('a road that has accepted a car reports its releases', () => {
  const told = story([advice('03-01 00:00', 'NS PVRR', 'E', 'C'), movement('03-31 00:00', 'PVRR', 1)]);
  expect(told.hire('PVRR')).toMatchObject([{ loadedHours: 24 }]);
});

test('a release by a road that does not have the car leaves its load as it is (§6.3.5)', () => {
  const loadedHours = (road) => {
    const facts = [
      advice('03-01 00:00', 'NS IHB', 'E'),
      movement('03-02 00:00', road, 1),
      advice('03-05 00:00', 'IHB PVRR'),
    ];
    return story(facts, { rows: [rate(1_000_000, 500_000)] }).hire('IHB')[0].loadedHours;
  };
  expect([loadedHours('PVRR'), loadedHours('IHB')]).toEqual([0, 72]);
});
