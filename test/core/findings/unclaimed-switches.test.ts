import { describe, expect, test } from 'vitest';
import { countedCents } from '../../../core/findings/totals.ts';
import { EVENT, movement, receipt, switching } from '../../support/reports.ts';
import { advice, equipment, transfer } from '../../support/story.ts';
import { car, earned, emptied, loaded, placed, posted, seenBy, timeOnLine } from '../replay/transfers/cars.ts';

const IN = '03-01 10:00';
const TERMINAL = switching('BBB', 'T', { splc: '471974' });
const INTERMEDIATE = switching('BBB', 'I', { splc: '471974' });
const on = (today, facts, options = {}) => car(facts, { rows: [TERMINAL], today, feed: today, ...options });

describe('a load that is not released (examples 7 B and 9 B)', () => {
  const waiting = [timeOnLine(`AAA L ${IN}`), placed('03-02 10:00', 'L')];
  const LIMIT = 'rule5-unclaimed recover AAA 120 h 10800 c by 2026-03-31';

  test('earns the limit once that has passed, with 25 days from then', () => {
    expect(seenBy(on('03-06 09:59', waiting), 'BBB')).toEqual([]);
    // It is confirmed once the feeds would have shown a delivery within those hours.
    expect(seenBy(on('03-06 10:00', waiting), 'BBB')).toEqual([`${LIMIT} ?`]);
    expect(seenBy(on('03-13', waiting), 'BBB')).toEqual([LIMIT]);
    expect(seenBy(on('04-01', waiting), 'BBB')).toEqual([`${LIMIT} ?`]);
  });

  test('is the same finding once the release comes', () => {
    const [before, after] = [waiting, [...waiting, emptied('03-12 10:00')]].map((facts) => on('03-20', facts));
    expect(seenBy(after, 'BBB')).toEqual([LIMIT]);
    expect(after.findings('BBB')[0].id).toBe(before.findings('BBB')[0].id);
  });

  test('takes an agreed limit, and each month its own hours', () => {
    const facts = [timeOnLine('AAA L 02-27 00:00'), placed('02-27 10:00', 'L')];
    const seen = (month) => seenBy(on('03-20', facts, { month, rows: [{ ...TERMINAL, hours: 72 }] }), 'BBB');
    expect([seen('2026-02'), seen('2026-03')]).toEqual([
      ['rule5-unclaimed recover AAA 48 h 4320 c by 2026-03-27'],
      ['rule5-unclaimed recover AAA 24 h 2160 c by 2026-03-27'],
    ]);
  });

  test.each([
    ['the feeds end before the limit', waiting, { feed: '03-06 09:00' }],
    ['only its receipt is reported', [timeOnLine(`AAA L ${IN}`), receipt(IN, 'AAA BBB')], {}],
    ['it left empty with no release on record', [...waiting, advice('03-10 10:00', 'BBB CCC', 'E')], {}],
  ])('is unconfirmed when %s', (_, facts, options) => {
    expect(seenBy(on('03-20', facts, options), 'BBB')).toEqual([`${LIMIT} ?`]);
  });

  test.each([
    ['the ledger has none of the reports of the switch road', [timeOnLine(`AAA L ${IN}`)]],
    ['it was empty before the limit', [...waiting, movement('03-04 10:00', 'BBB', EVENT.pull, 'E')]],
    ['a posted transfer says when it ended', [...waiting, posted(80, 'BBB AAA', IN, 'L 03-04 10:00')]],
    ['it passed through', [timeOnLine(`AAA L ${IN}`, 'CCC L 03-10 10:00'), receipt(IN, 'AAA BBB')]],
  ])('earns nothing when %s', (_, facts) => expect(earned(on('03-20', facts))).toEqual([]));
});

describe('an intermediate switch whose car has not left (§5.2.2, edit 2)', () => {
  const waiting = [advice(IN, 'AAA BBB', 'E'), receipt(IN, 'AAA BBB', 'E')];
  const seen = (today, rows) => seenBy(on(today, waiting, { rows }), 'BBB');

  test('shows the limit and its deadline, unconfirmed', () => {
    expect(seen('03-02 09:59', [INTERMEDIATE])).toEqual([]);
    expect(seen('03-20', [INTERMEDIATE])).toEqual([
      expect.stringMatching(/^rule5-unclaimed recover AAA 24 h .* by 2026-03-27 \?$/),
    ]);
  });

  test('earns nothing where the road serves customers too, as the car may be waiting for a load', () => {
    expect(seen('03-20', [INTERMEDIATE, TERMINAL])).toEqual([]);
  });
});

