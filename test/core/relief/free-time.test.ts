import { describe, expect, test } from 'vitest';
import { countedCents } from '../../../core/findings/totals.ts';
import { agreement, switching } from '../../support/reports.ts';
import { advice, at, equipment, paid, rate, story, transfer } from '../../support/story.ts';
import { figures, relief } from './relief.ts';

const TERMS = [agreement('PVRR NS', 72)];
const IN = advice('03-02 10:40', 'NS PVRR', 'L');
/** 100 hours after IN. */
const OUT = advice('03-06 14:05', 'PVRR NS', 'E');

test('the first free hours are reclaimed from the connection, by the reclaim window', () => {
  const [found] = relief([IN, OUT], [agreement('PVRR NS', 72, { reference: 'IA-17' })], {
    settings: { reclaimWithinDays: 30 },
  });
  expect(found).toMatchObject({
    id: 'PVRR/2026-03/agreement-unclaimed/GOEM1234/NS.2026-03-02T10:40',
    counterparty: 'NS',
    direction: 'recover',
    hours: 72,
    cents: 6120,
    unconfirmed: false,
    deadline: at('04-30 23:59'),
  });
  expect(found.explanation).toContain('(IA-17) allows 72 free hours, to 2026-03-05 10:40.');
  expect(found.evidence.map(({ source, line }) => [source, line])).toEqual([
    [1, 1],
    [9, 2],
  ]);
});

describe('which hours', () => {
  test.each([
    ['a car that leaves sooner', [IN, advice('03-03 09:59', 'PVRR CSXT')], ['NS 23 1955']],
    ['a car from another road', [advice('03-02 10:40', 'CSXT PVRR'), OUT], []],
    [
      'a car that leaves and comes back',
      [IN, advice('03-03 10:00', 'PVRR NS'), advice('03-04 10:00', 'NS PVRR'), OUT],
      ['NS 24 2040', 'NS 52 4420'],
    ],
    [
      'a car that comes back from another road',
      [IN, advice('03-03 10:00', 'PVRR CSXT'), advice('03-04 10:00', 'CSXT PVRR'), OUT],
      ['NS 24 2040'],
    ],
    ['a car that the road sets back at once', [IN, advice('03-02 10:40', 'PVRR NS')], []],
    [
      'a car that is set back to the road at once',
      [IN, OUT, advice('03-06 14:05', 'NS PVRR', 'E'), advice('03-07 14:00', 'PVRR NS', 'E')],
      ['NS 72 6120', 'NS 24 2040?'],
    ],
    [
      'a trip to a shop',
      [IN, advice('03-03 10:00', 'PVRR SHOP'), advice('03-04 10:00', 'SHOP PVRR'), OUT],
      ['NS 72 6120'],
    ],
    ['48 hours under Rule 5', [IN, OUT, transfer(80, 'PVRR NS', '03-02 10:40', 'L 03-04 10:40')], ['NS 24 2040']],
    ['10 hours under Rule 4', [IN, OUT, transfer(96, 'PVRR GOEM', '03-03 00:00', 'E 03-03 10:00')], ['NS 62 5270']],
    ['an offer under Rule 15 after 48 hours', [IN, OUT, transfer(82, 'PVRR NS', '03-04 10:00')], ['NS 48 4080']],
    [
      'a car offered to the road before it comes',
      [advice('03-01 00:00', 'CSXT NS'), transfer(82, 'NS PVRR', '03-01 10:00'), IN, OUT],
      ['NS 72 6120'],
    ],
    [
      'the same, advised as from the road itself',
      [
        advice('03-01 00:00', 'CSXT NS'),
        transfer(82, 'NS PVRR', '03-01 10:00'),
        advice('03-02 10:40', 'PVRR PVRR'),
        OUT,
      ],
      ['NS 72 6120'],
    ],
    [
      '24 hours under DDCT',
      [IN, advice('03-03 10:00', 'PVRR DSP7', 'E', 'G'), advice('03-04 10:00', 'DSP7 PVRR', 'E', 'G'), OUT],
      ['NS 48 4080'],
    ],
    [
      'a car hauled for the connection',
      [IN, advice('03-02 10:41', 'PVRR NS', 'L', 'L'), advice('03-06 14:05', 'NS CSXT', 'L', 'M')],
      [],
    ],
    [
      'a car that the connection hauls for the road',
      [advice('03-02 10:40', 'NS PVRR', 'L', 'L'), advice('03-06 14:05', 'PVRR CSXT', 'L', 'M')],
      [],
    ],
    [
      'an on-hand advice as the only opening',
      [advice('03-30 18:20', 'NS PVRR', 'L', 'H'), advice('04-09 07:00', 'PVRR NS')],
      ['NS 30 2550?'],
    ],
    ['a missing delivery', [IN, advice('03-20 10:00', 'CSXT UP')], ['NS 72 6120?']],
  ])('%s', (_, facts, expected) => {
    expect(figures(facts, TERMS)).toEqual(expected);
  });

  test('free time runs over the ends of months, and never starts again', () => {
    const facts = [advice('03-30 18:20', 'NS PVRR'), advice('07-09 07:00', 'PVRR NS')];
    const byMonth = ['03', '04', '05', '06'].map((month) =>
      figures(facts, [agreement('PVRR NS', 800)], { month: `2026-${month}` }),
    );
    expect(byMonth).toEqual([['NS 30 2550'], ['NS 720 61200'], ['NS 50 4250'], []]);
  });

  test('the doubt of feeds that end early is inherited', () => {
    const [found] = relief([advice('03-30 18:20', 'NS PVRR')], TERMS, { feed: '04-01 06:00' });
    expect(found).toMatchObject({ hours: 30, unconfirmed: true, doubts: [{ kind: 'feeds-end' }] });
  });

  test('the connection has no finding of its own, and the agreement runs one way', () => {
    expect(figures([IN, OUT], TERMS, { road: 'NS', coverage: { roads: ['NS', 'PVRR'] } })).toEqual([]);
  });
});

