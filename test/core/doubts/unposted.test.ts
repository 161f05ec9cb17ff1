import { expect, test } from 'vitest';
import { switching } from '../../support/reports.ts';
import { advice, paid, rate, story, transfer } from '../../support/story.ts';

/** Each finding about a statement, with its doubts or a word that it has none. */
function standing(told) {
  return told
    .findings('PVRR')
    .filter(({ kind }) => kind === 'underpaid' || kind === 'overpaid')
    .map(({ kind, doubts }) => `${kind} ${doubts.map((doubt) => doubt.kind).join(' ') || 'confirmed'}`);
}

const visit = (status) => [advice('03-02 10:00', 'NS PVRR', status), advice('03-06 14:00', 'PVRR CSXT', status)];

test.each([
  ['E', '04-21 23:59', 'underpaid unposted-transfer'],
  ['E', '04-22 00:00', 'underpaid confirmed'],
  ['L', '04-08 06:00', 'underpaid confirmed'],
])('a short payment for a car with status %s, with feeds to %s, is %s', (status, feed, expected) => {
  expect(standing(story([...visit(status), paid('PVRR', 90, 7650)], { feed }))).toEqual([expected]);
});

test('an excess is no sign of a Rule 4 transfer', () => {
  const told = story([...visit('E'), paid('PVRR', 110, 9350)], { feed: '04-08 06:00' });
  expect(standing(told)).toEqual(['overpaid confirmed']);
});

test('a short payment is confirmed when posted transfers leave too few hours to explain it', () => {
  const facts = [...visit('E'), transfer(96, 'PVRR GOEM', '03-02 10:00', 'E 03-06 14:00'), paid('PVRR', -5, -425)];
  expect(standing(story(facts, { feed: '04-08 06:00' }))).toEqual(['underpaid confirmed']);
});

const rows = [rate(850_000), switching('IHB', 'T')];
const toSwitchRoad = [advice('03-20 10:00', 'NS PVRR', 'L'), advice('03-24 10:00', 'PVRR IHB', 'L')];

// The 120 hours end on March 29, and Railinc may accept them for 30 days, through April 28.
test.each([
  ['04-29 23:59', 'overpaid unposted-transfer'],
  ['04-30 00:00', 'overpaid confirmed'],
])('paying for a switch that another road has not reported, with feeds to %s, is %s', (feed, expected) => {
  expect(standing(story([...toSwitchRoad, paid('PVRR', 144, 12_240)], { rows, feed }))).toEqual([expected]);
});

test('a posted switch ends the wait, unless a statement pays for more of it', () => {
  const posted = transfer(80, 'IHB PVRR', '03-24 10:00', 'L 03-26 10:00');
  const after = (hours) => standing(story([...toSwitchRoad, posted, paid('PVRR', hours, hours * 85)], { rows }));
  expect([after(140), after(150)]).toEqual([['underpaid confirmed'], ['overpaid unposted-transfer']]);
});

test('a load from a switch road may bring hours from before its receipt', () => {
  const doubts = (status) =>
    story([advice('03-24 10:00', 'IHB PVRR', status), advice('03-26 10:00', 'PVRR NS', status)], { rows })
      .hire('PVRR')[0]
      .doubts.map(({ kind }) => kind);
  expect([doubts('L'), doubts('E')]).toEqual([['unposted-transfer'], []]);
});
