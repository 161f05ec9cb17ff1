import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { filtersInWords } from '../../../service/files/writers/filters.ts';
import { commandIn } from '../../support/command.ts';
import { delivery, FIRST, receipt, SECOND, statement, withShortcuts } from '../../support/review-month.ts';
import { message, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { exporter, readCsv } from './readers.ts';

const RANGE = { road: 'PVRR', from: '2026-02', to: '2026-03' };
const ofKlrr = (record) => record.replace('GOEM', 'KLRR');
const inFebruary = (record) => record.replace('-2603', '-2602');

/**
 * Each car is on PVRR for 100 hours. GOEM's cost $85.00: car 3 in February, and cars 1 and 2 in March, overpaid by
 * $1.70, $20.40 and $8.50. KLRR 7 costs $137.00 in March, and was overpaid by $13.70. The whole feed is on one line.
 */
async function twoOwners() {
  const ledger = withShortcuts(scratchLedger());
  const moves = (car) => [receipt(car), delivery(car)];
  const records = [...moves(1), ...moves(2), ...moves(3).map(inFebruary), ...moves(7).map(ofKlrr)];
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, records).replaceAll('\n', ''),
    'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.85\nKLRR,1.37,1.37\n',
    'paid.csv': statement(
      'GOEM 1,PVRR,2026-03,124,105.40,hire',
      'GOEM 2,PVRR,2026-03,110,93.50,hire',
      'GOEM 3,PVRR,2026-02,102,86.70,hire',
    ),
    'KLRR paid.csv': statement('KLRR 7,PVRR,2026-03,110,150.70,hire'),
  });
  return { ...ledger, ...exporter(ledger) };
}

/** March is closed, and then KLRR 7 turns out to have stayed twenty hours more. */
async function withLateNews(ledger) {
  await ledger.call('closeMonth', { ...ROAD_MONTH, reason: 'KLRR has not answered' });
  await ledger.call('gather', { ...ROAD_MONTH, selection: {} });
  const late = ['KLRR000007-L-NS  PVRR380000-2603101000-A-V-A', ofKlrr(delivery(7, '2603110600'))];
  await ledger.importFiles({ 'late.txt': message('TRAIN62', 2, late) });
  return ledger;
}

async function wholeFile(ledger, request, ending) {
  if (ending === 'pdf') return ledger.text(request);
  const bytes = readFileSync(await ledger.save(request, ending));
  if (ending === 'csv') return String(bytes);
  return Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part).replace(/<[^>]*>/g, ' '))
    .join(' ');
}

test('one party’s files hold nothing of another party', async () => {
  const ledger = await withLateNews(await twoOwners());
  const all = ['csv', 'xlsx', 'pdf'];
  const reports = [
    [{ report: 'payables', ...ROAD_MONTH }, 'party', all],
    [{ report: 'payables', ...RANGE, compare: true }, 'party', all],
    [{ report: 'findings', ...RANGE }, 'counterparty', all],
    [{ report: 'audit', ...ROAD_MONTH }, 'party', ['xlsx', 'pdf']],
    [{ report: 'audit', ...RANGE }, 'party', ['xlsx', 'pdf']],
    [{ report: 'adjustments', ...ROAD_MONTH }, 'party', all],
    [{ report: 'accounts', ...ROAD_MONTH }, 'party', all],
    [{ report: 'reclaims', road: 'PVRR' }, 'counterparty', all],
    [{ report: 'periods', ...RANGE }, 'party', all],
    [{ report: 'interchanges', ...RANGE }, 'party', all],
  ] as const;
  // The other owner's name, its rate and amounts, the totals that include them, and the roads that the settings list.
  const others = /KLRR|\b(?:1\.37|137\.00|13\.70|150\.70|27\.40|307\.00|392\.00|42\.60|44\.30)|BNSF|TTX/;
  for (const [request, filter, endings] of reports) {
    for (const ending of endings) {
      const name = `${request.report}.${ending}`;
      expect(await wholeFile(ledger, request, ending), name).toMatch(/KLRR/);
      const text = await wholeFile(ledger, { ...request, [filter]: 'GOEM' }, ending);
      expect(text, name).not.toMatch(others);
      if (ending !== 'csv') expect(text, name).toMatch(/Filters:?\s+(?:Owner|Counterparty|Party): GOEM/);
    }
  }
});

