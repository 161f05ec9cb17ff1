import { describe, expect, test } from 'vitest';
import { lossesIn } from '../../../core/doubts/losses.ts';
import { movement, receipt } from '../../support/reports.ts';
import { advice, at, MARCH, story } from '../../support/story.ts';

describe('60 days of silence', () => {
  const inbound = advice('01-20 10:00', 'NS PVRR');

  // Sixty days before the end of March is 00:00 on January 31. March has 744 hours, at $0.85.
  test.each([
    ['an advice', (time) => [advice(time, 'NS PVRR')]],
    ['a movement', (time) => [inbound, movement(time, 'PVRR')]],
    ['a report', (time) => [advice('01-30 23:30', 'NS PVRR'), receipt(time, 'NS PVRR')]],
  ])('%s exactly 60 days before the month’s end is word of the car, and a minute earlier is not', (_, factsAt) => {
    const hire = (time) => story(factsAt(time)).hire('PVRR');
    expect(hire('01-31 00:00')).toMatchObject([{ hours: 744, unconfirmedHours: 0 }]);
    expect(hire('01-30 23:59')).toMatchObject([{ unconfirmedHours: 744, unconfirmedCents: 63_240 }]);
  });

  test.each([
    ['03-21 09:59', false],
    ['03-21 10:00', true],
  ])('the feeds must have gone on for all 60 days: a last message of %s', (feed, isSilent) => {
    const findings = story([inbound], { feed }).findings('PVRR');
    expect(findings.some(({ kind }) => kind === 'silent-car')).toBe(isSilent);
  });
});

describe('a rare gap in the message numbers', () => {
  const HEADER = { source: 1, type: 'TRAIN69', origin: 'RRDC', destination: 'PVRR', faults: [] };

  /** Message N is sent at 06:00 on the Nth of March, unless `sent` gives it another time. */
  function lossCount(lastNumber, missing, sent = {}) {
    const numbers = Array.from({ length: lastNumber }, (_, index) => index + 1);
    const envelopes = numbers
      .filter((number) => !missing.includes(number))
      .map((number) => {
        const sentAt = at(sent[number] ?? `03-${String(number).padStart(2, '0')} 06:00`);
        return { ...HEADER, line: number, number, sentAt, firstMonth: MARCH, lastMonth: MARCH };
      });
    return lossesIn(envelopes).losses.length;
  }

  test('one gap in ten messages is a loss, and one in nine is not', () => {
    expect([lossCount(11, [5]), lossCount(10, [5])]).toEqual([1, 0]);
  });

  test('so are two in twenty, and not two in nineteen', () => {
    expect([lossCount(22, [5, 15]), lossCount(21, [5, 15])]).toEqual([2, 0]);
  });

  // The gap lies between March 4 and March 6.
  test.each([
    [1, '02-01 06:00', 1],
    [1, '02-01 05:59', 0],
    [11, '04-06 06:00', 1],
    [11, '04-06 06:01', 0],
  ])('only messages within 31 days count toward the ten: message %i of %s', (number, time, count) => {
    expect(lossCount(11, [5], { [number]: time })).toBe(count);
  });
});
