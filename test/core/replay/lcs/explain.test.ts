import { expect, test } from 'vitest';
import { explainReplayedInterchange } from '../../../../core/replay/lcs/explain.ts';
import { eventViews } from '../../../../service/cars/events.ts';
import { delivery, movement, receipt } from '../../../support/reports.ts';
import { tell } from './replayed.ts';

const told = tell([
  delivery('03-02 08:00', 'NS PVRR'),
  receipt('03-02 20:00', 'NS PVRR'),
  movement('03-04 08:00', 'UP'),
  movement('04-01 00:00', 'PVRR'),
]);

test('a replayed interchange names both reports, their lines and the rule', () => {
  const [move] = told.replay().lcsChain;
  expect(move.evidence.map(({ line }) => line)).toEqual([1, 2]);
  expect(explainReplayedInterchange(move)).toBe(
    'NS to PVRR at SPLC 471974, loaded, code B. ' +
      "It comes from NS's delivery to PVRR on 2026-03-02 08:00 and PVRR's receipt from NS on 2026-03-02 20:00. " +
      'The reports are more than four hours apart, so the time is set halfway between them (§6.3.2).',
  );
});

test("a month's events are each listed once, with the reason for any that is set aside", () => {
  const events = eventViews(told.history, told.replay(), told.span, (lines) => lines.map(({ line }) => line));
  expect(events).toMatchObject([
    { at: '2026-03-02T08:00', road: 'NS', setAside: null, evidence: [1] },
    { at: '2026-03-02T20:00', road: 'PVRR', setAside: null, evidence: [2] },
    { title: "UP's departure", setAside: 'illogical', why: expect.stringContaining('another road'), evidence: [3] },
  ]);
});
