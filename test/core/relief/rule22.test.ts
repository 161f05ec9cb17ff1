import { describe, expect, test } from 'vitest';
import { countedCents } from '../../../core/findings/totals.ts';
import { reliefEarned } from '../../../core/relief/earned.ts';
import { agreement, assignment, EVENT, movement, SPLC, switching } from '../../support/reports.ts';
import { advice, at, equipment, rate, story, transfer } from '../../support/story.ts';
import { figures, relief } from './relief.ts';

const [MILL, YARD] = ['472000', '471990'];
const TERMS = [assignment('PVRR', MILL)];
const event = (time, type, splc = MILL, status = 'E') => movement(time, 'PVRR', EVENT[type], status, { splc });
const IN = advice('03-08 20:00', 'NS PVRR', 'E');
const ARRIVED = event('03-12 08:15', 'arrival');
/** 50 hours after ARRIVED. */
const PLACED = event('03-14 10:45', 'placement');
/** 122 hours after ARRIVED. */
const RELEASED = event('03-17 10:00', 'loadedRelease', MILL, 'L');
const OUT = advice('03-18 09:00', 'PVRR NS', 'L');
const LOADING = [ARRIVED, PLACED, RELEASED, OUT];

describe('at the loading point', () => {
  test('the owner bears the hours from arrival to placement', () => {
    const [found] = relief([IN, ...LOADING], [assignment('PVRR', MILL, { pool: 'P-204' }), equipment('UP')]);
    expect(found).toMatchObject({
      id: 'PVRR/2026-03/rule22-unclaimed/GOEM1234/222.2026-03-12T08:15',
      counterparty: 'UP',
      hours: 50,
      cents: 4250,
      unconfirmed: false,
    });
    expect(found.explanation).toContain('Rule 22 at the loading point (222): GOEM 1234 is assigned in pool P-204');
  });

  test.each([
    ['no placement', [ARRIVED, RELEASED, OUT], ['222 122 10370']],
    ['a constructive placement', [event('03-13 08:00', 'constructivePlacement'), ...LOADING], ['222 50 4250']],
    [
      'a constructive placement as the arrival',
      [event('03-13 08:00', 'constructivePlacement'), PLACED, OUT],
      ['222 26 2210'],
    ],
    ['a placement with no SPLC', [ARRIVED, { ...PLACED, splc: '' }, OUT], ['222 50 4250']],
    ['still waiting at the month’s end', [ARRIVED], ['222 472 40120?']],
    ['placed in the next month', [ARRIVED, event('04-02 10:00', 'placement')], ['222 472 40120']],
    ['left loaded with neither event', [ARRIVED, OUT], ['222 145 12325?']],
    ['left empty, never placed', [ARRIVED, { ...OUT, status: 'E' }], []],
    ['placed elsewhere', [ARRIVED, { ...PLACED, splc: YARD }, OUT], []],
    ['an arrival that another road reported', [{ ...ARRIVED, road: 'NS' }, PLACED, OUT], []],
    ['a placement that another road reported', [ARRIVED, { ...PLACED, road: 'NS' }, RELEASED, OUT], ['222 122 10370']],
    ['an event after the placement', [event('03-15 08:00', 'constructivePlacement'), ...LOADING], ['222 50 4250']],
    ['20 hours under Rule 4', [transfer(96, 'PVRR GOEM', '03-12 08:00', 'E 03-13 04:00'), ...LOADING], ['222 30 2550']],
  ])('%s', (_, facts, expected) => {
    expect(figures([IN, ...facts], TERMS)).toEqual(expected);
  });

  test('a load that arrives earns nothing', () => {
    expect(
      figures(
        [IN, ARRIVED, PLACED, OUT].map((fact) => ({ ...fact, status: 'L' })),
        TERMS,
      ),
    ).toEqual([]);
  });

  test.each([
    [{ fromNumber: 1235 }, []],
    [{ road: 'NS' }, []],
    [{ fromDate: at('03-13') }, ['222 34 2890']],
    [{ toDate: at('03-12') }, ['222 16 1360']],
    [{ toDate: at('03-11') }, []],
  ])('an assignment with %j', (more, expected) => {
    expect(figures([IN, ...LOADING], [assignment('PVRR', MILL, more)])).toEqual(expected);
  });

  test('a renewed assignment runs on, and the road’s own car earns nothing', () => {
    const renewed = [
      assignment('PVRR', MILL, { toDate: at('03-12') }),
      assignment('PVRR', MILL, { fromDate: at('03-13') }),
    ];
    expect(figures([IN, ...LOADING], renewed)).toEqual(['222 50 4250']);
    expect(figures([IN, ...LOADING], [...TERMS, equipment('PVRR')])).toEqual([]);
  });
});

