import { describe, expect, test } from 'vitest';
import { offer, reported, switching, waybill } from '../../support/reports.ts';
import { advice, at, equipment, rate, transfer } from '../../support/story.ts';
import { car, posted, seenBy, spelt, timeOnLine, transferFindings } from '../replay/transfers/cars.ts';

const IN = '03-01 10:00';
const OUT = '03-02 06:00';
const bridge = timeOnLine(`AAA L ${IN}`, `CCC L ${OUT}`);
const RECLAIMS = { settings: { reclaimWithinDays: 30 } };
const AGREED = switching('BBB', 'T', { hours: 120 });
const overLimit = [
  timeOnLine(`AAA L ${IN}`, 'AAA E 03-06 20:00'),
  posted(80, 'BBB AAA', IN, 'L 03-06 14:00', 'E 03-06 20:00'),
];

describe.each(
  [
    // The 10 hours past the limit are 4 loaded and 6 empty.
    ['rule5-over-limit', overLimit, 'AAA', '10 h 840 c', '§5.2.1, edit 3; exception 40', [AGREED]],
    [
      'rule5-wrong-road',
      [bridge, posted(81, 'BBB CCC', IN, `L ${OUT}`)],
      'CCC',
      '20 h 1800 c',
      'closest to exception 11',
    ],
    [
      'rule5-not-loaded',
      [timeOnLine(`AAA E ${IN}`, `AAA E ${OUT}`), posted(80, 'BBB AAA', IN, `E ${OUT}`)],
      'AAA',
      '20 h 1600 c',
      '§5.2.1, edit 5',
    ],
    [
      'rule5-late',
      [bridge, posted(81, 'BBB AAA', IN, `L ${OUT}`, null, { sent: '04-02 06:00' })],
      'AAA',
      '20 h 1800 c',
      'and the 30',
    ],
    [
      'rule5-ineligible',
      [bridge, posted(81, 'BBB AAA', IN, `L ${OUT}`)],
      'AAA',
      '20 h 1800 c',
      'exception 25',
      [equipment('GOEM', { registered: at('03-05') })],
    ],
    [
      'rule15-denied',
      [bridge, offer(89, 'BBB CCC', '03-01 20:00'), transfer(82, 'BBB CCC', '03-01 20:00')],
      'CCC',
      '10 h 900 c',
      'denied the offer',
    ],
  ].map(([kind, facts, responsible, disputedAmount, words, rows = []]) => ({
    kind,
    facts,
    responsible,
    disputedAmount,
    words,
    rows,
  })),
)('$kind: $words', ({ kind, facts, responsible, disputedAmount, words, rows }) => {
  const told = car(facts, { rows, ...RECLAIMS });

  test('the responsible road recovers, the holder owes, and the owner is paid either way', () => {
    expect(seenBy(told, responsible)).toEqual([`${kind} recover BBB ${disputedAmount} by 2026-04-30`]);
    expect(seenBy(told, 'BBB')).toEqual([`${kind} owe ${responsible} ${disputedAmount}`]);
    expect(seenBy(told, 'GOEM')).toEqual([`${kind} none BBB ${disputedAmount}`]);
    expect(seenBy(told, 'ZZZ')).toEqual([]);
  });

  test('it says why, and cites the transfer', () => {
    const [{ explanation, evidence }] = transferFindings(told, responsible);
    expect(explanation).toContain(words);
    expect(evidence.map(({ line }) => line)).toContain(facts.flat().length);
  });
});

test('each road prices the hours at its own rate, and without one gives no figure', () => {
  const told = car(overLimit, { rows: [AGREED, rate(500_000, 500_000, { road: 'BBB' })] });
  expect([seenBy(told, 'AAA'), seenBy(told, 'BBB')]).toEqual([
    ['rule5-over-limit recover BBB 10 h 840 c'],
    ['rule5-over-limit owe AAA 10 h 500 c'],
  ]);
  expect(seenBy(car(overLimit, { car: 'ABC 1' }), 'AAA')).toContain('rule5-over-limit recover BBB 10 h null c ?');
});

test('hours past the limit fall in the month that they are in, at the end or the start', () => {
  const months = (facts, road) => ['2026-02', '2026-03'].map((month) => seenBy(car(facts, { month }), road));
  const received = [timeOnLine('AAA L 02-23 20:00'), posted(80, 'BBB AAA', '02-23 20:00', 'L 03-01 06:00')];
  expect(months(received, 'AAA')).toEqual([
    ['rule5-over-limit recover BBB 4 h 360 c ?'],
    ['rule5-over-limit recover BBB 6 h 540 c ?'],
  ]);
  const forwarded = posted(80, 'BBB CCC', '02-25 00:00', 'E 02-27 00:00', 'L 03-02 10:00');
  expect(months([forwarded], 'CCC')).toEqual([['rule5-over-limit recover BBB 10 h 800 c ?'], []]);
});

