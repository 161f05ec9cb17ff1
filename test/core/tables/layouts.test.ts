import { describe, expect, test } from 'vitest';
import { outcomeOf, read } from '../../service/files/input/reading.ts';
import { SAMPLES } from './samples.ts';

const joined = (rows, delimiter = ',') => rows.map((cells) => `${cells.join(delimiter)}\n`).join('');
const withHeader =
  (change) =>
  ([header, ...rows]) =>
    joined([header.map(change), ...rows]);
const withCells = (change) => (rows) => joined(rows.map((cells) => cells.map(change)));

const FORMS = {
  semicolons: (rows) => joined(rows, ';'),
  'semicolons and decimal commas': (rows) => joined(rows, ';').replace(/(\d)\.(\d)/g, '$1,$2'),
  tabs: (rows) => joined(rows, '\t'),
  bars: (rows) => joined(rows, '|'),
  'a declared delimiter': (rows) => `sep=~\n${joined(rows, '~')}`,
  'every cell quoted': withCells((cell) => `"${cell}"`),
  'every cell kept as text for Excel': withCells((cell) => `="${cell}"`),
  'padded cells': withCells((cell) => ` ${cell}\u00a0 `),
  'a title above the header': (rows) => `Car hire, March 2026\n"Prepared for PVRR"\n\n${joined(rows)}`,
  'empty rows': (rows) => joined(rows.flatMap((cells) => [cells, [], cells.map(() => '')])),
  'empty columns at both sides': (rows) => joined(rows.map((cells) => ['', ...cells, '', ''])),
  'trailing empty cells left off': (rows) => joined(rows).replace(/,+$/gm, ''),
  'a totals row': (rows) => `${joined(rows)}Grand Total,,3\n`,
  'rules and a footer': ([header, ...rows]) =>
    joined([header, ['-----', '-----'], ...rows, [`(${rows.length} rows affected)`]]),
  'pasted with a code fence': (rows) => `\`\`\`csv\n${joined(rows)}\`\`\`\n`,
  'headers in capitals with spaces': withHeader((title) => title.toUpperCase().replaceAll('_', ' ')),
  'headers in camel case': withHeader((title) => title.replace(/_(.)/g, (_, letter) => letter.toUpperCase())),
  'columns in reverse': (rows) => joined(rows.map((cells) => cells.toReversed())),
  'two files joined, with their columns in different orders': ([header, first, ...rest]) =>
    joined([header, first, ...[header, ...rest].map((cells) => cells.toReversed())]),
  'no last line break': (rows) => joined(rows).trimEnd(),
};

describe.each(Object.entries(SAMPLES))('%s', (kind, clean) => {
  const cells = clean
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  test.each(Object.entries(FORMS))('%s gives the same rows', async (_, write) => {
    expect(await read(write(cells))).toMatchObject({ kind, rows: (await read(clean)).rows, problems: [] });
  });
});

test.each([
  [
    'rates',
    'Reporting Mark,Low No.,High No.,Using RR,Effective,Expires,Rate/hr (loaded),Mty Hourly Rate ($),Loaded per Mile,Empty Mileage Rate,Appurtenance',
  ],
  ['equipment', 'Initial,From Car,To Car,Car Owner,Leased To,Equipment Type,Assigned (Y/N),Umler Date'],
  ['mileage', 'Car #,Railroad,Service Month,Miles Loaded,MT Miles'],
  [
    'statement',
    'Equipment ID,Paid By,Period,Hrs,Amt Paid,From Hour,To Hour,Ld Miles,Empty Mi,Invoice #,Line Type,Late Penalty,Reclaimed From',
  ],
  ['switching', 'Switch Carrier,Service Type,SPLC Code,Connecting RR,Hour Limit,Effective Date'],
  ['junctions', 'SPLC,Road 1,Road 2,Junction,Time Zone,One-Road Reporting,Inhibit'],
  ['haulage', 'Delivering Road,Receiving Road,SPLC,Responsible Carrier,Action Code,Start Date,End Date'],
  ['waybills', 'Car ID,Commodity Code,Waybill Date,End Time'],
  ['ddct', 'Unit,Rule,Carrier,Event,Date/Time'],
])('%s is known under the usual synonyms', async (table, header) => {
  expect(await read(SAMPLES[table].replace(/.*/, () => header))).toEqual(await read(SAMPLES[table]));
});

const HEADER = 'car,payer,month,hours,amount,reference';
const row = (number, rest = '10,8.50,') => `GOEM ${number},PVRR,2026-03,${rest}`;
const readLines = (...lines) => read(lines.join('\n'));

test('mark and number columns serve for a car', async () => {
  const split = await readLines('Mark,Number,payer,month,hours,amount', 'GOEM,1,PVRR,2026-03,10,8.50');
  expect(split).toEqual(await readLines(HEADER, row(1)));
});

