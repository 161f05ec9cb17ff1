import { expect, test } from 'vitest';
import { isLive } from '../../../core/findings/status.ts';
import { findingStatusOf } from '../../../core/reclaims/finding-status.ts';

/** The decisions and reclaims were all made when the finding came to $10.00. */
function statusAt(cents, actions, statuses = [], isResolved = false) {
  const decisions = actions.map((action) => ({ action, note: '', cents: 1000 }));
  const reclaims = statuses.map((status, index) => {
    const paidCents = { paid: 1000, 'part-paid': 400, 'written-off': 400 }[status] ?? 0;
    const writtenOffCents = status === 'written-off' ? 600 : 0;
    const outstandingCents = 1000 - paidCents - writtenOffCents;
    const recovery = { paidCents, onStatementCents: 0, writtenOffCents, outstandingCents };
    return { number: index + 1, status, cents: 1000, recovery };
  });
  return findingStatusOf(cents, isResolved, { decisions, reclaims });
}

test.each([
  [[], [], 'open', true, null],
  [['accept', 'note'], [], 'accepted', true, null],
  [['accept', 'dismiss'], [], 'dismissed', false, null],
  [['dismiss', 'reopen'], [], 'open', true, null],
  [['accept'], ['withdrawn'], 'accepted', true, null],
  [[], ['part-paid'], 'claimed', true, 1],
  [[], ['written-off'], 'written-off', false, 1],
  [['accept'], ['withdrawn', 'paid'], 'recovered', false, 2],
  [['accept'], ['sent', 'paid', 'paid'], 'claimed', true, 3],
  [['accept', 'dismiss'], ['declined'], 'dismissed', false, 1],
])('with the decisions %j and reclaims %j, a finding is %s', (actions, statuses, state, isStillToMove, reclaim) => {
  const status = statusAt(1000, actions, statuses);
  expect(status).toMatchObject({ state, reclaim, note: null, changed: false });
  expect(isLive(status)).toBe(isStillToMove);
});

test('a finding that grows after its reclaim was paid has money to recover again', () => {
  expect([statusAt(1001, [], ['paid']), statusAt(999, [], ['paid'])]).toMatchObject([
    { state: 'claimed', changed: true },
    { state: 'recovered', changed: true },
  ]);
});

test('what was paid or written off is settled, up to the amount of the finding', () => {
  const settled = (cents, status) => statusAt(cents, [], [status]).settledCents;
  expect(['sent', 'part-paid', 'written-off'].map((status) => settled(1000, status))).toEqual([0, 400, 1000]);
  expect(settled(900, 'paid')).toBe(900);
});

test('a new amount is pointed out only if someone decided on the old one', () => {
  const changed = [['accept'], ['dismiss'], ['reopen'], []].map((actions) => statusAt(1200, actions).changed);
  expect(changed).toEqual([true, true, false, false]);
});

test('a finding that the records no longer raise is resolved, and keeps its reclaim', () => {
  expect(statusAt(0, ['accept'], ['sent'], true)).toEqual({
    state: 'resolved',
    note: null,
    inDraft: false,
    reclaim: 1,
    changed: false,
    settledCents: 0,
  });
});

test('the latest note outlasts a decision that has none', () => {
  const decisions = ['Asked NS', 'NS agrees', ''].map((note) => ({ action: 'accept', note, cents: 1000 }));
  expect(findingStatusOf(1000, false, { decisions, reclaims: [] }).note).toBe('NS agrees');
});
