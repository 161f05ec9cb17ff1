import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandIn } from '../support/command.ts';
import { DELIVERY, message, RATES, RECEIPT } from '../support/scratch.ts';

const FILES = {
  'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]),
  'rates.csv': RATES,
  'paid.csv': 'car,payer,month,hours,amount\nGOEM 1234,PVRR,2026-03,110,93.50\n',
};
const ROAD_MONTH = ['--road', 'pvrr', '--month', '2026-03'];

test('reconcile writes three reports and prints the totals, and can be run again in place', () => {
  const { run, json, folder } = commandIn(FILES);
  const first = run('reconcile', '.', ...ROAD_MONTH, '--out', 'out');
  expect([first.status, first.stderr]).toEqual([0, '']);
  expect(first.stdout).toContain('$85.00 for 100 hours');
  expect(first.stdout).toContain('$8.50 to recover');
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(['findings.csv', 'payables.csv', 'receivables.csv']);
  expect(readFileSync(join(folder, 'out', 'payables.csv'), 'utf8')).toBe(
    'car,owner,payer,month,hours,loaded_hours,empty_hours,loaded_miles,empty_miles,time_amount,mileage_amount,' +
      'appurtenance_amount,amount,statement_hours,statement_amount,unconfirmed_hours,note,replayed_hours,replayed_amount,month_status,unconfirmed_amount,unconfirmed_reason\n' +
      'GOEM 1234,GOEM,PVRR,2026-03,100,100,0,0,0,85.00,0.00,0.00,85.00,110,93.50,0,,100,85.00,open,0.00,\n',
  );
  expect(json('reconcile', '.', ...ROAD_MONTH, '--out', 'out')).toMatchObject({
    import: { added: 0, rejected: 0 },
    payables: { totalCents: 8500 },
    findings: { recoverCents: 850 },
  });
});

test('a closed month prints its frozen figures, and late data as an adjustment', () => {
  const { run, json } = commandIn({ ...FILES, 'dearer.txt': RATES.replaceAll('0.85', '1.00') });
  run('import', 'feed.txt', 'rates.csv', 'paid.csv');
  expect(run('summary', ...ROAD_MONTH).stdout).toContain('No decision has been made on 1 finding');
  expect(run('close', ...ROAD_MONTH).status).toBe(2);
  expect(json('close', ...ROAD_MONTH, '--reason', 'Quarter end').closing.reason).toBe('Quarter end');
  run('import', 'dearer.txt');
  expect(run('payables', ...ROAD_MONTH).stdout).toMatch(
    /\$85\.00 for 100 hours.*\n.*\+\$8\.50\.\n.*frozen.*1 line changed by 0 hours and \$15\.00/,
  );
  expect(run('adjustments', ...ROAD_MONTH).stdout).toMatch(/GOEM 1234 .* \$85\.00 +\$100\.00 +\$15\.00/);
  expect(json('reopen', ...ROAD_MONTH, '--reason', 'New rate').payables.totalCents).toBe(10_000);
  expect(run('reclaims', '--road', 'PVRR').stdout).toContain('0 reclaims');
});

test("reconciling a closed month prints each side's changes since", () => {
  const { run } = commandIn({ ...FILES, 'dearer.txt': RATES.replaceAll('0.85', '1.00') });
  const owners = ['--road', 'GOEM', '--month', '2026-03'];
  run('import', 'feed.txt', 'rates.csv');
  run('close', ...owners, '--reason', 'Quarter end');
  const { stdout } = run('reconcile', 'dearer.txt', ...owners, '--out', 'out');
  // PVRR's 100 hours and CSXT's 610 each earn 15 cents more.
  expect(stdout).toContain('Payables since: no change.\nReceivables since: 2 lines changed by 0 hours and $106.50.');
});

test('each query has the keys that scripts depend on, and a readable form', () => {
  const { run, json } = commandIn(FILES);
  run('import', '.');
  const line = { car: 'GOEM 1234', owner: 'GOEM', hours: 100, loadedHours: 100, emptyHours: 0, cents: 8500 };
  expect(json('payables', ...ROAD_MONTH)).toMatchObject({ totalHours: 100, totalCents: 8500, lines: [line] });
  expect(json('receivables', '--road', 'GOEM', '--month', '2026-03').lines[1]).toMatchObject({
    ...line,
    payer: 'PVRR',
  });
  expect(json('findings', ...ROAD_MONTH).findings).toMatchObject([
    {
      id: 'PVRR/2026-03/overpaid/GOEM1234/PVRR',
      kind: 'overpaid',
      car: 'GOEM 1234',
      counterparty: 'GOEM',
      direction: 'recover',
      hours: 10,
      cents: 850,
      deadline: '2026-06-09',
      evidence: [
        { file: 'feed.txt', line: 2 },
        { file: 'feed.txt', line: 3 },
        { file: 'paid.csv', line: 2 },
      ],
    },
  ]);
  expect(json('timeline', 'goem', '001234', '--month', '2026-03')).toMatchObject({
    car: 'GOEM 1234',
    owner: 'GOEM',
    hours: { PVRR: 100, CSXT: 610 },
    periods: [
      {
        start: '2026-03-02T10:40',
        end: '2026-03-06T14:05',
        hours: 100,
        possession: 'PVRR',
        liable: 'PVRR',
        basis: 'possession',
        status: 'L',
        mark: null,
      },
      { end: '2026-04-01T00:00' },
    ],
    interchanges: [{ at: '2026-03-02T10:40', from: 'NS', to: 'PVRR', splc: '380000', status: 'L', code: 'V' }, {}],
    transfers: [],
  });
  expect(run('payables', ...ROAD_MONTH).stdout).toMatch(/GOEM 1234 +GOEM +100 .* \$85\.00/);
  expect(run('findings', ...ROAD_MONTH).stdout).toContain('10 hours, $8.50 to recover from GOEM');
  expect(run('timeline', 'GOEM1234', '--month', '2026-03').stdout).toContain('PVRR 100 hours, CSXT 610 hours');
});

test('a rejected record exits 1, and is named by file, line, value and exception code', () => {
  const { run } = commandIn({ 'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY.replace('260306', '260230')]) });
  const { status, stderr, stdout } = run('import', 'feed.txt', '--json');
  expect(status).toBe(1);
  expect(stderr).toMatch(/feed\.txt:3: rejected: .*2602301405.*03/);
  expect(JSON.parse(stdout)).toMatchObject({
    added: 1,
    rejected: 1,
    files: [{ kind: 'train2', problems: [{ line: 3, code: '03' }] }],
  });
});

test.each([
  [['payables', ...ROAD_MONTH], 'There is no ledger'],
  [['payables', '--month', '2026-03'], '--road'],
  [['import', 'absent.txt'], 'absent.txt'],
  [['import', '.', '--today', 'soon'], '"soon" is not a date'],
  [['reconcile', '.', '--road', 'PVRR', '--month', 'March', '--out', 'out'], '"March" is not a month'],
])('%o cannot run', (args, cause) => {
  const { status, stdout, stderr } = commandIn(FILES).run(...args, '--json');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
});
