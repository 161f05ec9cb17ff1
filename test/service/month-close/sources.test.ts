// GOEM 1234 comes from NS on March 2 at 10:40 and goes to CSXT on March 6 at 14:05: 100 hours at $0.85.
// Left on line, it has 710 hours to the month's end, which is $603.50.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { commandIn } from '../../support/command.ts';
import { ownReports } from '../../support/own-reports.ts';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

const WHOLE = message('TRAIN62', 1, [RECEIPT, DELIVERY]);
/** It shows how far the feeds reach, and is about another month. */
const APRIL = message('TRAIN62', 1, [RECEIPT.replace('1234', '9999').replace('2603', '2604')]);
const MILE_RATES = 'mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate\nGOEM,0.85,0.85,0.05,0.05\n';

async function ledgerWith(files, changes = {}) {
  const ledger = scratchLedger({ today: '2026-05-08' });
  await ledger.call('saveSettings', { changes });
  await ledger.importFiles({ 'rates.csv': RATES, ...files });
  const summary = () => ledger.call('summary', ROAD_MONTH);
  return {
    ...ledger,
    summary,
    blockers: async () => (await summary()).blockers.map(({ kind }) => kind).filter((kind) => kind !== 'open'),
    source: async (kind) => (await summary()).sources.find((source) => source.kind === kind),
    async csv(report) {
      const path = join(ledger.folder, `${report}.csv`);
      await ledger.call('export', { ...ROAD_MONTH, report, path });
      return parse(readFileSync(path), { columns: true, bom: true });
    },
  };
}

test('whole feeds and rates leave no blocker, and say what is not checked', async () => {
  const { blockers, sources, notices, doubts } = await (await ledgerWith({ 'feed.txt': WHOLE })).summary();
  expect([blockers, notices, doubts]).toEqual([[], [], []]);
  expect(sources).toMatchObject([
    { kind: 'feeds', state: 'complete', through: '2026-04-08T06:00', missing: null },
    { kind: 'reports', state: 'unchecked', through: null },
    { kind: 'rates', state: 'complete', reach: '1 of 1 line priced' },
    { kind: 'miles', state: 'not-needed' },
    { kind: 'paid', state: 'unchecked' },
    { kind: 'received', state: 'not-needed' },
  ]);
});

