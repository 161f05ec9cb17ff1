import { expect, test } from 'vitest';
import { advice, MARCH, rate, story } from '../../support/story.ts';

test('hours in doubt are priced like any others, appurtenance included', () => {
  // The feeds prove nothing from March 21 on, which leaves 11 days or 264 hours.
  const doubted = (status) =>
    story([advice('03-02 10:00', 'NS PVRR', status, 'V', { sent: '03-07 18:00' })], {
      rows: [rate(900_000, 400_000, { appurtenanceHourRate: 100_000 })],
      feed: '03-26 06:00',
    }).hire('PVRR');
  expect(doubted('L')).toMatchObject([{ unconfirmedHours: 264, unconfirmedCents: 26_400 }]);
  expect(doubted('E')).toMatchObject([{ unconfirmedHours: 264, unconfirmedCents: 13_200 }]);
});

test.each([
  ['names the road', { road: 'PVRR' }, { fromNumber: 1234, toNumber: 1234 }],
  ['starts later', { fromMonth: MARCH }, { fromMonth: MARCH - 1, toMonth: MARCH }],
  ['has a first month', { fromMonth: MARCH - 9 }, { toMonth: MARCH }],
  ['ends sooner', { toMonth: MARCH }, { toMonth: MARCH + 1 }],
  ['has a last month', { toMonth: MARCH + 9 }, {}],
  ['starts at a higher number', { fromNumber: 1200, toNumber: 1300 }, { fromNumber: 1150, toNumber: 1250 }],
])('the rate that %s wins, whichever was imported first', (_, winner, loser) => {
  const facts = [advice('03-02 10:00', 'NS PVRR'), advice('03-02 20:00', 'PVRR NS')];
  const both = [rate(700_000, 0, winner), rate(200_000, 0, loser)];
  for (const rows of [both, both.toReversed()])
    expect(story(facts, { rows }).hire('PVRR')).toMatchObject([{ cents: 700 }]);
});
