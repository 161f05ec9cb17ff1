import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { scratchFolder, writeFiles } from '../../../support/scratch.ts';
import { rowsXml, workbookOf } from './workbooks.ts';

const HEAP_MEGABYTES = 96;
const READER = `
  const { readPaths } = await import(${JSON.stringify(new URL('./reading.ts', import.meta.url))});
  const [{ refused, lines }] = await readPaths(process.argv[1]);
  console.log(refused ?? 'Read line ' + lines);`;

const RATES = rowsXml([
  ['mark', 'loaded_hour_rate', 'empty_hour_rate'],
  ['GOEM', 1, 1],
]);
const rates = (extras) => workbookOf({ Rates: RATES }, extras);
const beforeRows = (added) => rates({ rewrite: (xml) => xml.replace('<sheetData>', `${added}<sheetData>`) });
const LONG = [`<t>${'x'.repeat(30_000)}</t>`];
const LONG_CELL = '<c t="s"><v>0</v></c>';
const ENTITIES = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);

test.each([
  ['a bomb of shared strings', '200 times its size', () => rates({ strings: Array(1200).fill(LONG[0]) })],
  ['one huge string', 'in one tag or text', () => rates({ strings: [`<t>${'x'.repeat(8_000_000)}</t>`] })],
  ['a string of endless runs', 'in one cell', () => rates({ strings: ['<r><t>xx</t></r>'.repeat(40_000)] })],
  [
    'a long string on every row',
    '256 MB',
    () => workbookOf({ Rates: `<row>${LONG_CELL}</row>`.repeat(50_000) }, { strings: LONG }),
  ],
  [
    'a long string in every column',
    '65,536 characters',
    () => workbookOf({ Rates: `<row>${LONG_CELL.repeat(16_000)}</row>` }, { strings: LONG }),
  ],
  ['a merge over the whole sheet', '30,000,000 cells', () => rates({ merges: { Rates: ['A1:XFD1048576'] } })],
  ['a dimension over the whole sheet', 'Read line 2', () => beforeRows('<dimension ref="A1:XFD1048576"/>')],
  ['endless nesting', 'inside one another', () => beforeRows('<a>'.repeat(1_000_000))],
  ['endless formats', '100,000 sheets, links or formats', () => rates({ formats: Array(100_000).fill(1) })],
  [
    'entities that expand',
    'document type',
    () =>
      rates({
        strings: ['<t>&e12;</t>'],
        rewrite: (xml) => xml.replace('<sst>', `<!DOCTYPE sst [<!ENTITY e0 "x">${ENTITIES.join('')}]><sst>`),
      }),
  ],
])('with little memory, %s gives "%s"', { timeout: 60_000 }, (_, outcome, make) => {
  const paths = writeFiles(scratchFolder(), { 'rates.xlsx': make() });
  const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, '--input-type=module', '--eval', READER];
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, ...paths], { encoding: 'utf8' });
  expect(stdout, stderr).toContain(outcome);
});