test.each([
  ['are absent', {}],
  [
    'end before the month',
    { 'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY], '2602200600').replaceAll('-2603', '-2602') },
  ],
  ['begin after it', { 'feed.txt': APRIL.replace('2604080600', '2604200600') }],
  ['stop inside it with no car on line', { 'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY], '2603120600') }],
  ['stop on April 3 with a car on line', { 'feed.txt': message('TRAIN62', 1, [RECEIPT], '2604030600') }],
])('feeds that %s block the closing', async (_, files) => {
  const ledger = await ledgerWith(files);
  expect(await ledger.blockers()).toEqual(['feeds-end']);
  expect(await ledger.source('feeds')).toMatchObject({ state: 'incomplete', missing: 'Needed to 2026-04-06.' });
});

test('unconfirmed hire is the same figure in the summary, the blocker, the export and the closing', async () => {
  const ledger = await ledgerWith({ 'feed.txt': message('TRAIN62', 1, [RECEIPT], '2603120600') });
  const { payables, doubts, blockers } = await ledger.summary();
  const [row] = await ledger.csv('payables');
  expect(row.amount).toBe('603.50');
  expect(payables.unconfirmedCents).toBe(Number(row.unconfirmed_hours) * 85);
  expect(payables.unconfirmedCents).toBeGreaterThan(0);
  expect(row.unconfirmed_amount).toBe((payables.unconfirmedCents / 100).toFixed(2));
  expect(row.unconfirmed_reason).toContain('feeds');
  expect(doubts).toMatchObject([{ kind: 'feeds-end', cars: 1, cents: payables.unconfirmedCents }]);
  expect(blockers[0].message).toContain(`$${row.unconfirmed_amount}`);

  await ledger.call('closeMonth', { ...ROAD_MONTH, reason: 'Quarter end' });
  await ledger.importFiles({ 'rest.txt': message('TRAIN62', 2, [DELIVERY]) });
  expect(await ledger.summary()).toMatchObject({
    payables: { unconfirmedCents: payables.unconfirmedCents },
    doubts: [],
  });
  expect((await ledger.csv('payables'))[0].unconfirmed_reason).toBe(row.unconfirmed_reason);
});

test.each([
  ['an unreadable record', WHOLE.replace('2603061405', '2613061405')],
  ['a cut end', WHOLE.slice(0, WHOLE.indexOf('*0002'))],
])('a message with %s blocks the closing until a whole copy follows', async (_, damaged) => {
  const ledger = await ledgerWith({ 'damaged.txt': damaged });
  expect(await ledger.blockers()).toEqual(['rejected']);
  expect((await ledger.source('feeds')).missing).toBe('1 message damaged.');
  await ledger.importFiles({ 'whole.txt': WHOLE });
  expect(await ledger.blockers()).toEqual([]);
  expect((await ledger.source('feeds')).state).toBe('complete');
});

test('a rejected row of a table still blocks the closing', async () => {
  const paid = 'car,payer,month,hours,amount\nGOEM 1234,PVRR,2026-03,100,85.00\nGOEM 7,PVRR,2026-03,many,1.00\n';
  expect(await (await ledgerWith({ 'feed.txt': WHOLE, 'paid.csv': paid })).blockers()).toEqual(['rejected']);
});

test('mileage is unknown until the month has miles', async () => {
  const ledger = await ledgerWith({ 'feed.txt': WHOLE, 'rates.csv': MILE_RATES });
  expect(await ledger.blockers()).toEqual(['no-mileage']);
  expect(await ledger.csv('payables')).toMatchObject([{ loaded_miles: '', mileage_amount: '', note: 'Miles unknown' }]);
  await ledger.importFiles({ 'miles.csv': 'car,road,month,loaded_miles,empty_miles\nGOEM 1234,PVRR,2026-03,120,0\n' });
  expect(await ledger.blockers()).toEqual([]);
  expect(await ledger.source('miles')).toMatchObject({ state: 'complete', reach: '120 miles' });
  expect(await ledger.csv('payables')).toMatchObject([{ loaded_miles: '120', mileage_amount: '6.00', note: '' }]);
});

test('a car that earns only mileage has no amount while its miles are unknown', async () => {
  const ledger = await ledgerWith({ 'feed.txt': WHOLE, 'rates.csv': MILE_RATES.replaceAll('0.85', '0') });
  expect(await ledger.csv('payables')).toMatchObject([{ hours: '100', amount: '', note: 'Miles unknown' }]);
});

test('a printed total does not give unknown mileage as $0.00', async () => {
  const feed = message(
    'TRAIN62',
    1,
    [RECEIPT, DELIVERY].flatMap((group) => [group, group.replace('GOEM', 'ABCD')]),
  );
  const ledger = await ledgerWith({ 'feed.txt': feed, 'rates.csv': `${MILE_RATES}ABCD,1,1,0,0\n` });
  const path = join(ledger.folder, 'payables.xlsx');
  await ledger.call('export', { ...ROAD_MONTH, report: 'payables', path });
  const [header, ...rows] = await readSheet(path);
  const total = rows.find(([label]) => label === 'Total');
  expect(['mileage_amount', 'amount'].map((name) => total[header.indexOf(name)])).toEqual([null, 185]);
});

test('a damaged message of the road’s own is not laid to Railinc’s feeds', async () => {
  const ledger = await ledgerWith({ 'feed.txt': WHOLE, 'ours.txt': ownReports('GOEM').split('*0002')[0] });
  expect((await ledger.source('feeds')).missing).toBeNull();
  expect((await ledger.source('reports')).missing).toBe('1 message damaged.');
});

test.each([
  ['GOEM', APRIL, {}, [{ subscription: 'changes' }]],
  ['GOEM', WHOLE, { subscription: 'changes' }, [{ subscription: 'all' }]],
  ['GOEM', WHOLE, {}, []],
  ['PVRR', APRIL, {}, [{ homeRoad: false }]],
  ['PVRR', WHOLE.replaceAll('GOEM', 'PVRR'), { homeRoad: false }, [{ homeRoad: true }]],
  ['PVRR', APRIL, { subscription: 'changes' }, []],
])('reports of a %s car are compared with the options set (%#)', async (mark, feed, settings, offered) => {
  const ledger = await ledgerWith(
    { 'feed.txt': feed, 'ours.txt': ownReports(mark), 'rates.csv': RATES.replace('GOEM', mark) },
    settings,
  );
  const { notices } = await ledger.summary();
  expect(notices.map(({ changes }) => changes)).toEqual(offered);
  for (const { changes } of notices) await ledger.call('saveSettings', { changes });
  expect((await ledger.summary()).notices).toEqual([]);
  expect(await ledger.blockers()).toEqual([]);
});

test.each([
  ['BDGW', [{ subscription: 'changes' }]],
  ['BDGV', []],
  ['OOPP', []],
])(
  'with no reports of its own, a road is told when advices with the codes %s look like CHANGES',
  async (codes, offered) => {
    const groups = [...codes].map((code, index) => RECEIPT.replace('1234', `123${index}`).replace('-V-', `-${code}-`));
    const { notices } = await (await ledgerWith({ 'feed.txt': message('TRAIN62', 1, groups) })).summary();
    expect(notices.map(({ changes }) => changes)).toEqual(offered);
  },
);

test('a message that is missing from an unbroken run blocks the closing until it comes', async () => {
  const daily = (number) => message('TRAIN62', number, [RECEIPT], `2604${String(number).padStart(2, '0')}0600`);
  const ledger = await ledgerWith({ 'feed.txt': [1, 2, 3, 4, 6, 7, 8, 9, 10, 11].map(daily).join('') });
  const { blockers } = await ledger.summary();
  expect(blockers.find(({ kind }) => kind === 'lost-message').message).toMatch(/message 0005 .*\$603\.50 on 1 car/);
  await ledger.importFiles({ 'again.txt': daily(5) });
  expect(await ledger.blockers()).toEqual([]);
});

test('under CHANGES, a month without the road’s own reports cannot pass for one with no hire', async () => {
  const ledger = await ledgerWith({ 'feed.txt': APRIL }, { subscription: 'changes' });
  expect(await ledger.blockers()).toEqual(['no-reports']);
  expect((await ledger.source('reports')).state).toBe('incomplete');
});

test('the command line warns a CHANGES road, and shows unknown mileage', () => {
  const { run } = commandIn({ 'feed.txt': APRIL, 'ours.txt': ownReports('GOEM'), 'rates.csv': MILE_RATES });
  const roadMonth = ['--road', 'PVRR', '--month', '2026-03', '--today', '2026-05-08'];
  const warning = /warning: .*CHANGES.*carhire settings --set subscription=changes/;
  const first = run('reconcile', 'feed.txt', 'ours.txt', 'rates.csv', ...roadMonth, '--out', 'out');
  expect([first.status, first.stderr]).toEqual([0, expect.stringMatching(warning)]);
  expect(run('payables', ...roadMonth, '--json').stderr).toMatch(warning);
  run('settings', '--set', 'subscription=changes');
  const { stdout, stderr } = run('payables', ...roadMonth);
  expect(stderr).toBe('');
  expect(stdout).toMatch(/GOEM 1234 .* unknown +\$85\.00 +unknown /);
  expect(run('summary', ...roadMonth).stdout).toMatch(/Miles +None for this month +Unknown on 1 line\./);
});
