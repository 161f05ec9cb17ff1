import { expect, test } from 'vitest';
import { CellFault } from '../../../../core/tables/cell.ts';
import { CENTS } from '../../../../core/tables/cell-types.ts';
import { plainFigure } from '../../../../core/tables/mappings/figures.ts';
import { unpackDate } from '../../../../core/tables/mappings/packed-dates.ts';

const NOTATION = { decimalMark: '.', customaryMark: '.', dateOrder: null, monthOrder: null } as const;
const IMPLIED = { decimals: 2 };
const PUNCHED = { decimals: 2, overpunch: true };

function cents(cell, writing, isCredit = false) {
  const plain = plainFigure(cell, writing, isCredit);
  return plain instanceof CellFault ? plain : CENTS.read(plain, NOTATION);
}

test.each([
  ['0008500', IMPLIED, 8500],
  ['5', IMPLIED, 5],
  ['123,456', IMPLIED, 123456],
  [8501, IMPLIED, 8501],
  [-8501, IMPLIED, -8501],
  ['0008500-', IMPLIED, -8500],
  ['0008500+', IMPLIED, 8500],
  ['8500 CR', IMPLIED, -8500],
  ['USD -8500', IMPLIED, -8500],
  ['8500- USD', IMPLIED, -8500],
  ['US$ -85.00', { negate: true }, 8500],
  ['$1,085.00CR', {}, -108500],
  ['85.00DR', {}, 8500],
  ['$(85.00)', { negate: true }, 8500],
  ['85.00', { negate: true }, -8500],
  ['000850{', PUNCHED, 8500],
  ['000850I', PUNCHED, 8509],
  ['000850}', PUNCHED, -8500],
  ['000850J', PUNCHED, -8501],
  ['000850R', PUNCHED, -8509],
  ['000850y', PUNCHED, -8509],
  ['0008507', PUNCHED, 8507],
  ['850000', { decimals: 4 }, 8500],
])('%s written as %j is %i cents', (cell, writing, expected) => {
  expect(cents(cell, writing)).toBe(expected);
});

test.each([
  ['85.00', IMPLIED],
  ['85,00', IMPLIED],
  ['000850J', IMPLIED],
  ['000850Z', PUNCHED],
  ['-85.00-', { negate: true }],
  ['-85.00CR', {}],
  ['CR', IMPLIED],
  ['$ USD -8500', IMPLIED],
  ['850001', { decimals: 4 }],
])('%s written as %j is no amount', (cell, writing) => {
  expect(cents(cell, writing)).toBeInstanceOf(CellFault);
});

test('a credit is negative with either sign', () => {
  expect([cents('85.00', {}, true), cents('85.00-', {}, true)]).toEqual([-8500, -8500]);
});

test.each([
  ['2603', 'YYMM', '2026-03-01'],
  ['0326', 'MMYY', '2026-03-01'],
  [326, 'MMYY', '2026-03-01'],
  ['26/03', 'YYMM', '2026-03-01'],
  ['202603', 'YYYYMM', '2026-03-01'],
  ['32026', 'MMYYYY', '2026-03-01'],
  ['030426', 'DDMMYY', '2026-04-03'],
  ['000000', 'YYYYMM', ''],
] as const)('%s as %s is %s', (cell, form, date) => {
  expect(unpackDate(cell, form)).toBe(date);
});

test.each([
  ['2603', 'MMYY'],
  ['202603', 'YYMM'],
  ['11', 'YYMM'],
  ['023026', 'MMDDYY'],
] as const)('%s is not %s', (cell, form) => {
  expect(unpackDate(cell, form)).toBeInstanceOf(CellFault);
});
