import { describe, expect, test } from 'vitest';
import { delivery, EVENT, haulage, junction, movement, receipt, reported } from '../../../support/reports.ts';
import { advice, at } from '../../../support/story.ts';
import { chain, custody, setAside, tell } from './replayed.ts';

const onward = reported('03-10 12:00', 'PVRR CSXT');

describe('haulage (§2.1, §6.4.3)', () => {
  const AGREED = { rows: [haulage('NS PVRR', 'NS')] };
  const start = [delivery('03-02 08:00', 'NS PVRR', 'L', { action: 'haulage' }), receipt('03-02 08:00', 'NS PVRR')];
  const START = ['03-02 08:00 NS PVRR V', '03-02 08:00 PVRR NS L'];

  test('L gives liability to the road with the rights, and M gives it back as the car leaves', () => {
    expect(chain([start, onward], AGREED)).toEqual([...START, '03-10 12:00 NS PVRR M', '03-10 12:00 PVRR CSXT V']);
    expect(custody([start, onward], AGREED)).toEqual([
      '03-02 08:00 PVRR NS haulage',
      '03-10 12:00 CSXT CSXT possession',
    ]);
  });

  test('Q ends it after 60 days', () => {
    expect(chain([start], { ...AGREED, today: '05-01 07:59' })).toEqual(START);
    expect(chain([start], { ...AGREED, today: '05-02' })).toEqual([...START, '05-01 08:00 NS PVRR Q']);
  });

  test('Q ends it at the second change of load, and no M follows', () => {
    const unloaded = movement('03-04 08:00', 'PVRR', EVENT.emptyRelease, 'E');
    const reloaded = movement('03-06 08:00', 'PVRR', EVENT.loadedRelease, 'L');
    expect(chain([start, unloaded], AGREED)).toEqual(START);
    expect(chain([start, unloaded, reloaded, onward], AGREED)).toEqual([
      ...START,
      '03-06 08:00 NS PVRR Q',
      '03-10 12:00 PVRR CSXT V',
    ]);
  });

  test.each([
    ['another letter', { indicator: 'B' }],
    ['an agreement that has expired', { toDate: at('03-01') }],
    ['one that has not begun', { fromDate: at('03-03') }],
  ])('a report is set aside for %s', (_, more) => {
    const rows = [haulage('NS PVRR', 'NS', more)];
    expect([chain([start], { rows }), setAside([start], { rows })]).toEqual([
      ['03-02 08:00 NS PVRR R'],
      ['03-02 08:00 no-agreement'],
    ]);
  });

  test("Railinc's own L and M are not counted twice, and do not split a pair of reports", () => {
    const advices = [
      advice('03-02 08:00', 'NS PVRR'),
      advice('03-02 08:00', 'PVRR NS', 'L', 'L'),
      advice('03-10 16:00', 'NS PVRR', 'L', 'M'),
    ];
    const facts = [start, advices, delivery('03-10 12:00', 'PVRR CSXT'), receipt('03-10 20:00', 'PVRR CSXT')];
    expect(chain(facts, AGREED)).toEqual([...START, '03-10 16:00 NS PVRR M', '03-10 16:00 PVRR CSXT B']);
    expect(
      tell(facts, AGREED)
        .findings('NS')
        .map(({ kind }) => kind),
    ).not.toContain('lcs-differs');
  });
});

describe('suppression (§2.1, §6.3.5)', () => {
  const plain = reported('03-02 08:00', 'NS PVRR');
  const inhibitedFor = (inhibited) => ({ rows: [junction('NS PVRR', { inhibited })] });

  test.each([
    ['action code 4', [delivery('03-02 08:00', 'NS PVRR', 'L', { action: 'suppress' }), plain[1]], {}],
    ['a junction inhibited for the delivering road', plain, inhibitedFor('NS')],
    ['a junction inhibited both ways', plain, inhibitedFor('*')],
  ])('%s keeps liability with the delivering road until the car leaves', (_, facts, options) => {
    expect(chain([facts, onward], options)).toEqual(['03-02 08:00 NS PVRR S', '03-10 12:00 NS CSXT V']);
    expect(custody([facts, onward], options)).toEqual([
      '03-02 08:00 PVRR NS suppressed',
      '03-10 12:00 CSXT CSXT possession',
    ]);
  });

  test('a junction inhibited for the other road suppresses nothing', () => {
    expect(chain([plain], inhibitedFor('PVRR'))).toEqual(['03-02 08:00 NS PVRR V']);
  });

  test('the return moves no liability', () => {
    expect(custody([plain, reported('03-05 08:00', 'PVRR NS')], inhibitedFor('NS'))).toEqual([
      '03-02 08:00 PVRR NS suppressed',
      '03-05 08:00 NS NS possession',
    ]);
  });

  test('a split advice that names the liable road is still of the reported interchange', () => {
    const advices = [advice('03-02 08:00', 'NS PVRR', 'L', 'S'), advice('03-10 18:00', 'NS CSXT', 'L', 'B')];
    expect(chain([advices, onward[1]])).toEqual(['03-02 08:00 NS PVRR S', '03-10 18:00 NS CSXT B']);
  });
});

describe('liability acceptance (§2.1)', () => {
  const accept = (roads) => receipt('03-05 08:00', roads, 'L', { action: 'accept' });

  test('runs from the road that is liable, whichever the report names', () => {
    const facts = [reported('03-02 08:00', 'NS PVRR'), accept('UP CSXT')];
    expect(chain(facts)).toEqual(['03-02 08:00 NS PVRR V', '03-05 08:00 PVRR CSXT C']);
    expect(custody(facts).at(-1)).toBe('03-05 08:00 PVRR CSXT accepted');
  });

  test('changes nothing when the road is liable already', () => {
    expect(chain([reported('03-02 08:00', 'NS PVRR'), accept('NS PVRR')])).toEqual(['03-02 08:00 NS PVRR V']);
  });
});
