import { describe, expect, test } from 'vitest';
import { offer, rejection } from '../../../support/reports.ts';
import { advice, transfer } from '../../../support/story.ts';
import { car, earned, timeOnLine } from './cars.ts';

const AT = '03-04 09:00';
const held = timeOnLine('AAA L 03-01 10:00');
const delivered = (road) => advice('03-06 09:00', `BBB ${road}`);
const answer = (type, road, sent, more) => offer(type, `BBB ${road}`, AT, { sent, ...more });
const outcome = (road, steps, options) =>
  earned(car([held, offer(82, `BBB ${road}`, AT), steps, delivered(road)], options));

describe('an offer', () => {
  test('runs from when it was sent, not from the time that it states, to the delivery', () => {
    const late = offer(82, 'BBB NS', AT, { sent: '03-04 15:30' });
    expect(earned(car([held, late, delivered('NS')]))).toEqual(['82 BBB NS 03-04 15:30 to 03-06 09:00']);
  });

  test('that is accepted is type 86 at once, and still runs from the offer', () => {
    expect(outcome('NS', answer(86, 'NS', '03-04 11:00'), { today: '03-04 11:00' })).toEqual([
      `86 BBB NS ${AT} to 03-06 09:00`,
    ]);
  });

  test.each([
    ['NS', '03-04 14:59', '03-04 15:00', '03-04 15:01'],
    ['CCC', '03-04 20:59', '03-04 21:00', '03-04 21:01'],
  ])('to %s posts when its hours are up, unless it is denied within them', (road, before, limit, after) => {
    const posts = [`82 BBB ${road} ${AT} to 03-06 09:00`];
    expect([outcome(road, [], { today: before }), outcome(road, [], { today: limit })]).toEqual([[], posts]);
    expect([outcome(road, answer(89, road, limit)), outcome(road, answer(89, road, after))]).toEqual([[], posts]);
  });

  test('is settled by the first answer, and by any denial that Railinc passed on', () => {
    expect(outcome('NS', [answer(86, 'NS', '03-04 10:00'), answer(89, 'NS', '03-04 11:00')])).toHaveLength(1);
    expect(outcome('NS', [answer(89, 'NS', '03-04 10:00'), answer(86, 'NS', '03-04 11:00')])).toEqual([]);
    expect(outcome('NS', answer(89, 'NS', '03-04 15:20', { relayed: true }))).toEqual([]);
  });

  test('to a road that takes no part posts at once, and cannot be denied', () => {
    const options = { settings: { rule15Outsiders: ['CCC'] }, today: AT };
    expect(outcome('CCC', answer(89, 'CCC', '03-04 09:30'), options)).toEqual([`82 BBB CCC ${AT} to 03-06 09:00`]);
  });

  test('earns nothing when deleted, refused, or made by a road without the car', () => {
    const made = offer(82, 'BBB NS', AT);
    expect(outcome('NS', answer(82, 'NS', '03-04 10:00', { action: 'delete' }))).toEqual([]);
    expect(outcome('NS', rejection(made, 'G00-89'))).toEqual([]);
    expect(earned(car([advice('03-01 10:00', 'AAA CCC'), made]))).toEqual([]);
  });

  test('that is repeated while it stands earns once, and one made again after a denial earns from then', () => {
    const again = offer(82, 'BBB NS', '03-05 09:00');
    expect(outcome('NS', again)).toEqual([`82 BBB NS ${AT} to 03-06 09:00`]);
    expect(outcome('NS', [answer(89, 'NS', '03-04 10:00'), again])).toEqual(['82 BBB NS 03-05 09:00 to 03-06 09:00']);
  });

  test('is left to its posting when that is within the hour', () => {
    expect(outcome('NS', transfer(82, 'BBB NS', '03-04 10:00'))).toEqual([]);
    expect(outcome('NS', transfer(82, 'BBB NS', '03-04 10:01'))).toEqual([`82 BBB NS ${AT} to 03-06 09:00`]);
  });
});

