import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { SAMPLES } from '../../../core/tables/samples.ts';
import { outcomeOf, read } from './reading.ts';
import { dateCell, formatted, rowsXml, workbookOf } from './workbooks.ts';

const cellsOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
const readRows = (rows, extras) => read(workbookOf({ Sheet1: rowsXml(rows) }, extras));

/** What Excel makes of a typed cell: numbers lose their zeros, and months become dates. */
function typed(cell) {
  if (/^-?[\d.]+$/.test(cell)) return { value: Number(cell), type: Number };
  if (!/^\d{4}-\d\d/.test(cell)) return cell === '' ? null : { value: cell, type: String };
  return {
    value: new Date(cell.includes(':') ? `${cell.replace(' ', 'T')}Z` : cell),
    type: Date,
    format: 'mm/dd/yyyy hh:mm',
  };
}

test.each(Object.entries(SAMPLES))('%s reads the same from a workbook', async (_, clean) => {
  const rows = cellsOf(clean).map((cells) => cells.map(typed));
  expect(await read(await writeWorkbook(rows).toBuffer())).toEqual(await read(clean));
});

test("lines are the sheet's rows, under a title and among empty rows", async () => {
  const [header, ...rows] = cellsOf(SAMPLES.mileage);
  const result = await readRows([[], ['Miles run'], [], header, rows[0], [], rows[1], ['Total', '', '', 1350, 216]]);
  expect(result).toMatchObject({ kind: 'mileage', lines: [5, 7], problems: [] });
});

test('dates are the same in the 1900 and the 1904 systems', async () => {
  const expected = await read('car,stcc,start\nGOEM 1,3742217,2026-03-15T15:00');
  const rows = (serial) => [
    ['car', 'stcc', 'start'],
    ['GOEM 1', 3742217, dateCell(serial)],
  ];
  expect(await readRows(rows(46096.6249999999))).toEqual(expected);
  expect(await readRows(rows(46096.625 - 1462), { properties: '<workbookPr date1904="1"/>' })).toEqual(expected);
});

test('a formula gives its result, and an error or an uncalculated one is not taken for a blank', async () => {
  const { rows, problems } = await readRows([
    ['mark', 'loaded_hour_rate', 'empty_hour_rate', 'loaded_mile_rate'],
    ['AA', 1, 1, { xml: '><f>0.1+0.2</f><v>0.30000000000000004</v>' }],
    ['BB', 1, 1, { xml: ' t="e"><f>NA()</f><v>#N/A</v>' }],
    ['CC', 1, 1, { xml: '><f>0.1+0.2</f>' }],
  ]);
  expect(rows).toMatchObject([{ loadedMileRate: 300_000 }]);
  const error = { rejected: 1, message: expect.stringContaining('spreadsheet error') };
  expect(problems).toMatchObject([
    { line: 3, ...error },
    { line: 4, rejected: 1, value: '#UNCALCULATED!' },
    { line: 4, rejected: 0, message: expect.stringContaining('Open it in Excel') },
  ]);
});

test('the first sheet with a table is read, and the rows of another count as rejected', async () => {
  const [Rates, Owners] = [SAMPLES.rates, SAMPLES.equipment].map((text) => rowsXml(cellsOf(text)));
  const { kind, problems } = await read(workbookOf({ Cover: rowsXml([['March']]), Rates, Owners, Blank: '' }));
  expect(kind).toBe('rates');
  expect(problems).toMatchObject([
    { rejected: 0, message: expect.stringContaining('"Cover" has no header') },
    { rejected: 3, message: expect.stringContaining('"Owners" holds 3 rows') },
  ]);
});

test('a damaged sheet is refused', async () => {
  const { refused } = await outcomeOf(read(workbookOf({ Sheet1: '<row r="1"><c r="A1"></row>' })));
  expect(refused).toContain('The workbook cannot be read');
});

const HEADER = ['car', 'payer', 'month', 'hours', 'amount'];
const line = (number, amount) => [`GOEM ${number}`, 'PVRR', '2026-03', 100, amount];
const DETAIL = rowsXml([HEADER, line(1, 85), line(2, 30)]);
const centsOf = ({ rows }) => rows.map(({ cents }) => cents);
const saying = (words, rejected = 0) => ({ rejected, message: expect.stringContaining(words) });

