// Whose hours a finding about the timeline prices, at which rate, and whether it is confirmed.
import { describe, expect, test } from 'vitest';
import {
  claim,
  ddct,
  delivery,
  moving,
  overruled,
  receipt,
  rejection,
  reported,
  switching,
} from '../../support/reports.ts';
import { advice, equipment, rate, story, transfer } from '../../support/story.ts';
import { car, emptied, posted, seenBy, timeOnLine } from '../replay/transfers/cars.ts';
import { brief } from './brief.ts';

// An hour costs $0.90 loaded and $0.80 empty. CSXT alone pays $0.50 and $0.40.
const RATES = [rate(900_000, 800_000), rate(500_000, 400_000, { road: 'CSXT' })];
const inbound = advice('03-02 10:00', 'NS PVRR');
const outbound = advice('03-06 14:00', 'PVRR CSXT');

/** Gives the findings of one kind that a road sees, each without its kind. */
function finder(kind) {
  return (road, facts, options = {}) => {
    const findings = story(facts.flat(), { rows: RATES, ...options }).findings(road);
    return brief(findings.filter((finding) => finding.kind === kind)).map((text) => text.slice(kind.length + 1));
  };
}

describe('broken-chain', () => {
  const seen = finder('broken-chain');

  test('sends the owner to the road that was charged, and that road to the one that had the car next', () => {
    const facts = [inbound, advice('03-06 14:00', 'UP BNSF')];
    expect([seen('GOEM', facts), seen('PVRR', facts)]).toEqual([
      ['none PVRR 100 9000 unconfirmed'],
      ['none UP 100 9000 unconfirmed'],
    ]);
  });

  test('costs nothing while the car was thought to be at home', () => {
    const facts = [advice('03-02 10:00', 'NS GOEM'), advice('03-06 14:00', 'UP BNSF')];
    expect(seen('GOEM', facts)).toEqual(['none UP 100 0 unconfirmed']);
  });

  test('is raised in each month that it spans, and in no other', () => {
    const facts = [advice('02-28 00:00', 'NS PVRR'), advice('03-01 10:00', 'UP BNSF')];
    expect(['2026-02', '2026-03', '2026-04'].map((month) => seen('PVRR', facts, { month }))).toEqual([
      ['none UP 24 2160 unconfirmed'],
      ['none UP 10 900 unconfirmed'],
      [],
    ]);
  });

  test('begins at a Rule 15 transfer, for the road that it made liable', () => {
    const facts = [inbound, transfer(82, 'PVRR CSXT', '03-06 14:00'), advice('03-07 14:00', 'UP BNSF')];
    expect([seen('PVRR', facts), seen('CSXT', facts)]).toEqual([[], ['none UP 24 1200 unconfirmed']]);
  });
});

test.each([
  ['L', 900],
  ['E', 800],
])('no-opening prices the hours before a delivery at its status, %s', (status, cents) => {
  expect(finder('no-opening')('PVRR', [advice('03-01 10:00', 'PVRR NS', status)])).toEqual([
    `none GOEM 10 ${cents} unconfirmed`,
  ]);
});

describe('conflicting-advice', () => {
  const seen = finder('conflicting-advice');
  const later = { sent: '04-09 06:00' };
  const facts = [inbound, advice('03-02 10:00', 'NS PVRR', 'E', 'V', later), outbound];

  test("moves the payer's and the owner's money, and not that of the road that delivered", () => {
    expect(['PVRR', 'GOEM', 'NS'].map((road) => seen(road, facts))).toEqual([
      ['none NS 100 1000'],
      ['none NS 100 1000'],
      ['none PVRR 0 0'],
    ]);
  });

  test('has no amount when its hours have no rate', () => {
    expect(seen('PVRR', facts, { rows: [] })).toEqual(['none NS 100 null']);
    expect(seen('GOEM', facts, { rows: RATES.slice(1) })).toEqual(['none NS 100 null']);
  });

  test('is raised in a later month only if it moves hours there', () => {
    const april = { month: '2026-04' };
    expect([seen('PVRR', facts, april), seen('PVRR', facts.slice(0, 2), april)]).toEqual([[], ['none NS 720 7200']]);
  });

  test('about a transfer faces the other road in it, in its own month', () => {
    const ending = (end, sent) => transfer(80, 'PVRR CSXT', '03-02 10:00', `L ${end}`, null, { sent });
    const twice = [inbound, ending('03-03 10:00', '03-09 06:00'), ending('03-04 10:00', '03-10 06:00')];
    expect([seen('PVRR', twice), seen('CSXT', twice), seen('PVRR', twice, { month: '2026-04' })]).toEqual([
      ['none CSXT 24 2160'],
      ['none PVRR 24 1200'],
      [],
    ]);
  });
});