test('hours that a DDCT period takes from the transfer are not recovered again', () => {
  const facts = [
    timeOnLine(`AAA L ${IN}`),
    advice('03-06 14:00', 'BBB DSP8'),
    posted(80, 'BBB AAA', IN, 'L 03-06 20:00'),
  ];
  expect(seenBy(car(facts), 'AAA')).toEqual(['rule5-over-limit recover BBB 4 h 360 c ?']);
});

describe('Railinc edits a transfer before it posts it, against what it knows then (§5.2)', () => {
  test.each([
    [80, 'T', 'AAA', 'AAA E 03-09 10:00', '03-06 20:00'],
    [85, 'T', 'DDD', 'AAA E 03-09 10:00', '03-06 20:00'],
    [81, 'I', 'AAA', 'CCC L 03-09 10:00', '03-02 20:00'],
    [84, 'I', 'AAA', 'CCC L 03-09 10:00', '03-02 20:00'],
  ])(
    'so type %i past the default limit is unconfirmed, until the table gives the limit',
    (type, service, road, out, end) => {
      const facts = [timeOnLine(`AAA L ${IN}`, out), posted(type, `BBB ${road}`, IN, `L ${end}`)];
      const seen = (rows) => seenBy(car(facts, { rows }), road).filter((line) => line.includes('over-limit'));
      const line = 'rule5-over-limit recover BBB 10 h 900 c';
      const hours = service === 'T' ? 120 : 24;
      expect([seen([]), seen([switching('BBB', service)])]).toEqual([[`${line} ?`], [`${line} ?`]]);
      expect(seen([switching('BBB', service, { hours })])).toEqual([line]);
    },
  );

  test('so one that came on days 26 to 30 is unconfirmed', () => {
    const seen = (sent) => seenBy(car([bridge, posted(81, 'BBB AAA', IN, `L ${OUT}`, null, { sent })]), 'AAA');
    const line = 'rule5-late recover BBB 20 h 1800 c';
    expect(['03-27 23:00', '03-28 00:00', '04-01 23:00', '04-02 00:00'].map(seen)).toEqual([
      [],
      [`${line} ?`],
      [`${line} ?`],
      [line],
    ]);
  });

  test('so one from before the outbound interchange rightly names the inbound road, and no other', () => {
    const seen = (road, sent) =>
      seenBy(
        car([
          timeOnLine(`AAA L ${IN}`, 'CCC E 03-15 10:00'),
          posted(80, `BBB ${road}`, IN, 'L 03-04 10:00', 'E 03-06 10:00', { sent }),
        ]),
        'BBB',
      );
    expect(seen('AAA', '03-08 06:00')).toEqual([]);
    expect(seen('AAA', '03-16 06:00')).toEqual(['rule5-wrong-road owe AAA 120 h 10320 c']);
    expect(seen('DDD', '03-08 06:00')).toEqual(['rule5-wrong-road owe DDD 120 h 10320 c']);
  });

  test('so an intermediate switch of a car that went back only afterward is unconfirmed', () => {
    const facts = [
      timeOnLine(`AAA L ${IN}`, 'AAA L 03-15 10:00'),
      posted(81, 'BBB AAA', IN, `L ${OUT}`, null, { sent: '03-08 06:00' }),
    ];
    expect(seenBy(car(facts), 'BBB')).toEqual(['rule5-wrong-road owe AAA 20 h 1800 c ?']);
  });
});

describe('rule5-outside-possession', () => {
  test('hours after the delivery belong to the road that had the car, though the holder answers for them', () => {
    const told = car([bridge, posted(81, 'BBB AAA', IN, 'L 03-02 09:00')]);
    expect(['AAA', 'BBB', 'CCC', 'GOEM'].flatMap((road) => seenBy(told, road))).toEqual([
      'rule5-outside-possession recover BBB 3 h 270 c',
      'rule5-outside-possession owe AAA 3 h 270 c ?',
      'rule5-outside-possession owe AAA 3 h 270 c',
      'rule5-outside-possession none BBB 3 h 270 c',
    ]);
  });

  test('hours that the responsible road had anyway move no money', () => {
    const told = car([advice('02-27 00:00', 'DDD AAA'), bridge, posted(81, 'BBB AAA', '03-01 07:00', `L ${OUT}`)]);
    expect([seenBy(told, 'AAA'), seenBy(told, 'BBB')]).toEqual([
      ['rule5-outside-possession none BBB 3 h 270 c'],
      ['rule5-outside-possession none AAA 3 h 270 c'],
    ]);
  });

  test('a holder that never had the car is exception 51, unless a switch road may lie between', () => {
    const facts = (type) => [advice('02-27 00:00', 'AAA CCC'), posted(type, 'BBB AAA', IN, `L ${OUT}`)];
    expect(seenBy(car(facts(80)), 'AAA')).toEqual(['rule5-outside-possession recover BBB 20 h 1800 c ?']);
    expect(transferFindings(car(facts(80)), 'AAA')[0].explanation).toContain('exception 51');
    expect(seenBy(car(facts(85)), 'AAA')).toEqual([]);
    expect(seenBy(car(facts(80), { rows: [switching('CCC', 'I')] }), 'AAA')).toEqual([]);
  });
});

