import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../../core/common/lists.ts';
import { checkEmployee } from '../../../core/hours-of-duty/check.ts';
import { at, check, daily, firstDays, row } from './crew.ts';

/** The places in the list of the tours that have a problem of one kind. */
const flagged = ({ tours }, kind) => tours.flatMap(({ problems }, index) => (problems.includes(kind) ? index : []));

describe('time between rows', () => {
  test.each([
    ['3:59', null, '1359', ['9:59'], []],
    ['4:00', null, '1400', ['6:00'], []],
    ['4:00', false, '1400', ['10:00'], []],
    ['7:59', true, '1759', ['6:00'], []],
    ['8:00', null, '1800', ['4:00', '2:00'], ['short-rest']],
    ['9:59', true, '1959', ['6:00'], []],
    ['9:00', false, '1900', ['15:00'], ['excess-service', 'missing-comment']],
    ['10:00', true, '2000', ['4:00', '2:00'], []],
    ['10:00', false, '2000', ['4:00', '2:00'], ['short-rest']],
  ])('%s off where designated_terminal is %s', (_, designated, back, onDuty, problems) => {
    const second = row(`CS 0901${back} 0901${Number(back) + 200}`);
    const { tours } = check(row('CS 09010600 09011000', { designated }), second);
    expect(tours.map((tour) => tour.onDuty)).toEqual(onDuty);
    expect(tours.flatMap((tour) => tour.problems)).toEqual(problems);
  });

  test('a blank terminal is noted as an assumption, and a mile post is none', () => {
    const later = 'CS 09011500 09011700';
    expect(check('CS 09010600 09011000', later).tours[0].notes).toEqual([expect.stringContaining('line 2')]);
    expect(check('CS 09010600 09011000 AH001 123MP', later).tours).toMatchObject([{ onDuty: '11:00', notes: [] }]);
  });

  test('nine hours between two full tours is a short rest, even at a designated terminal', () => {
    const result = check(row('CS 09010600 09011400', { designated: true }), 'CS 09012300 09020700');
    expect(flagged(result, 'short-rest')).toEqual([1]);
  });

  test('broken service is held to 12 hours on duty within 24', () => {
    const two = ['CS 09010600 09010900', 'CS 09011600 09011900'];
    expect(check(...two, 'CS 09020200 09020600').tours).toMatchObject([{ onDuty: '10:00', problems: [] }]);
    expect(check(...two, 'CS 09020200 09020601').tours[0].messages[0]).toContain('spans 24:01');
    expect(check('CS 09010600 09011300', 'CS 09011800 09012301').tours[0].messages[0]).toContain('On duty for 12:01');
  });
});

describe('deadheads and other activities', () => {
  const train = 'CS 09010600 09011600';
  const noted = (text, more) => row(text, { comments: 'Ordered', ...more });

  test.each([
    ['a DT with no service after it', ['DT 09011630 09011700'], '10:00', '1:00', 1],
    ['a DF with paperwork after it', ['DF 09011600 09011700', noted('OT 09011700 09011715')], '11:15', '0:00', 1],
    ['a deadhead that the employee drives', [row('DF 09011600 09011700', { commingled: true })], '11:00', '0:00', 0],
    ['a deadhead that cuts the rest short', ['DF 09020100 09020200'], '10:00', '10:00', 0],
    ['a class before the train', [noted('TN 09010400 09010500')], '12:00', '0:00', 0],
    ['a test marked as not commingled', [noted('TS 09011600 09011700', { commingled: false })], '11:00', '0:00', 1],
  ])('%s', (_, rows, onDuty, limbo, notes) => {
    const { tours } = check(train, ...rows);
    expect(tours).toMatchObject([{ onDuty, limbo, problems: [] }]);
    expect(tours[0].notes).toHaveLength(notes);
  });

  test('a class nine hours after service breaks the rest', () => {
    expect(flagged(check(train, noted('TN 09020100 09020300')), 'short-rest')).toEqual([1]);
  });

  test('a seniority move between tours neither is one nor disturbs the rest', () => {
    const { tours } = check(`${train} A`, noted('SN 09012200 09012200 A B'), 'CS 09020200 09020800 B');
    expect(tours).toMatchObject([{ problems: [] }, { start: '09020200', priorOff: '10:00', problems: [] }]);
    expect(check('SN 09012200 09012200 A B').tours).toMatchObject([{ problems: ['missing-comment'] }]);
  });

  test('a second train must start where the first ended, and an unknown place raises nothing', () => {
    expect(flagged(check('CS 09010600 09010800 A B', 'CS 09010900 09011000 C'), 'location-gap')).toEqual([0]);
    expect(flagged(check(`${train} A`, 'CS 09020600 09021600', 'CS 09030600 09031600 B'), 'location-gap')).toEqual([]);
  });

  test('overlapping rows count once and are flagged', () => {
    expect(check(train, 'CS 09011500 09011700').tours).toMatchObject([
      { onDuty: '11:00', messages: ['Lines 2 and 3 overlap by 1:00, which is counted once.'] },
    ]);
    expect(flagged(check(train, 'DT 09010700 09010900', 'DT 09010800 09011000'), 'overlap')).toEqual([0]);
  });
});

