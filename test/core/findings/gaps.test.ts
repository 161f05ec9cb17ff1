// The ends of the time that a gap record leaves in question. An hour costs $0.85.
import { describe, expect, test } from 'vitest';
import { delivery, movement } from '../../support/reports.ts';
import { advice, equipment, rate, story } from '../../support/story.ts';
import { brief } from './brief.ts';

const IN = '03-02 08:00';
const GAP = '03-08 09:59';
const charged = (party, hours, cents) => [`gap-charged recover ${party} ${hours} ${cents} unconfirmed`];
/** Six days and an hour. */
const WHOLE_TIME = charged('CSXT', 145, 12_325);

function seenBy(road, code, events) {
  const rows = [rate(850_000), equipment('GOEM', { kind: code === 'T' ? 'trailer' : 'car' })];
  const told = story([advice(IN, 'NS PVRR'), ...events, advice(GAP, 'PVRR CSXT', 'L', code)], { rows });
  return brief(told.findings(road).filter(({ kind }) => kind === 'gap-charged'));
}

test.each([
  ['03-02 06:00', WHOLE_TIME],
  ['03-08 08:59', charged('CSXT', 1, 85)],
  [GAP, []],
  ['03-08 10:00', WHOLE_TIME],
])('the road’s last movement counts from its receipt through the gap record: %s', (time, expected) => {
  expect(seenBy('PVRR', 'G', [movement(time, 'PVRR')])).toEqual(expected);
});

test.each([
  ['03-02 07:59', charged('CSXT', 96, 8160)],
  [IN, WHOLE_TIME],
  [GAP, []],
  ['03-08 10:00', charged('CSXT', 96, 8160)],
])('a late delivery in that time comes before the last movement: %s', (time, expected) => {
  const late = delivery(time, 'PVRR CSXT', 'L', { sent: '03-20 06:00' });
  expect(seenBy('PVRR', 'G', [movement('03-04 09:00', 'PVRR'), late])).toEqual(expected);
});

describe('a trailer (§6.3.4)', () => {
  test.each([
    ['03-02 07:59', WHOLE_TIME],
    [IN, []],
    [GAP, []],
    ['03-08 10:00', WHOLE_TIME],
  ])('an out-gate in that time leaves its road nothing to recover: %s', (time, expected) => {
    expect(seenBy('PVRR', 'T', [delivery(time, 'PVRR TRUK')])).toEqual(expected);
  });

  test.each([
    ['03-08 10:00', []],
    ['03-08 10:01', charged('PVRR', 1, 85)],
  ])('a record set a minute before the next road’s first movement charges it nothing: %s', (time, expected) => {
    expect(seenBy('CSXT', 'T', [movement(time, 'CSXT')])).toEqual(expected);
  });
});