describe('on-hand-mismatch', () => {
  const seen = finder('on-hand-mismatch');
  const onHand = advice('03-02 10:00', 'NS PVRR', 'L', 'H', { sent: '04-06 01:00' });

  test('prices for each road the hours that it would gain or lose, and for the owner those of the road named', () => {
    const facts = [inbound, outbound, advice('03-07 14:00', 'CSXT UP'), onHand];
    expect(['PVRR', 'CSXT', 'GOEM', 'NS'].map((road) => seen(road, facts))).toEqual([
      ['owe GOEM 610 54900 unconfirmed'],
      ['recover GOEM 24 1200 unconfirmed'],
      ['none PVRR 610 54900 unconfirmed'],
      [],
    ]);
  });

  test('is raised in the months whose hours it contradicts, and in no other', () => {
    const facts = [
      advice('01-20 10:00', 'NS PVRR'),
      advice('02-28 00:00', 'PVRR CSXT'),
      advice('01-20 10:00', 'NS PVRR', 'L', 'H', { sent: '04-06 01:00' }),
    ];
    expect(['2026-01', '2026-02', '2026-04'].map((month) => seen('PVRR', facts, { month }))).toEqual([
      [],
      ['owe GOEM 24 2160 unconfirmed'],
      [],
    ]);
  });
});

test('silent-car faces the owner, for all the hours of the month', () => {
  const may = { month: '2026-05', feed: '10-08', today: '10-09' };
  expect(finder('silent-car')('PVRR', [inbound], may)).toEqual(['none GOEM 744 66960 unconfirmed']);
});

describe('report-overruled', () => {
  const seen = finder('report-overruled');

  test.each([
    ['L', 'E', 900],
    ['E', 'L', 800],
    ['U', 'L', 900],
    ['U', 'E', 800],
  ])('prices the hours that a road is spared by its report (%s), else by the advice (%s)', (ours, official, cents) => {
    const facts = [receipt('03-06 10:00', 'CSXT PVRR', ours), advice('03-06 20:00', 'CSXT PVRR', official, 'B')];
    expect(seen('PVRR', facts)).toEqual([`none CSXT 10 ${cents}`]);
  });

  test("prices an owner's hours at what its partner pays", () => {
    const facts = [delivery('03-06 10:00', 'GOEM CSXT'), advice('03-06 04:00', 'GOEM CSXT', 'L', 'B')];
    expect(seen('GOEM', facts)).toEqual(['none CSXT 6 300']);
  });

  test('from a TRAIN69 alone takes the advice that it names, for the two roads in it', () => {
    const report = delivery('03-06 10:00', 'PVRR CSXT');
    const facts = [inbound, outbound, overruled(report), overruled(report, '03-06 14:00', 'B')];
    expect(['PVRR', 'CSXT', 'NS'].map((road) => seen(road, facts))).toEqual([
      ['none CSXT 4 360'],
      ['none PVRR 4 200'],
      [],
    ]);
  });

  test("counts an illogical receipt only until the car's next interchange, in whichever month", () => {
    const report = receipt('03-31 10:00', 'UP PVRR');
    const facts = [report, overruled(report), advice('04-01 05:00', 'NS CSXT')];
    expect(seen('PVRR', facts, { month: '2026-04' })).toEqual(['none UP 5 450 unconfirmed']);
  });
});

