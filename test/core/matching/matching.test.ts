import { describe, expect, test } from 'vitest';
import { delivery, EVENT, junction, movement, receipt, rejection, reported } from '../../support/reports.ts';
import { advice } from '../../support/story.ts';
import { chain, setAside, tell } from '../replay/lcs/replayed.ts';

const ELSEWHERE = { splc: '380000' };

describe('step one (§6.3.1)', () => {
  test('of two deliveries at one place the last reported stands, even with the earlier time', () => {
    const facts = [
      delivery('03-02 14:00', 'NS PVRR'),
      delivery('03-02 09:00', 'NS PVRR', 'L', { sent: '03-03 06:00' }),
    ];
    expect(chain(facts)).toEqual(['03-02 09:00 NS PVRR D']);
    expect(setAside(facts)).toEqual(['03-02 14:00 duplicate']);
  });

  test('a car that shuttles over one junction repeats no report', () => {
    const facts = [
      reported('03-02 08:00', 'NS PVRR'),
      reported('03-02 20:00', 'PVRR NS'),
      reported('03-03 08:00', 'NS PVRR'),
    ];
    expect(chain(facts)).toEqual(['03-02 08:00 NS PVRR V', '03-02 20:00 PVRR NS V', '03-03 08:00 NS PVRR V']);
  });

  test('both kinds of arrival at one place are one event, and arrivals elsewhere are not', () => {
    const facts = [
      movement('03-02 08:00', 'PVRR', EVENT.transitArrival),
      movement('03-02 09:00', 'PVRR', EVENT.arrival),
      movement('03-02 12:00', 'PVRR', EVENT.arrival, 'L', ELSEWHERE),
    ];
    expect(setAside(facts)).toEqual(['03-02 08:00 duplicate']);
  });

  test('a movement on a road that does not have the car is illogical', () => {
    const release = movement('03-03 08:00', 'NS', EVENT.loadedRelease);
    const facts = [reported('03-02 08:00', 'NS PVRR'), release, movement('03-04 08:00', 'PVRR')];
    expect(chain(facts)).toEqual(['03-02 08:00 NS PVRR V']);
    expect(setAside(facts)).toEqual(['03-03 08:00 illogical']);
  });

  test.each([
    ['U', 'L', '03-02 09:30 NS PVRR R'],
    ['E', 'U', '03-02 08:00 NS PVRR D'],
    ['U', 'U', '03-02 08:00 NS PVRR W'],
  ])('a delivery of status %s and a receipt of %s make %s', (delivered, received, expected) => {
    const facts = [delivery('03-02 08:00', 'NS PVRR', delivered), receipt('03-02 09:30', 'NS PVRR', received)];
    expect(chain(facts)).toEqual([expected]);
  });
});

describe('the decision table (§6.3.2), for a delivery at 03-02 08:05', () => {
  test.each([
    ['the same minute', '03-02 08:05', {}, '03-02 08:05', 'V'],
    ["the hour's last minute", '03-02 08:59', {}, '03-02 08:05', 'V'],
    ['the hour before', '03-02 07:59', {}, '03-02 08:05', 'W'],
    ['the next hour', '03-02 09:00', {}, '03-02 08:05', 'W'],
    ['240 minutes later', '03-02 12:05', {}, '03-02 08:05', 'W'],
    ['240 minutes earlier', '03-02 04:05', {}, '03-02 08:05', 'W'],
    ['241 minutes later', '03-02 12:06', {}, '03-02 10:05', 'B'],
    ['241 minutes earlier', '03-02 04:04', {}, '03-02 06:04', 'B'],
    ['two days later', '03-04 08:05', {}, '03-03 08:05', 'B'],
    ['the same time elsewhere', '03-02 08:05', ELSEWHERE, '03-02 08:05', 'D'],
    ['another time elsewhere', '03-02 20:00', ELSEWHERE, '03-02 08:05', 'D'],
    ['another status', '03-02 08:05', { status: 'E' }, '03-02 08:05', 'D'],
  ])('a receipt of %s', (_, time, more, official, code) => {
    const facts = [delivery('03-02 08:05', 'NS PVRR'), receipt(time, 'NS PVRR', 'L', more)];
    expect(chain(facts)).toEqual([`${official} NS PVRR ${code}`]);
    expect(tell(facts).replay().lcsChain).toMatchObject([{ splc: '471974', status: 'L' }]);
  });

  test('a lone delivery is D and a lone receipt is R', () => {
    const facts = [receipt('03-02 08:05', 'NS PVRR'), delivery('03-06 10:00', 'PVRR CSXT')];
    expect(chain(facts)).toEqual(['03-02 08:05 NS PVRR R', '03-06 10:00 PVRR CSXT D']);
  });
});

