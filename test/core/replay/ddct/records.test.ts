import { describe, expect, test } from 'vitest';
import { ddct, delivery, EVENT, haulage, movement, receipt, reported } from '../../../support/reports.ts';
import { advice } from '../../../support/story.ts';
import { chain, custody, setAside, short, tell } from '../lcs/replayed.ts';

const steps = (rule, actions, road = 'PVRR') =>
  Object.entries(actions).map(([action, time]) => ddct(rule, road, action, time));
const inbound = reported('03-01 08:00', 'NS PVRR');
/** The records that follow the inbound interchange. */
const records = (facts, options) => chain([inbound, ...facts], options).slice(1);

describe('the worked examples (§10.4)', () => {
  const replay = (facts) => tell(facts, { car: 'DERF 123456', month: '2010-08' }).replay().timeline;
  const rowsOf = ({ interchanges }) =>
    interchanges.map(({ at, from, to, status, code }) => `${short(at)} ${from} ${to} ${status} ${code}`);
  const on23rd = (time) => `2010-08-23 ${time}`;

  test('example 1, Rule 7', () => {
    const incident = steps(
      7,
      {
        created: '2010-08-20 13:38',
        'disposition-requested': on23rd('11:30'),
        'disposition-provided': on23rd('12:30'),
        'on-hand': on23rd('13:31'),
        repaired: on23rd('14:31'),
      },
      'A',
    );
    const timeline = replay([incident, receipt(on23rd('12:42'), 'A B')]);
    expect(rowsOf(timeline)).toEqual(['08-23 12:42 A B L R', '08-23 12:43 B DSP7 L G', '08-23 13:30 DSP7 SHP7 U G']);
    expect(timeline.custodyPeriods.map(({ liable }) => liable)).toEqual(['A', 'B', 'DERF', 'DERF']);
  });

  test('example 2, Rule 8', () => {
    const incident = steps(
      8,
      {
        created: '2010-08-20 11:56',
        'disposition-requested': on23rd('13:01'),
        'disposition-provided': on23rd('14:17'),
        'on-hand': on23rd('15:17'),
        repaired: on23rd('16:17'),
      },
      'A',
    );
    const timeline = replay([incident, receipt(on23rd('15:10'), 'A B')]);
    expect(rowsOf(timeline)).toEqual([
      '08-23 13:00 A DSP8 U G',
      '08-23 15:09 DSP8 A U G',
      '08-23 15:10 A B L R',
      '08-23 15:11 B DSP8 L G',
      '08-23 15:16 DSP8 SHP8 U G',
    ]);
    expect(timeline.custodyPeriods.map(({ liable }) => liable)).toEqual(['A', 'DERF', 'A', 'B', 'DERF', 'DERF']);
  });
});

describe('DVR7 (§10.3.1)', () => {
  const asked = steps(7, { created: '03-02 08:00', 'disposition-requested': '03-03 10:00' });
  const answered = (time) => ddct(7, 'PVRR', 'disposition-provided', time);

  test('begins 15 days after a request with no answer', () => {
    expect(records([asked], { today: '03-18 09:59' })).toEqual([]);
    expect(records([asked], { today: '03-18 10:00' })).toEqual(['03-18 10:00 PVRR DVR7 G']);
  });

  test('an answer in time prevents it, and a late one ends it', () => {
    expect(records([asked, answered('03-18 10:00')])).toEqual([]);
    expect(records([asked, answered('03-20 10:00')])).toEqual(['03-18 10:00 PVRR DVR7 G', '03-20 09:59 DVR7 PVRR G']);
  });

  test('an interchange before disposition earns no relief', () => {
    expect(records([asked, reported('03-05 08:00', 'PVRR CSXT')], { today: '03-15' })).toEqual([
      '03-05 08:00 PVRR CSXT V',
    ]);
  });
});

describe('shops and dismantling (§10.3)', () => {
  test('an interchange to SHOP opens the shop mark during an incident, and only then', () => {
    const toShop = delivery('03-05 08:00', 'PVRR SHOP');
    expect(custody([inbound, steps(7, { created: '03-02 08:00' }), toShop]).at(-1)).toBe('03-05 08:00 SHOP GOEM ddct');
    expect(custody([inbound, toShop]).at(-1)).toBe('03-05 08:00 SHOP PVRR possession');
  });

  test('after the repair, hire returns one minute before the next event', () => {
    const incident = steps(7, { created: '03-02 08:00', 'on-hand': '03-04 08:00', repaired: '03-09 08:00' });
    const [during, after] = ['03-06 08:00', '03-11 08:00'].map((time, place) => movement(time, 'PVRR', 16 + place));
    expect(records([incident, during, after])).toEqual(['03-04 07:59 PVRR SHP7 G', '03-11 07:59 SHP7 PVRR G']);
  });

  test('nothing follows DEAD', () => {
    const incident = steps(7, { created: '03-02 08:00', dismantle: '03-04 08:00', repaired: '03-06 08:00' });
    expect(records([incident, reported('03-08 08:00', 'PVRR CSXT')])).toEqual(['03-04 07:59 PVRR DEAD G']);
  });

  test('nor when only an advice tells of it', () => {
    const facts = [
      advice('03-01 08:00', 'NS PVRR'),
      advice('03-04 07:59', 'PVRR DEAD', 'U', 'G'),
      reported('03-08 08:00', 'PVRR CSXT'),
    ];
    expect(records(facts)).toEqual(['03-04 07:59 PVRR DEAD G']);
    expect(setAside(facts)).toEqual(['03-08 08:00 dismantled', '03-08 08:00 dismantled']);
    expect(tell(facts).findings('CSXT')).toEqual([]);
  });
});