describe('the manual’s examples', () => {
  const here = (time, type, status) => event(time, type, SPLC, status);
  const terms = [assignment('PVRR', SPLC)];
  const example11 = [
    advice('03-01 12:00', 'NS PVRR', 'E'),
    here('03-04 06:00', 'placement', 'E'),
    here('03-04 14:00', 'loadedRelease', 'L'),
    advice('03-05 08:00', 'PVRR NS', 'L'),
  ];

  test('11 runs 66 hours from the interchange (§5.3.20)', () => {
    expect(figures(example11, terms)).toEqual(['222 66 5610']);
  });

  test('12 A runs 63 hours from the empty release (§5.3.21)', () => {
    const facts = [
      advice('03-01 00:01', 'NS PVRR', 'L'),
      here('03-02 10:00', 'placement', 'L'),
      here('03-03 15:00', 'emptyRelease', 'E'),
      here('03-06 06:00', 'placement', 'E'),
      here('03-07 14:00', 'loadedRelease', 'L'),
      advice('03-09 07:00', 'PVRR NS', 'L'),
    ];
    expect(figures(facts, terms)).toEqual(['222 63 5355']);
  });

  const flagged = equipment('GOEM', { assigned: true });
  test.each([
    ['an assignment', terms, 26, 66],
    ['the equipment table alone, which names no loading point', [flagged], 26, undefined],
    ['an assignment that has ended', [flagged, assignment('PVRR', SPLC, { toDate: at('02-28') })], 92, undefined],
    ['neither', [], 92, undefined],
  ])('in 11, Rule 5 and Rule 22 agree on %s', (_, rows, rule5, rule22) => {
    const found = story(example11, { rows: [rate(850_000), switching('PVRR', 'T'), ...rows] }).findings('PVRR');
    const hoursOf = (kind) => found.find((one) => one.kind === kind)?.hours;
    expect([hoursOf('rule5-unclaimed'), hoursOf('rule22-unclaimed')]).toEqual([rule5, rule22]);
  });
});

describe('held short', () => {
  const STOPPED = event('03-09 06:30', 'transitArrival', YARD);
  const left = (time, splc = YARD) => event(time, 'departure', splc);

  test.each([
    ['25 hours', [STOPPED, left('03-10 07:00'), ...LOADING], ['224 25 2125?', '222 50 4250']],
    ['24 hours', [STOPPED, left('03-10 06:30'), ...LOADING], ['222 50 4250']],
    ['no departure', [STOPPED, ...LOADING], ['222 50 4250']],
    ['at the junction', [left('03-10 20:00', SPLC), ...LOADING], ['224 48 4080?', '222 50 4250']],
    ['placed with no arrival', [STOPPED, left('03-10 07:00'), PLACED, OUT], ['224 25 2125?']],
    ['on the way elsewhere', [STOPPED, left('03-10 07:00'), { ...OUT, status: 'E' }], []],
    [
      'loaded, on the way back',
      [
        ARRIVED,
        PLACED,
        RELEASED,
        event('03-18 00:00', 'transitArrival', YARD, 'L'),
        event('03-20 00:00', 'departure', YARD, 'L'),
      ],
      ['222 50 4250'],
    ],
    ['still standing', [STOPPED], ['224 546 46410?']],
    ['no events at all', [], []],
  ])('%s', (_, facts, expected) => {
    expect(figures([IN, ...facts], TERMS)).toEqual(expected);
  });

  test('the 24 hours are a setting, and must have passed', () => {
    const facts = [IN, STOPPED, left('03-10 06:30'), ...LOADING];
    expect(figures(facts, TERMS, { settings: { heldShortHours: 12 } })).toEqual(['224 24 2040?', '222 50 4250']);
    expect(figures([IN, STOPPED], TERMS, { today: '03-10' })).toEqual([]);
  });

  test('the two grounds are told apart', () => {
    const facts = [IN, STOPPED, left('03-10 07:00'), ...LOADING];
    const { history, reference } = story(facts, { rows: TERMS });
    expect(reliefEarned(history, reference, 'PVRR')).toMatchObject([
      { ground: '224', counterparty: 'GOEM', start: STOPPED.at, end: at('03-10 07:00') },
      { ground: '222', counterparty: 'GOEM', start: ARRIVED.at, end: PLACED.at },
    ]);
    expect(relief(facts, TERMS)[0].explanation).toMatch(/held short \(224\).*SPLC 471990.*assignee’s request/);
  });
});

test('an hour with two grounds shows under both, and counts once', () => {
  // Free time ends on the 12th at 20:00, 12 hours into the wait: 96 + 50 - 12 = 134 hours.
  const found = relief([IN, ...LOADING], [...TERMS, agreement('PVRR NS', 96)]);
  expect(found.map(({ hours }) => hours)).toEqual([96, 50]);
  expect(found[0].explanation).toContain('Rule 22 also covers 12 hours');
  expect(found[1].explanation).toContain('Free time also covers 12 hours');
  expect([...countedCents(found).values()]).toEqual([96 * 85, 38 * 85]);
});
