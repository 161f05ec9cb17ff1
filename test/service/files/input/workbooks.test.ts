import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { SAMPLES } from '../../../core/tables/samples.ts';
import { outcomeOf, read } from './reading.ts';
import { dateCell, rowsXml, workbookOf } from './workbooks.ts';

const cellsOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
const readRows = (rows, properties) => read(workbookOf({ Sheet1: rowsXml(rows) }, properties));

/** What Excel makes of a typed cell: numbers lose their zeros, and months become dates. */
function typed(cell) {
  if (/^-?[\d.]+$/.test(cell)) return { value: Number(cell), type: Number };
  if (!/^\d{4}-\d\d/.test(cell)) return cell === '' ? null : { value: cell, type: String };
  return { value: new Date(cell.includes('T') ? `${cell}Z` : cell), type: Date, format: 'mm/dd/yyyy hh:mm' };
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
  expect(await readRows(rows(46096.625 - 1462), '<workbookPr date1904="1"/>')).toEqual(expected);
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
    { line: 4, ...error },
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
