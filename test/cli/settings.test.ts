import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseAssignments } from '../../service/settings/assignments.ts';
import { commandIn } from '../support/command.ts';
import { DELIVERY, message, RECEIPT } from '../support/scratch.ts';

test('settings can be set before the first import, are logged, and change results already computed', () => {
  const groups = [RECEIPT, DELIVERY].map((group) => group.replace('GOEM', 'ABCX'));
  const { run, json } = commandIn({ 'feed.txt': message('TRAIN62', 1, groups) });
  const { settings } = json('settings', '--set', 'homeRoad=false', '--set', 'road=pvrr');
  expect(settings).toMatchObject({ road: 'PVRR', homeRoad: false, subscription: 'all' });
  run('import', 'feed.txt');
  const hours = () => json('payables', '--road', 'PVRR', '--month', '2026-03').totalHours;
  expect(hours()).toBe(0);
  expect(run('settings', '--set', 'ttxMarks=AB*').stdout).toMatch(/ttxMarks +TTX marks +AB\* \(default: TT\*,/);
  expect(hours()).toBe(100);
  expect(json('log').entries.map(({ detail }) => detail)).toContain('HOME ROAD option: from Yes to No.');
});

test('a refused setting creates no ledger', () => {
  const { run, folder } = commandIn({});
  const { status, stderr } = run('settings', '--set', 'silentDays=30', '--set', 'subscription=some');
  expect([status, stderr]).toEqual([2, 'carhire: subscription=some: Give all or changes. Nothing was changed.\n']);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['Subscription=CHANGES', { subscription: 'changes' }],
  ['homeRoad=no', { homeRoad: false }],
  ['everyMessage = true', { everyMessage: true }],
  ['claimThresholdCents=5000', { claimThresholdCents: 5000 }],
  ['reclaimWithinDays=', { reclaimWithinDays: null }],
  ['classOneRoads=up,ns', { classOneRoads: ['UP', 'NS'] }],
])('%s is read', (assignment, changes) => {
  expect(parseAssignments([assignment])).toEqual(changes);
});

test.each([
  ['subscription', 'Write NAME=VALUE'],
  ['color=red', 'There is no such setting'],
  ['homeRoad=', 'Give true or false'],
  ['silentDays=1e2', 'whole number'],
  ['claimThresholdCents=25.00', 'whole cents'],
  ['road=', 'not a road mark'],
])('%s is refused', (assignment, cause) => {
  expect(() => parseAssignments([assignment])).toThrow(cause);
});
