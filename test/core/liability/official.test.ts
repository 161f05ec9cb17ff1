import { describe, expect, test } from 'vitest';
import { advice, at, equipment, story, transfer } from '../../support/story.ts';

const receipt = advice('03-02 10:40', 'NS PVRR');
const delivery = advice('03-06 14:05', 'PVRR CSXT', 'E');
const custody = ({ periods }) => periods.map(({ possession, liable, basis }) => `${possession} ${liable} ${basis}`);

describe('interchanges', () => {
  test.each([...'VWBDROPGTZ'])('code %s moves possession and liability', (code) => {
    expect(story([receipt, { ...delivery, code }]).hours).toEqual({ PVRR: 100, CSXT: 610 });
  });

  test.each([...'EF'])('code %s changes nothing once the car is known', (code) => {
    const notices = [{ ...delivery, code }, advice('03-02 10:40', 'NS PVRR', 'E', code, { sent: '04-09 00:00' })];
    const { hours, history, periods } = story([receipt, ...notices]);
    expect([hours, history.conflicts, periods[0].status]).toEqual([{ PVRR: 710 }, [], 'L']);
  });

  test('an on-hand advice opens a car with no earlier history, and the last period runs on', () => {
    const facts = [advice('01-14 07:00', 'NS PVRR', 'L', 'H')];
    expect(story(facts, { month: '2026-02' }).hours).toEqual({ PVRR: 672 });
    expect(story(facts, { month: '2025-12' }).hours).toEqual({});
  });

  test('the later message gives the details, whichever comes first in the ledger', () => {
    const later = advice('03-02 10:40', 'NS PVRR', 'E', 'V', { sent: '04-09 06:00' });
    for (const facts of [
      [receipt, later],
      [later, receipt],
    ])
      expect(story(facts).periods).toMatchObject([{ status: 'E' }]);
  });

  test('interchanges in one minute are chained', () => {
    const minute = ['UP BNSF', 'PVRR UP', 'BNSF CN'].map((roads) => advice('03-06 14:05', roads));
    const { history, hours } = story([...minute, receipt]);
    expect(history.official.interchanges.map(({ to }) => to)).toEqual(['PVRR', 'UP', 'BNSF', 'CN']);
    expect(hours).toEqual({ PVRR: 100, CN: 610 });
  });

  test('a round trip in the first known minute is settled by the next advice', () => {
    const trip = [advice('03-02 10:40', 'AAA ZZZ'), advice('03-02 10:40', 'ZZZ AAA')];
    expect(story([...trip, advice('03-06 14:05', 'ZZZ UP')]).hours).toEqual({ ZZZ: 100, UP: 610 });
    expect(story([...trip, advice('03-06 14:05', 'AAA UP')]).hours).toEqual({ AAA: 100, UP: 610 });
  });

  test('a long chain in one minute connects too', () => {
    const roads = ['PVRR', ...'ZYXWVUTSRQ'];
    const minute = roads.slice(1).map((to, index) => advice('03-06 14:05', `${roads[index]} ${to}`));
    expect(story([receipt, ...minute]).hours).toEqual({ PVRR: 100, Q: 610 });
  });

  test('a car that leaves for one road and returns from another is unconfirmed between', () => {
    const { periods } = story([receipt, delivery, advice('03-20 00:00', 'UP PVRR')]);
    expect(periods.map(({ liable, custodyPeriod }) => [liable, custodyPeriod.unconfirmed])).toEqual([
      ['PVRR', false],
      ['CSXT', true],
      ['PVRR', false],
    ]);
  });

  test('U keeps the last known status, and counts as empty when there is none', () => {
    expect(story([receipt, { ...delivery, status: 'U' }]).periods.map(({ status }) => status)).toEqual(['L', 'L']);
    expect(story([{ ...receipt, status: 'U' }]).periods).toMatchObject([{ status: 'E' }]);
  });
});

