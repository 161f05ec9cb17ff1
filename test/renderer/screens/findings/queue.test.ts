import { expect, test } from 'vitest';
import { ACTIONS, whyNot } from '../../../../renderer/screens/findings/actions.ts';
import { countIn, filtersIn } from '../../../../renderer/screens/findings/queue-filters.ts';

test('an address gives the filters, and what it cannot mean is ignored', () => {
  expect(filtersIn({ state: 'x', kind: 'x', family: 'x', deadline: '2026-02-30' })).toEqual({ state: 'open' });
  expect(filtersIn({ state: 'live', family: 'lcs', party: ' ns', deadline: '2026-06-09' })).toEqual({
    state: 'live',
    family: 'lcs',
    counterparty: 'NS',
    deadline: '2026-06-09',
  });
  expect(filtersIn({ state: 'all', changed: '1' })).toEqual({ state: 'all', changedOnly: true });
  expect(filtersIn({ only: 'an id', kind: 'overpaid' })).toEqual({ state: 'all', ids: ['an id'] });
});

test('live is open, accepted and claimed', () => {
  const counts = { open: 1, accepted: 2, claimed: 4, recovered: 8, dismissed: 16, resolved: 32, 'written-off': 64 };
  expect([countIn('live', counts), countIn('all', counts), countIn('dismissed', counts)]).toEqual([7, 127, 16]);
});

test.each([
  [{ state: 'open' }, 'accept dismiss note reclaim'],
  [{ state: 'open', direction: 'owe' }, 'accept dismiss note'],
  [{ state: 'open', cents: null }, 'accept dismiss note'],
  [{ state: 'accepted' }, 'dismiss reopen note reclaim'],
  [{ state: 'accepted', changed: true }, 'accept dismiss reopen note reclaim'],
  [{ state: 'dismissed' }, 'accept reopen note'],
  [{ state: 'claimed', changed: true }, 'dismiss note reclaim'],
  [{ state: 'resolved' }, 'note'],
  [{ state: 'written-off' }, 'note'],
])('a finding of %j offers: %s', (status, offered) => {
  const finding = { kind: 'overpaid', direction: 'recover', counterparty: 'NS', cents: 100, changed: false, ...status };
  const names = ACTIONS.filter((action) => whyNot(action, finding) === null).map(({ name }) => name);
  expect(names.join(' ')).toBe(offered);
});
