import { expect, test } from 'vitest';
import { claim, delivery, EVENT, movement, receipt, rejection, waybill } from '../../support/reports.ts';
import { advice, at } from '../../support/story.ts';
import { tell } from '../replay/lcs/replayed.ts';

const inbound = advice('03-02 08:00', 'NS PVRR');
const report = delivery('03-06 10:00', 'PVRR CSXT');
const refusal = rejection(report, 'G04-11');
const LATER = { sent: '03-07 06:00', messageNumber: 2 };

function rejected(facts, options, road = 'PVRR') {
  return tell(facts, options)
    .findings(road)
    .filter(({ kind }) => kind === 'rejected-report');
}

test("a rejected delivery is the reporting road's alone, with the hours to the partner's time", () => {
  const facts = [inbound, report, refusal, advice('03-06 16:00', 'PVRR CSXT', 'L', 'R')];
  expect(rejected(facts)).toMatchObject([
    { counterparty: 'CSXT', direction: 'none', hours: 6, cents: 510, deadline: at('03-11 10:00') },
  ]);
  expect([rejected(facts, {}, 'CSXT'), rejected(facts, {}, 'GOEM')]).toEqual([[], []]);
});

test('a rejected receipt has its hours though it is the first that the ledger has of the car', () => {
  const early = receipt('03-02 04:00', 'NS PVRR');
  expect(rejected([early, rejection(early, 'G04-11'), { ...inbound, code: 'D' }])).toMatchObject([
    { hours: 4, cents: 340 },
  ]);
});

test('the remedy knows whether there is still time', () => {
  expect(rejected([report, refusal], { today: '03-11' })[0].remedy).toContain('send it again by 2026-03-11 10:00');
  expect(rejected([report, refusal], { today: '03-12' })[0].remedy).toContain('ran out on 2026-03-11 10:00');
});

test.each([
  ['a corrected report', delivery('03-06 10:00', 'PVRR CSXT', 'L', { ...LATER, splc: '380000' }), 0],
  ['an advice that needs our report', advice('03-06 10:00', 'PVRR CSXT'), 0],
  ["the partner's report", receipt('03-06 10:00', 'PVRR CSXT', 'L', LATER), 1],
  ['a second copy of the reply', refusal, 1],
])('what follows a rejection: %s', (_, fact, count) => {
  expect(rejected([inbound, report, refusal, fact])).toHaveLength(count);
});

test.each(['16', '17', '25', '09', '50', '89'])('exception %s leaves nothing to correct', (code) => {
  expect(rejected([inbound, report, rejection(report, `G04-${code}`)])).toEqual([]);
});

test('a delete that came too late is raised, though the interchange is official', () => {
  const deletion = delivery('03-06 10:00', 'PVRR CSXT', 'L', { action: 'delete', sent: '03-15 06:00' });
  const [finding] = rejected([
    inbound,
    report,
    deletion,
    rejection(deletion, 'G08-26'),
    advice('03-06 10:00', 'PVRR CSXT'),
  ]);
  expect(finding.remedy).toContain('cannot be deleted');
});

test("a movement is corrected by one at its time or place, not by the car's next", () => {
  const departure = movement('03-06 10:00', 'PVRR');
  const then = (time) =>
    rejected([
      departure,
      rejection(departure, 'G04-02'),
      movement(time, 'PVRR', EVENT.departure, 'L', { ...LATER, splc: '380000' }),
    ]);
  expect([then('03-06 10:00').length, then('03-06 22:00').length]).toEqual([0, 1]);
});

test('a rejected Rule 5 report has its hours, and 25 days', () => {
  const request = claim(80, 'PVRR NS', '03-02 08:00', 'L 03-04 08:00');
  expect(rejected([inbound, request, rejection(request, 'D05-42')])).toMatchObject([
    { counterparty: 'NS', hours: 48, cents: 4080, deadline: at('03-29 23:59') },
  ]);
});

test('a waybill is corrected only by a later message that stands', () => {
  const billed = (stcc, more) => waybill(stcc, '03-06 10:00', null, more);
  const original = billed('3742217', { sent: '03-06 11:00' });
  const reply = { ...refusal, subject: 'waybill', from: '', to: '' };
  const after = (...facts) => rejected([original, reply, ...facts]).length;
  expect([after(), after(billed('3742217')), after(billed('', LATER)), after(billed('3742217', LATER))]).toEqual([
    1, 1, 1, 0,
  ]);
});

test('an out-of-sequence notice is no refusal, unless another exception comes with it (§4.5.1)', () => {
  const notice = rejection(report, 'G02-05');
  expect(rejected([report, notice])).toEqual([]);
  expect(rejected([report, { ...notice, subject: 'rule5' }])).toEqual([]);
  expect(rejected([report, { ...notice, exceptions: ['G02-05', 'G04-11'] }])).toHaveLength(1);
});