describe('possession apart from liability', () => {
  test('a suppressed interchange leaves liability, and the next advice comes from the liable road', () => {
    const told = story([receipt, advice('03-03 00:00', 'PVRR IHB', 'L', 'S'), delivery]);
    expect(custody(told)).toEqual(['PVRR PVRR possession', 'IHB PVRR suppressed', 'CSXT CSXT possession']);
    expect(told.periods.some(({ custodyPeriod }) => custodyPeriod.unconfirmed)).toBe(false);
  });

  test.each(['M', 'Q'])('haulage runs from L to %s, with each end in the minute of a handover', (code) => {
    const told = story([
      advice('03-01 00:00', 'UP NS'),
      advice('03-02 10:40', 'PVRR NS', 'L', 'L'),
      receipt,
      advice('03-06 14:05', 'PVRR NS'),
      advice('03-06 14:05', 'NS PVRR', 'L', code),
    ]);
    expect(custody(told)).toEqual(['NS NS possession', 'PVRR NS haulage', 'NS NS possession']);
  });

  test('C moves liability to the road that accepts it', () => {
    expect(custody(story([receipt, { ...delivery, code: 'C' }]))).toEqual([
      'PVRR PVRR possession',
      'PVRR CSXT accepted',
    ]);
  });

  test.each(['SHOP', 'TRUK', 'PORT', 'STOR'])('%s never pays', (mark) => {
    const facts = [advice('03-03 00:00', `PVRR ${mark}`), advice('03-06 14:05', `${mark} CSXT`)];
    expect(story([receipt, ...facts]).hours).toEqual({ PVRR: 100, CSXT: 610 });
    expect(story(facts).hours).toEqual({ PVRR: 86, CSXT: 610 });
  });

  test.each(['DSP7', 'DVR7', 'SHP7', 'DSP8', 'SHP8', 'DEAD'])('%s makes the owner liable (§10.3)', (mark) => {
    const { hours, periods } = story([receipt, advice('03-06 14:05', `PVRR ${mark}`, 'U', 'G')], {
      rows: [equipment('LEAS')],
    });
    expect(hours).toEqual({ PVRR: 100, LEAS: 610 });
    expect(periods[1]).toMatchObject({ basis: 'ddct', mark, possession: 'PVRR' });
  });

  test('during an incident, a delivery to SHOP opens SHP8, even after the gap record that precedes it', () => {
    const disposition = advice('03-06 14:05', 'PVRR DSP8', 'U', 'G');
    const toShop = advice('03-10 09:00', 'PVRR SHOP');
    for (const between of [[], [advice('03-10 08:59', 'DSP8 PVRR', 'U', 'G')]]) {
      expect(story([receipt, disposition, ...between, toShop]).periods.at(-1)).toMatchObject({
        mark: 'SHP8',
        liable: 'GOEM',
      });
    }
    const longAfter = story([receipt, disposition, advice('03-08 00:00', 'DSP8 PVRR'), toShop]);
    expect(longAfter.periods.at(-1)).toMatchObject({ mark: null, liable: 'PVRR' });
  });
});