describe('the transfer ends', () => {
  test.each([
    ['a reported return', offer(83, 'BBB NS', '03-05 12:00')],
    ['a posted return', transfer(83, 'BBB NS', '03-05 12:00')],
    ['a K advice', advice('03-05 12:00', 'NS BBB', 'L', 'K')],
  ])('at %s', (_, ending) => expect(outcome('NS', ending)).toEqual([`82 BBB NS ${AT} to 03-05 12:00`]));

  test('before it begins, when the return is timed before Railinc had the offer', () => {
    const steps = [
      offer(82, 'BBB NS', AT, { sent: '03-04 12:00' }),
      offer(83, 'BBB NS', '03-04 11:00', { sent: '03-04 13:00' }),
    ];
    expect(earned(car([held, steps]))).toEqual([]);
  });

  test('never, while the holder has the car', () => {
    expect(earned(car([held, offer(82, 'BBB NS', AT)]))).toEqual([`82 BBB NS ${AT} to open`]);
  });
});

describe('a posted transfer is contradicted', () => {
  const isDenied = (steps, start = AT) =>
    car([held, steps, transfer(82, 'BBB NS', start)]).replay().checked[0].contradiction !== null;
  const made = offer(82, 'BBB NS', AT);

  test('by a denial in time, with or without the offer, or by exception 89', () => {
    expect(isDenied([made, answer(89, 'NS', '03-04 15:00')])).toBe(true);
    expect(isDenied(answer(89, 'NS', '03-04 15:00'))).toBe(true);
    expect(isDenied([made, rejection(made, 'G00-89')])).toBe(true);
  });

  test('not by a late denial, one after an acceptance, or one of an earlier offer', () => {
    expect(isDenied([made, answer(89, 'NS', '03-04 15:01')])).toBe(false);
    expect(isDenied([made, answer(86, 'NS', '03-04 10:00'), answer(89, 'NS', '03-04 11:00')])).toBe(false);
    const again = offer(82, 'BBB NS', '03-04 09:40', { messageNumber: 2 });
    expect(isDenied([made, answer(89, 'NS', '03-04 09:10'), again], '03-04 09:40')).toBe(false);
    expect(isDenied([made, rejection(made, 'G00-89', { sent: '03-04 09:10' }), again], '03-04 09:40')).toBe(false);
  });
});

describe('a return and a new offer in one minute', () => {
  const AGAIN = '03-05 10:00';
  const first = transfer(82, 'BBB NS', AT, 'L', null, { sent: '03-04 15:00' });
  const back = (more) => transfer(83, 'BBB BBB', AGAIN, 'L', null, { sent: '03-05 10:05', ...more });
  const second = (more) => transfer(82, 'BBB CCC', AGAIN, 'L', null, { sent: '03-05 10:05', ...more });
  const hours = (...facts) => car([held, facts, delivered('CCC')]).hours;
  const BOTH = { BBB: 71, NS: 25, CCC: 23 + 615 };

  test.each([
    ['time', {}, { sent: '03-05 16:00' }],
    ['message number', { messageNumber: 9999 }, { messageNumber: 1 }],
    ['group number', {}, { groupNumber: 2 }],
  ])('the return ends only what was sent before it, by %s, in any order of import', (_, earlier, later) => {
    expect(hours(first, back(earlier), second(later))).toEqual(BOTH);
    expect(hours(second(later), back(earlier), first)).toEqual(BOTH);
    expect(hours(first, second(earlier), back(later))).toEqual({ BBB: 71 + 23, NS: 25, CCC: 615 });
  });

  test('a repeat of the return does not end the new transfer', () => {
    expect(hours(first, back(), second({ sent: '03-05 16:00' }), back({ sent: '03-06 06:00' }))).toEqual(BOTH);
  });

  test('a new offer that was never posted is still earned', () => {
    const steps = [offer(83, 'BBB NS', AGAIN), offer(82, 'BBB CCC', AGAIN, { groupNumber: 2 })];
    expect(earned(car([held, first, back(), steps, delivered('CCC')]))).toEqual([`82 BBB CCC ${AGAIN} to 03-06 09:00`]);
  });
});
