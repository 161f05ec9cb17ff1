import { describe, expect, test } from 'vitest';
import { countedCents } from '../../../core/findings/totals.ts';
import { claim, delivery, movement, receipt } from '../../support/reports.ts';
import { advice, at, MARCH, paid, rate, story, transfer } from '../../support/story.ts';

const inbound = advice('03-02 10:00', 'NS PVRR', 'L', 'V', { sent: '03-07 18:00' });
const outbound = advice('03-06 14:00', 'PVRR CSXT');
const short = paid('PVRR', 90, 7650);

/** `underpaid 620 feeds-end`: each finding with its hours, and its doubts or a word that it has none. */
function seen(told, road = 'PVRR') {
  return told.findings(road).map(({ kind, hours, unconfirmed, doubts }) => {
    const standing = doubts.map((doubt) => doubt.kind).join(' ') || (unconfirmed ? 'unconfirmed' : 'confirmed');
    return `${kind} ${hours} ${standing}`;
  });
}

describe('feeds that stop before the 121st hour of the next month', () => {
  test('put an open period in doubt from the last day that they prove', () => {
    const told = story([inbound, short], { feed: '03-26 06:00' });
    expect(told.hire('PVRR')).toMatchObject([{ hours: 710, unconfirmedHours: 11 * 24, unconfirmedCents: 22_440 }]);
    expect(seen(told)).toEqual(['underpaid 620 feeds-end']);
    expect(told.findings('PVRR')[0].explanation).toMatch(/changed hands from 2026-03-21 on\.$/);
  });

  test.each([
    ['04-06 00:59', 'underpaid 620 feeds-end'],
    ['04-06 01:00', 'underpaid 620 confirmed'],
  ])('a last message of %s', (feed, expected) => {
    expect(seen(story([inbound, short], { feed }))).toEqual([expected]);
  });

  test('leave a time on line that is over', () => {
    expect(seen(story([inbound, outbound, short], { feed: '03-12 06:00' }))).toEqual(['underpaid 10 confirmed']);
  });

  test('leave the hours of a posted transfer', () => {
    const told = story([transfer(80, 'IHB PVRR', '03-20 00:00', 'L 03-24 00:00')], { feed: '03-25 06:00' });
    expect(told.hire('PVRR')).toMatchObject([{ hours: 96, unconfirmedHours: 0 }]);
  });

  test('doubt a Rule 15 transfer that only the road’s own later report ends', () => {
    const facts = [inbound, transfer(82, 'PVRR NS', '03-10 00:00'), delivery('04-03 10:00', 'PVRR NS')];
    const told = story(facts, { feed: '03-26 06:00', settings: { subscription: 'changes' } });
    expect(told.hire('NS')).toMatchObject([{ unconfirmedHours: 11 * 24 }]);
  });

  test('cannot call a payment an excess when the car may have come after them', () => {
    const february = [advice('02-02 10:00', 'NS PVRR'), advice('02-06 10:00', 'PVRR CSXT'), short];
    expect(seen(story(february, { feed: '03-12 06:00' }))).toEqual(['overpaid 90 feeds-end']);
    expect(seen(story(february))).toEqual(['overpaid 90 confirmed']);
    expect(seen(story([inbound, outbound, paid('PVRR', 124, 10_540)], { feed: '03-12 06:00' }))).toEqual([
      'overpaid 24 feeds-end',
    ]);
  });
});

test('a transfer that the road has just reported is in doubt until the feeds could show it', () => {
  const facts = [
    inbound,
    outbound,
    claim(80, 'PVRR NS', '03-02 10:00', 'L 03-04 10:00', null, { sent: '04-08 09:00' }),
  ];
  const doubted = (feed) => story(facts, { feed }).hire('PVRR')[0].unconfirmedHours;
  expect([doubted('04-08 06:00'), doubted('04-09 09:00')]).toEqual([48, 0]);
});

test('so is a posted transfer that the road has just deleted', () => {
  const posted = transfer(80, 'PVRR NS', '03-02 10:00', 'L 03-04 10:00', null, { sent: '03-20 06:00' });
  const deleted = claim(80, 'PVRR NS', '03-02 10:00', 'L', null, { action: 'delete', sent: '04-08 09:00' });
  expect(story([inbound, outbound, posted, deleted]).hire('NS')).toMatchObject([{ hours: 48, unconfirmedHours: 48 }]);
});