describe('rest after a long tour', () => {
  const fifteen = ['CS 09010600 09011800', 'DF 09011800 09012100'];
  const broken = ['CS 09010000 09010500', 'CS 09011000 09011500'];

  test.each([
    ['12:00 earns 10:00', ['CS 09010600 09011600', 'DF 09011600 09011800'], '09020400'],
    ['12:01 earns 10:01', ['CS 09010600 09011600', 'DF 09011600 09011801'], '09020402'],
    ['15:00 earns 13:00', fifteen, '09021000'],
    ['12:15 without limbo earns 10:15', ['CS 09010600 09011815'], '09020430'],
    ['an interim release adds nothing', broken, '09020100'],
    ['13:00 around an interim release earns 11:00', [...broken, 'DF 09011500 09011800'], '09020500'],
    ['a separate deadhead of 14:00 earns 10:00', ['DT 09010600 09012000'], '09020600'],
    ['a deadhead after 11:00 starts the 13:00 again', [...fifteen, 'DT 09020800 09020900'], '09022200'],
    ['so does a call and release', [...fifteen, 'CR 09020800 09020830'], '09022130'],
    ['a deadhead after the full 13:00 leaves 10:00', [...fifteen, 'DT 09021000 09021100'], '09022100'],
    ['the next tour earns its own rest', [...fifteen, 'CS 09021000 09021200'], '09022200'],
  ])('%s', (_, rows, rested) => {
    const back = (start) => check(...rows, row(`CS ${rested} 09022300`, { start })).tours.at(-1).problems;
    expect(back(at(rested))).not.toContain('short-rest');
    expect(back(at(rested) - 1)).toContain('short-rest');
  });

  test('the message names the statute only when it adds time', () => {
    expect(check(...fifteen, 'CS 09020800 09021200').tours[1].messages).toEqual([
      'Only 11:00 off since the release at 2009-09-01 21:00, which is 2:00 short of 13:00 undisturbed. ' +
        'The tour from 2009-09-01 06:00 had 15:00 of duty and limbo, which adds 3:00 to the 10:00. ' +
        'This comes from the statute, 49 U.S.C. 21103(c)(4), not the guide.',
    ]);
    expect(check('CS 09010600 09011800', 'CS 09020300 09021200').tours[1].messages).toEqual([
      'Only 9:00 off since the release at 2009-09-01 18:00, which is 1:00 short of 10:00 undisturbed.',
    ]);
  });

  test('a class must wait for the longer rest, and a deadhead need not', () => {
    expect(flagged(check(...fifteen, 'TN 09020800 09020900'), 'short-rest')).toEqual([1]);
    expect(check(...fifteen, 'DT 09020800 09020900').tours).toMatchObject([{ limbo: '3:00' }, { problems: [] }]);
  });
});

