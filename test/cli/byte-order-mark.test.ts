import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandIn } from '../support/command.ts';
import { DELIVERY, message, RATES, RECEIPT, ROOT, scratchLedger } from '../support/scratch.ts';

const MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const FILES = { 'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]), 'rates.csv': RATES };
const MONTH = ['--road', 'PVRR', '--month', '2026-03', '--today', '2026-04-10'];

test.each([
  ['reconcile', [...Object.keys(FILES), ...MONTH], '', ['/payables.csv', '/receivables.csv', '/findings.csv']],
  ['export', ['template', '--table', 'rates'], '.csv', ['.csv']],
  ['duty', [join(ROOT, 'samples/duty/crews-2026-03.csv')], '.csv', ['.csv']],
])('%s writes a byte order mark only with --bom, and changes nothing else', (command, args, ending, files) => {
  const { folder, run } = commandIn(FILES);
  run(command, ...args, '--out', `plain${ending}`);
  run(command, ...args, '--out', `marked${ending}`, '--bom');
  for (const file of files) {
    const plain = readFileSync(join(folder, `plain${file}`));
    expect(plain.toString('latin1')).toMatch(/^[a-z]/);
    expect(readFileSync(join(folder, `marked${file}`))).toEqual(Buffer.concat([MARK, plain]));
  }
});

test('a template with the mark imports once it is filled in, and a workbook gets no mark', async () => {
  const { folder, call } = scratchLedger();
  const [csv, xlsx] = [join(folder, 'rates.csv'), join(folder, 'rates.xlsx')];
  for (const path of [csv, xlsx]) await call('export', { report: 'template', table: 'rates', path, bom: true });
  expect(readFileSync(xlsx, 'latin1')).toMatch(/^PK/);
  const cells = { mark: 'GOEM', loaded_hour_rate: '0.85', empty_hour_rate: '0.85' };
  const columns = readFileSync(csv).subarray(MARK.length).toString().trim().split(',');
  appendFileSync(csv, `${columns.map((name) => cells[name] ?? '').join(',')}\n`);
  expect((await call('import', { paths: [csv] })).files).toMatchObject([{ kind: 'rates', added: 1, rejected: 0 }]);
});