describe('an own report with no advice', () => {
  test('shows a missing receipt when it delivers a car that is not on line', () => {
    expect(seen(story([inbound, outbound, delivery('03-26 10:00', 'PVRR UP'), short]))).toContain(
      'underpaid 10 unadvised-report',
    );
  });

  test('puts the hours after a delivery in doubt', () => {
    const told = story([inbound, delivery('03-06 14:00', 'PVRR CSXT'), paid('PVRR', 100, 8500)]);
    expect(told.hire('PVRR')).toMatchObject([{ hours: 710, unconfirmedHours: 610 }]);
    expect(seen(told)).toContain('underpaid 610 unadvised-report');
  });

  test('casts doubt on an excess, when a whole time on line may be missing', () => {
    const second = [receipt('03-20 10:00', 'UP PVRR'), delivery('03-21 10:00', 'PVRR UP')];
    expect(seen(story([inbound, outbound, ...second, paid('PVRR', 124, 10_540)]))).toContain(
      'overpaid 24 unadvised-report',
    );
  });

  test('is only waiting while the feeds are less than a week past it', () => {
    const doubts = (feed) => story([inbound, delivery('03-31 10:00', 'PVRR CSXT')], { feed }).hire('PVRR')[0].doubts;
    expect([doubts('04-07 09:59'), doubts('04-07 10:00')]).toMatchObject([
      [{ kind: 'feeds-end' }],
      [{ kind: 'unadvised-report' }],
    ]);
  });

  test('says nothing of a later time on line', () => {
    const told = story([
      receipt('01-05 10:00', 'UP PVRR'),
      delivery('01-09 10:00', 'PVRR UP'),
      inbound,
      outbound,
      short,
    ]);
    expect(seen(told)).toEqual(['underpaid 10 confirmed']);
  });
});

describe('a silent car', () => {
  const inMonth = (month, facts, road) =>
    seen(story([inbound, ...facts], { month, feed: '10-08', today: '10-09' }), road);

  test('is raised from the first month that ends 60 days after the last word', () => {
    expect(['2026-03', '2026-04', '2026-05'].map((month) => inMonth(month, []))).toEqual([
      [],
      [],
      ['silent-car 744 unconfirmed'],
    ]);
  });

  test.each([
    ['an on-hand advice', advice('03-02 10:00', 'NS PVRR', 'L', 'H', { sent: '05-06 01:00' })],
    ['the road’s own event', movement('04-20 10:00', 'PVRR')],
    ['its later delivery', advice('08-01 10:00', 'PVRR NS')],
  ])('is heard of in %s', (_, word) => {
    expect(inMonth('2026-05', [word])).toEqual([]);
  });

  test('is only the feeds’ end when they did not go on', () => {
    const [line] = story([inbound], { month: '2026-05', feed: '04-08' }).hire('PVRR');
    expect(line.doubts.map(({ kind }) => kind)).toEqual(['feeds-end']);
  });

  test('is not news to the owner', () => {
    const told = story([inbound], { month: '2026-05', feed: '10-08', coverage: { roads: ['GOEM'] } });
    expect(told.hire('GOEM')).toMatchObject([{ hours: 744, unconfirmedHours: 0 }]);
  });
});

describe('an on-hand run that the ledger holds', () => {
  const coverage = { onHandRuns: [{ month: MARCH, road: 'PVRR' }] };

  test('puts a car that it omits in doubt, in later months too', () => {
    expect(seen(story([inbound, short], { coverage }))).toEqual([
      'on-hand-mismatch 710 unconfirmed',
      'underpaid 620 on-hand-mismatch',
    ]);
    expect(seen(story([inbound], { coverage, month: '2026-04', feed: '05-08' }))).toEqual([
      'on-hand-mismatch 720 unconfirmed',
    ]);
  });

  test.each([
    ['that it lists', [inbound, advice('03-02 10:00', 'NS PVRR', 'L', 'H', { sent: '04-06 01:00' })]],
    ['that had left', [inbound, outbound]],
    ['whose receipt was advised after it', [advice('03-30 10:00', 'NS PVRR', 'L', 'V', { sent: '04-12 06:00' })]],
  ])('casts no doubt on a car %s', (_, facts) => {
    expect(seen(story(facts, { coverage }))).toEqual([]);
  });
});