describe('transfers of liability', () => {
  test('example 13: 18 empty and 49 loaded hours go to the line-haul road (§5.2.5)', () => {
    const told = story([
      advice('03-01 00:01', 'AAA BBB', 'E'),
      advice('03-03 19:00', 'BBB CCC'),
      transfer(80, 'BBB AAA', '03-01 00:01', 'E 03-01 18:00', 'L 03-03 19:00'),
    ]);
    expect(told.hire('AAA')).toMatchObject([{ emptyHours: 18, loadedHours: 49 }]);
    expect(told.hire('BBB')).toEqual([]);
  });

  test('a transfer is cut at the first of the month', () => {
    const facts = [advice('02-27 06:00', 'NS PVRR'), transfer(80, 'PVRR NS', '02-27 06:00', 'L 03-02 06:00')];
    expect(story(facts, { month: '2026-02' }).hours).toEqual({ NS: 42 });
    expect(story(facts).hours).toEqual({ NS: 30, PVRR: 714 });
  });

  test('adds and deletes are ordered by when they were sent, then message, then group', () => {
    const notice = (action, more) => transfer(81, 'PVRR NS', '03-02 10:40', 'L 03-03 10:40', null, { action, ...more });
    const relief = (...notices) => story([receipt, ...notices]).hours.NS;
    expect(relief(notice('delete', { sent: '04-09 00:00' }), notice('add'))).toBeUndefined();
    expect(relief(notice('add', { sent: '04-09 00:00' }), notice('delete'))).toBe(24);
    expect(relief(notice('delete', { messageNumber: 2 }), notice('add', { groupNumber: 5 }))).toBeUndefined();
    expect(relief(notice('delete', { groupNumber: 2 }), notice('add'))).toBeUndefined();
    expect(relief(notice('delete', { messageNumber: 1 }), notice('add', { messageNumber: 9999 }))).toBeUndefined();
    expect(relief(notice('add'), { ...notice('delete', { groupNumber: 2 }), type: 80 })).toBe(24);
  });

  test.each([
    ['a return', 'L', [transfer(83, 'PVRR PVRR', '03-05 00:00')], 48],
    ['a K advice', 'L', [advice('03-04 00:00', 'MEG PVRR', 'L', 'K')], 24],
    ['the next interchange', 'L', [delivery], 86],
    ['nothing', 'L', [], 696],
    ['the next interchange, when its end is not after its start', 'L 03-03 00:00', [delivery], 86],
    ['its own end', 'L 03-03 12:00', [delivery], 12],
  ])('a Rule 15 transfer ended by %s', (_, part, ending, hours) => {
    const told = story([receipt, transfer(86, 'PVRR MEG', '03-03 00:00', part), ...ending]);
    expect(told.hours.MEG).toBe(hours);
    expect(told.periods[1]).toMatchObject({ possession: 'PVRR', basis: 'rule15' });
    expect(told.periods.some(({ custodyPeriod }) => custodyPeriod.unconfirmed)).toBe(false);
  });

  test('DDCT comes first, then Rule 4, Rule 5, Rule 15 and haulage', () => {
    const { periods } = story([
      advice('03-01 00:00', 'PVRR UP', 'L', 'L'),
      transfer(82, 'PVRR MEG', '03-02 00:00', 'L 03-09 00:00'),
      transfer(80, 'PVRR NS', '03-03 00:00', 'L 03-09 00:00'),
      transfer(96, 'PVRR GOEM', '03-04 00:00', 'E 03-09 00:00'),
      advice('03-05 00:00', 'PVRR DSP8', 'U', 'G'),
    ]);
    expect(periods.map(({ basis }) => basis)).toEqual(['haulage', 'rule15', 'rule5', 'rule4', 'ddct']);
  });

  test('a road that hears only of the transfer is liable for just its hours', () => {
    const told = story([transfer(85, 'BRC PVRR', '03-02 00:00', 'L 03-04 00:00')]);
    expect(told.periods[0].start).toBe(at('03-02 00:00'));
    expect(told.hire('PVRR')).toMatchObject([{ hours: 48, unconfirmedHours: 0 }]);
    expect(told.hire('BRC')).toMatchObject([{ hours: 672, unconfirmedHours: 672 }]);
  });
});

test('an on-hand advice that repeats a Rule 15 transfer does not give its responsible road the car', () => {
  const { hours } = story([
    transfer(82, 'UP PVRR', '02-28 20:10'),
    advice('02-28 20:10', 'UP PVRR', 'L', 'H'),
    transfer(83, 'UP PVRR', '03-02 00:30'),
  ]);
  expect(hours).toEqual({ PVRR: 24, UP: 720 });
});

test('interchanges in one minute connect with each other before they connect with the next advice', () => {
  const { history } = story([
    advice('03-01 08:00', 'UP NS'),
    advice('03-02 10:00', 'PVRR CSXT'),
    advice('03-02 10:00', 'NS PVRR'),
    advice('03-09 10:00', 'PVRR NS'),
  ]);
  expect(history.official.interchanges.map(({ to }) => to)).toEqual(['NS', 'PVRR', 'CSXT', 'NS']);
});
