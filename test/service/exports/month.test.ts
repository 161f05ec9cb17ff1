import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { delivery, FIRST, overpaidMonth, receipt, SECOND, statement } from '../../support/review-month.ts';
import { message, RATES, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { exporter } from './readers.ts';

const UNRATED = 'ABC 000099-L-NS  PVRR380000-2603310000-A-V-A';

test('the CSV files keep their columns, with the new ones last', async () => {
  const ledger = await overpaidMonth();
  await ledger.decide('note', [FIRST], '=ask Zoë');
  await ledger.gather([FIRST]);
  const { csv } = exporter(ledger);
  const [[line], [finding]] = [await csv('payables'), await csv('findings')];
  expect(Object.keys(line).join()).toBe(
    'car,owner,payer,month,hours,loaded_hours,empty_hours,loaded_miles,empty_miles,time_amount,mileage_amount,appurtenance_amount,amount,statement_hours,statement_amount,unconfirmed_hours,note,replayed_hours,replayed_amount,month_status,unconfirmed_amount,unconfirmed_reason',
  );
  expect(line).toMatchObject({
    amount: '85.00',
    replayed_hours: '100',
    replayed_amount: '85.00',
    month_status: 'open',
  });
  expect(Object.keys(finding).join()).toBe(
    'id,kind,car,counterparty,direction,hours,amount,unconfirmed,deadline,severity,explanation,remedy,evidence,state,note,reclaim,unconfirmed_reason,corrected,original_amount,corrected_on,corrected_through,corrected_by,correction,decisions',
  );
  expect(finding).toMatchObject({ amount: '20.40', state: 'claimed', note: "'=ask Zoë", reclaim: '1' });
});

test('a total says what it leaves out', async () => {
  const ledger = await overpaidMonth();
  await ledger.importFiles({
    'more.txt': message('TRAIN62', 2, [UNRATED]),
    'stray.csv': statement('GOEM 3,PVRR,2026-03,10,8.50,hire'),
  });
  const { Payables } = await exporter(ledger).sheets('payables');
  expect(Payables).toMatchObject([
    { car: 'ABC 99', hours: 24, amount: null, note: 'No rate' },
    { car: 'GOEM 1', month: '2026-03', amount: 85 },
    { car: 'GOEM 2', amount: 85 },
    { car: null },
    { car: 'Total', hours: 224, amount: 170, statement_amount: 198.9 },
    { car: expect.stringContaining('no rate, on 1 line') },
    { car: expect.stringContaining('1 line with $8.50 on statements') },
    // $198.90 and $8.50 were paid, against $170.00.
    { car: 'Statements less the official amount: +$37.40, leaving out 1 line with no rate.' },
  ]);
});

test('the findings totals keep recover and owe apart, and leave out what is dismissed', async () => {
  const ledger = await overpaidMonth();
  await ledger.importFiles({
    'more.txt': message('TRAIN62', 2, [receipt(3), delivery(3)]),
    'short.csv': statement('GOEM 3,PVRR,2026-03,90,76.50,hire'),
  });
  await ledger.decide('dismiss', [SECOND], 'Agreed');
  const { Findings } = await exporter(ledger).sheets('findings');
  expect(Findings[0]).toMatchObject({ id: FIRST, amount: 20.4, deadline: new Date('2026-06-09T00:00Z') });
  expect(Findings.filter(({ id }) => id?.startsWith('Total'))).toMatchObject([
    { id: 'Total to recover', amount: 20.4 },
    { id: 'Total owed', amount: 8.5 },
  ]);
});

test('an hour that two findings dispute is in the total once', async () => {
  // A switch road moves 48 empty hours to PVRR, and reports it six weeks later: two faults in the same hours.
  const ledger = scratchLedger({ today: '2026-04-20' });
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [
      'GOEM000001-E-PVRRBELT380000-2603021000-A-V-A',
      'GOEM000001-E-BELTPVRR380000-2603041000-A-V-A',
    ]),
    'transfer.txt': message('TRAIN28', 2, ['802BELT380000PVRR2603021000GOEM000001:E2603041000'], '2604150600'),
    'rates.csv': RATES,
  });
  const { Findings } = await exporter(ledger).sheets('findings');
  expect(Findings.filter(({ amount }) => amount)).toMatchObject([
    { kind: 'rule5-late', amount: 40.8 },
    { kind: 'rule5-not-loaded', amount: 40.8 },
    { id: 'Total to recover', amount: 40.8 },
  ]);
});

