import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { commandIn } from '../../support/command.ts';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { readCsv, readPages, readSheets } from '../exports/readers.ts';

const feedOf = (cars) =>
  message(
    'TRAIN62',
    1,
    cars.flatMap((car) => [RECEIPT, DELIVERY].map((group) => group.replace('GOEM001234', car))),
    '2605070600',
  );
const ratesOf = (goem, bnsf) =>
  `mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate,appurtenance_hour_rate
GOEM,${goem},${goem},0.06,0.05,0.10
BNSF,${bnsf},${bnsf},,,
`;

// Each car is on line for 100 hours of March, and KCS 5 has no rate.
// GOEM 1234: time 100 x $0.85 = $85.00, mileage 200 x $0.06 + 40 x $0.05 = $14.00, appurtenance 100 x $0.10 = $10.00.
// BNSF 77: time 100 x $0.62 = $62.00.
const MARCH = {
  'feed.txt': feedOf(['GOEM001234', 'BNSF000077', 'KCS 000005']),
  'rates.csv': ratesOf('0.85', '0.62'),
  'miles.csv': 'car,road,month,loaded_miles,empty_miles\nGOEM 1234,PVRR,2026-03,200,40\n',
  'parties.csv': `mark,name,address,contact,email,remit_to,account
GOEM,Goem Central Railway,"1 Depot Street\nAlton, IL 62002",Pat Lee,hire@goem.example,Lockbox 12,V-0041
BNSF,=Big Northern,,,,,
`,
};
const ROAD = { roadName: 'Prairie Valley Railroad', roadAddress: '9 Yard Road; Peru, IN', roadRemitTo: 'PO Box 700' };

async function paidMarch(files = MARCH) {
  const ledger = scratchLedger({ today: '2026-05-08' });
  expect(await ledger.importFiles(files)).toMatchObject({ rejected: 0 });
  await ledger.call('saveSettings', { changes: ROAD });
  const post = (month) => ledger.call('postRun', { road: 'PVRR', month, reason: 'Test' });
  await post('2026-03');
  const save = async (call, name, args = {}) =>
    (await ledger.call(call, { number: 1, ...args, path: join(ledger.folder, name) })).path;
  const text = async (args) => (await readPages(await save('exportRun', 'run.pdf', args))).join(' ');
  return { ...ledger, post, save, text };
}

/** Run 2 takes back 100 x $0.20 = $20.00 from GOEM. It adds 100 x $0.08 = $8.00 for BNSF, with 15% of that, $1.20. */
async function correctedInApril() {
  const ledger = await paidMarch();
  await ledger.call('saveSettings', { changes: { firstPenaltyAfterDays: 30 } });
  await ledger.importFiles({ 'new-rates.csv': ratesOf('0.65', '0.70') });
  expect((await ledger.post('2026-04')).totalCents).toBe(-1080);
  return ledger;
}

