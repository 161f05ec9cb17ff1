import { expect, test } from 'vitest';
import { delivery, FIRST, overpaidMonth, receipt, SECOND } from '../../support/review-month.ts';
import { message, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

async function drafted(options) {
  const month = await overpaidMonth(options);
  await month.gather([FIRST, SECOND]);
  return month;
}

test('findings are gathered into one numbered draft for their counterparty, with their evidence', async () => {
  const month = await drafted();
  const reclaim = await month.call('reclaim', { number: 1 });
  expect(reclaim).toMatchObject({ title: 'Reclaim 1', counterparty: 'GOEM', status: 'draft', hours: 34, cents: 2890 });
  expect(reclaim.items.map(({ car, cents }) => [car, cents])).toEqual([
    ['GOEM 1', 2040],
    ['GOEM 2', 850],
  ]);
  expect(reclaim.items[0].evidence).toContainEqual(
    expect.objectContaining({ file: 'paid.csv', line: 2, sha256: expect.stringMatching(/^[0-9a-f]{64}$/) }),
  );
  expect(await month.states()).toEqual(['claimed', 'claimed']);
});

test('what is claimed cannot be claimed again until its reclaim is withdrawn', async () => {
  const month = await drafted();
  await expect(month.gather([FIRST])).rejects.toThrow('already claimed, in reclaim 1');
  await month.advance('sent');
  await month.advance('declined');
  await expect(month.gather([FIRST])).rejects.toThrow('already claimed, in reclaim 1');
  await month.advance('withdrawn');
  expect((await month.gather([FIRST])).reclaims).toMatchObject([{ number: 2, cents: 2040 }]);
  await expect(month.call('undoReclaimStep', { number: 1 })).rejects.toThrow('released its hours');
});

test('when a claimed finding grows, only the growth can be claimed', async () => {
  const month = await drafted();
  await month.advance('sent');
  await month.adjust(2, 6, '5.10');
  expect((await month.gather([SECOND])).reclaims).toMatchObject([{ number: 2, hours: 6, cents: 510 }]);
});

test('a dismissed finding is passed over, and a finding in a live reclaim cannot be dismissed', async () => {
  const month = await overpaidMonth();
  await month.decide('dismiss', [SECOND], 'Too small');
  expect(await month.gather([FIRST, SECOND])).toMatchObject({
    count: 1,
    skipped: [{ id: SECOND, why: 'It is dismissed.' }],
  });
  await expect(month.decide('dismiss', [FIRST], 'No')).rejects.toThrow('It is in reclaim 1');
});

test('a draft that later data has overtaken is not sent until it is updated', async () => {
  const month = await drafted();
  await month.adjust(1, -4, '-3.40');
  await month.adjust(2, -10, '-8.50');
  expect((await month.call('reclaim', { number: 1 })).items).toMatchObject([
    { since: 'changed', currentCents: 1700 },
    { since: 'resolved' },
  ]);
  await expect(month.advance('sent')).rejects.toThrow('Update the draft');
  expect(await month.call('updateDraft', { number: 1 })).toMatchObject({ itemCount: 1, cents: 1700 });
  await month.advance('sent');
  await expect(month.call('updateDraft', { number: 1, remove: [FIRST] })).rejects.toThrow('Only a draft');
});

test('a finding taken out of a draft is open again', async () => {
  const month = await drafted();
  expect(await month.call('updateDraft', { number: 1, remove: [FIRST] })).toMatchObject({ cents: 850 });
  expect(await month.states()).toEqual(['open', 'claimed']);
});

test('payments add up, and a reclaim paid in full is no longer recoverable', async () => {
  const month = await drafted();
  await month.advance('sent', { on: '2026-04-08' });
  expect(await month.advance('part-paid', { cents: 1000 })).toMatchObject({ paidCents: 1000, outstandingCents: 1890 });
  expect(await month.advance('paid')).toMatchObject({ paidCents: 2890, outstandingCents: 0, ageDays: null });
  expect(await month.findings()).toMatchObject({ recoverCents: 0, states: { recovered: 2 } });
  expect(await month.call('undoReclaimStep', { number: 1 })).toMatchObject({ status: 'part-paid', paidCents: 1000 });
  expect(await month.states()).toEqual(['claimed', 'claimed']);
});

test.each([
  ['paid', { cents: 2889 }, '$28.90 is outstanding'],
  ['part-paid', { cents: 2890 }, 'less than the $28.90'],
  ['part-paid', {}, 'more than $0.00'],
  ['declined', { on: '2026-04-07' }, 'marked sent on 2026-04-08'],
  ['declined', { on: '2026-04-11' }, 'has not come yet'],
  ['draft', {}, 'cannot be marked draft'],
])('a sent reclaim is not marked %s with %j', async (status, more, cause) => {
  const month = await drafted();
  await month.advance('sent', { on: '2026-04-08' });
  await expect(month.advance(status, more)).rejects.toThrow(cause);
});

test.each([
  ['2026-06-07', 60, false, 1],
  ['2026-06-08', 61, true, 2],
])('on %s a reclaim sent on April 8 is %i days old', async (today, ageDays, overdue, bucket) => {
  const month = await drafted();
  await month.advance('sent', { on: '2026-04-08' });
  const later = scratchLedger({ ledgerPath: month.ledgerPath, today });
  const { reclaims, ageing } = await later.call('reclaims', { road: 'PVRR' });
  expect(reclaims).toMatchObject([{ ageDays, overdue, answerDue: '2026-06-07' }]);
  expect(ageing.findIndex(({ cents }) => cents === 2890)).toBe(bucket);
  expect((await later.call('summary', ROAD_MONTH)).deadlines[0]).toMatchObject({
    kind: 'answer',
    daysLeft: 60 - ageDays,
  });
});

test('a draft of free time is offered for free time only, and another draft for the rest', async () => {
  const ledger = await overpaidMonth();
  // GOEM both owns the cars and delivers them, so all the findings are against one road.
  await ledger.importFiles({
    'more.txt': message('TRAIN62', 2, [receipt(9).replace('NS  ', 'GOEM'), delivery(9)]),
    'agreements.csv': 'road,counterparty,free_hours\nPVRR,GOEM,48',
  });
  const offered = async (kind) =>
    (await ledger.call('draftsFor', { road: 'PVRR', month: '2026-03', selection: { kind } })).drafts.map(
      ({ number }) => number,
    );
  await ledger.gather(undefined, { selection: { kind: 'agreement-unclaimed' } });
  expect(await offered('overpaid')).toEqual([]);
  await ledger.gather([FIRST]);
  expect([await offered('agreement-unclaimed'), await offered('overpaid')]).toEqual([[1], [2]]);
});