describe('the home terminal', () => {
  const five = (place) => daily(firstDays(5), `CS 09010600 09011400 ${place}`);
  const based = (text, home = 'A') => row(text, { home });
  const away = [...five('A'), based('CS 09060600 09061400 A B')];
  const seven = [...away, 'CS 09070600 09071400 B A'];
  const six = [...five('A'), based('CS 09060600 09061400 A')];

  test.each([
    ['48 hours at home', [...six, 'CS 09081400 09082000 A'], []],
    ['a minute less', [...six, 'CS 09081359 09082000 A'], [6]],
    ['64 hours away', [...away, 'CS 09090600 09091400 B A'], [6]],
    ['64 hours away, with no home named', [...five('A'), 'CS 09060600 09061400 A B', 'CS 09090600 09091400 B A'], []],
    ['a home named only later', [...five('B'), 'CS 09060600 09061400 B', based('CS 09090600 09091400 B A')], [6]],
    ['a deadhead home, then 48 hours', [...away, 'DF 09090600 09090800 B A', 'CS 09110800 09111400 A'], []],
    ['a deadhead home, then a minute less', [...away, 'DF 09090600 09090800 B A', 'CS 09110759 09111400 A'], [7]],
    ['48 hours at home, then a deadhead away', [...six, 'DT 09081400 09081600 A B', 'CS 09090600 09091400 B'], []],
    ['seven days, then 72 hours at home', [...seven, 'CS 09101400 09102000 A'], []],
    ['seven days, then 72 hours away', [...away, 'CS 09070600 09071400 B', 'CS 09101400 09102000 B'], [7]],
    [
      'a seventh day, away where the first began',
      [...five('B'), 'CS 09060600 09061400 B', based('CS 09070600 09071400 B A')],
      [],
    ],
    [
      'a seventh day, at home after a first away',
      [...five('B'), based('CS 09060600 09061400 B A'), 'CS 09070600 09071400 A'],
      [6],
    ],
    ['a change of home before the rest', [based('CS 08200600 08201400 B', 'B'), ...six, 'CS 09090600 09091400 A'], []],
    ['a change of home after the rest', [...away, based('CS 09090600 09091400 B', 'B')], [6]],
    [
      'a move to a new home in the rest',
      [...six, based('SN 09071400 09071400 A B', 'B'), 'CS 09081400 09082000 B'],
      [],
    ],
    ['a move away in the rest', [...six, 'SN 09071400 09071400 A B', 'CS 09091400 09092000 B'], [6]],
    ['a move home, then 48 hours', [...away, 'SN 09071400 09071400 B A', 'CS 09091400 09092000 A'], []],
    [
      'a place that only the next row names',
      [...five('A'), based('CS 09060600 09061400'), 'CS 09090600 09091400 B'],
      [6],
    ],
    ['a place that no row names', [...five('A'), based('CS 09060600 09061400'), 'CS 09090600 09091400'], []],
  ])('%s', (_, rows, expected) => {
    expect(flagged(check(...rows), 'consecutive-days')).toEqual(expected);
    expect(flagged(check(...rows.toReversed()), 'consecutive-days')).toEqual(expected);
  });

  test('a home terminal that is in no location is noted', () => {
    const notes = (text) => check(based(text)).tours[0].notes;
    expect(notes('CS 09010600 09011400 B A')).toEqual([]);
    expect(notes('CS 09010600 09011400 B')).toEqual([
      expect.stringContaining('A, so every place named is taken as away'),
    ]);
    expect(notes('CS 09010600 09011400')).toEqual([expect.stringContaining('every rest is taken as spent there')]);
  });
});

