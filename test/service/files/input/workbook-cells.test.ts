import { afterEach, expect, test, vi } from 'vitest';
import { sheetRows } from '../../../../service/files/input/workbook-rows.ts';
import { sheetsOf } from '../../../../service/files/input/xlsx/sheets.ts';
import { fileOf } from './reading.ts';
import { dateCell, formatted, rowsXml, workbookOf } from './workbooks.ts';

async function cellsIn(xml, extras) {
  const [sheet] = await sheetsOf(fileOf(workbookOf({ Sheet1: xml }, extras)));
  return [...sheetRows(sheet)].map(({ cells }) => cells);
}
const firstCell = async (cell, extras) => (await cellsIn(rowsXml([[cell]]), extras))[0][0];

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['<t>A &amp; &#66;</t>', 'A & B'],
  ['<t>GO<![CDATA[EM <1>]]></t>', 'GOEM <1>'],
  ['<r><rPr><b/></rPr><t xml:space="preserve">GOEM </t></r>\n <r><t>12</t></r>', 'GOEM 12'],
  ['<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>', '東京'],
  ['<t>a_x000D_b_x005F_x0041_</t>', 'a\rb_x0041_'],
])('the string %s reads the same shared and inline', async (xml, text) => {
  expect(await firstCell({ xml: ' t="s"><v>2</v>' }, { strings: ['<t>é</t>', '', xml] })).toBe(text);
  expect(await firstCell({ xml: ` t="inlineStr"><is>${xml}</is>` })).toBe(text);
});

test.each([
  14,
  17,
  31,
  'yyyymm',
  'mmm-yy',
  '[$-F800]dddd, mmmm dd, yyyy',
  'yyyy"年"m"月"',
  'MM\\/YYYY;@',
  'd h:mm:ss.00',
])('the format %s makes a date in both date systems', async (format) => {
  const formats = [format];
  expect(await firstCell(formatted(46_082), { formats })).toBe('2026-03-01');
  const properties = '<workbookPr date1904="true"/>';
  expect(await firstCell(formatted(44_620), { formats, properties })).toBe('2026-03-01');
});

test.each(['General', '0 "days"', '[Red]0', '0\\h', '0.00E+00', 'General" hrs"', '0_m', '@'])(
  'the format %s leaves a number',
  async (format) => expect(await firstCell(formatted(100), { formats: [format] })).toBe(100),
);

test('five days shown as 120:00 are not the number 5', async () => {
  expect(await firstCell(formatted(5), { formats: ['[h]:mm'] })).toBe('120:00');
});

test.each([
  ['America/Chicago', '2026-03-01T00:00:00', '2026-03-01'],
  ['Asia/Tokyo', '2026-03-01', '2026-03-01'],
  ['America/Denver', '2026-03-08T02:30:00.000', '2026-03-08T02:30'],
  ['Europe/Paris', '2026-03-31T23:30:00-06:00', '2026-03-31T23:30'],
  ['Asia/Kolkata', '06:15:00', '06:15'],
  ['UTC', '2026-02-30', '2026-02-30'],
])('in %s the ISO cell %s keeps its clock', async (zone, written, expected) => {
  vi.stubEnv('TZ', zone);
  expect(await firstCell({ xml: ` t="d"><v>${written}</v>` })).toBe(expected);
});

test('rows and cells with no address follow the ones before them', async () => {
  const xml =
    '<row><c/><c><v>1</v></c></row><row r="3"><c r="B3"><v>2</v></c><c><v>3</v></c></row><row><c><v>4</v></c></row>';
  expect((await cellsIn(xml)).map(String)).toEqual([',1,', ',,', ',2,3', '4,,']);
});

test.each([
  ['namespace prefixes', (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replaceAll('r:id', 'link:id')],
  [
    'strict names',
    (xml) => xml.replaceAll('schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument'),
  ],
  ['absolute links in another case', (xml) => xml.replaceAll('Target="parts', 'Target="/XL/Parts')],
  ['UTF-16', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
])('a workbook with %s is read', async (_, rewrite) => {
  const xml = rowsXml([[{ xml: ' t="s"><v>0</v>' }, dateCell(46_082.5), 7]]);
  expect(await cellsIn(xml, { strings: ['<t>é</t>'], rewrite })).toEqual([['é', '2026-03-01T12:00', 7]]);
});

test('a number or a date merged across fills each column, and text stays in the first', async () => {
  const xml = rowsXml([['Miles', '', 1], [2], [dateCell(46_082)]]);
  expect((await cellsIn(xml, { merges: { Sheet1: ['A1:B1', 'A2:B2', 'A3:B3'] } })).map(String)).toEqual([
    'Miles,,1',
    '2,2,',
    '2026-03-01,2026-03-01,',
  ]);
});

test.each([
  ['a missing shared string', rowsXml([[{ xml: ' t="s"><v>0</v>' }]])],
  ['a row given twice', rowsXml([[1]]).repeat(2)],
  ['a cell given twice', '<row><c r="A1"><v>1</v></c><c r="A1"><v>2</v></c></row>'],
])('%s is damage', (_, xml) => expect(cellsIn(xml)).rejects.toThrow('The workbook cannot be read'));
