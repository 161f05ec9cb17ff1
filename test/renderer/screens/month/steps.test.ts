import { expect, test } from 'vitest';
import { nextStep, stepsOf } from '../../../../renderer/screens/month/steps.ts';

const DUE = { kind: 'month', cents: 14860, date: '2026-05-10', daysLeft: 20 };
const findings = (open, recoverCents = 0) => ({ states: { open }, routine: [], recoverCents });
// biome-ignore format: a month with nothing left to do but pay
const UNPAID = {
  month: '2026-03', blockers: [], sources: [], findings: findings(0), claimedCents: 0, draftReclaims: 0,
  payment: 'unpaid', runs: [], deadlines: [DUE], closing: null,
};
const POSTED = { payment: 'here', runs: [{ number: 2 }], deadlines: [], closing: { on: '2026-04-20' } };
const run = (month, unpaidParties) => ({ number: 2, month, unpaidParties });

test.each([
  ['the feeds stop short', { blockers: [{ kind: 'feeds-end' }], findings: findings(3) }, [], 'Import'],
  [
    'whole feeds await an advice',
    { blockers: [{ kind: 'feeds-end' }], sources: [{ kind: 'feeds', state: 'complete' }] },
    [],
    'Pay',
  ],
  ['findings are open', { findings: findings(3), draftReclaims: 1 }, [], 'Review'],
  ['a decided finding has changed', { blockers: [{ kind: 'changed', count: 1 }] }, [], 'Review'],
  ['a reclaim is a draft', { draftReclaims: 1 }, [], 'Reclaim'],
  [
    'only a rate and a claim are lacking',
    { sources: [{ state: 'incomplete' }], findings: findings(0, 500) },
    [],
    'Pay',
  ],
  ['the month was closed unpaid', { closing: POSTED.closing, findings: findings(3) }, [], 'Pay'],
  ['a payment is not recorded', POSTED, [run('2026-03', 1)], 'Pay'],
  ['statements paid the month', { payment: 'elsewhere', deadlines: [{ ...DUE, cents: null }] }, [], 'Close'],
  ['only another month has a payment to record', POSTED, [run('2026-02', 1), run('2026-03', 0)], undefined],
])('the next step when %s', (_, changes, runs, name) => {
  expect(nextStep(stepsOf({ ...UNPAID, ...changes }, runs))?.name).toBe(name);
});