describe('haulage (§10.2)', () => {
  const rows = [haulage('NS PVRR', 'NS'), haulage('PVRR CSXT', 'PVRR')];
  const hauled = (time, roads) => delivery(time, roads, 'L', { action: 'haulage' });

  test('an incident ends it, and the reporting road pays until the owner does', () => {
    const incident = steps(8, { created: '03-03 08:00', 'disposition-requested': '03-05 08:00' });
    expect(custody([hauled('03-01 08:00', 'NS PVRR'), incident], { rows, today: '06-01' })).toEqual([
      '03-01 08:00 PVRR NS haulage',
      '03-03 08:00 PVRR PVRR possession',
      '03-05 07:59 PVRR GOEM ddct',
    ]);
  });

  test("a haulage interchange after an incident puts hire in the owner's account", () => {
    const facts = [steps(7, { created: '03-03 08:00' }), hauled('03-05 08:00', 'PVRR CSXT')];
    expect(records(facts, { rows, today: '03-20' })).toEqual(['03-05 08:00 PVRR CSXT D', '03-05 08:01 CSXT DSP7 G']);
  });
});

describe('an intermediate carrier', () => {
  const incident = steps(7, { created: '03-02 08:00', 'disposition-provided': '03-03 08:00' });
  const carried = [incident, reported('03-05 08:00', 'PVRR CSXT')];
  const CARRIED = ['03-05 08:00 PVRR CSXT V', '03-05 08:01 CSXT DSP7 G'];

  test('pays again after 720 hours', () => {
    expect(records(carried, { today: '04-04 07:59' })).toEqual(CARRIED);
    expect(records(carried)).toEqual([...CARRIED, '04-04 08:00 DSP7 CSXT G']);
  });

  test('or at the second change of load', () => {
    const unloaded = movement('03-07 08:00', 'CSXT', EVENT.emptyRelease, 'E');
    const reloaded = movement('03-09 08:00', 'CSXT', EVENT.loadedRelease, 'L');
    expect(records([...carried, unloaded], { today: '03-20' })).toEqual(CARRIED);
    expect(records([...carried, unloaded, reloaded])).toEqual([...CARRIED, '03-09 08:00 DSP7 CSXT G']);
  });

  test('but not once the car is at a shop', () => {
    expect(records([...carried, steps(7, { 'on-hand': '03-20 08:00' })])).toEqual([
      ...CARRIED,
      '03-20 07:59 DSP7 SHP7 G',
    ]);
  });

  test("Railinc's own record is not counted twice, and does not part a late receipt from its delivery", () => {
    const advices = [advice('03-05 08:00', 'PVRR CSXT', 'L', 'D'), advice('03-05 08:01', 'CSXT DSP7', 'L', 'G')];
    const reports = [
      delivery('03-05 08:00', 'PVRR CSXT'),
      receipt('03-05 14:00', 'PVRR CSXT', 'L', { sent: '03-13 06:00' }),
    ];
    expect(records([incident, advices, reports], { today: '03-20' })).toEqual(['03-05 08:00 PVRR CSXT D', CARRIED[1]]);
  });
});

describe('an advice out of the shop ends the incident (§10.4)', () => {
  const laterTrip = [
    advice('03-12 10:00', 'PVRR NS', 'E'),
    advice('03-14 10:00', 'NS CSXT'),
    advice('03-20 10:00', 'CSXT NS', 'E'),
  ];
  const incident = (rule, more = {}) =>
    steps(rule, {
      created: '03-02 08:00',
      'disposition-requested': '03-02 09:01',
      'disposition-provided': '03-03 08:00',
      'on-hand': '03-04 08:01',
      ...more,
    });
  const shopped = (rule) =>
    [
      advice('03-01 08:00', 'NS PVRR'),
      rule === 8 ? advice('03-02 09:00', 'PVRR DSP8', 'U', 'G') : [],
      advice('03-04 08:00', `${rule === 8 ? 'DSP8' : 'PVRR'} SHP${rule}`, 'U', 'G'),
    ].flat();
  const released = (rule) => advice('03-10 10:00', `SHP${rule} PVRR`, 'E', 'G');
  const missing = (facts) =>
    tell(facts)
      .findings('CSXT')
      .filter(({ kind }) => kind === 'ddct-missing');

  test.each([7, 8])('under Rule %i, whether or not the table has the repair', (rule) => {
    for (const more of [{}, { repaired: '03-09 08:00' }, { repaired: '03-25 08:00' }])
      expect(missing([incident(rule, more), shopped(rule), released(rule), laterTrip])).toEqual([]);
  });

  test('as does one from SHOP, where an interchange took the car there', () => {
    const trip = [
      advice('03-01 08:00', 'NS PVRR'),
      advice('03-04 08:00', 'PVRR SHOP'),
      advice('03-10 10:00', 'SHOP PVRR'),
    ];
    expect(
      missing([steps(7, { created: '03-02 08:00', 'disposition-provided': '03-03 08:00' }), trip, laterTrip]),
    ).toEqual([]);
  });

  test('and a later incident counts afresh', () => {
    const again = steps(8, { 'disposition-requested': '03-18 10:01' }, 'CSXT');
    expect(missing([incident(8), shopped(8), released(8), laterTrip, again])).toMatchObject([
      { hours: 47, unconfirmed: false },
    ]);
  });

  test('and without that advice a trip after the shop is unconfirmed', () => {
    expect(missing([incident(8), shopped(8), laterTrip])).toMatchObject([{ unconfirmed: true }]);
  });
});
