import { describe, expect, test } from 'vitest';
import { claim, ddct, switching } from '../../support/reports.ts';
import { car, posted, timeOnLine } from '../replay/transfers/cars.ts';
import { brief } from './brief.ts';

const IN = '03-01 10:00';
const ofKind = (told, kind) => told.findings('BBB').filter((finding) => finding.kind === kind);

describe('a DDCT car that may have been repaired (§10.4)', () => {
  // BBB carries it from 10:01 on the 1st to 09:59 on the 3rd: 47 empty hours at $0.80.
  const carried = [
    ddct(8, 'AAA', 'created', '02-27 08:00'),
    ddct(8, 'AAA', 'disposition-requested', '02-27 09:00'),
    timeOnLine(`AAA E ${IN}`, 'CCC E 03-03 10:00'),
  ];
  const shopped = ddct(8, 'AAA', 'on-hand', '02-28 08:00');
  const relief = (...steps) => ofKind(car([...carried, ...steps]), 'ddct-missing');

  test('is unconfirmed when it came from a shop and the incident has no end', () => {
    expect(brief(relief(shopped))).toEqual(['ddct-missing recover GOEM 47 3760 unconfirmed']);
    expect(relief(shopped)[0].explanation).toContain('may have been repaired');
  });

  test.each([
    ['it has been to no shop', []],
    ['it reached the shop only afterward', [ddct(8, 'CCC', 'on-hand', '03-05 08:00')]],
    ['the table shows a later repair', [shopped, ddct(8, 'CCC', 'repaired', '03-09 08:00')]],
  ])('is confirmed when %s', (_, steps) => {
    expect(brief(relief(...steps))).toEqual(['ddct-missing recover GOEM 47 3760']);
  });

  test('is confirmed when it was dismantled at the shop', () => {
    const steps = [ddct(8, 'BBB', 'on-hand', '02-22 08:00'), ddct(8, 'BBB', 'dismantle', '02-25 08:00')];
    const told = car([timeOnLine('AAA E 02-20 10:00'), ...steps]);
    expect(brief(ofKind(told, 'ddct-missing'))).toEqual(['ddct-missing recover GOEM 744 59520']);
  });
});

describe('a transfer request after a posting to the wrong road', () => {
  // AAA is responsible for the switch, but it was posted to CCC: 20 loaded hours at $0.90.
  const OUT = '03-02 06:00';
  const facts = [timeOnLine(`AAA L ${IN}`, `CCC L ${OUT}`), posted(81, 'BBB CCC', IN, `L ${OUT}`)];
  const request = (type, roads, sent = '03-20 00:00') => claim(type, roads, IN, `L ${OUT}`, null, { sent });
  const unclaimed = (...requests) =>
    ofKind(
      car([...facts, ...requests], { rows: [switching('BBB', 'I')], today: '03-21', feed: '03-20 06:00' }),
      'rule5-unclaimed',
    );
  const ALL_HOURS = { direction: 'recover', counterparty: 'AAA', hours: 20, cents: 1800 };

  test.each([
    ['there is no request', []],
    ['the request is the one that was posted wrongly', [request(81, 'BBB CCC')]],
    ['the request is another road’s', [request(81, 'DDD AAA')]],
    [
      'the request is for other hours',
      [claim(81, 'BBB AAA', '03-10 10:00', 'L 03-10 20:00', null, { sent: '03-20 00:00' })],
    ],
  ])('the hours are still to be claimed when %s', (_, requests) => {
    expect(unclaimed(...requests)).toMatchObject([
      { ...ALL_HOURS, remedy: expect.stringContaining('Delete the transfer to CCC first.') },
    ]);
  });

  test.each([
    [81, 'BBB AAA'],
    [84, 'BBB CCC'],
  ])('a new request of type %i by %s has a day to be posted', (type, roads) => {
    expect(unclaimed(request(type, roads, '03-19 06:01'))).toEqual([]);
    expect(unclaimed(request(type, roads, '03-19 06:00'))).toMatchObject([
      { ...ALL_HOURS, explanation: expect.stringContaining('reported on 2026-03-19') },
    ]);
  });
});
