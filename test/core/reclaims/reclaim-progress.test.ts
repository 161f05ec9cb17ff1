import { describe, expect, test } from 'vitest';
import { formatDate } from '../../../core/common/time.ts';
import { progressOf, stepFault } from '../../../core/reclaims/reclaim-progress.ts';
import { recoveriesOf } from '../../../core/reclaims/recovery.ts';
import { at } from '../../support/story.ts';

const TODAY = at('05-20');

/** `part-paid 04-20 4000`: the status, the day and any cents. */
function step(text) {
  const [status, day, cents = 0] = text.split(' ');
  return { status, day: at(day), cents: Number(cents) };
}

/** A reclaim of $100.00 that was drafted on April 15. */
function reclaim(texts, { counterWithinDays = 30, today = TODAY } = {}) {
  const steps = ['draft 04-15', ...texts].map(step);
  const recovery = recoveriesOf([{ finding: 'a', cents: 10_000, credits: [] }], steps).get('a');
  const progress = progressOf(recovery, steps, today, { answerWithinDays: 60, counterWithinDays });
  return { ...progress, faultOf: (text) => stepFault(progress, steps, step(text), today) };
}

const SENT = 'sent 04-10';
const PARTLY_PAID = [SENT, 'part-paid 04-20 4000'];
const PAID = [SENT, 'paid 04-20 10000'];

describe('money', () => {
  test.each([
    [[], 'draft', 0, 10_000],
    [[SENT, 'declined 04-20'], 'declined', 0, 10_000],
    [[...PARTLY_PAID, 'part-paid 04-25 2500'], 'part-paid', 6500, 3500],
    [[...PARTLY_PAID, 'paid 04-25 6000'], 'paid', 10_000, 0],
    [[SENT, 'countered 04-20 3000'], 'countered', 0, 10_000],
    [[SENT, 'withdrawn 04-20'], 'withdrawn', 0, 0],
    [[...PARTLY_PAID, 'written-off 04-25'], 'written-off', 4000, 0],
    [[...PARTLY_PAID, 'paid 04-25 6000', 'undone 04-26'], 'part-paid', 4000, 6000],
    [[...PARTLY_PAID, 'undone 04-26', 'undone 04-26'], 'draft', 0, 10_000],
  ])('after %j it is %s, with %i cents paid and %i outstanding', (steps, status, paidCents, outstandingCents) => {
    expect(reclaim(steps)).toMatchObject({ status, paidCents, outstandingCents });
  });

  test('the latest counter stands', () => {
    const steps = [SENT, 'countered 04-20 3000', 'sent 04-21', 'countered 04-22 1000', 'part-paid 04-23 500'];
    expect([reclaim(steps).counteredCents, reclaim(PAID).counteredCents]).toEqual([1000, 0]);
  });
});

describe('the next step', () => {
  test.each([
    [[], 'sent withdrawn'],
    [[SENT], 'paid part-paid declined countered written-off withdrawn'],
    [[SENT, 'declined 04-20'], 'sent paid part-paid written-off withdrawn'],
    [[SENT, 'countered 04-20 3000'], 'sent paid part-paid declined written-off withdrawn'],
    [[SENT, 'withdrawn 04-20'], ''],
    [PARTLY_PAID, 'paid part-paid declined countered written-off'],
    [[...PARTLY_PAID, 'written-off 04-25'], ''],
    [PAID, 'countered'],
    [[...PAID, 'countered 04-25 3000'], 'paid'],
  ])('after %j may be: %s', (steps, next) => {
    expect(reclaim(steps).next.join(' ')).toBe(next);
  });

  test.each([
    [[...PARTLY_PAID, 'declined 04-25']],
    [[...PARTLY_PAID, 'countered 04-25 3000']],
    [[...PARTLY_PAID, 'declined 04-25', 'sent 04-26']],
  ])('is never a withdrawal after %j, which would free paid hours to be claimed again', (steps) => {
    expect(reclaim(steps).faultOf('withdrawn 05-01')).toContain('cannot be marked withdrawn');
  });

  test('may be a withdrawal once the payment is undone', () => {
    expect(reclaim([...PARTLY_PAID, 'undone 04-25']).faultOf('withdrawn 05-01')).toBeNull();
  });

  test.each([
    ['part-paid 05-01 0', 'less than the $60.00 outstanding'],
    ['part-paid 05-01 6000', 'less than the $60.00 outstanding'],
    ['paid 05-01 5999', '$60.00 is outstanding'],
    ['paid 05-01 6001', '$60.00 is outstanding'],
    ['declined 05-21', '2026-05-21 has not come yet'],
    ['declined 04-19', 'on 2026-04-20, which is after 2026-04-19'],
  ])('with $60.00 outstanding cannot be %s', (text, cause) => {
    expect(reclaim(PARTLY_PAID).faultOf(text)).toContain(cause);
  });

  test.each(['part-paid 05-01 1', 'part-paid 05-01 5999', 'paid 05-01 6000', 'declined 04-20', 'declined 05-20'])(
    'with $60.00 outstanding can be %s',
    (text) => expect(reclaim(PARTLY_PAID).faultOf(text)).toBeNull(),
  );

  test('may be dated before the draft was entered', () => {
    expect(reclaim([]).faultOf('sent 04-01')).toBeNull();
  });
});

describe('dates', () => {
  const dates = ({ sentDay, answerDueDay, counterByDay }) =>
    [sentDay, answerDueDay, counterByDay].map((day) => (day === null ? null : formatDate(day)));

  test.each([
    [[], [null, null, null], null],
    [[SENT], ['2026-04-10', '2026-06-09', '2026-05-10'], 40],
    [[SENT, 'declined 04-20'], ['2026-04-10', null, '2026-05-10'], 40],
    // Sending it again gives another 60 days to answer. Its age and the time to counter run from the first sending.
    [
      [SENT, 'declined 04-20', 'sent 04-22', 'declined 04-25', 'sent 05-01'],
      ['2026-04-10', '2026-06-30', '2026-05-10'],
      40,
    ],
    [PAID, ['2026-04-10', null, '2026-05-10'], null],
    [[SENT, 'withdrawn 04-20'], ['2026-04-10', null, null], null],
  ])('after %j, it was sent, is to be answered and may be countered by %j', (steps, expected, ageDays) => {
    expect([dates(reclaim(steps)), reclaim(steps).ageDays]).toEqual([expected, ageDays]);
  });

  test('there is no last day to counter until the road sets that window', () => {
    expect(reclaim([SENT], { counterWithinDays: null }).counterByDay).toBeNull();
  });

  test('a clock that is set back gives no negative age', () => {
    expect(reclaim([SENT], { today: at('04-01') }).ageDays).toBe(0);
  });
});