test('hire exports the rows that pass the filters, in the order asked for, with their own totals', async () => {
  const ledger = await twoOwners();
  const request = { report: 'payables', ...RANGE, party: 'GOEM', sort: 'statementDifference', descending: true };
  const sheets = await ledger.sheets(request);
  expect(sheets.Payables).toMatchObject([
    { car: 'GOEM 1', month: '2026-03' },
    { car: 'GOEM 2', month: '2026-03' },
    { car: 'GOEM 3', month: '2026-02' },
    { car: null },
    { car: 'Total', hours: 300, amount: 255 },
    { car: 'Filters: Owner: GOEM' },
    { car: 'Statements less the official amount: +$30.60.' },
  ]);
  expect(sheets['Payables by month'].map(({ amount }) => amount)).toEqual([85, 170, null, 255]);
  const byParty = await ledger.sheets({ report: 'payables', ...ROAD_MONTH, byParty: true, sort: 'cents' });
  expect(byParty['Payables by owner'].slice(0, 2)).toMatchObject([{ owner: 'KLRR' }, { owner: 'GOEM' }]);
  expect(byParty.Payables[0].car).toBe('GOEM 1');
});

test('a closed month exports as frozen or as it is now, with the adjustments of the lines listed', async () => {
  const ledger = await withLateNews(await twoOwners());
  const lines = (more) => ledger.csv({ report: 'payables', ...ROAD_MONTH, ...more });
  expect(await lines({ search: 'KL' })).toMatchObject([
    { amount: '137.00', month_status: 'closed 2026-04-10; adjustment since +$27.40 on 1 line' },
  ]);
  expect(await lines({ search: 'GOEM 1' })).toMatchObject([
    { month_status: 'closed 2026-04-10; adjustment since none' },
  ]);
  expect(await lines({ party: 'KLRR', current: true })).toMatchObject([
    { amount: '164.40', month_status: 'closed 2026-04-10; current figures' },
  ]);
});

test('filtered findings are a list, and not the audit report', async () => {
  const ledger = await twoOwners();
  await ledger.decide('dismiss', [SECOND], 'Agreed');
  const request = { report: 'findings', ...RANGE, counterparty: 'GOEM', state: 'open', sort: 'cents' };
  expect(await ledger.csv(request)).toMatchObject([
    { car: 'GOEM 3', amount: '1.70', month: '2026-02' },
    { car: 'GOEM 1', amount: '20.40', month: '2026-03' },
  ]);
  const text = await ledger.text(request);
  expect(text).toMatch(/Car hire findings.*Recoverable \$22\.10.*1\. Overpaid: GOEM 3.*2\. Overpaid: GOEM 1/);
  expect(text).not.toMatch(/audit report|Assumptions|GOEM 2/);
  expect(await ledger.text('findings')).toContain('Car hire audit report');
});

test('the audit report of a range totals each month', async () => {
  const ledger = await twoOwners();
  const sheets = await ledger.sheets({ report: 'audit', ...RANGE, party: 'GOEM' });
  expect(sheets['Totals by month']).toMatchObject([
    { month: '2026-02', payable: 85, findings: 1, recoverable: 1.7 },
    { month: '2026-03', payable: 170, findings: 2, recoverable: 28.9 },
    { month: null },
    { month: 'Total', payable: 255, findings: 3, recoverable: 30.6 },
  ]);
  expect(sheets.Summary[2]).toMatchObject({ figure: 'To recover', dollars: 30.6 });
});

