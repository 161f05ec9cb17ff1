import { describe, expect, test } from 'vitest';
import { claim, ddct, delivery, offer, receipt, rejection, switching, waybill } from '../../support/reports.ts';
import { advice, equipment, transfer } from '../../support/story.ts';
import { car, emptied, placed, posted, seenBy, timeOnLine } from '../replay/transfers/cars.ts';

const IN = '03-01 10:00';

describe('rule5-unclaimed', () => {
  // 48 loaded hours and 10 empty, to be reported from 7 to 28 March.
  const unloading = [timeOnLine(`AAA L ${IN}`, 'AAA E 03-03 20:00'), emptied('03-03 10:00')];
  const TERMINAL = switching('BBB', 'T');
  const on = (today, facts = unloading, options = {}) =>
    car(facts, { rows: [TERMINAL], today, feed: today, ...options });

  test('on the last day the switch road can recover it, and the responsible road may yet owe it', () => {
    const told = on('03-28');
    expect(['BBB', 'AAA', 'GOEM'].map((road) => seenBy(told, road))).toEqual([
      ['rule5-unclaimed recover AAA 58 h 5120 c by 2026-03-28'],
      ['rule5-unclaimed owe BBB 58 h 5120 c by 2026-03-28 ?'],
      [],
    ]);
    expect(told.findings('BBB')[0].remedy).toBe('Report it to Railinc as type 80, from 2026-03-07 to 2026-03-28.');
  });

  test('a day later it is unconfirmed, and nothing to the responsible road', () => {
    expect([seenBy(on('03-29'), 'BBB'), seenBy(on('03-29'), 'AAA')]).toEqual([
      ['rule5-unclaimed recover AAA 58 h 5120 c by 2026-03-28 ?'],
      [],
    ]);
  });

  test('a switch road that owns the car recovers what the responsible road would pay', () => {
    const told = on('03-20', unloading, { rows: [TERMINAL, equipment('BBB')] });
    expect(seenBy(told, 'BBB')).toEqual(['rule5-unclaimed recover AAA 58 h 5120 c by 2026-03-28']);
  });

  test('a transfer that claims too little leaves the rest, for the switch road alone', () => {
    const told = on('03-20', [...unloading, posted(80, 'BBB AAA', IN, 'L 03-03 10:00')]);
    expect([seenBy(told, 'BBB'), seenBy(told, 'AAA')]).toEqual([
      ['rule5-unclaimed recover AAA 10 h 800 c by 2026-03-28'],
      [],
    ]);
    expect(told.findings('BBB')[0].remedy).toContain('overlaps a posted one');
  });

  test('a claim is given a day to post, whatever minute it starts at', () => {
    const facts = [
      ...unloading,
      claim(80, 'BBB AAA', '03-01 10:05', 'L 03-03 10:00', 'E 03-03 20:00', { sent: '03-10 06:00' }),
    ];
    expect(seenBy(on('03-11 05:59', facts), 'BBB')).toEqual([]);
    expect(on('03-11 06:00', facts).findings('BBB')).toMatchObject([
      { hours: 58, explanation: expect.stringContaining('reported on 2026-03-10') },
    ]);
  });

  test('each month has its own hours, and both have the one deadline', () => {
    const facts = [timeOnLine('AAA L 02-27 10:00', 'AAA E 03-01 20:00'), emptied('03-01 10:00')];
    expect(['2026-02', '2026-03', '2026-04'].map((month) => seenBy(on('03-20', facts, { month }), 'BBB'))).toEqual([
      ['rule5-unclaimed recover AAA 38 h 3420 c by 2026-03-26'],
      ['rule5-unclaimed recover AAA 20 h 1700 c by 2026-03-26'],
      [],
    ]);
  });

  test('behind another switch road, the hours are given with the road unknown', () => {
    const told = on('03-20', unloading, { rows: [TERMINAL, switching('AAA', 'I')] });
    expect(seenBy(told, 'BBB')).toEqual(['rule5-unclaimed recover null 58 h 5120 c by 2026-03-28']);
  });

  test('a long stay with no reports is unconfirmed on a road that also serves customers', () => {
    const seen = (out, rows) =>
      seenBy(on('03-20', timeOnLine(`AAA E ${IN}`, `CCC E ${out}`), { rows: [switching('BBB', 'I'), ...rows] }), 'BBB');
    const line = 'rule5-unclaimed recover AAA 24 h 1920 c by 2026-03-27';
    expect([seen('03-05 10:00', [TERMINAL]), seen('03-02 10:00', [TERMINAL]), seen('03-05 10:00', [])]).toEqual([
      [`${line} ?`],
      [line],
      [line],
    ]);
  });

  test("a ledger with none of Railinc's messages still gives the deadline, unconfirmed", () => {
    const reports = [receipt(IN, 'AAA BBB'), emptied('03-03 10:00'), delivery('03-03 20:00', 'BBB AAA', 'E')];
    expect(on('03-20', reports).replay().earned).toHaveLength(1);
    expect(seenBy(on('03-20', reports), 'BBB')).toEqual(['rule5-unclaimed recover AAA 58 h 5120 c by 2026-03-28 ?']);
  });
});