test('a zero is a placeholder only where the workbook asks to be calculated', async () => {
  const rows = [
    HEADER,
    line(1, { xml: '><f>D2*0.85</f><v>0</v>' }),
    line(2, { xml: '><f>D3*0.85</f><v>85</v>' }),
    line(3, 0),
    line(4, { xml: '><f t="array" ref="E5:E6">D5:D6*0.85</f><v>0</v>' }),
    line(5, 0),
  ];
  expect(centsOf(await readRows(rows))).toEqual([0, 8500, 0, 0, 0]);
  const asking = await readRows(rows, { properties: '<calcPr fullCalcOnLoad="1"/>' });
  expect(asking.lines).toEqual([3, 4]);
  expect(asking.problems.at(-1)).toMatchObject({ line: 2, ...saying('uncalculated formulas in 3 rows') });
});

test.each([4, 44, '"$"#,##0.00_);[Red]("$"#,##0.00)', '[$$-409]0.00', '0.00 "USD"'])(
  'an amount in the format %s is read as shown',
  async (format) => {
    const rows = [85.004, 1.005, -2.675].map((amount, index) => line(index + 1, formatted(amount)));
    expect(centsOf(await readRows([HEADER, ...rows], { formats: [format] }))).toEqual([8500, 101, -268]);
  },
);

test('cents that a format hides are kept, and a fraction of a cent that it shows is rejected', async () => {
  const rows = [HEADER, line(1, formatted(85.4)), line(2, formatted(85.004, 1))];
  const result = await readRows(rows, { formats: ['$0', '0.000'] });
  expect(result).toMatchObject({ rows: [{ cents: 8540 }], problems: [saying('fraction of a cent', 1)] });
});

const RATE_HEADER = ['mark', 'loaded_hour_rate', 'empty_hour_rate'];

test('a rate keeps the decimals that its format hides', async () => {
  const { rows } = await readRows([RATE_HEADER, ['GOEM', formatted(0.0625), 1]], { formats: ['$0.00'] });
  expect(rows).toMatchObject([{ loadedHourRate: 62_500 }]);
});

test.each(['0.0"¢"', '0\\¢', '0 "cents"', '[$€-407]0.00', '£0.00', '"C$"0.00', '[$CAD] 0.00', '0.00 CHF', '[<1]$0;0¢'])(
  'a number in the format %s is not dollars',
  async (format) => {
    const { rows, problems } = await readRows([RATE_HEADER, ['GOEM', formatted(6), 1]], { formats: [format] });
    expect(rows).toEqual([]);
    expect(problems).toMatchObject([{ line: 2, rejected: 1 }, saying('another currency')]);
  },
);

test('a payer merged down is on each row, and a row that is only tall counts once', async () => {
  const rows = [HEADER, line(1, 85), [], ['GOEM 2', 'NS', '', 100, 30], ['', '', '', '', 99]];
  const Sheet1 = ['B2:B5', 'C2:C5', 'A2:A3', 'D2:D3', 'E2:E3', 'A4:A5', 'D4:D5', 'E4:E5'];
  expect(await readRows(rows, { merges: { Sheet1 } })).toMatchObject({
    lines: [2, 4],
    rows: [{ cents: 8500 }, { payer: 'PVRR', cents: 3000 }],
    problems: [],
  });
});

test('an amount merged down over two cars is pointed out', async () => {
  const result = await readRows([HEADER, line(1, 85), line(2, '')], { merges: { Sheet1: ['E2:E3'] } });
  expect(result.problems).toMatchObject([{ line: 3, ...saying('counted again') }]);
});

test('the second line of a remark beside a tall row is no second payment', async () => {
  const rows = [[...HEADER, 'Remarks'], [...line(1, 85), 'Paid'], ['', '', '', '', '', 'late'], line(2, 30)];
  const result = await readRows(rows, { merges: { Sheet1: [...'ABCDE'].map((at) => `${at}2:${at}3`) } });
  expect(result).toMatchObject({ lines: [2, 4], problems: [saying('"Remarks" was ignored')] });
});

test.each([
  ['Total for car', []],
  ['', [{ line: 4, ...saying('skipped as a subtotal') }]],
])('a subtotal labeled "%s" under a merged car is no payment', async (label, warnings) => {
  const rows = [[...HEADER, 'reference'], line(1, 85), ['', '', '', 20, 17], ['', '', '', 120, 102, label]];
  const result = await readRows(rows, { merges: { Sheet1: ['A2:A4', 'B2:B4', 'C2:C4'] } });
  expect(result).toMatchObject({ lines: [2, 3], problems: warnings });
});