describe('a damaged or missing message', () => {
  const loss = {
    kind: 'damaged-message',
    name: 'A message',
    start: at('03-01'),
    end: at('03-12'),
    cars: [],
    evidence: [],
  };
  const told = (more, settings) =>
    story([inbound, outbound, short], { settings, coverage: { losses: [{ ...loss, anyCar: null, ...more }] } });
  const { car } = told({}).history;

  test.each([
    ['that names the car', { cars: [car] }, {}, 'damaged-message'],
    ['that names another', { cars: [car + 1] }, {}, 'confirmed'],
    ['that lost cars unknown', { anyCar: 'railinc' }, {}, 'damaged-message'],
    ['from before the month', { anyCar: 'railinc', start: at('02-01'), end: at('02-12') }, {}, 'confirmed'],
    ['of the road’s own', { anyCar: 'own' }, {}, 'damaged-message'],
    ['of the road’s own, after the car left', { anyCar: 'own', start: at('03-07') }, {}, 'confirmed'],
    [
      'of the road’s own, under CHANGES',
      { anyCar: 'own', start: at('03-07') },
      { subscription: 'changes' },
      'damaged-message',
    ],
    ['known from a gap', { kind: 'lost-message', anyCar: 'railinc' }, {}, 'lost-message'],
    [
      'known from a gap, with some types left out',
      { kind: 'lost-message', anyCar: 'railinc' },
      { everyMessage: false },
      'confirmed',
    ],
  ])('one %s', (_, more, settings, expected) => {
    expect(seen(told(more, settings))).toEqual([`underpaid 10 ${expected}`]);
  });

  test('lasts until the car’s next advice', () => {
    const losses = [{ ...loss, anyCar: 'railinc' }];
    const facts = [inbound, advice('03-29 10:00', 'PVRR NS')];
    expect(story(facts, { coverage: { losses } }).hire('PVRR')).toMatchObject([{ hours: 648, unconfirmedHours: 648 }]);
  });

  test('stays with a car that has not been heard of since', () => {
    const losses = [{ ...loss, anyCar: 'railinc' }];
    expect(story([inbound], { month: '2026-04', feed: '05-08', coverage: { losses } }).hire('PVRR')).toMatchObject([
      { unconfirmedHours: 720 },
    ]);
  });
});

test('miles are unknown, not zero, until the month has some for the road', () => {
  const rows = [rate(850_000, 850_000, { loadedMileRate: 50_000, emptyMileRate: 50_000 })];
  const [before, after] = [[], [{ month: MARCH, road: 'PVRR' }]].map((mileage) =>
    story([inbound, outbound, short], { rows, coverage: { mileage } }),
  );
  expect(before.hire('PVRR')).toMatchObject([{ milesUnknown: true, mileageCents: null, cents: 8500 }]);
  expect(after.hire('PVRR')).toMatchObject([{ milesUnknown: false, mileageCents: 0, cents: 8500 }]);
  expect([seen(before), seen(after)]).toEqual([['underpaid 10 unconfirmed'], ['underpaid 10 confirmed']]);
});

test.each([
  [24, 2040],
  [30, 2550],
  [10, 2040],
])('hours that two transfers share count once when %i too many were paid', (excess, cents) => {
  const told = story([
    advice('03-01 00:00', 'NS PVRR'),
    advice('03-02 00:00', 'PVRR IHB'),
    transfer(80, 'IHB PVRR', '03-02 00:00', 'L 03-04 00:00', 'E 03-05 00:00', { sent: '03-09 00:00' }),
    transfer(80, 'IHB PVRR', '03-03 00:00', 'L 03-04 00:00', null, { sent: '03-10 00:00' }),
    advice('03-05 00:00', 'IHB PVRR', 'E'),
    advice('03-06 00:00', 'PVRR NS', 'E'),
    paid('PVRR', 120 + excess, (120 + excess) * 85),
  ]);
  const counted = countedCents(told.findings('PVRR').filter(({ direction }) => direction === 'recover'));
  expect([...counted.values()].reduce((a, b) => a + b)).toBe(cents);
});