describe('which agreement', () => {
  const general = agreement('PVRR NS', 72);
  const other = (more) => agreement('PVRR NS', 10, more);
  test.each([
    [{ splc: '471974' }, 10],
    [{ splc: '380000' }, 72],
    [{ marks: ['GOEM', 'NS'] }, 10],
    [{ marks: ['GO*'] }, 10],
    [{ marks: ['GO', 'NS'] }, 72],
    [{ loadedOnly: true }, 10],
    [{ fromDate: at('03-02') }, 10],
    [{ fromDate: at('03-03') }, 72],
    [{ fromDate: at('01-01'), toDate: at('03-02') }, 10],
    [{ fromDate: at('01-01'), toDate: at('03-01') }, 72],
  ])('beside a general one, 10 hours with %j gives %i', (more, hours) => {
    for (const terms of [
      [general, other(more)],
      [other(more), general],
    ])
      expect(relief([IN, OUT], terms).map((found) => found.hours)).toEqual([hours]);
  });

  test('more conditions beat fewer, marks beat a place, and no hours make an exception', () => {
    const [byMark, byPlace] = [agreement('PVRR NS', 0, { marks: ['GOEM'] }), other({ splc: '471974' })];
    expect(figures([IN, OUT], [general, byPlace, byMark])).toEqual([]);
    expect(figures([IN, OUT], [byMark, other({ splc: '471974', loadedOnly: true })])).toEqual(['NS 10 850']);
  });

  test.each([
    ['L', 'E', ['NS 10 850']],
    ['E', 'L', ['NS 10 850']],
    ['E', 'E', []],
    ['E', 'U', []],
    ['L', null, ['NS 10 850']],
    ['E', null, ['NS 10 850?']],
  ])('for loaded cars only, in %s and out %s', (inbound, outbound, expected) => {
    const facts = [{ ...IN, status: inbound }, ...(outbound ? [{ ...OUT, status: outbound }] : [])];
    expect(figures(facts, [other({ loadedOnly: true })])).toEqual(expected);
  });
});

describe('at what rate', () => {
  test.each([
    ['the road’s own car', { rates: [rate(850_000), equipment('PVRR')] }, []],
    ['a private car with no hourly hire', { car: 'GOEX 1' }, []],
    ['a private car with a rate', { car: 'GOEX 1', rates: [rate(500_000, 500_000, { mark: 'GOEX' })] }, ['NS 72 3600']],
    ['a car with no rate', { rates: [] }, ['NS 72 null']],
    ['an appurtenance', { rates: [rate(850_000, 600_000, { appurtenanceHourRate: 150_000 })] }, ['NS 72 7200']],
  ])('%s', (_, options, expected) => {
    expect(figures([IN, OUT], TERMS, options)).toEqual(expected);
  });

  test.each([
    ['as due', 100, 8500, 'NS 72 6120'],
    ['at 80 cents', 100, 8000, 'NS 72 5760'],
    ['at 95 cents, whose excess the owner returns', 100, 9500, 'NS 72 6120'],
    ['for too many hours', 120, 10200, 'NS 72 6120'],
    ['for too few hours', 28, 2380, 'NS 72 6120?'],
  ])('paid %s', (_, hours, cents, expected) => {
    expect(figures([IN, OUT, paid('PVRR', hours, cents)], TERMS)).toEqual([expected]);
  });

  test('with no rate row, the statement’s average stands in', () => {
    expect(figures([IN, OUT, paid('PVRR', 100, 7000)], TERMS, { rates: [] })).toEqual(['NS 72 5040?']);
  });

  test('hours paid under a transfer are an overpayment, and not free time as well', () => {
    const facts = [
      IN,
      OUT,
      transfer(80, 'PVRR NS', '03-02 10:40', 'L 03-04 10:40', null, { sent: '03-10 06:00' }),
      paid('PVRR', 100, 8500),
    ];
    const found = story(facts, { rows: [rate(850_000), ...TERMS] }).findings('PVRR');
    expect(found.map(({ kind, hours }) => [kind, hours])).toEqual([
      ['agreement-unclaimed', 24],
      ['overpaid', 48],
    ]);
  });

  test('a reclaim line has already taken its part', () => {
    const line = paid('PVRR', -24, -2040, { type: 'reclaim', party: 'NS' });
    expect(figures([IN, OUT, line], TERMS)).toEqual(['NS 48 4080']);
  });
});

test('an acceptance of liability earns no free time', () => {
  expect(figures([{ ...IN, code: 'C' }, OUT], TERMS)).toEqual([]);
});

test('free time and an unclaimed Rule 5 transfer on the same hours count once', () => {
  // The intermediate switch earns the first 24 of the 72 free hours.
  const rows = [rate(850_000), ...TERMS, switching('PVRR', 'I')];
  const found = story([IN, advice('03-06 14:05', 'PVRR CSXT', 'L')], { rows, feed: '04-08 06:00', today: '04-10' })
    .findings('PVRR')
    .filter(({ direction }) => direction === 'recover');
  expect(found.map(({ kind, cents }) => `${kind} ${cents}`).sort()).toEqual([
    'agreement-unclaimed 6120',
    'rule5-unclaimed 2040',
  ]);
  expect([...countedCents(found).values()].reduce((total, cents) => total + cents)).toBe(72 * 85);
});