describe('a statement', () => {
  test('has both addresses, the parts of the hire, and nothing of another party', async () => {
    const text = await (await paidMarch()).text({ party: 'GOEM' });
    expect(text).toContain('From Prairie Valley Railroad (PVRR) 9 Yard Road Peru, IN');
    expect(text).toContain('To Goem Central Railway (GOEM) Attn: Pat Lee 1 Depot Street Alton, IL 62002');
    expect(text).toContain('March 2026 Car hire 1 100 $85.00 $14.00 $10.00 $109.00');
    expect(text).toContain('GOEM 1234 March 2026 Car hire 100 200 40 $85.00 $14.00 $10.00 $109.00');
    expect(text).toContain('Prairie Valley Railroad pays $109.00 to Goem Central Railway.');
    expect(text).not.toMatch(/BNSF|KCS|62\.00|171\.00|PO Box 700/);
  });

  test('that is negative says who owes, and where to send it', async () => {
    const text = await (await correctedInApril()).text({ number: 2, party: 'GOEM' });
    expect(text).toContain('Goem Central Railway owes $20.00 to Prairie Valley Railroad.');
    expect(text).toContain('Please remit to PO Box 700');
    expect(text).not.toContain('Lockbox');
  });

  test('follows a change of the road’s name and of the party’s', async () => {
    const { call, text } = await paidMarch();
    await text({ party: 'GOEM' });
    await call('saveSettings', { changes: { roadName: 'Peru Belt' } });
    expect(await text({ party: 'GOEM' })).toContain('Peru Belt pays $109.00 to Goem Central Railway.');
    const [{ source, line, cells }] = (await call('tableRows', { table: 'parties', search: 'Depot' })).rows;
    await call('editTable', { table: 'parties', row: { source, line }, cells: { ...cells, name: 'Goem Lines' } });
    expect(await text({ party: 'GOEM' })).toContain('Peru Belt pays $109.00 to Goem Lines.');
  });

  test('keeps its summary alone on the first page when there are many cars', async () => {
    const cars = Array.from({ length: 30 }, (_, index) => `BNSF0001${10 + index}`);
    const { save } = await paidMarch({ ...MARCH, 'feed.txt': feedOf(cars) });
    const [first, second] = await readPages(await save('exportRun', 'run.pdf', { party: 'BNSF' }));
    expect(first).toContain('Car hire 30 3,000 $1,860.00');
    expect(first).not.toContain('BNSF 110');
    expect(second).toMatch(/BNSF 110 .* BNSF 139 /);
  });

  test('is written for every party, to a folder or an archive', async () => {
    const { call, folder, save } = await paidMarch();
    const reply = await call('exportStatements', { number: 1, path: join(folder, 'out') });
    const names = ['BNSF.pdf', 'BNSF.xlsx', 'GOEM.pdf', 'GOEM.xlsx'].map((name) => `PVRR-2026-03-run-1-${name}`);
    expect(reply).toMatchObject({ rows: 2, files: names, notice: 'The parties table has no address for BNSF.' });
    expect(readdirSync(reply.path).sort()).toEqual(names);
    const sheets = await readSheets(join(reply.path, names[3]));
    expect(sheets['Summary by month'][0]).toMatchObject({ time: 85, mileage: 14, appurtenance: 10, amount: 109 });
    expect(JSON.stringify(sheets)).not.toMatch(/BNSF|KCS/);
    expect(Object.keys(unzipSync(readFileSync(await save('exportStatements', 'all.zip'))))).toEqual(names);
    await expect(save('exportRun', 'x.pdf', { party: 'UP' })).rejects.toThrow('Run 1 has nothing for UP.');
  });
});

