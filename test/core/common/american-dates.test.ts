import { expect, test } from 'vitest';
import { isoFromTyped, withAmericanDates } from '../../../core/common/american-dates.ts';

test.each([
  ['Received 2026-03-02 10:40, and due 2026-12-31.', 'Received Mar 2, 2026 10:40, and due Dec 31, 2026.'],
  ['2026-03-02T00:01', 'Mar 2, 2026 00:01'],
  ['2026-03-02 23:59:07 UTC', 'Mar 2, 2026 23:59:07 UTC'],
  [
    'Still open: 2025-11, 2026-03 (2026-01–2026-02).',
    'Still open: November 2025, March 2026 (January 2026–February 2026).',
  ],
  ['Closed on 2026-04-20. "Ask "Al" by 2026-05-01"', 'Closed on Apr 20, 2026. "Ask "Al" by 2026-05-01"'],
  ['“2026-01” on 2026-04-20 “2026-02”', '“2026-01” on Apr 20, 2026 “2026-02”'],
  ["GOEM's claim 2026-04 for 2026-03", "GOEM's claim 2026-04 for March 2026"],
  ['2026-03-02 in rates.csv', 'Mar 2, 2026 in rates.csv'],
])('the dates in %s are written as Americans write them', (text, shown) => {
  expect(withAmericanDates(text)).toBe(shown);
});

test.each([
  'ns-2026-03.csv',
  '2026-03-02.txt',
  'NS 2026-03 final copy.xlsx',
  'C:\\hire\\2026-03\\ns.csv',
  'PVRR/2026-03/overpaid/GOEM201/PVRR',
  'PVRR-2026-03-R1',
  'GOEM 1234,PVRR,2026-03,710',
  'reference 2026-03-02',
  'Write it like 2026-03-31',
  'carhire close --month 2026-03',
  '2026-13',
  '2026-03-45',
])('%s stays as written', (text) => {
  expect(withAmericanDates(text)).toBe(text);
});

test.each([
  ['Mar 2, 2026', '2026-03-02'],
  [' september 30 2026 ', '2026-09-30'],
  ['3/2/2026', '2026-03-02'],
  ['12/1/26 8:05', '2026-12-01 08:05'],
  ['March 2026', '2026-03'],
  ['2026-03-02', '2026-03-02'],
  ['13/2/2026', '13/2/2026'],
  ['26-03-02', '26-03-02'],
  ['GOEM 2026', 'GOEM 2026'],
])('a clerk who types %s means %s', (typed, iso) => {
  expect(isoFromTyped(typed)).toBe(iso);
});
