import { expect, test } from 'vitest';
import { draftMapping, withHeader, withStarts } from '../../../../core/tables/mappings/draft.ts';
import { guessRecordLength, guessStarts } from '../../../../core/tables/mappings/guess-layout.ts';
import { cutLine } from '../../../../core/tables/mappings/lines.ts';

const REPORT = [
  'CAR HIRE STATEMENT FOR MARCH 2026      PAGE 1',
  'INIT NUMBER   HOURS       AMOUNT',
  'GOEM 001234     100        85.00',
  'PVL  000205      12         6.96',
  'GOEM 048000     744       833.28',
];

test('columns are guessed from the blanks, with room for a figure to grow and for its sign', () => {
  const starts = guessStarts(REPORT);
  const cells = cutLine('GOEM 001234    1000CR  12,833.28CR', starts).map((cell) => cell.trim());
  expect(cells).toEqual(['GOEM', '001234', '1000CR', '12,833.28CR']);
  const lines = REPORT.map((text) => ({ text, cells: cutLine(text, starts) }));
  expect(draftMapping({ type: 'fixed', starts }, lines)).toMatchObject({
    table: 'statement',
    header: [REPORT[1]],
    fields: { mark: { column: 1 }, car: { column: 2 }, hours: { column: 3 }, amount: { column: 4 } },
  });
});

test('the length of records with no line breaks is guessed', () => {
  const records = [...REPORT.slice(2), ...REPORT.slice(3), ...REPORT.slice(2)];
  expect(guessRecordLength(records.map((line) => line.padEnd(80)).join(''))).toBe(80);
});

test('a field stays with its text when a column is added before it or taken away', () => {
  const blank = draftMapping({ type: 'fixed', starts: [1, 12, 20] }, []);
  const mapping = { ...blank, fields: { amount: { from: 'column', column: 3 } as const } };
  expect(withStarts(mapping, [1, 6, 12, 20]).fields.amount).toMatchObject({ column: 4 });
  expect(withStarts(mapping, [20]).fields.amount).toMatchObject({ column: 2 });
});

test('a field follows its title into a new header', () => {
  const blank = draftMapping({ type: 'delimited', delimiter: ',' }, []);
  const mapping = { ...blank, header: ['Units', 'Net'], fields: { amount: { from: 'column', column: 2 } as const } };
  expect(withHeader(mapping, ['Units', 'Gross', 'Net']).fields.amount).toMatchObject({ column: 3 });
});
