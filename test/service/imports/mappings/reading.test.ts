import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROOT } from '../../../support/scratch.ts';
import { column, HEADER, ledgerWith, MARCH, mappingWith, STATEMENT } from './mapped.ts';

const SAMPLES = join(ROOT, 'samples');
const UP = JSON.parse(readFileSync(join(SAMPLES, 'other-layouts/up.mapping.json'), 'utf8'));
const UP_TEXT = readFileSync(join(SAMPLES, 'other-layouts/up-2026-03.txt'), 'latin1');
const NAMED = { mapping: 'NS', answers: MARCH };

test('the fixed-width sample says exactly what the sample month’s statement does', async () => {
  const ledger = await ledgerWith(UP);
  expect(await ledger.take(UP_TEXT)).toMatchObject({ mapping: 'UP statement', added: 56, skipped: 2, problems: [] });
  const ours = readFileSync(join(SAMPLES, 'month/hire-received-2026-03-up.csv'));
  expect(await ledger.take(ours)).toMatchObject({ added: 0, repeated: 56 });
});

test('records with no line breaks, and a second heading, are read', async () => {
  const ledger = await ledgerWith();
  const records = [...UP_TEXT.split('\r\n').slice(0, 2), 'HCSXT2602', 'DGOEM000007 02 001} 00000 00000 00000085}'];
  const mapping = { ...UP, layout: { ...UP.layout, recordLength: 80 } };
  const { totals } = await ledger.preview(records.map((record) => record.padEnd(80)).join(''), mapping);
  expect(totals).toMatchObject({ read: 2, skipped: 2, months: ['2026-02', '2026-03'], payers: ['UP', 'CSXT'] });
  expect(totals?.sums).toMatchObject({ hours: 128 - 10, amount: 7424 - 850 });
});

test('a line that is cut short or shifted is rejected, not read as a smaller amount', async () => {
  const ledger = await ledgerWith(UP);
  const lines = UP_TEXT.split('\r\n').slice(0, 5);
  const file = await ledger.take([...lines, lines[1]?.slice(0, 39)].join('\n'));
  expect(file).toMatchObject({ added: 4, rejected: 1, problems: [{ line: 6, field: 'amount' }] });
});

test('an unquoted comma, and dollars where cents are due, are rejected in place', async () => {
  const ledger = await ledgerWith();
  const text = `${STATEMENT}GOEM,2,700,1,085\nGOEM,3,100,85.00\n`;
  const { lines, totals } = await ledger.preview(text, mappingWith(), MARCH);
  expect(lines.map(({ row, skipped, problem }) => row?.amount ?? skipped ?? problem?.message)).toEqual([
    'Title',
    'Blank or ruled',
    'Header',
    '85.00',
    '-8.50',
    'Totals',
    expect.stringContaining('5 cells where 4 belong'),
    expect.stringContaining('"85.00" has decimals of its own'),
  ]);
  expect(totals).toMatchObject({ read: 2, rejected: 2, skipped: 4, sums: { hours: 90, amount: 7650 } });
});

test('rules pick record types and credits, and a sound line that is left out is warned of', async () => {
  const rules = [
    { action: 'only', column: 5, text: 'D' },
    { action: 'only', column: 5, text: 'C' },
    { action: 'credit', column: 5, text: 'C' },
  ];
  const ledger = await ledgerWith(mappingWith({ header: null, skipFirst: 1, skipLast: 1, rules }));
  const file = await ledger.take('Hire\nGOEM,1234,100,8500,D\nGOEM,1234,10,850,c\nGOEM,3,1,85,X\n3,9435\n\n', NAMED);
  expect(file).toMatchObject({ added: 2, rejected: 0, skipped: 4, problems: [{ line: 4, rejected: 0 }] });
  expect((await ledger.rows()).map(({ hours, amount }) => `${hours} ${amount}`).sort()).toEqual([
    '-10 -8.50',
    '100 85.00',
  ]);
});

test('a date that reads two ways is asked about, and an answer that the file belies is refused', async () => {
  const dated = (dateOrder) => mappingWith({ header: null, dateOrder }, { month: column(5) });
  const ledger = await ledgerWith(dated(null));
  const text = 'GOEM,1,100,8500,03/01/2026\n';
  expect(await ledger.preview(text, dated(null))).toMatchObject({ asksDateOrder: true, totals: null });
  expect(await ledger.take(text, { mapping: 'NS' })).toMatchObject({ kind: 'unknown', needs: 'mapping' });
  expect((await ledger.preview(text, dated('day-first'))).totals?.months).toEqual(['2026-01']);
  const proven = `${text}GOEM,2,100,8500,03/31/2026\n`;
  expect((await ledger.preview(proven, dated(null))).totals?.months).toEqual(['2026-03']);
  expect((await ledger.preview(proven, dated('day-first'))).faults).toEqual([expect.stringContaining('other dates')]);
});

test('rates in cents are read, and a second row for the same cars is rejected', async () => {
  const cents = column(2, { decimals: 2, fractions: true });
  const fields = { mark: column(1), loaded_hour_rate: cents, empty_hour_rate: cents };
  const ledger = await ledgerWith(mappingWith({ table: 'rates', header: ['Owner', 'Cts'], fields }));
  expect(await ledger.take('OWNER;CTS\nGOEM;85.5\nGOEM;90\n')).toMatchObject({ kind: 'rates', added: 1, rejected: 1 });
  expect(await ledger.rows({ table: 'rates' } as never)).toMatchObject([
    { loaded_hour_rate: '0.855', empty_hour_rate: '0.855' },
  ]);
});

test('a long file is totalled whole, and its preview reaches a late problem and the foot', async () => {
  const rows = Array.from({ length: 9000 }, (_, index) => `GOEM,${index},${index === 5000 ? 'x' : 2},170`);
  const { lines, totals } = await (await ledgerWith()).preview([HEADER, ...rows].join('\n'), mappingWith(), MARCH);
  expect(totals).toMatchObject({ read: 8999, rejected: 1, sums: { hours: 17_998, amount: 1_529_830 } });
  expect(lines.slice(99).map(({ line }) => line)).toEqual([100, 5002, 8997, 8998, 8999, 9000, 9001]);
});

test('whatever the lines hold, each is read, rejected or skipped', async () => {
  const ledger = await ledgerWith();
  const piece = fc.constantFrom('GOEM,1,2,3', 'GOEM', ',', '12', '-', 'CR', '{', ' ', 'Total', 'H', 'D', HEADER);
  const line = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
  const accounted = fc.asyncProperty(fc.array(line), fc.nat(2), fc.boolean(), async (lines, skipLast, isFixed) => {
    const mapping = isFixed ? { ...UP, skipLast } : mappingWith({ skipLast });
    const { totals } = await ledger.preview(`${[HEADER, ...lines].join('\n')}\n`, mapping, MARCH);
    expect(totals && totals.read + totals.rejected + totals.skipped).toBe(lines.length + 1);
  });
  await fc.assert(accounted, { seed: 5, numRuns: 100 });
});
