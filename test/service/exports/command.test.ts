import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandIn } from '../../support/command.ts';
import { FIRST, overpaidMonth } from '../../support/review-month.ts';

const MONTH = ['--road', 'PVRR', '--month', '2026-03'];

test('the files are the same, byte for byte, in any time zone and locale', async () => {
  const ledger = await overpaidMonth();
  await ledger.gather([FIRST]);
  const exports = {
    'audit.pdf': ['audit', ...MONTH],
    'timeline.xlsx': ['timeline', '--car', 'GOEM 1', '--month', '2026-03'],
    'reclaim.csv': ['reclaim', '--number', '1'],
  };
  const filesIn = (env) => {
    const { folder, run } = commandIn({}, { ...env, CARHIRE_LEDGER: ledger.ledgerPath });
    return Object.entries(exports).map(([name, args]) => {
      expect(run('export', ...args, '--today', '2026-04-10', '--out', name)).toMatchObject({ status: 0, stderr: '' });
      return readFileSync(join(folder, name), 'base64');
    });
  };
  expect(filesIn({ TZ: 'Pacific/Kiritimati', LC_ALL: 'de_DE.UTF-8' })).toEqual(
    filesIn({ TZ: 'America/Adak', LC_ALL: 'C' }),
  );
});

test('a template needs no ledger', () => {
  const { folder, json } = commandIn({});
  expect(json('export', 'template', '--table', 'mileage', '--out', 'a.csv')).toEqual({ path: 'a.csv', rows: 0 });
  expect(readFileSync(join(folder, 'a.csv'), 'utf8')).toBe('car,road,month,loaded_miles,empty_miles\n');
  expect(existsSync(join(folder, 'test.carhire'))).toBe(false);
});

test.each([
  [['payables', '--road', 'PVRR'], 'export payables needs the option --month'],
  [['payables', ...MONTH, '--car', 'GOEM 1'], 'does not take the option --car'],
  [['reclaim', '--number', 'one'], 'Give a whole number'],
  [['template', '--table', 'prices'], '"prices" is not a table'],
  [['template', '--table', 'rates'], 'must end in .csv or .xlsx for the template'],
])('export %j is refused', (args, cause) => {
  expect(commandIn({}).run('export', ...args, '--out', 'a.pdf')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
