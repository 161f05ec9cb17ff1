import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../../db/migrations/index.ts';
import { SECOND } from '../../support/review-month.ts';
import { ROAD_MONTH, ROOT, scratchLedger } from '../../support/scratch.ts';
import { contentsOf, copyOfFixture, FIXTURES, SOUND } from './ledgers.ts';

const names = readdirSync(FIXTURES).filter((name) => name.endsWith('.carhire'));

test('the present format has a fixture, which "node scripts/fixture.ts" writes once', () => {
  expect(names).toContain(`format-${MIGRATIONS.length}.carhire`);
  const before = contentsOf(FIXTURES);
  const again = spawnSync(process.execPath, [join(ROOT, 'scripts', 'fixture.ts')], { encoding: 'utf8' });
  expect(again).toMatchObject({ status: 1, stderr: expect.stringContaining('never replaced') });
  expect(contentsOf(FIXTURES)).toEqual(before);
});

test.each(names)('%s opens with all that was put in it', async (name) => {
  expect(readFileSync(join(FIXTURES, name), 'latin1')).not.toContain('carhire-fixture-');
  const { call } = scratchLedger({ ledgerPath: copyOfFixture(name).path });
  expect(await call('verify', {})).toEqual(SOUND);

  // Three cars of 100 hours at $0.85 were closed. A fourth, of 24 hours, came late.
  const adjustment = { count: 1, hours: 24, cents: 2040 };
  expect(await call('payables', ROAD_MONTH)).toMatchObject({
    totalHours: 300,
    totalCents: 25_500,
    closed: { adjustment },
  });
  expect((await call('summary', ROAD_MONTH)).closing).toMatchObject({
    on: '2026-04-10',
    user: 'clerk',
    signatures: [{ name: 'Audit', user: 'clerk' }],
  });

  // They were paid for 24, 10 and 4 hours too many.
  expect((await call('findings', { ...ROAD_MONTH, kind: 'overpaid' })).findings).toMatchObject([
    { car: 'GOEM 1', cents: 2040, state: 'claimed', reclaim: 1 },
    { car: 'GOEM 2', cents: 850, state: 'accepted' },
    { car: 'GOEM 3', cents: 340, state: 'dismissed', note: 'Too small' },
  ]);
  expect((await call('finding', { ...ROAD_MONTH, id: SECOND })).decisions).toMatchObject([
    { action: 'dismiss', note: 'Wrong car', user: 'clerk', undone: true },
    { action: 'accept', undone: false },
  ]);
  expect(await call('reclaim', { number: 1 })).toMatchObject({
    counterparty: 'GOEM',
    status: 'sent',
    sentOn: '2026-04-09',
    items: [{ car: 'GOEM 1', hours: 24, cents: 2040, since: 'same' }],
  });

  expect(await call('advanceReclaim', { number: 1, status: 'paid' })).toMatchObject({ paidCents: 2040 });
  expect(await call('verify', {})).toEqual(SOUND);
});

test.each(names.filter((name) => Number(/\d+/.exec(name)) >= 4))('%s keeps its written file', async (name) => {
  const { call, folder } = scratchLedger({ ledgerPath: copyOfFixture(name).path });
  const { path } = await call('saveWrittenFile', { number: 1, path: join(folder, 'again.txt') });
  expect(readFileSync(path, 'latin1')).toMatch(/^#PVRR {4}0008TRAIN10.*\+GOEM000005L.*\+GOEM000005E.*EOM\xe6\r\n$/s);
});

test.each(names.filter((name) => Number(/\d+/.exec(name)) >= 6))('%s keeps its runs', async (name) => {
  const { call } = scratchLedger({ ledgerPath: copyOfFixture(name).path });
  // CSXT had each of three cars for 610 hours, and held the line of one.
  const payment = { on: '2026-04-10', reference: 'Check 1042' };
  expect((await call('runs', { road: 'CSXT' })).runs.slice(0, 2)).toMatchObject([
    { number: 1, void: true, voidReason: 'Wrong day' },
    { number: 2, void: false, totalCents: 103_700, parties: [{ party: 'GOEM', payment }] },
  ]);
  expect((await call('draftRun', { ...ROAD_MONTH, road: 'CSXT' })).held).toMatchObject([
    { car: 'GOEM 1', cents: 51_850 },
  ]);
  expect((await call('draftRun', ROAD_MONTH)).lines).toMatchObject([
    { type: 'reclaim', car: 'GOEM 1', cents: -2040 },
    { type: 'adjustment', car: 'GOEM 2', cents: -850 },
  ]);
});

test.each(names.filter((name) => Number(/\d+/.exec(name)) >= 7))('%s keeps its answers', async (name) => {
  const { call } = scratchLedger({ ledgerPath: copyOfFixture(name).path });
  expect((await call('claims', { road: 'CSXT' })).claims).toMatchObject([
    { reference: 'C-1', answer: { number: 2, agreedHours: 5, agreedCents: 425, toPayCents: 0, run: 3 } },
  ]);
  expect((await call('run', { number: 3, type: 'claim' })).lines).toMatchObject([
    { type: 'claim', cents: 425, claimReference: 'C-1' },
  ]);
  expect((await call('draftRun', { ...ROAD_MONTH, road: 'CSXT' })).lines).toEqual([]);
});