test('a closed month exports its frozen figures and says so, with the adjustment since', async () => {
  const ledger = await overpaidMonth();
  const { csv, sheets, text, save } = exporter(ledger);
  await expect(save('adjustments', 'csv')).rejects.toThrow('2026-03 is not closed for PVRR');
  await ledger.call('closeMonth', { ...ROAD_MONTH, reason: 'Due' });
  await ledger.importFiles({ 'late.txt': message('TRAIN62', 2, [receipt(3), delivery(3, '2603031005')]) });

  const status = 'closed 2026-04-10; adjustment since +$20.40 on 1 line';
  expect(await csv('payables')).toMatchObject([{ car: 'GOEM 1', month_status: status }, { car: 'GOEM 2' }]);
  expect(await csv('adjustments')).toMatchObject([
    { side: 'payables', car: 'GOEM 3', closed_hours: '0', current_hours: '24', adjustment_amount: '20.40' },
  ]);
  const workbook = await sheets('payables');
  expect(workbook.Payables.slice(3)).toMatchObject([
    { amount: 170 },
    { car: expect.stringMatching(/frozen.*\+\$20\.40/) },
    { car: 'Statements less the official amount: +$28.90.' },
  ]);
  expect(workbook['Adjustments since the closing'][2]).toMatchObject({ side: 'Payables', adjustment_amount: 20.4 });
  expect(await text('payables')).toMatch(/CLOSED.*frozen.*\+\$20\.40.*Total 2 200 \$170\.00.*GOEM 3/);
});

test('the audit report of a closed month has its signature, decisions, evidence, settings and hashes', async () => {
  const ledger = await overpaidMonth();
  await ledger.decide('dismiss', [SECOND], 'Réglé avec GOEM');
  await ledger.gather([FIRST]);
  const { closing } = await ledger.call('closeMonth', { ...ROAD_MONTH, reason: 'Month end' });
  await ledger.call('signOff', { ...ROAD_MONTH, name: 'Zoë Dvořák' });
  const { text, sheets } = exporter(ledger);
  const report = await text('audit');
  const hash = createHash('sha256').update(RATES).digest('hex');
  for (const expected of [
    'Payable $170.00',
    'Recoverable $20.40',
    `Closed on Apr 10, 2026 by ${closing.user}`,
    'By Zoë Dvořák on Apr 10, 2026',
    'Reclaim 1 GOEM Draft',
    '$8.50 dismissed',
    'Réglé avec GOEM',
    'paid.csv:2 GOEM 1,PVRR,2026-03,124,105.40,hire',
    `feed.txt:3 *0002${delivery(1)}`,
    'OT-10',
    'Terminal switch limit 120 hours',
    `rates.csv ${hash}`,
  ])
    expect(report).toContain(expected);
  expect(report).not.toContain('Audited by');
  expect(await text('findings')).toBe(report);
  const workbook = await sheets('audit');
  expect(workbook.Summary.map(({ dollars }) => dollars)).toEqual([170, 0, 20.4, 0]);
  expect(workbook['Source files']).toContainEqual(expect.objectContaining({ file: 'rates.csv', sha256: hash }));
});

test('a provisional month says so, and has lines to sign on', async () => {
  const report = await exporter(await overpaidMonth({ today: '2026-04-02' })).text('audit');
  expect(report).toMatch(/PROVISIONAL.*until Apr 6, 2026.*Audited by Signature Date/);
});

test('a month with nothing in it still exports', async () => {
  const { csv, sheets, text } = exporter(scratchLedger());
  expect(await csv('receivables')).toEqual([]);
  expect((await sheets('audit')).Summary[0]).toMatchObject({ figure: 'Payable', dollars: 0 });
  expect(await text('audit')).toMatch(/There are no payables.*Nothing was found/);
});

test('a cancelled export leaves the ledger ready for the next call', async () => {
  const ledger = await overpaidMonth();
  await ledger.findings();
  const path = join(ledger.folder, 'out.xlsx');
  const exporting = ledger.call('export', { ...ROAD_MONTH, report: 'payables', path }, () => ledger.cancel());
  await expect(exporting).rejects.toMatchObject({ code: 'cancelled' });
  expect(() => readFileSync(path)).toThrow('ENOENT');
  expect(await ledger.decide('accept', [FIRST])).toMatchObject({ count: 1 });
});