describe('gap-charged', () => {
  const seen = finder('gap-charged');
  const gap = advice('03-06 14:00', 'PVRR CSXT', 'L', 'G');
  const late = { sent: '03-25 06:00' };

  test.each([
    ['nothing', []],
    ["another road's event", moving('UP', ['03-04 10:00'])],
    ['its own events before and after', moving('PVRR', ['02-20 10:00', '03-20 10:00'])],
    ['a delivery to another road', [delivery('03-05 10:00', 'PVRR UP', 'L', late)]],
    ["another road's delivery", [delivery('03-05 10:00', 'UP CSXT', 'L', late)]],
    [
      'deliveries before and after',
      ['02-20 10:00', '03-10 10:00'].map((time) => delivery(time, 'PVRR CSXT', 'L', late)),
    ],
    [
      'out-gates before and after',
      ['02-20 10:00', '03-10 10:00'].map((time) => delivery(time, 'PVRR TRUK', 'L', late)),
    ],
  ])('runs from the receipt when the ledger also has %s', (_, facts) => {
    expect(seen('PVRR', [inbound, gap, facts])).toEqual(['recover CSXT 100 9000 unconfirmed']);
  });

  test('runs from a delivery that Railinc refused', () => {
    const report = delivery('03-06 04:00', 'PVRR CSXT');
    expect(seen('PVRR', [inbound, gap, report, rejection(report, 'G04-11')])).toEqual([
      'recover CSXT 10 900 unconfirmed',
    ]);
  });

  test('leaves out hours that a transfer has moved already', () => {
    const relief = transfer(80, 'PVRR NS', '03-02 10:00', 'L 03-03 10:00', null, { sent: '03-09 06:00' });
    expect(seen('PVRR', [inbound, gap, relief])).toEqual(['recover CSXT 76 6840 unconfirmed']);
  });

  test('has its share of the month before the gap', () => {
    expect(seen('PVRR', [advice('02-28 00:00', 'NS PVRR'), gap], { month: '2026-02' })).toEqual([
      'recover CSXT 24 2160 unconfirmed',
    ]);
  });

  test("of a trailer ends at the receiving road's first event, and is nothing if that is its in-gate", () => {
    const options = { rows: [...RATES, equipment('GOEM', { kind: 'trailer' })] };
    const facts = [
      inbound,
      { ...gap, code: 'T' },
      moving('UP', ['03-06 20:00']),
      moving('CSXT', ['02-20 10:00', '03-07 14:00', '03-09 14:00']),
    ];
    expect(seen('CSXT', facts, options)).toEqual(['recover PVRR 24 1200 unconfirmed']);
    expect(seen('CSXT', [...facts, receipt('03-07 04:00', 'TRUK CSXT')], options)).toEqual([]);
    expect(seen('CSXT', [inbound, gap, moving('CSXT', ['03-07 14:00'])])).toEqual([]);
  });
});

describe('lcs-differs', () => {
  const seen = finder('lcs-differs');

  test('a car advised empty and reported loaded leaves the payer owing the difference', () => {
    const facts = [{ ...inbound, status: 'E' }, reported('03-02 10:00', 'NS PVRR', 'L'), outbound];
    expect([seen('PVRR', facts), seen('GOEM', facts)]).toEqual([['owe GOEM 100 1000'], ['recover PVRR 100 1000']]);
  });

  test('a wrong status is unconfirmed when the chain breaks after it', () => {
    const facts = [
      { ...inbound, status: 'E' },
      reported('03-02 10:00', 'NS PVRR', 'L'),
      advice('03-06 14:00', 'UP BNSF'),
    ];
    expect(seen('PVRR', facts)).toEqual(['owe GOEM 100 1000 unconfirmed']);
  });

  test('two late advices are two findings, each with its own hours', () => {
    const facts = [inbound, reported('03-02 04:00', 'NS PVRR'), outbound, reported('03-06 04:00', 'PVRR CSXT')];
    expect(seen('PVRR', facts)).toEqual(['owe NS 6 540', 'recover CSXT 10 900']);
  });

  test("a private car's owner sees it at the rate of the road that has one", () => {
    const facts = [inbound, outbound, reported('03-06 04:00', 'PVRR CSXT')];
    const options = { car: 'UTLX 5', rows: [rate(300_000, 0, { mark: 'UTLX', road: 'PVRR' })] };
    expect([seen('UTLX', facts, options), seen('CSXT', facts, options)]).toEqual([['none PVRR 10 300'], []]);
  });
});

