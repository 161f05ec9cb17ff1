import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { tableOf } from '../../../service/files/writers/table.ts';
import { writeXlsx } from '../../../service/files/writers/xlsx/workbook.ts';
import { commandIn } from '../../support/command.ts';
import { RATES, ROOT, scratchLedger, writeFiles } from '../../support/scratch.ts';
import { readCsv, readPages, readSheets } from '../exports/readers.ts';

const HEADER = 'employee,activity,start,end,comments\n';
const EXCESS = `${HEADER}1001,CS,2009-09-02 06:00,2009-09-02 18:15,Secured\n1001,DF,2009-09-02 18:30,2009-09-02 19:05,\n`;
const SOUND = '1002,CS,2009-09-02 06:00,2009-09-02 14:00,\n';
const TOUR = {
  employee: '1001',
  start: '2009-09-02T06:00',
  relieved: '2009-09-02T18:15',
  released: '2009-09-02T19:05',
  onDutyMinutes: 735,
  limboMinutes: 50,
  priorOffMinutes: null,
  problems: [{ kind: 'excess-service' }],
};

function duty(content, ledger = scratchLedger()) {
  return ledger.call('duty', { path: writeFiles(ledger.folder, { 'crew.csv': content })[0] });
}

test.each([
  ['CSV', EXCESS],
  [
    'UTF-16 with tabs under a title',
    Buffer.from(`\ufeffCrew report\r\n\r\n${EXCESS.replaceAll(',', '\t')}`, 'utf16le'),
  ],
  ['gzip', gzipSync(EXCESS)],
  [
    'two files joined',
    `${EXCESS.split('\n', 2).join('\n')}\nEnd Time,Start Time,ACT,Emp No\n2009-09-02 19:05,2009-09-02 18:30,df,01001\n`,
  ],
])('a duty table is read as %s', async (_, content) => {
  const { tours, problems } = await duty(content);
  expect(tours).toMatchObject([{ ...TOUR, employee: expect.stringMatching(/^0?1001$/) }]);
  expect(problems).toEqual([]);
});

test('a workbook is read, and rows on a second sheet put everyone in doubt', async () => {
  const ledger = scratchLedger();
  const path = join(ledger.folder, 'crew.xlsx');
  const fields = ['employee', 'activity', 'start', 'end'].map((name, at) => [
    name,
    at > 1 ? 'time' : 'text',
    (row) => row[at],
  ]);
  const night = [['1001', 'CS', '2009-09-02T16:00', '2009-09-03T00:00']];
  await writeXlsx([tableOf('One', fields, night), tableOf('Two', fields, night)], path, () => undefined);
  expect(await ledger.call('duty', { path })).toMatchObject({
    rejected: 1,
    tours: [{ onDutyMinutes: 480, incomplete: true }],
  });
});

test('an employee is one however the number is formatted', async () => {
  const rows = ['1002', '001002', '1002.0', '"1,002"', '1 002'].map(
    (name, day) => `${name},CS,2009-09-1${day} 06:00,2009-09-1${day} 14:00,`,
  );
  expect((await duty(HEADER + rows.join('\n'))).employees).toMatchObject([{ tourCount: 5 }]);
});

test.each(['home_terminal', 'Home Station'])('%s holds for its own employee, in any letter case', async (title) => {
  const rows = ['1001', '1002'].flatMap((employee) =>
    [1, 2, 3, 4, 5, 6, 9].map((day) => {
      const home = employee === '1001' && day === 2 ? 'pv010' : '';
      return `${employee},CS,2026-03-0${day} 06:00,2026-03-0${day} 14:00,${day < 6 ? 'PV010' : 'PV108'},${home}`;
    }),
  );
  const { tours } = await duty([`employee,activity,start,end,end_location,${title}`, ...rows].join('\n'));
  expect(tours.flatMap(({ employee, problems }) => problems.map(({ message }) => `${employee}: ${message}`))).toEqual([
    '1001: Tours started on 6 consecutive days, to 2026-03-06, so 48:00 off was due. The longest rest at the home ' +
      'terminal since was 0:00. Time off at PV108 does not count, since the home terminal is PV010.',
  ]);
});

test('a repeated row counts once', async () => {
  const { tours, problems, rejected } = await duty(HEADER + SOUND + SOUND);
  expect(tours).toMatchObject([{ onDutyMinutes: 480, problems: [], incomplete: false }]);
  expect([rejected, problems]).toMatchObject([0, [{ line: 3, message: 'The row repeats line 2, and counts once.' }]]);
});

