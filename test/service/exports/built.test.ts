import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { overpaidMonth } from '../../support/review-month.ts';
import { ROOT, scratchFolder } from '../../support/scratch.ts';
import { readPages, readSheets } from './readers.ts';

test('the built command writes XLSX and PDF with no library beside it but the SQLite driver', async () => {
  execFileSync(process.execPath, [join(ROOT, 'scripts/build.ts'), '--if-stale']);
  const folder = scratchFolder();
  for (const part of ['dist', 'package.json', 'node_modules/better-sqlite3'])
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  const { ledgerPath } = await overpaidMonth();
  const exported = (name) => {
    const args = ['export', 'audit', '--road', 'PVRR', '--month', '2026-03', '--ledger', ledgerPath, '--out', name];
    execFileSync(process.execPath, ['dist/carhire.cjs', ...args], { cwd: folder });
    return join(folder, name);
  };
  expect((await readPages(exported('audit.pdf')))[0]).toContain('Payable $170.00');
  expect((await readSheets(exported('audit.xlsx'))).Summary[0]).toMatchObject({ figure: 'Payable', dollars: 170 });
});