test('every car’s periods and interchanges export, without the cars that the road never had', async () => {
  const ledger = await twoOwners();
  await ledger.importFiles({ 'far.txt': message('TRAIN62', 2, ['GOEM000009-L-NS  UP  380000-2603021040-A-V-A']) });
  const periods = await ledger.csv({ report: 'periods', ...RANGE });
  const onLine = periods.filter(({ liable }) => liable === 'PVRR');
  expect(onLine.map(({ car, month, hours }) => `${car} ${month} ${hours}`)).toEqual([
    'GOEM 3 2026-02 100',
    'GOEM 1 2026-03 100',
    'GOEM 2 2026-03 100',
    'KLRR 7 2026-03 100',
  ]);
  const path = join(ledger.folder, 'count.csv');
  expect((await ledger.call('export', { report: 'periods', ...RANGE, path })).rows).toBe(periods.length);
  expect(periods.map(({ car }) => car)).not.toContain('GOEM 9');
  expect(await ledger.csv({ report: 'interchanges', ...ROAD_MONTH, party: 'KLRR' })).toMatchObject([
    { car: 'KLRR 7', time: '2026-03-02T10:40', from: 'NS', to: 'PVRR' },
    { car: 'KLRR 7', time: '2026-03-06T14:05', from: 'PVRR', to: 'CSXT' },
  ]);
});

test('accounts export at each of their three levels', async () => {
  const ledger = await twoOwners();
  const accounts = { report: 'accounts', ...ROAD_MONTH };
  expect(await ledger.csv(accounts)).toMatchObject([
    { party: 'GOEM', payable: '255.00', paid: '285.60', open: '-30.60', receivable: '' },
    { party: 'KLRR', open: '-13.70' },
  ]);
  expect((await ledger.csv({ ...accounts, aging: true }))[0]).toMatchObject({
    open_0_to_30_days: '-28.90',
    open_31_to_60_days: '-1.70',
  });
  expect(await ledger.csv({ ...accounts, party: 'GOEM' })).toMatchObject([
    { month: '2026-03', balance: '-28.90' },
    { month: '2026-02', balance: '-1.70' },
  ]);
  expect(await ledger.csv({ ...accounts, report: 'account-cars', party: 'GOEM', side: 'payables' })).toMatchObject([
    { car: 'GOEM 1', balance: '-20.40' },
    { car: 'GOEM 2', balance: '-8.50' },
  ]);
});

test('reclaims, claims and the log take their screens’ filters, and users’ text stays text', async () => {
  const ledger = await twoOwners();
  await ledger.decide('note', [FIRST], 'Ask Zoë');
  await ledger.call('gather', { ...ROAD_MONTH, selection: {} });
  await ledger.advance('sent');
  const reclaims = (more) => ledger.csv({ report: 'reclaims', road: 'PVRR', ...more });
  expect(await reclaims({ sort: 'cents' })).toMatchObject([{ in_draft: '13.70' }, { outstanding: '28.90' }]);
  expect(await reclaims({ age: 0 })).toMatchObject([{ counterparty: 'GOEM' }]);
  expect(await reclaims({ age: 31 })).toEqual([]);

  const header = 'claimant,road,reference,car,month,hours,amount,received';
  const claims = ['GOEM,PVRR,=1+1,GOEM 1,2026-03,5,4.25,2026-04-02', 'KLRR,PVRR,K-1,KLRR 7,2026-03,5,6.85,2026-04-02'];
  await ledger.importFiles({ 'claims.csv': [header, ...claims].join('\n') });
  const request = { report: 'claims', road: 'PVRR', claimant: 'GOEM' };
  expect(await ledger.csv(request)).toMatchObject([{ reference: "'=1+1", claimed_amount: '4.25' }]);
  expect((await ledger.sheets(request))['Claims received'][0].reference).toBe('=1+1');
  expect(await ledger.csv({ report: 'log', search: 'Zoë' })).toMatchObject([
    { detail: expect.stringContaining('Ask Zoë') },
  ]);
  // A list of claims is a report. Read as the claims table, it would enter them again.
  const again = await ledger.call('import', { paths: [await ledger.save(request, 'csv')] }).catch(() => ({ added: 0 }));
  expect(again.added).toBe(0);
});

test('a filter that has no words of its own is still stated', () => {
  const args = { ...ROAD_MONTH, sort: 'car', junctionName: 'Elm', lateOnly: true, openOnly: false, party: undefined };
  expect(filtersInWords(args)).toEqual(['Junction name: Elm', 'Late only']);
});