test.each([
  ['1002,XX,2009-09-03 06:00,2009-09-03 14:00,', 'The activity value "XX" is not known', ['1002']],
  ['1002,CS,2009-09-03 22:00,2009-09-03 06:00,', 'is before start 2009-09-03 22:00', ['1002']],
  ['1002,CS,2009-09-03,2009-09-03,', 'is also the start', ['1002']],
  ['1002,CS,2009-09-03 06:00,2019-09-03 14:00,', 'is over 7 days after', ['1002']],
  ['1002,SN,2009-09-03 06:00,2009-09-03 07:00,', 'a seniority move takes no time', ['1002']],
  ['1002,CS,2009-09-03 06:00,2009-09-03 14:00,late, tired', 'has 6 cells', ['1002']],
  ['999,CS,soon,2009-09-03 14:00,', 'is not a date', ['999']],
  [',CS,2009-09-03 06:00,2009-09-03 14:00,', 'The employee cell is blank', ['1001', '1002']],
  ['N/A,CS,2009-09-03 06:00,2009-09-03 14:00,', 'names no employee', ['1001', '1002']],
  ['1,002,CS,2009-09-03 06:00,2009-09-03 14:00,x', 'has 6 cells', ['1001', '1002']],
])('the row %s is rejected, and its employee is in doubt', async (line, cause, affected) => {
  const result = await duty(`${EXCESS}${SOUND}${line}\n`);
  expect(result.problems).toMatchObject([{ line: 5, rejected: 1, message: expect.stringContaining(cause) }]);
  expect(result.employees.filter((one) => one.incomplete).map((one) => one.employee)).toEqual(affected);
  for (const one of [...result.tours, ...result.months]) expect(one.incomplete).toBe(affected.includes(one.employee));
  expect(result.doubt).toContain(affected.length > 1 ? "line 5 could be anyone's" : `results for ${affected[0]} are`);
});

test.each([
  [RATES, /crew\.csv: This is not a duty table, which needs .* employee, activity, start and end\.$/],
  ['employee,start,end\n', /crew\.csv:1: .* has no activity column/],
  ['', /crew\.csv: The file is empty/],
])('another file is refused by name and cause', async (content, message) => {
  await expect(duty(content)).rejects.toThrow(message);
});

test('an import refuses a duty table and points to the tool, and still takes a table with its columns', async () => {
  const waybills = 'car,stcc,start,end,train,mode,comments\nGOEM 1234,3742217,2026-03-03 08:00,,,,\n';
  const { files } = await scratchLedger().importFiles({ 'crew.csv': EXCESS, 'waybills.csv': waybills });
  expect(files).toMatchObject([
    { added: 0, problems: [{ message: expect.stringContaining('Tools, Hours of duty') }] },
    { added: 1 },
  ]);
});

test('each export holds the figures and the doubt, and no ledger is made', async () => {
  const ledger = scratchLedger();
  const { id } = await duty(`${EXCESS}1001,CS,soon,later,\n`, ledger);
  const save = async (name) => (await ledger.call('exportDuty', { id, path: join(ledger.folder, name) })).path;
  expect(readCsv(await save('out.csv'))).toMatchObject([
    {
      on_duty_minutes: '735',
      limbo_minutes: '50',
      prior_off_minutes: '',
      incomplete: 'Y',
      problem_kinds: 'excess-service',
    },
  ]);
  const sheets = await readSheets(await save('out.xlsx'));
  expect(sheets.Months[0]).toMatchObject({
    month: '2009-09',
    total_minutes: 785,
    limit_minutes: 16560,
    limbo_limit_minutes: 2400,
  });
  expect(sheets['Rejected rows and warnings']).toMatchObject([{ line: 4, employee: '1001' }]);
  const text = (await readPages(await save('out.pdf'))).join(' ');
  for (const words of ['INCOMPLETE', 'not a certified', '12:15 0:50 unknown', 'Apr 10, 2026'])
    expect(text).toContain(words);
  await expect(save('crew.csv')).rejects.toThrow('is the file that was checked');
  await duty(EXCESS, ledger);
  await expect(save('old.csv')).rejects.toThrow('Choose the file again');
  expect(existsSync(ledger.ledgerPath)).toBe(false);
});

test('the sample has the problems that were written into it', async () => {
  const { tours, problems } = await duty(readFileSync(join(ROOT, 'samples/duty/crews-2026-03.csv')));
  const found = tours.flatMap((tour) => tour.problems.map(({ kind }) => `${tour.employee} ${kind}`));
  expect([...new Set(found)]).toEqual([
    ...['excess-service', 'short-rest', 'location-gap', 'missing-comment'].map((kind) => `1002 ${kind}`),
    '1003 consecutive-days',
    '1004 limbo-limit',
    '1004 monthly-limit',
  ]);
  expect(problems).toEqual([]);
});

test('the command exits with 0, 1 for a rejected row or under --strict a problem, and 2 when it cannot run', () => {
  const files = { 'sound.csv': HEADER + SOUND, 'excess.csv': EXCESS, 'bad.csv': `${HEADER}${SOUND}1002,CS,,,\n` };
  const { run, folder } = commandIn(files);
  expect(run('duty', 'sound.csv', '--out', 'out.csv').status).toBe(0);
  expect(readCsv(join(folder, 'out.csv'))).toHaveLength(1);
  const excess = run('duty', 'excess.csv', '--json');
  expect([excess.status, JSON.parse(excess.stdout).tours]).toMatchObject([0, [TOUR]]);
  expect(['sound.csv', 'excess.csv'].map((file) => run('duty', file, '--strict').status)).toEqual([0, 1]);
  expect(run('duty', 'bad.csv')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('the results for 1002 are incomplete'),
    stderr:
      'bad.csv:3: rejected: The start cell is blank. Fill it in. If it is merged with the cell above, import the workbook itself, or unmerge the cells and fill each row. It affects employee 1002.\n',
  });
  expect(run('duty', 'absent.csv').status).toBe(2);
  expect(existsSync(join(folder, 'test.carhire'))).toBe(false);
}, 60_000);