describe('rule4-unclaimed', () => {
  const held = timeOnLine('AAA E 02-20 10:00');
  const billed = waybill('3742217', '03-02 08:00', '03-04 08:00');
  const DUE = { feed: '04-22 00:00', today: '04-22', settings: { reclaimWithinDays: 60 } };

  test('the holder recovers from the owner, and a posted transfer settles it', () => {
    const told = car([held, billed], DUE);
    expect(['BBB', 'GOEM', 'AAA'].map((road) => seenBy(told, road))).toEqual([
      ['rule4-unclaimed recover GOEM 48 h 3840 c by 2026-05-30'],
      ['rule4-unclaimed owe BBB 48 h 3840 c'],
      [],
    ]);
    expect(seenBy(car([held, billed, transfer(96, 'BBB GOEM', '03-02 08:00', 'E 03-04 08:00')], DUE), 'BBB')).toEqual(
      [],
    );
  });

  test('it is unconfirmed until the feeds pass the 21st, when Railinc sends these transfers', () => {
    expect(seenBy(car([held, billed], { feed: '04-21 23:59' }), 'BBB')).toEqual([
      'rule4-unclaimed recover GOEM 48 h 3840 c ?',
    ]);
  });

  test('a waybill message that Railinc rejected leaves it unconfirmed until it is sent again', () => {
    const sent = (time, more) => waybill('3742217', '03-02 08:00', null, { sent: time, ...more });
    const reply = { ...rejection(receipt('03-02 08:00', 'AAA BBB'), 'D03-02'), subject: 'waybill', from: '', to: '' };
    const facts = [held, placed('03-04 08:00'), sent('03-02 08:01'), reply];
    const relief = (...more) =>
      car([...facts, ...more], DUE)
        .findings('BBB')
        .find(({ kind }) => kind === 'rule4-unclaimed');
    expect(relief()).toMatchObject({ hours: 48, unconfirmed: true, explanation: expect.stringContaining('rejected') });
    expect(relief(sent('03-04 09:00', { messageNumber: 9 }))).toMatchObject({ hours: 48, unconfirmed: false });
  });

  test('with no end on the waybill, only a placement or an empty delivery confirms the hours', () => {
    const seen = (ending) => seenBy(car([held, waybill('3742217', '02-28 08:00'), ending], { feed: DUE.feed }), 'BBB');
    const line = 'rule4-unclaimed recover GOEM 24 h 1920 c';
    expect([seen(placed('03-02 00:00')), seen(advice('03-02 00:00', 'BBB CCC', 'E'))]).toEqual([[line], [line]]);
    expect(seen(advice('03-02 00:00', 'BBB CCC', 'L'))).toEqual([`${line} ?`]);
    expect(seen([])).toEqual(['rule4-unclaimed recover GOEM 744 h 59520 c ?']);
  });
});

test('with no advice at all, a DDCT incident and a waybill still show their relief, unconfirmed', () => {
  const held = [receipt(IN, 'AAA BBB', 'E'), delivery('03-10 10:00', 'BBB CCC', 'E')];
  const seen = (...facts) => seenBy(car([...held, ...facts]), 'BBB');
  expect(seen(waybill('3742217', '03-02 08:00', '03-04 08:00'))).toEqual([
    'rule4-unclaimed recover GOEM 48 h 3840 c ?',
  ]);
  expect(
    seen(ddct(8, 'BBB', 'created', '03-08 09:00'), ddct(8, 'BBB', 'disposition-requested', '03-08 10:30')),
  ).toEqual(['ddct-missing recover GOEM 47 h 3760 c ?']);
});

describe('rule15-missing', () => {
  const held = timeOnLine(`AAA L ${IN}`, 'CCC L 04-01 05:00');
  const made = offer(82, 'BBB CCC', '03-31 09:00');

  test('the holder recovers from the delinquent road, month by month', () => {
    const told = car([held, made], { settings: { reclaimWithinDays: 30 } });
    expect(['BBB', 'CCC', 'GOEM'].map((road) => seenBy(told, road))).toEqual([
      ['rule15-missing recover CCC 15 h 1350 c by 2026-04-30'],
      ['rule15-missing owe BBB 15 h 1350 c'],
      ['rule15-missing none BBB 15 h 1350 c'],
    ]);
    expect(seenBy(car([held, made], { month: '2026-04' }), 'BBB')).toEqual(['rule15-missing recover CCC 5 h 450 c']);
  });

  test('a posting settles it, and one from hours later leaves those hours', () => {
    const postedAt = (start) => seenBy(car([held, made, transfer(82, 'BBB CCC', start)]), 'BBB');
    expect([postedAt('03-31 09:02'), postedAt('03-31 21:00')]).toEqual([
      [],
      ['rule15-missing recover CCC 12 h 1080 c'],
    ]);
  });

  test('it is unconfirmed when the feeds end too soon, or the ledger may lack a denial', () => {
    expect(seenBy(car([held, made], { feed: '03-31 23:00' }), 'BBB')).toEqual([
      'rule15-missing recover CCC 15 h 1350 c ?',
    ]);
    expect(seenBy(car([held, { ...made, relayed: true }]), 'CCC')).toEqual(['rule15-missing owe BBB 15 h 1350 c ?']);
  });
});