describe('ddct-missing', () => {
  const seen = finder('ddct-missing');
  const incident = (opened, asked) => [
    ddct(8, 'PVRR', 'created', opened),
    ddct(8, 'PVRR', 'disposition-requested', asked),
  ];

  test('is confirmed only once the feeds are 120 hours past the request', () => {
    // The delivery closes the period, so that the early end of the feeds casts no other doubt on it.
    const facts = [inbound, incident('03-04 08:00', '03-06 04:30'), advice('03-06 14:30', 'PVRR GOEM')];
    expect(['03-11 04:00', '03-11 05:00'].map((feed) => seen('PVRR', facts, { feed }))).toEqual([
      ['recover GOEM 10 900 unconfirmed'],
      ['recover GOEM 10 900'],
    ]);
  });
});

describe('rule5-unclaimed', () => {
  // 48 loaded hours and 10 empty, to be reported by March 28.
  const unloading = [timeOnLine('AAA L 03-01 10:00', 'AAA E 03-03 20:00'), emptied('03-03 10:00')];
  const sent = { sent: '03-19 12:00' };
  const unclaimed = (facts, today = '03-20') =>
    seenBy(car([...unloading, ...facts], { rows: [switching('BBB', 'T')], today, feed: today }), 'BBB').filter((text) =>
      text.startsWith('rule5-unclaimed'),
    );
  const WHOLE = ['rule5-unclaimed recover AAA 58 h 5120 c by 2026-03-28'];

  test.each([
    ["another road's request", [claim(80, 'CCC AAA', '03-01 10:00', 'L 03-03 10:00', null, sent)]],
    ['a request for other hours', [claim(80, 'BBB AAA', '02-27 10:00', 'L 03-01 10:00', null, sent)]],
  ])('is not held back by %s that has yet to post', (_, facts) => {
    expect(unclaimed(facts)).toEqual(WHOLE);
  });

  test('is held back by a request for its loaded hours alone', () => {
    expect(unclaimed([claim(80, 'BBB AAA', '03-01 10:00', 'L 03-03 10:00', null, sent)])).toEqual([]);
  });

  test('leaves out hours that a Rule 4 transfer has moved to the owner', () => {
    expect(unclaimed([posted(96, 'BBB GOEM', '03-03 10:00', 'E 03-03 20:00')])).toEqual([
      'rule5-unclaimed recover AAA 48 h 4320 c by 2026-03-28',
    ]);
  });
});

describe('missing-rate', () => {
  const seen = finder('missing-rate');

  test('shows a payer its own hours, and the owner those of each payer', () => {
    expect(['PVRR', 'GOEM'].map((road) => seen(road, [inbound, outbound], { rows: [] }))).toEqual([
      ['none GOEM 100 null'],
      ['none CSXT 610 null', 'none PVRR 100 null'],
    ]);
  });
});

test('a finding keeps the id made of its road, month, kind, car and subject', () => {
  const [{ id }] = story([inbound, advice('03-06 14:00', 'UP BNSF')]).findings('PVRR');
  expect(id).toBe('PVRR/2026-03/broken-chain/GOEM1234/2026-03-06T14:00.UP.BNSF');
});
