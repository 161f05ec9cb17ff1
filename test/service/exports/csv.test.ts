import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { ROAD_MONTH } from '../../support/scratch.ts';
import { threeCars } from '../../support/three-cars.ts';

test('an export leaves a missing amount blank, and text that looks like a formula as text', async () => {
  const ledger = await threeCars();
  const exported = async (report) => {
    const { path } = await ledger.call('export', { ...ROAD_MONTH, report, path: join(ledger.folder, `${report}.csv`) });
    return parse(readFileSync(path), { columns: true });
  };
  expect(await exported('payables')).toMatchObject([
    { car: 'ABC 99', amount: '', note: 'No rate' },
    { amount: '20.40' },
    { amount: '85.00' },
  ]);
  expect(await exported('findings')).toMatchObject([{ kind: 'missing-rate', evidence: "'=feed.txt:5" }]);
});

test('our own payables report is not taken for a statement', async () => {
  const ledger = await threeCars();
  const { path } = await ledger.call('export', {
    ...ROAD_MONTH,
    report: 'payables',
    path: join(ledger.folder, 'out.csv'),
  });
  expect(await ledger.call('import', { paths: [path] })).toMatchObject({ added: 0, files: [{ kind: 'unknown' }] });
});
