import { expect, test } from 'vitest';
import { advice, paid, story, transfer } from '../../support/story.ts';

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