test('an overlap and an early report are unconfirmed', () => {
  const first = posted(81, 'BBB AAA', IN, 'L 03-01 20:00', null, { sent: '03-17 06:00' });
  const told = car([bridge, first, posted(81, 'BBB AAA', '03-01 16:00', `L ${OUT}`)]);
  expect(['AAA', 'BBB', 'GOEM'].flatMap((road) => seenBy(told, road))).toEqual([
    'rule5-overlap recover BBB 4 h 360 c ?',
    'rule5-overlap owe AAA 4 h 360 c ?',
    'rule5-overlap none BBB 4 h 360 c ?',
  ]);
  const early = posted(81, 'BBB AAA', IN, `L ${OUT}`, null, { sent: '03-03 06:00' });
  expect(seenBy(car([bridge, early]), 'AAA')).toEqual(['rule5-late recover BBB 20 h 1800 c ?']);
});

describe('rule4-ineligible', () => {
  const billed = (start, end) =>
    car(
      [timeOnLine(`AAA E ${IN}`), waybill('2085125', start, end), transfer(96, 'BBB GOEM', IN, `E ${OUT}`)],
      RECLAIMS,
    );

  test("the owner recovers the holder's hire", () => {
    const told = billed(IN, OUT);
    expect([seenBy(told, 'GOEM'), seenBy(told, 'BBB'), seenBy(told, 'AAA')]).toEqual([
      ['rule4-ineligible recover BBB 20 h 1600 c by 2026-04-30'],
      ['rule4-ineligible owe GOEM 20 h 1600 c'],
      [],
    ]);
  });

  test("an earlier waybill with no end may be another trip's", () => {
    expect(seenBy(billed('02-27 10:00', null), 'BBB')).toEqual(['rule4-ineligible owe GOEM 20 h 1600 c ?']);
  });
});

describe('a responsible road, which hears only of its own interchanges', () => {
  // The load went on to a third road, and the empty came back from it two weeks later.
  const roundTrip = timeOnLine(`AAA L ${IN}`, 'AAA E 03-15 10:00');

  test.each([81, 84])('does not take two visits for one under type %i, as the holder and the owner may', (type) => {
    const told = car([roundTrip, posted(type, 'BBB AAA', IN, `L ${OUT}`)]);
    expect(seenBy(told, 'AAA')).toEqual([]);
    expect(told.replay().timeline.transfers.map(spelt)).toEqual([`${type} BBB AAA ${IN} to ${OUT}`]);
    expect(seenBy(told, 'BBB')).toContain('rule5-wrong-road owe AAA 20 h 1800 c');
    expect(seenBy(told, 'GOEM')).toContain('rule5-wrong-road none BBB 20 h 1800 c');
  });

  test('learns of the outbound interchange when it holds both reports of it', () => {
    const facts = [timeOnLine(`AAA E ${IN}`), posted(80, 'BBB AAA', IN, 'E 03-01 20:00', `L ${OUT}`)];
    expect(seenBy(car(facts), 'AAA')).toEqual([]);
    expect(seenBy(car([...facts, reported(OUT, 'BBB CCC')]), 'AAA')).toEqual([
      'rule5-wrong-road recover BBB 20 h 1700 c',
    ]);
    expect(seenBy(car([...facts, reported('03-02 04:00', 'BBB CCC')]), 'AAA')).toContain(
      'rule5-outside-possession recover BBB 2 h 180 c',
    );
  });

  test('does see a car that came straight back', () => {
    const told = car([timeOnLine(`AAA L ${IN}`, `AAA L ${OUT}`), posted(81, 'BBB AAA', IN, `L ${OUT}`)]);
    expect(seenBy(told, 'AAA')).toEqual(['rule5-wrong-road recover BBB 20 h 1800 c']);
  });

  test('does not hold a delivery of weeks ago against type 85', () => {
    const told = car([timeOnLine('AAA L 01-10 10:00'), posted(85, 'BBB AAA', IN, 'E 03-01 20:00', `L ${OUT}`)]);
    expect(seenBy(told, 'AAA')).toEqual([]);
  });
});
