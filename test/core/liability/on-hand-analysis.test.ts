import { expect, test } from 'vitest';
import { Clock } from '../../../core/common/clock.ts';
import { onHandAnalysis } from '../../../core/liability/on-hand-analysis.ts';
import { advice, at, MARCH, story, transfer } from '../../support/story.ts';

const inbound = advice('03-20 10:00', 'NS PVRR');
const analyse = (facts, now = '04-20') => onHandAnalysis(story(facts).history.official, MARCH, new Clock(at(now)));

test.each([
  ['the last interchange of the month', [advice('04-01 00:00', 'PVRR UP')], 'PVRR', '03-20 10:00'],
  ['an open Rule 15 transfer', [transfer(82, 'PVRR CSXT', '03-28 09:00')], 'CSXT', '03-28 09:00'],
  [
    'a Rule 5 transfer that has run out',
    [transfer(80, 'PVRR NS', '03-20 10:00', 'L 03-25 10:00')],
    'PVRR',
    '03-25 10:00',
  ],
  [
    'a Rule 5 transfer over the month end',
    [transfer(80, 'PVRR NS', '03-29 10:00', 'L 04-02 10:00')],
    'NS',
    '03-29 10:00',
  ],
  ['a DDCT mark', [advice('03-25 12:00', 'PVRR DSP8', 'U', 'G')], 'DSP8', '03-25 12:00'],
])('the on-hand analysis goes back to %s (§6.3.6)', (_, facts, road, since) => {
  expect(analyse([inbound, ...facts])).toEqual({ road, since: at(since) });
});

test('it has no answer before the 121st hour is over, or for a car not yet seen', () => {
  expect(analyse([inbound], '04-06 00:59')).toBeNull();
  expect(analyse([inbound], '04-06 01:00')).toMatchObject({ road: 'PVRR' });
  expect(analyse([advice('04-02 10:00', 'NS PVRR')])).toBeNull();
});