describe('months', () => {
  test('minutes go to the month in which they fall', () => {
    expect(check('CS 09301130 09302330', 'DF 09302345 10010100').months).toEqual({
      '2009-09': '12:30 0:30 40:00',
      '2009-10': '1:00 1:00 40:00',
    });
    expect(check('CS 10311600 11010000').months).toEqual({ '2009-10': '8:00 0:00 30:00' });
  });

  test('276 hours pass, and one minute more does not', () => {
    const full = daily(firstDays(23), 'CS 08010600 08011800');
    expect(flagged(check(...full), 'monthly-limit')).toEqual([]);
    expect(flagged(check(...full, 'DT 08300600 08300601', 'CS 09050600 09050700'), 'monthly-limit')).toEqual([23]);
  });

  test('only limbo after the twelfth hour is capped, and an interim release brings that hour no nearer', () => {
    expect(check('CS 09010600 09011700', 'DF 09011730 09011900').months['2009-09']).toBe('13:00 1:00 40:00');
    const broken = ['CS 09010600 09011000', 'CS 09011600 09012000', 'DF 09012000 09012200'];
    expect(check(...broken).months['2009-09']).toBe('10:00 0:00 40:00');
  });

  test.each([
    ['09', firstDays(9, 2), [8]],
    ['11', firstDays(8, 2), [6, 7]],
    ['10', [0, 2, 4, 6, 8, 10, 14], []],
    ['10', [0, 2, 4, 6, 8, 10, 15], [6]],
  ])('five hours of capped limbo a tour in month %s, on days %j after the first', (month, days, expected) => {
    const rows = daily(days, `CS ${month}010600 ${month}011800`, `DF ${month}011800 ${month}012300`);
    expect(flagged(check(...rows), 'limbo-limit')).toEqual(expected);
  });
});

describe('consecutive days', () => {
  const home = (days) => daily(firstDays(days), 'CS 09010600 09011400 A');
  const awayOnSixth = [...home(5), 'CS 09060600 09061400 A B', 'CS 09070600 09071400 B A'];

  test.each([
    ['five days need no longer rest', [...home(5), 'CS 09070000 09070800 A'], []],
    ['six days, then 48 hours', [...home(6), 'CS 09081400 09082000 A'], []],
    ['six days, then a minute less', [...home(6), 'CS 09081359 09082000 A'], [6]],
    ['a seventh and an eighth day at home', home(8), [6, 7]],
    ['a seventh day to come home, then 72 hours', [...awayOnSixth, 'CS 09101400 09102000 A'], []],
    ['a seventh day to come home, then a minute less', [...awayOnSixth, 'CS 09101359 09102000 A'], [7]],
    [
      'a deadhead is no start, but breaks the rest',
      [...home(6), 'DT 09070600 09070800 A', 'CS 09090600 09091400 A'],
      [7],
    ],
  ])('%s', (_, rows, expected) => {
    expect(flagged(check(...rows), 'consecutive-days')).toEqual(expected);
  });

  test('a day counts once, for the tours that start on it', () => {
    const { tours } = check(
      'CS 08310100 08310500',
      'CS 08312000 09010400',
      'CS 09012000 09020400',
      'CS 09030600 09030700',
    );
    expect(tours.map(({ days }) => days)).toEqual([1, 1, 2, 1]);
  });
});

test('in any order, every row is in one tour and every minute of it in one period and one month', async () => {
  const made = fc.tuple(
    fc.constantFrom('CS', 'CS', 'DT', 'DF', 'TS', 'CR', 'SN'),
    fc.nat(100),
    fc.nat(14),
    fc.option(fc.boolean()),
  );
  const property = fc.property(fc.array(made, { minLength: 1, maxLength: 12 }), (drawn) => {
    const records = drawn.map(([activity, hour, hours, designated], line) => {
      const start = at('09290000') + hour * 60;
      const end = activity === 'SN' ? start : start + hours * 60 + 30;
      return row(`${activity} 09290000 09290000`, { start, end, designated, line, train: String(line) });
    });
    const { tours, months } = checkEmployee(records);
    expect(checkEmployee(records.toReversed()).tours).toEqual(tours);
    expect(sum(tours, ({ rows }) => rows.length)).toBe(records.length);
    const periods = tours.flatMap((tour) => tour.periods);
    for (const { activity, start, end } of records) {
      for (let minute = start; minute < end; minute += 30) {
        const found = periods.filter((one) => one.start <= minute && minute < one.end).map(({ status }) => status);
        expect(found).toEqual([activity === 'CS' ? 'on-duty' : expect.stringMatching(/on-duty|limbo/)]);
      }
    }
    const worked = sum(tours, (tour) => tour.onDutyMinutes + tour.limboMinutes);
    expect(sum([...months.values()], ({ totalMinutes }) => totalMinutes)).toBe(worked);
  });
  await fc.assert(property, { seed: 2009, numRuns: 200 });
});