test('the command passes on its filters, and refuses those that a report lacks', async () => {
  const { ledgerPath } = await twoOwners();
  const { folder, json, run } = commandIn({}, { CARHIRE_LEDGER: ledgerPath });
  const options = ['--road', 'PVRR', '--from', '2026-02', '--to', '2026-03', '--today', '2026-04-10', '--out', 'a.csv'];
  expect(json('export', 'findings', '--party', 'goem', '--sort', 'cents', ...options).rows).toBe(3);
  expect(readCsv(join(folder, 'a.csv')).map(({ amount }) => amount)).toEqual(['1.70', '8.50', '20.40']);
  expect(run('export', 'payables', '--kind', 'overpaid', ...options).stderr).toContain(
    'does not take the option --kind',
  );
  expect(run('export', 'log', ...options).stderr).toContain('does not take the option --from');
});

test('a range’s export and command say that a month with no statement is not in the difference', async () => {
  const ledger = await twoOwners();
  const inJanuary = [receipt(4), delivery(4)].map((record) => record.replace('-2603', '-2601'));
  await ledger.importFiles({ 'january.txt': message('TRAIN62', 2, inJanuary) });
  const months = { ...RANGE, from: '2026-01' };
  expect(await ledger.text({ report: 'payables', ...months })).toContain(
    'official amount: +$44.30. That difference leaves out January 2026, with no statement.',
  );
  const { run } = commandIn({}, { CARHIRE_LEDGER: ledger.ledgerPath });
  expect(run('payables', '--road', 'PVRR', '--from', '2026-01', '--to', '2026-03').stdout).toContain(
    '+$44.30.\nThat difference leaves out 2026-01, with no statement.',
  );
  const { parties } = await ledger.call('payables', { ...months, party: 'GOEM' });
  expect(parties).toMatchObject([{ hours: 400, uncomparedHours: 100, statementHours: 336 }]);
  const january = await ledger.call('payables', { road: 'PVRR', month: '2026-01' });
  expect(january.parties).toMatchObject([{ statementDifferenceCents: null }]);
});

test('the findings of a range or of one party keep those that were put right', async () => {
  const ledger = await twoOwners();
  await ledger.call('findings', RANGE);
  await ledger.importFiles({ 'back.csv': statement('GOEM 1,PVRR,2026-03,-24,-20.40,adjustment') });
  const resolved = async (filters) => await ledger.csv({ report: 'findings', ...RANGE, state: 'resolved', ...filters });
  const row = { car: 'GOEM 1', month: '2026-03', state: 'resolved', original_amount: '20.40' };
  expect(await resolved({})).toMatchObject([row]);
  expect(await resolved({ counterparty: 'GOEM' })).toMatchObject([row]);
  for (const filters of [{ counterparty: 'KLRR' }, { kind: 'underpaid' }, { search: 'GOEM 2' }])
    expect(await resolved(filters)).toEqual([]);
  for (const state of [undefined, 'resolved'])
    expect(await ledger.text({ report: 'findings', ...RANGE, state })).toMatch(/Was \$20\.40 recoverable.*back\.csv/);
  expect(await ledger.text({ report: 'findings', ...RANGE, state: 'open' })).not.toContain('Corrected findings');
});

test('the commands filter by party, connection, junction and cause', async () => {
  const { json } = commandIn({}, { CARHIRE_LEDGER: (await twoOwners()).ledgerPath });
  const inRange = (...args) => json(...args, '--road', 'PVRR', '--from', RANGE.from, '--to', RANGE.to);
  expect(inRange('payables', '--party', 'klrr', '--connection', 'ns').totalCents).toBe(13_700);
  expect(inRange('payables', '--connection', 'CSXT').totalCents).toBe(0);
  expect(inRange('export', 'payables', '--connection', 'CSXT', '--out', 'a.csv').rows).toBe(0);
  expect(inRange('findings', '--party', 'klrr').recoverCents).toBe(1370);
  expect(inRange('findings', '--junction', '999999').count).toBe(0);
  expect(inRange('findings', '--cause', 'ddct').count).toBe(0);
});
