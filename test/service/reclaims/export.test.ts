import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  delivery,
  FIRST,
  overpaidMonth,
  receipt,
  SECOND,
  statement,
  withShortcuts,
} from '../../support/review-month.ts';
import { message, RATES, scratchLedger } from '../../support/scratch.ts';
import { exporter } from '../exports/readers.ts';

const RECLAIM = { report: 'reclaim', number: 1 };
const PAID = 'GOEM 1,PVRR,2026-03,124,105.40,hire';

test('a letter is a draft until it is sent, follows what is paid, and keeps our notes to ourselves', async () => {
  const ledger = await overpaidMonth();
  await ledger.decide('note', [FIRST], 'private finding note');
  await ledger.gather([FIRST, SECOND]);
  const { csv, sheets, text } = exporter(ledger);
  expect(await text(RECLAIM)).toMatch(/DRAFT.*PVRR reclaims \$28\.90.*Total 34 \$28\.90/);
  expect(Object.keys(await sheets(RECLAIM))[0]).toBe('Reclaim 1 DRAFT');
  expect(await csv(RECLAIM)).toMatchObject([
    { car: 'GOEM 1', hours: '24', amount: '20.40', from: 'PVRR', to: 'GOEM', status: 'DRAFT' },
    { car: 'GOEM 2', hours: '10', amount: '8.50' },
  ]);

  await ledger.advance('sent', { note: 'private step note' });
  await ledger.advance('part-paid', { cents: 1000 });
  const [printed, workbook, lines] = [await text(RECLAIM), await sheets(RECLAIM), await csv(RECLAIM)];
  expect(printed).toMatch(/Date April 10, 2026.*Total 34 \$28\.90 Paid \$10\.00 Outstanding \$18\.90/);
  expect(printed).toContain('March 2026 PVRR paid $105.40 to GOEM (hire, 124 hours)');
  expect(workbook['Reclaim 1'].slice(3)).toMatchObject([
    { item: 'Total', hours: 34, amount: 28.9 },
    { item: 'Paid', amount: 10 },
    { item: 'Outstanding', amount: 18.9 },
  ]);
  expect(JSON.stringify([printed, workbook, lines])).not.toMatch(/private|DRAFT|Deduct/);
});

test('a record is quoted only while its file is in the ledger', async () => {
  const ledger = withShortcuts(scratchLedger());
  await ledger.importFiles({ 'feed.txt': message('TRAIN62', 1, [receipt(1), delivery(1)]), 'rates.csv': RATES });
  const { importId } = await ledger.importFiles({ 'paid.csv': statement(PAID) });
  await ledger.gather([FIRST]);
  await ledger.call('issueReclaims', { road: 'PVRR', path: join(ledger.folder, 'letters') });
  const annexed = { ...RECLAIM, annex: true };
  const { text } = exporter(ledger);
  await ledger.call('removeImport', { id: importId });
  await ledger.importFiles({ 'other.csv': statement('GOEM 9,PVRR,2026-02,1,0.85,hire') });
  expect(await text(annexed)).toContain('paid.csv:2 (The file is no longer in the ledger.)');
  await ledger.importFiles({ 'again.csv': statement(PAID) });
  expect(await text(annexed)).toContain(`paid.csv:2 ${PAID}`);
});
