import { truncateSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FIRST, overpaidMonth, SECOND } from '../../support/review-month.ts';
import { ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { alter, contentsOf, damage, firstFormatLedger, run, SOUND, withLedger, workedLedger } from './ledgers.ts';

const LAST_ENTRY = 'DELETE FROM log WHERE id = (SELECT max(id) FROM log)';
const OTHER_RATES = deflateRawSync('mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.95,0.95\n').toString('hex');
const OF_RATES = "WHERE source = (SELECT id FROM source WHERE name = 'rates.csv')";
const RESULTS = 'stored results for PVRR, 2026-03';
const raiseTotals = (which) => `UPDATE derived_total SET json = replace(json, '"cents":', '"cents":1') WHERE ${which}`;

const verify = (path, options) => withLedger(path, ({ call }) => call('verify', {}), options);
const failure = (problem) => ({ ok: false, problems: expect.arrayContaining([expect.stringContaining(problem)]) });

test.each([
  ['copy of rates.csv', `UPDATE source_chunk SET deflated = x'${OTHER_RATES}' ${OF_RATES}`],
  ['copy of rates.csv', `UPDATE source_chunk SET deflated = x'ffff' ${OF_RATES}`],
  ['copy of rates.csv', `DELETE FROM source_chunk ${OF_RATES}`],
  ['no longer there', "DELETE FROM source WHERE name = 'late.txt'"],
  ['Entry 2 of the audit log', "UPDATE log SET user = 'other' WHERE id = 2"],
  ['Entry 3 of the audit log', 'DELETE FROM log WHERE id = 2'],
  ['end of the audit log', LAST_ENTRY],
  ['end of the audit log', `${LAST_ENTRY}; DELETE FROM setting WHERE name = 'logHead'`],
  ['end of the audit log', "DELETE FROM log; DELETE FROM setting WHERE name = 'logHead'"],
  ['stored records', 'UPDATE derived_facts SET facts = (SELECT facts FROM derived_facts ORDER BY car DESC)'],
  ['stored records', "UPDATE derived_facts SET facts = x'ffffff'; UPDATE derived_road_month SET today = today + 9999"],
  ['stored records', 'DELETE FROM derived_facts WHERE id = 1'],
  ['stored records', "UPDATE derived_row SET json = replace(json, '850000', '950000')"],
  [RESULTS, 'UPDATE derived_hire SET cents = cents + 1'],
  [RESULTS, "UPDATE derived_column SET numbers = zeroblob(length(numbers)) WHERE name = 'cents'"],
  [RESULTS, "UPDATE derived_finding SET state = 'open'"],
  [RESULTS, raiseTotals("subject = 'hire' AND key LIKE '%party%'")],
  [RESULTS, raiseTotals("subject = 'hire' AND key NOT LIKE '%party%'")],
  [RESULTS, raiseTotals("subject = 'findings'")],
  ['closed 2026-03', 'UPDATE closing_line SET cents = 1'],
  ['record of closings', 'UPDATE closing_line SET timeCents = 1'],
  ['record of closings', "UPDATE closing_step SET name = 'Other' WHERE action = 'signed'"],
  ['record of decisions', "UPDATE decision SET note = 'Other' WHERE id = 1"],
  ['record of decisions', "DELETE FROM decision WHERE action = 'undo'"],
  ['record of reclaims', 'UPDATE reclaim_item SET cents = cents * 2'],
  ['record of reclaims', "UPDATE reclaim_step SET day = day - 1440 WHERE status = 'sent'"],
])('verify names the %s, and changes nothing, after: %s', async (problem, sql) => {
  const { folder, path } = await workedLedger();
  alter(path, sql);
  const before = contentsOf(folder);
  expect(await verify(path)).toEqual(failure(problem));
  expect(contentsOf(folder)).toEqual(before);
});

test.each(['source_chunk', 'reclaim_item_by_car', 'setting'])('verify finds a damaged page of %s', async (name) => {
  const { path } = await workedLedger();
  damage(path, name);
  for (const readOnly of [false, true]) expect(await verify(path, { readOnly })).toEqual(failure('damaged'));
});

test('the command exits 0 for a sound ledger and 1 for a damaged one', async () => {
  const { folder, path } = await workedLedger();
  expect(await run(folder, ['verify'])).toMatchObject({ status: 0, stdout: 'The ledger is sound.\n' });
  truncateSync(path, 8192);
  const { status, stdout } = await run(folder, ['verify', '--json']);
  expect([status, JSON.parse(stdout)]).toEqual([1, failure('damaged')]);
});

test('later work does not cover up an alteration', async () => {
  const { path } = await workedLedger();
  alter(path, `${LAST_ENTRY}; UPDATE decision SET note = 'Other'`);
  const { call } = scratchLedger({ ledgerPath: path });
  await call('decide', { ...ROAD_MONTH, selection: { ids: [SECOND] }, action: 'note', note: 'Asked GOEM' });
  await call('rebuild', {});
  expect((await call('verify', {})).problems).toEqual([
    expect.stringContaining('audit log'),
    expect.stringContaining('record of decisions'),
  ]);
});

test('a rebuild mends altered results', async () => {
  const { path } = await workedLedger();
  alter(path, `UPDATE derived_hire SET cents = 1; ${raiseTotals('true')}`);
  await withLedger(path, ({ call }) => call('rebuild', {}));
  expect(await verify(path)).toEqual(SOUND);
});

test('no ordinary work, looked at in any way, fails the check', async () => {
  const month = await overpaidMonth();
  for (const step of [
    () => month.decide('accept', [FIRST]),
    () => month.gather([FIRST, SECOND]),
    () => month.call('updateDraft', { number: 1, remove: [SECOND] }),
    () => month.advance('sent'),
    () => month.call('closeMonth', { ...ROAD_MONTH, reason: 'Quarter end' }),
    () => month.adjust(2, -10, '-8.50'),
    () => month.call('reopenMonth', { ...ROAD_MONTH, reason: 'Late line' }),
    () => month.call('removeImport', { id: 2 }),
  ]) {
    await step();
    await month.call('summary', ROAD_MONTH);
    await month.findings({ state: 'all', direction: 'recover', search: 'GO' });
    await month.call('payables', { ...ROAD_MONTH, differingOnly: true });
    await month.call('trends', ROAD_MONTH);
    expect(await month.call('verify', {})).toEqual(SOUND);
  }
});

test('a ledger of an older format is checked without being upgraded', async () => {
  const { folder, path } = await firstFormatLedger();
  const before = contentsOf(folder);
  expect(await verify(path)).toEqual(SOUND);
  expect(contentsOf(folder)).toEqual(before);
});
