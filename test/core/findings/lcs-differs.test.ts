// Which of two differing interchanges is given the hours. An hour costs $0.85.
import { expect, test } from 'vitest';
import { reported } from '../../support/reports.ts';
import { advice, story } from '../../support/story.ts';
import { brief } from './brief.ts';

const LAST_LINE_OF_FIRST = 4;

/** The road's findings, by the interchange that they cite. A second advice of null is missing. */
function shares(road, [firstReport, firstAdvice], [secondReport, secondAdvice]) {
  const findings = story([
    advice('03-02 08:00', 'NS PVRR'),
    ...reported(firstReport, 'PVRR CSXT'),
    advice(firstAdvice, 'PVRR CSXT'),
    ...reported(secondReport, 'CSXT UP'),
    ...(secondAdvice ? [advice(secondAdvice, 'CSXT UP')] : []),
  ])
    .findings(road)
    .filter(({ kind }) => kind === 'lcs-differs');
  const isFirst = ({ evidence }) => evidence.every(({ line }) => line <= LAST_LINE_OF_FIRST);
  return { first: brief(findings.filter(isFirst)), second: brief(findings.filter((one) => !isFirst(one))) };
}

const DAY_LATE = ['03-06 10:00', '03-07 10:00'];

test.each([
  ['late', '03-10 20:00', 'lcs-differs recover UP 10 850'],
  ['early', '03-10 00:00', 'lcs-differs owe UP 10 850'],
])('a second advice that is ten hours %s has those hours', (_, time, second) => {
  expect(shares('CSXT', DAY_LATE, ['03-10 10:00', time])).toEqual({
    first: ['lcs-differs owe PVRR 24 2040'],
    second: [second],
  });
});

test('where two differences overlap, the first has the hours up to its advice', () => {
  // UP had the car from the 7th. It is charged to PVRR until the 8th, then to CSXT for 30 hours.
  expect(shares('UP', ['03-06 10:00', '03-08 10:00'], ['03-07 10:00', '03-09 16:00'])).toEqual({
    first: ['lcs-differs owe PVRR 24 2040'],
    second: ['lcs-differs owe CSXT 30 2550'],
  });
});

test('an interchange with no advice has the rest of the month, and only those hours are unconfirmed', () => {
  // From 10:00 on the 10th, March has 21 days and 14 hours left.
  expect(shares('CSXT', DAY_LATE, ['03-10 10:00', null])).toEqual({
    first: ['lcs-differs owe PVRR 24 2040'],
    second: ['lcs-differs recover UP 518 44030 unconfirmed'],
  });
});