test('a row of sums needs no label, but a row that lost its car is rejected', async () => {
  expect((await readLines(HEADER, row(1), row(2), ',,,20,$17.00')).problems).toEqual([]);
  expect((await readLines(HEADER, row(1), row(2), ',,,20,$18.00')).problems).toMatchObject([{ line: 4, rejected: 1 }]);
});

test('a title may repeat on each page, but a row is kept even when its twin is above the header', async () => {
  const { lines, problems } = await readLines('Hire paid', row(1), HEADER, row(1), 'Hire paid', HEADER, row(2));
  expect(lines).toEqual([4, 7]);
  expect(problems).toMatchObject([{ line: 2, rejected: 1 }]);
});

test('a quoted cell may hold delimiters, quotation marks and line breaks', async () => {
  const { rows, lines } = await readLines(HEADER, row(1, '10,8.50,"a, ""b""\nc"'), row(2));
  expect(rows[0].reference).toBe('a, "b"\nc');
  expect(lines).toEqual([2, 4]);
});

test.each([
  ['a thousands separator with no quotes', row(2, '10,1,234.50,'), 'Put quotation marks around any value'],
  ['a cell too many', row(2, '10,8.50,a,b'), 'The row has 7 cells and the header 6'],
  ['a quotation mark left open', row(2, '10,8.50,"a'), 'A quotation mark in the row is not closed'],
  ['a row cut short', 'GOEM 2,PVRR,2026-03,10', 'The amount cell is blank'],
  ['a header joined to a row', row(2) + HEADER, 'The row has 11 cells'],
  ['a row with another delimiter', row(2).replaceAll(',', ';'), 'separated by semicolons'],
  ['stray text', 'see the letter of March 3', 'is not a car'],
])('%s costs only its own row', async (_, bad, cause) => {
  const { lines, problems } = await readLines(HEADER, row(1), bad, row(3), row(4, '10,8.50,"b"'));
  expect(lines).toEqual([2, 4, 5]);
  expect(problems).toMatchObject([{ line: 3, rejected: 1, message: expect.stringContaining(cause) }]);
});

test('a quotation mark left open does not take in a next row that has a quoted cell', async () => {
  const { lines, problems } = await readLines(HEADER, row(1, '10,8.50,"a'), row(2, '10,"1,234.50",b'), row(3));
  expect(lines).toEqual([3, 4]);
  expect(problems).toMatchObject([{ line: 2, rejected: 1, message: expect.stringContaining('is not closed') }]);
});

test.each([
  ['a row sorted above the header', [row(1), HEADER, row(2)], 1, 1, 'is above the header'],
  ['a bad row sorted above the header', [row(1, '10,x'), HEADER, row(2)], 1, 1, 'is above the header'],
  ['a second table', [HEADER, row(1), 'mark,owner', 'GOEX,GOEM'], 4, 1, 'It starts the equipment table'],
  ['an unknown column', [`${HEADER},Clerk`, row(1, '10,8.50,,Ann')], 1, 0, 'The column "Clerk" was ignored'],
  ['a column with no header', [`,${HEADER}`, `0,${row(1)}`], 2, 0, 'Column 1 was ignored'],
  ['a long title', [...Array(7).fill('GOEX,GOEM'), HEADER, row(1)], 0, 0, 'The 7 rows above the header'],
  ['a header alone', [HEADER], 1, 0, 'a header and no rows'],
])('%s is pointed out', async (_, lines, line, rejected, cause) => {
  const { problems } = await readLines(...lines);
  expect(problems).toMatchObject([{ line, rejected, message: expect.stringContaining(cause) }]);
});

test.each([
  ['mark,loaded_hour_rate', 'the rates table, but it has no empty_hour_rate column'],
  ['mark,loaded_hour_rate,empty_hour_rate (cents)', 'figures are in cents'],
  ['splc,road_1,zone', 'the junctions table, but it has no road_2 column'],
  ['car,rule,road,action,date,time', '"date" and "time" could each be'],
  ['car,payer,month,hours,Amount Billed,Amount Paid', '"Amount Billed" and "Amount Paid" could each be'],
  [HEADER.padEnd(80) + row(1), 'with no line breaks'],
  ['kind,car,counterparty,direction,hours,amount,explanation', 'This is a report from Car Hire Ledger'],
  [`${HEADER},unconfirmed_hours`, 'This is a report from Car Hire Ledger'],
])('a file under the header %s is refused', async (header, cause) => {
  expect(await outcomeOf(readLines('March', header, row(1)))).toEqual({
    line: 2,
    refused: expect.stringContaining(cause),
  });
});