describe('a posted Rule 15 transfer ends a switch (§6.3.5)', () => {
  const offered = (road, status = 'L', time = '03-08 10:00') =>
    transfer(82, `BBB ${road}`, time, status, null, { sent: time });
  const loading = [timeOnLine(`AAA E ${IN}`), loaded('03-06 10:00'), offered('CCC')];

  test.each([
    ['the car is delivered later', advice('03-14 10:00', 'BBB CCC')],
    ['it is not delivered', []],
    ['it comes back from another road', advice('03-18 10:00', 'DDD BBB', 'E')],
  ])('so the limit counts back from the offer when %s', (_, later) => {
    // 72 empty hours and 48 loaded.
    const seen = seenBy(on('03-20', [...loading, later]), 'BBB');
    expect(seen.map((line) => line)).toEqual(['rule5-unclaimed recover CCC 120 h 10080 c by 2026-04-02']);
  });

  test('a received switch runs to the offer of the empty, and an intermediate one to the offer of the car', () => {
    const unloading = [timeOnLine(`AAA L ${IN}`), emptied('03-02 10:00'), offered('AAA', 'E', '03-03 10:00')];
    expect(earned(on('03-20', unloading))).toEqual([`80 BBB AAA ${IN} to 03-03 10:00`]);
    const passing = [timeOnLine(`AAA L ${IN}`, 'CCC L 03-05 10:00'), offered('CCC', 'L', '03-01 20:00')];
    expect(earned(on('03-20', passing, { rows: [INTERMEDIATE] }))).toEqual([`81 BBB AAA ${IN} to 03-01 20:00`]);
  });

  test('an empty that is taken back can still earn a forwarded switch', () => {
    const facts = [
      timeOnLine(`AAA E ${IN}`, 'CCC L 03-07 10:00'),
      offered('AAA', 'E', '03-02 10:00'),
      transfer(83, 'BBB BBB', '03-03 10:00'),
      placed('03-04 10:00'),
      loaded('03-06 10:00'),
    ];
    expect(earned(on('03-20', facts))).toEqual(['80 BBB CCC 03-04 10:00 to 03-07 10:00']);
  });

  test('a switch that is posted up to the offer passes the edits, wherever the car then goes', () => {
    const tol = posted(80, 'BBB CCC', '03-03 10:00', 'E 03-06 10:00', 'L 03-08 10:00');
    const told = on('03-20', [...loading, tol, advice('03-14 10:00', 'BBB DDD')]);
    expect(['BBB', 'CCC', 'GOEM'].flatMap((road) => seenBy(told, road))).toEqual([]);
  });
});

describe('a switch that is posted to the wrong road', () => {
  const facts = [
    timeOnLine(`AAA E ${IN}`, 'CCC L 03-05 10:00'),
    loaded('03-03 10:00'),
    posted(80, 'BBB AAA', IN, 'E 03-03 10:00', 'L 03-05 10:00'),
  ];
  const BOTH = ['rule5-wrong-road owe AAA 96 h 8160 c', 'rule5-unclaimed recover CCC 96 h 8160 c by 2026-03-30'];

  test('is owed back, and can be claimed from the right one', () => {
    const told = on('03-20', facts);
    expect(['BBB', 'AAA', 'CCC', 'GOEM'].map((road) => seenBy(told, road))).toEqual([
      BOTH,
      ['rule5-wrong-road recover BBB 96 h 8160 c'],
      ['rule5-unclaimed owe BBB 96 h 8160 c by 2026-03-30 ?'],
      ['rule5-wrong-road none BBB 96 h 8160 c'],
    ]);
    expect([...countedCents(told.findings('BBB')).values()]).toEqual([8160, 8160]);
    expect(told.findings('BBB')[1].remedy).toContain('Delete the transfer to AAA first.');
  });

  test('can be claimed again from the same road when only its type is wrong', () => {
    const told = on('03-20', [...facts.slice(0, 2), posted(85, 'BBB CCC', IN, 'E 03-03 10:00', 'L 03-05 10:00')]);
    expect(seenBy(told, 'BBB')).toEqual(['rule5-wrong-road owe CCC 96 h 8160 c', BOTH[1]]);
  });

  test('raises nothing once it is deleted and posted to the right road', () => {
    const sent = '03-19 06:00';
    const corrected = [
      posted(80, 'BBB AAA', IN, 'E', null, { action: 'delete', sent }),
      posted(80, 'BBB CCC', IN, 'E 03-03 10:00', 'L 03-05 10:00', { sent }),
    ];
    expect(seenBy(on('03-20', [...corrected, ...facts]), 'BBB')).toEqual([]);
  });

  test('is only an unconfirmed claim after the deadline', () => {
    expect(seenBy(on('03-31', facts), 'BBB')).toEqual([BOTH[0], `${BOTH[1]} ?`]);
  });

  test('is the same for an intermediate switch of the switch road’s own car', () => {
    const passing = [timeOnLine(`AAA L ${IN}`, 'CCC L 03-02 06:00'), posted(81, 'BBB CCC', IN, 'L 03-02 06:00')];
    expect(seenBy(on('03-20', passing, { rows: [INTERMEDIATE, equipment('BBB')] }), 'BBB')).toEqual([
      'rule5-wrong-road owe CCC 20 h 1800 c',
      'rule5-unclaimed recover AAA 20 h 1800 c by 2026-03-27',
    ]);
  });
});

describe('events at a station that the switching table does not name', () => {
  const away = [timeOnLine(`AAA L ${IN}`, 'AAA E 03-03 20:00'), { ...emptied('03-03 10:00'), splc: '500000' }];
  const line = 'rule5-unclaimed recover AAA 58 h 5120 c by 2026-03-28';
  const seen = (facts, rows) => seenBy(on('03-20', facts, { rows }), 'BBB');

  test('make a switch unconfirmed, until a row covers the station', () => {
    expect(seen(away, [TERMINAL])).toEqual([`${line} ?`]);
    expect(seen(away, [TERMINAL, { ...TERMINAL, splc: '500000' }])).toEqual([line]);
    expect(seen(away, [switching('BBB', 'T')])).toEqual([line]);
  });

  test('include the outbound junction', () => {
    const across = [timeOnLine(`AAA L ${IN}`), advice('03-02 06:00', 'BBB CCC', 'L', 'V', { splc: '500000' })];
    expect(seen(across, [INTERMEDIATE])).toEqual(['rule5-unclaimed recover AAA 20 h 1800 c by 2026-03-27 ?']);
  });
});