test('a row that repeats the one above under a merged car is counted, and pointed out', async () => {
  const result = await readRows([HEADER, line(1, 85), line(1, 85)], { merges: { Sheet1: ['A2:A3'] } });
  expect(result).toMatchObject({ lines: [2, 3], problems: [{ line: 3, ...saying('If it is a subtotal') }] });
});

test.each([
  ['under a merged payer and month', ['', '', '', 200, 115], ['B2:B4', 'C2:C4']],
  ['merged across hours and amount', ['Total', '', '', 115], ['D4:E4']],
])('a total %s agrees with its rows', async (_, total, Sheet1) => {
  const result = await readRows([HEADER, line(1, 85), line(2, 30), total], { merges: { Sheet1 } });
  expect(result).toMatchObject({ lines: [2, 3], problems: [] });
});

test('a summary that does not add up to its detail is pointed out', async () => {
  const Summary = rowsXml([HEADER.slice(1), line(1, 150).slice(1)]);
  const { problems } = await read(workbookOf({ Summary, Detail: DETAIL }));
  expect(problems).toMatchObject([saying('$150.00, but the rows that were read come to $115.00')]);
});

test.each([
  ['in the name of the sheet', { 'March (CAD)': DETAIL }],
  ['on a cover sheet', { Cover: rowsXml([['All amounts are in CAD']]), March: DETAIL }],
])('another currency %s is refused', async (_, sheets) => {
  const outcome = await outcomeOf(read(workbookOf(sheets)));
  expect(outcome).toMatchObject({ refused: expect.stringContaining('a currency other') });
});

test('hidden rows are counted, and the import says so', async () => {
  const result = await read(workbookOf({ March: DETAIL.replace('<row r="3"', '<row hidden="1" r="3"') }));
  expect(result).toMatchObject({ lines: [2, 3], problems: [{ line: 3, ...saying('hidden or filtered out') }] });
});

test('a hidden sheet is read only when no visible one holds a table', async () => {
  const Old = rowsXml([HEADER, line(1, 1)]);
  expect(await read(workbookOf({ Old, March: DETAIL }, { hidden: ['Old'] }))).toMatchObject({
    lines: [2, 3],
    problems: [saying('The hidden sheet "Old" was not read')],
  });
  const alone = await read(workbookOf({ Old, Chart: DETAIL }, { hidden: ['Old'], charts: ['Chart'] }));
  expect(alone).toMatchObject({ rows: [{ cents: 100 }], problems: [saying('though it is hidden')] });
});

test.each([
  [
    'Owners',
    [
      ['owner', 'month', 'hours', 'amount'],
      ['GOEM', 'Mar 2026', 200, 115],
    ],
  ],
  [
    'Recap',
    [
      ['owner', 'month', 'hours', 'amount'],
      ['GOEM', 'Mar 2026', 200, 500],
    ],
  ],
  ['Summary', [HEADER, line(1, 115)]],
])('the summary on the sheet %s is skipped', async (name, rows) => {
  const result = await read(workbookOf({ [name]: rowsXml(rows), Detail: DETAIL }));
  expect(centsOf(result)).toEqual([8500, 3000]);
  expect(result.problems).toMatchObject([saying(`"${name}" is a summary`)]);
});

test.each([
  ['April', [HEADER, line(3, 115)]],
  ['Summary', [HEADER, line(3, 116)]],
  ['Renamed', [HEADER.with(0, 'wagon seen'), line(3, 5)]],
  ['Continued', [line(3, 5)]],
])('the detail on the sheet %s is counted as rejected', async (name, rows) => {
  const { problems } = await read(workbookOf({ Detail: DETAIL, [name]: rowsXml(rows) }));
  expect(problems).toMatchObject([saying(`"${name}" holds 1 row`, 1)]);
});

test('a header over two rows reads the same with its cells merged down and across', async () => {
  const rows = [
    ['Car', 'Road', 'Month', 'Miles', ''],
    ['', '', '', 'Loaded', 'Empty'],
    ['GOEM 1', 'PVRR', '2026-03', 120, 30],
  ];
  const result = await readRows(rows, { merges: { Sheet1: ['A1:A2', 'B1:B2', 'C1:C2', 'D1:E1'] } });
  expect(result).toMatchObject({ lines: [3], rows: [{ loadedMiles: 120, emptyMiles: 30 }], problems: [] });
});