describe('one-road junctions', () => {
  const pair = [delivery('03-02 08:05', 'NS PVRR'), receipt('03-02 20:00', 'NS PVRR')];

  test.each([
    ['NS', '03-02 08:05 NS PVRR O', '03-02 20:00'],
    ['PVRR', '03-02 20:00 NS PVRR P', '03-02 08:05'],
  ])('where only %s reports', (oneRoad, expected, refused) => {
    const rows = [junction('NS PVRR', { oneRoad })];
    expect(chain(pair, { rows })).toEqual([expected]);
    expect(setAside(pair, { rows })).toEqual([`${refused} not-reporting-road`]);
  });

  test('a row for another place or road changes nothing', () => {
    const rows = [junction('NS PVRR', { oneRoad: 'NS', ...ELSEWHERE }), junction('NS CSXT', { oneRoad: 'NS' })];
    expect(chain(pair, { rows })).toEqual(['03-02 14:02 NS PVRR B']);
  });

  test('a merger needs no junction, so the junction has no say in it (§2.1.1)', () => {
    const rows = [junction('NS PVRR', { oneRoad: 'PVRR', inhibited: '*' })];
    expect(chain([delivery('03-02 08:05', 'NS PVRR', 'L', { action: 'merger' })], { rows })).toEqual([
      '03-02 08:05 NS PVRR D',
    ]);
  });
});

describe('the 120 hours (§6.3.3)', () => {
  const first = delivery('03-02 08:00', 'NS PVRR');

  test('a report is taken up at 120 hours and no sooner', () => {
    expect(setAside([first], { today: '03-07 07:59' })).toEqual(['03-02 08:00 too-young']);
    expect(chain([first], { today: '03-07 07:59' })).toEqual([]);
    expect(chain([first], { today: '03-07 08:00' })).toEqual(['03-02 08:00 NS PVRR D']);
  });

  test('a report that has aged is matched with a younger one on file', () => {
    expect(chain([first, receipt('03-03 08:00', 'NS PVRR')], { today: '03-08' })).toEqual(['03-02 20:00 NS PVRR B']);
  });

  test.each([
    ['03-07 08:00', '03-02 14:00 NS PVRR B'],
    ['03-07 08:01', '03-02 08:00 NS PVRR D'],
  ])('a receipt sent on %s', (sent, expected) => {
    expect(chain([first, receipt('03-02 20:00', 'NS PVRR', 'L', { sent })])).toEqual([expected]);
  });

  test('a late delivery leaves the receipt standing', () => {
    const late = delivery('03-02 08:00', 'NS PVRR', 'L', { sent: '03-09 06:00' });
    expect(chain([late, receipt('03-02 20:00', 'NS PVRR')])).toEqual(['03-02 20:00 NS PVRR R']);
  });

  test.each([
    ['03-07 08:00', [], ['03-02 08:00 deleted']],
    ['03-07 08:01', ['03-02 08:00 NS PVRR D'], []],
  ])('a delete sent on %s', (sent, interchanges, dismissed) => {
    const facts = [delivery('03-02 08:00', 'NS PVRR', 'L', { action: 'delete', sent }), first];
    expect([chain(facts), setAside(facts)]).toEqual([interchanges, dismissed]);
  });

  test("a road cannot delete its partner's report", () => {
    const deletion = receipt('03-02 08:00', 'NS PVRR', 'L', { action: 'delete', sent: '03-03 08:00' });
    expect(chain([first, deletion])).toEqual(['03-02 08:00 NS PVRR D']);
  });

  test('a correction after the 120 hours is too late', () => {
    const facts = [first, delivery('03-02 15:00', 'NS PVRR', 'L', { sent: '03-08 06:00' })];
    expect([chain(facts), setAside(facts)]).toEqual([['03-02 08:00 NS PVRR D'], ['03-02 15:00 too-late']]);
  });

  test('a rejected report takes no part, and one taken with a remark does', () => {
    expect(setAside([first, rejection(first, 'G04-11')])).toEqual(['03-02 08:00 rejected']);
    expect(chain([first, rejection(first, 'D02-25')])).toEqual(['03-02 08:00 NS PVRR D']);
  });

  test('the rejection of a receipt spares a delivery in the same minute', () => {
    const refused = receipt('03-02 08:00', 'UP NS', 'L', { groupNumber: 2 });
    expect(chain([first, refused, rejection(refused, 'G04-11')])).toEqual(['03-02 08:00 NS PVRR D']);
  });

  test('a correction stands when the message numbers wrap between it and the rejected report', () => {
    const refused = { ...first, messageNumber: 9999 };
    const again = { ...first, sentAt: first.sentAt + 10, messageNumber: 1 };
    expect(chain([refused, again, rejection(refused, 'G04-11')])).toEqual(['03-02 08:00 NS PVRR D']);
  });
});

describe('time zones (§2.1.1)', () => {
  test.each([
    ['CST', 'EST', '09:10'],
    ['CDT', 'EST', '08:10'],
    ['PDT', 'E', '11:10'],
    ['NST', 'TST', '07:40'],
    ['AST', 'PST', '09:10'],
    ['CST', null, '08:10'],
  ])('08:10 %s at a junction in %s is %s', (zone, place, local) => {
    const rows = [junction('NS PVRR', { zone: place })];
    expect(chain([delivery('03-02 08:10', 'NS PVRR', 'L', { zone })], { rows })).toEqual([`03-02 ${local} NS PVRR D`]);
  });

  test('a time that cannot be converted disputes no advice', () => {
    const pair = [delivery('03-02 08:10', 'NS PVRR', 'L', { zone: 'CST' }), receipt('03-02 09:10', 'NS PVRR')];
    const facts = [pair, advice('03-02 09:10', 'NS PVRR')];
    expect(chain(facts)).toEqual(['03-02 09:10 NS PVRR V']);
    expect(tell(facts).findings('PVRR')).toEqual([]);
  });
});