describe('a run’s files', () => {
  test.each([['csv'], ['xlsx'], ['xlsx', 'BNSF']])('pay nothing again when imported: %s %s', async (ending, party) => {
    const { call, save } = await correctedInApril();
    const figures = async () => [
      await call('accounts', { road: 'PVRR', month: '2026-04' }),
      (await call('findings', ROAD_MONTH)).findings.map(({ id, cents }) => [id, cents]),
      (await call('draftRun', { road: 'PVRR', month: '2026-04' })).lines,
    ];
    const before = await figures();
    const paths = [];
    for (const number of [1, 2]) paths.push(await save('exportRun', `${number}.${ending}`, { number, party }));
    const { files } = await call('import', { paths });
    expect(files).toMatchObject(Array(2).fill({ kind: 'statement', problems: [] }));
    expect(await figures()).toEqual(before);
  });

  test('give a penalty as an adjustment that is all penalty', async () => {
    const { save } = await correctedInApril();
    expect(readCsv(await save('exportRun', 'run.csv', { number: 2 }))).toMatchObject([
      { car: 'BNSF 77', type: 'adjustment', time: '8.00', penalty: '0.00', amount: '8.00', reference: 'RUN2-202604' },
      { car: 'BNSF 77', type: 'adjustment', time: '0.00', penalty: '1.20', amount: '1.20', reference: 'RUN2-202604' },
      { car: 'GOEM 1234', month: '2026-03', payer: 'PVRR', amount: '-20.00', reference: 'RUN2-202604' },
    ]);
  });

  test('say that it is void, or are refused', async () => {
    const { call, save, text } = await paidMarch();
    await call('voidRun', { number: 1, reason: 'Wrong rates' });
    expect(await text({ party: 'GOEM' })).toMatch(/^VOID.*This statement is void/);
    expect(await text({ party: 'GOEM' })).not.toMatch(/Wrong rates|pays|Payment goes/);
    expect(await text({})).toMatch(/^VOID.*Wrong rates/);
    const path = await save('exportRun', 'run.csv');
    expect(readCsv(path).map((row) => row.run_status)).toEqual(['VOID', 'VOID']);
    await call('import', { paths: [path] });
    expect((await call('draftRun', ROAD_MONTH)).totalCents).toBe(17_100);
    await expect(save('exportStatements', 'out')).rejects.toThrow('Run 1 is void');
    await expect(save('exportJournal', 'journal.csv')).rejects.toThrow('Run 1 is void');
  });

  test('say that it is empty', async () => {
    const { call, folder, post, save, text } = await paidMarch();
    await post('2026-04');
    expect(await text({ number: 2 })).toContain('The run is empty');
    for (const name of ['exportStatements', 'exportJournal']) {
      const reply = await call(name, { number: 2, path: join(folder, `${name}.csv`) });
      expect(reply).toMatchObject({ rows: 0, notice: expect.stringContaining('Run 2') });
    }
    const paths = [
      await save('exportRun', 'run.csv', { number: 2 }),
      await save('exportRun', 'run.xlsx', { number: 2 }),
    ];
    expect(await call('import', { paths })).toMatchObject({ added: 0, rejected: 0 });
  });
});

test('a deducted reclaim is on the statement, is a credit in the journal, and is not taken twice', async () => {
  // March was paid elsewhere for 120 hours, which is 20 x $0.85 = $17.00 too much.
  const { call, folder, importFiles } = scratchLedger({ today: '2026-05-08' });
  const paid = 'car,payer,month,hours,amount\nGOEM 1234,PVRR,2026-03,120,102.00\n';
  await importFiles({ 'feed.txt': feedOf(['GOEM001234']), 'rates.csv': RATES, 'paid.csv': paid });
  const ids = (await call('findings', ROAD_MONTH)).findings.map(({ id }) => id);
  await call('decide', { ...ROAD_MONTH, selection: { ids }, action: 'accept' });
  await call('gather', { ...ROAD_MONTH, selection: { ids } });
  await call('advanceReclaim', { number: 1, status: 'sent' });
  await call('markDeduction', { number: 1, deduct: true });
  await call('postRun', { road: 'PVRR', month: '2026-04', reason: 'Test' });
  const save = async (name, file, args = {}) =>
    (await call(name, { number: 1, ...args, path: join(folder, file) })).path;

  const [page] = await readPages(await save('exportRun', 'goem.pdf', { party: 'GOEM' }));
  expect(page).toContain('GOEM 1234 March 2026 Reclaim 1 -20 -$17.00 -$17.00');
  expect(readCsv(await save('exportJournal', 'journal.csv'))).toMatchObject([
    { 'Account Name': 'Car Hire Reclaims', Debits: '', Credits: '17.00' },
    { 'Account Name': 'Car Hire Payable', Debits: '17.00', Credits: '' },
  ]);
  expect(await call('import', { paths: [await save('exportRun', 'run.csv')] })).toMatchObject({ rejected: 0 });
  expect(await call('accounts', { road: 'PVRR', month: '2026-04' })).toMatchObject({ openCents: 0 });
  expect(await call('reclaims', { road: 'PVRR' })).toMatchObject({ paidCents: 1700, outstandingCents: 0 });
});

