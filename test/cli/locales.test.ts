import { join } from 'node:path';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { contentsOf, MARCH, run } from '../service/backup/ledgers.ts';
import { message, scratchFolder, writeFiles } from '../support/scratch.ts';

const PLACES = [
  ['UTC', 'C'],
  // Half an hour off the hour, and its clocks go forward on March 8.
  ['America/St_Johns', 'tr_TR.UTF-8'],
  // A day ahead of most, in a language with other digits.
  ['Pacific/Kiritimati', 'ar_EG.UTF-8'],
];

// One car is interchanged at a time that St. John's skips. In Turkish, the capital of "i" is not "I".
const FILES = {
  'feed.txt': message('TRAIN62', 1, [
    'IAIS000001-L-NS  PVRR380000-2603010010-A-V-A',
    'IAIS000001-E-PVRRCSXT380000-2603080230-A-V-A',
    'IAIS000002-L-NS  PVRR380000-2603071000-A-V-A',
    'IAIS000002-E-PVRRCSXT380000-2603301000-A-V-A',
  ]),
  'rates.csv': 'MARK,LOADED_HOUR_RATE,EMPTY_HOUR_RATE,LOADED_MILE_RATE\niais,2.50,2.50,0.10\n',
};

const PAID = [
  ['CAR', 'PAYER', 'MONTH', 'HOURS', 'AMOUNT', 'TYPE'],
  ['iais 1', 'pvrr', { value: new Date('2026-03-01T00:00Z'), format: 'mm/dd/yyyy' }, 744, 1860, 'HIRE'],
];

async function resultsIn([TZ, LANG], paid) {
  const folder = scratchFolder();
  writeFiles(folder, { ...FILES, 'paid.xlsx': paid });
  const printed = [];
  for (const args of [
    ['reconcile', ...Object.keys(FILES), 'paid.xlsx', '--out', 'out'],
    ['export', 'findings', '--out', 'out/findings.xlsx'],
    ['export', 'timeline', '--car', 'iais1', '--out', 'out/timeline.pdf'],
  ]) {
    const { status, stdout, stderr } = await run(folder, [...args, ...MARCH], { env: { TZ, LANG, LC_ALL: LANG } });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    printed.push(stdout);
  }
  return { printed, files: contentsOf(join(folder, 'out')) };
}

test('what is printed and exported is the same, byte for byte, in every time zone and locale', async () => {
  const paid = await writeXlsxFile(PAID).toBuffer();
  const [first, ...others] = await Promise.all(PLACES.map((place) => resultsIn(place, paid)));
  // 170 and 552 hours of the reported clock, at $2.50.
  expect(first.printed[0]).toMatch(/Payable .*\$1,805\.00/);
  expect(Object.keys(first.files)).toHaveLength(5);
  for (const other of others) expect(other).toEqual(first);
});
