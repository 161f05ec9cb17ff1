import { expect, test } from 'vitest';
import { FIRST, overpaidMonth, SECOND, withShortcuts } from '../../support/review-month.ts';
import { ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

test('a dismissed finding stays in the list and leaves the totals', async () => {
  const month = await overpaidMonth();
  await month.decide('dismiss', [SECOND], 'Agreed by phone');
  const reply = await month.findings();
  expect(reply).toMatchObject({ count: 2, recoverCents: 2040, states: { open: 1, dismissed: 1 } });
  expect(reply.findings[1]).toMatchObject({ state: 'dismissed', note: 'Agreed by phone' });
  expect(await month.findings({ state: 'dismissed' })).toMatchObject({ count: 1, recoverCents: 850 });
});

test.each([
  ['dismiss', [FIRST], ' ', 'Give the reason'],
  ['note', [FIRST], '', 'The note is empty'],
  ['reopen', [FIRST], '', 'already open'],
  ['accept', [FIRST, 'PVRR/2026-03/overpaid/GOEM9/PVRR'], '', 'has no finding'],
  ['accept', [], '', 'No finding is selected'],
])('%s on %j is refused and changes nothing', async (action, ids, note, cause) => {
  const month = await overpaidMonth();
  await expect(month.decide(action, ids, note)).rejects.toThrow(cause);
  expect(await month.states()).toEqual(['open', 'open']);
});

test('undo takes back a whole bulk decision, latest first, and the history keeps it', async () => {
  const month = await overpaidMonth();
  await month.decide('accept', [FIRST]);
  const bulk = { ...ROAD_MONTH, selection: { kind: 'overpaid' }, action: 'dismiss', note: 'Too small' };
  expect(await month.call('decide', bulk)).toMatchObject({ count: 2 });
  await month.call('undoDecision', ROAD_MONTH);
  expect(await month.states()).toEqual(['accepted', 'open']);
  await month.call('undoDecision', ROAD_MONTH);
  expect(await month.states()).toEqual(['open', 'open']);
  await expect(month.call('undoDecision', ROAD_MONTH)).rejects.toThrow('no decision to undo');
  const { decisions } = await month.call('finding', { ...ROAD_MONTH, id: FIRST });
  expect(decisions).toMatchObject([
    { action: 'accept', undone: true },
    { action: 'dismiss', undone: true, note: 'Too small' },
  ]);
  expect((await month.call('log', { limit: 1 })).entries[0].action).toBe('decision undone');
});

test('decisions survive an import, a rebuild and a new day, and a changed amount is pointed out', async () => {
  const month = await overpaidMonth();
  await month.decide('accept', [FIRST, SECOND]);
  await month.decide('note', [FIRST], 'Asked GOEM');
  await month.adjust(1, -4, '-3.40');
  await month.call('rebuild', {});
  const later = withShortcuts(scratchLedger({ ledgerPath: month.ledgerPath, today: '2026-05-01' }));
  expect((await later.findings()).findings).toMatchObject([
    { id: FIRST, cents: 1700, state: 'accepted', note: 'Asked GOEM', changed: true },
    { id: SECOND, cents: 850, state: 'accepted', note: null, changed: false },
  ]);
  expect(await later.findings({ changedOnly: true })).toMatchObject({ count: 1, recoverCents: 1700 });
  await later.decide('accept', [FIRST]);
  expect((await later.findings()).findings[0].changed).toBe(false);
});

test('later data resolves a finding, whether or not it was decided, and removing that data brings it back', async () => {
  const month = await overpaidMonth();
  await month.decide('accept', [FIRST]);
  const first = await month.adjust(1, -24, '-20.40');
  const second = await month.adjust(2, -10, '-8.50');
  expect(await month.findings()).toMatchObject({ count: 0, recoverCents: 0, findings: [], states: { resolved: 2 } });
  expect(await month.call('finding', { ...ROAD_MONTH, id: SECOND })).toMatchObject({
    finding: { state: 'resolved', cents: 850 },
    resolvedOn: '2026-04-10',
  });
  await month.call('rebuild', {});
  expect(await month.states()).toEqual(['resolved', 'resolved']);
  expect(await month.call('verify', {})).toEqual({ ok: true, problems: [] });

  for (const { importId } of [first, second]) await month.call('removeImport', { id: importId });
  expect(await month.states()).toEqual(['accepted', 'open']);
});

test('removing the import behind a finding drops it, unless someone acted on it', async () => {
  const month = await overpaidMonth();
  await month.decide('note', [FIRST], 'Ask GOEM');
  await month.call('removeImport', { id: 1 });
  const { findings } = await month.findings({ state: 'all' });
  expect(findings).toMatchObject([{ id: FIRST, state: 'resolved', note: 'Ask GOEM' }]);
});