describe('the journal', () => {
  test('for QuickBooks balances with negative lines, and keeps a name as text', async () => {
    const { call, save } = await correctedInApril();
    await call('saveSettings', { changes: { penaltyAccountName: 'Fees:Late, car hire' } });
    expect(readFileSync(await save('exportJournal', 'journal.csv', { number: 2 }), 'utf8')).toBe(
      `Journal No.,Journal Date,Account Name,Description,Debits,Credits,Name
RUN2-202604,05/08/2026,Car Hire Adjustments,"Adjustments, BNSF, run 2 for 2026-04",8.00,,'=Big Northern
RUN2-202604,05/08/2026,"Fees:Late, car hire","Penalties, BNSF, run 2 for 2026-04",1.20,,'=Big Northern
RUN2-202604,05/08/2026,Car Hire Payable,"Net due, BNSF, run 2 for 2026-04",,9.20,'=Big Northern
RUN2-202604,05/08/2026,Car Hire Adjustments,"Adjustments, GOEM, run 2 for 2026-04",,20.00,Goem Central Railway
RUN2-202604,05/08/2026,Car Hire Payable,"Net due, GOEM, run 2 for 2026-04",20.00,,Goem Central Railway
`,
    );
  });

  test('for Xero has signed amounts and account codes', async () => {
    const { call, save } = await correctedInApril();
    await call('saveSettings', { changes: { payableAccountCode: '0810' } });
    const path = await save('exportJournal', 'journal.csv', { number: 2, style: 'xero' });
    expect(readFileSync(path, 'utf8').split('\n', 2)).toEqual([
      '*Narration,*Date,Description,*AccountCode,*TaxRate,*Amount,TrackingName1,TrackingOption1,TrackingName2,TrackingOption2',
      '"Car hire of PVRR for 2026-04, RUN2-202604",8 May 2026,"Adjustments, BNSF, run 2 for 2026-04",5410,Tax Exempt,8.00,,,,',
    ]);
    const amounts = readCsv(path).map((row) => `${row['*AccountCode']} ${row['*Amount']}`);
    expect(amounts).toEqual(['5410 8.00', '5440 1.20', '0810 -9.20', '5410 -20.00', '0810 20.00']);
  });

  test('for Xero adds the parties together past its limit of lines', async () => {
    const letter = (index) => String.fromCharCode(65 + index);
    const marks = Array.from({ length: 150 }, (_, index) => `A${letter(index % 15)}${letter(Math.floor(index / 15))}R`);
    const { save } = await paidMarch({
      'feed.txt': feedOf(marks.map((mark) => `${mark}000001`)),
      'rates.csv': `mark,loaded_hour_rate,empty_hour_rate\n${marks.map((mark) => `${mark},1.00,1.00\n`).join('')}`,
    });
    const rows = readCsv(await save('exportJournal', 'xero.csv', { style: 'xero' }));
    expect(rows.map((row) => row['*Amount'])).toEqual(['15000.00', '-15000.00']);
    expect(readCsv(await save('exportJournal', 'quickbooks.csv'))).toHaveLength(300);
  });
});

test('the commands set the road’s name and write each file', async () => {
  const { folder, run, json } = commandIn(MARCH);
  run('import', ...Object.keys(MARCH));
  const { settings } = json('settings', '--set', 'roadName=Prairie Valley', '--set', 'hireAccountType=a1');
  expect(settings).toMatchObject({ roadName: 'Prairie Valley', hireAccountType: 'A1', claimAccountType: null });
  run('settle', '--road', 'PVRR', '--month', '2026-03', '--post', '--reason', 'Test', '--today', '2026-05-08');
  expect(json('export', 'run', '--number', '1', '--party', 'goem', '--out', 'goem.csv')).toMatchObject({ rows: 1 });
  expect(json('export', 'journal', '--number', '1', '--style', 'xero', '--out', 'j.csv')).toMatchObject({ rows: 4 });
  expect(run('export', 'statements', '--number', '1', '--out', 'out').stdout).toContain('Wrote 2 statements to out');
  const stray = run('export', 'journal', '--number', '1', '--party', 'GOEM', '--out', 'one.csv');
  expect(stray).toMatchObject({ status: 2, stderr: expect.stringContaining('does not take the option --party') });
  expect(existsSync(join(folder, 'one.csv'))).toBe(false);
});
