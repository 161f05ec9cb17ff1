import { expect, test } from 'vitest';
import { column, HEADER, ledgerWith, MARCH, mappingWith, STATEMENT } from './mapped.ts';

async function totalsOf(lines, changes = {}, fields = {}) {
  const mapping = mappingWith(changes, fields);
  return (await (await ledgerWith()).preview(lines.join('\n'), mapping, MARCH)).totals;
}

const warning = (line, cause) => [{ line, rejected: 0, message: expect.stringContaining(cause) }];

test("totals are checked in the sender's unit", async () => {
  expect((await totalsOf([STATEMENT]))?.warnings).toEqual([]);
  expect((await totalsOf([STATEMENT.replace('7650', '7750')]))?.warnings).toEqual(warning(6, 'a difference of $1.00'));
});

test('a printed report reads as its rows, and a row with a fault is rejected', async () => {
  const top = (page) => [`Remittance,,,Page ${page}`, HEADER, ',,Paid,Paid'];
  const lines = [
    ...top(1),
    'GOEM,1,10,850',
    ',,10,850',
    ...top(2),
    'GOEM,2,20,1700',
    ',Total,30,2550',
    ',3,1,85',
    'End of report',
  ];
  expect(await totalsOf(lines)).toMatchObject({ read: 2, rejected: 1, sums: { amount: 2550 }, warnings: [] });
});

test('a column of credits is taken off the debits', async () => {
  const header = ['Init', 'Nbr', 'Units', 'Debit', 'Credit'];
  const lines = [header.join(), 'GOEM,1,100,85.00,', 'GOEM,1,10,0.00,8.50', 'Total,,90,85.00,8.50'];
  expect(await totalsOf(lines, { header }, { amount: column(4, { creditColumn: 5 }) })).toMatchObject({
    sums: { hours: 90, amount: 7650 },
    warnings: [],
  });
});

test.each([
  [{ times: 1000 }, '0.085', '0.170', 17_000],
  // 10.50 at 0.73 is 7.665, which rounds up on each line.
  [{ times: 0.73 }, 'C$10.50', '21.00', 1534],
])('%j converts each amount', async (writing, each, total, cents) => {
  const lines = [HEADER, `GOEM,1,1,${each}`, `GOEM,2,1,${each}`, `Total,,2,${total}`];
  expect(await totalsOf(lines, {}, { amount: column(4, writing) })).toMatchObject({
    sums: { amount: cents },
    warnings: [],
  });
});

test('a refused file of rates by the day is read once it is mapped', async () => {
  const text = ',Per day,\nMark,Loaded rate,Empty rate\nGOEM,20.40,20\n';
  const ledger = await ledgerWith();
  expect(await ledger.take(text)).toMatchObject({ added: 0, needs: 'mapping' });
  const daily = (place) => column(place, { dividedBy: 24 });
  const fields = { mark: column(1), loaded_hour_rate: daily(2), empty_hour_rate: daily(3) };
  await ledger.call('saveMapping', {
    mapping: mappingWith({ table: 'rates', header: ['Mark', 'Loaded rate', 'Empty rate'], fields }),
  });
  expect(await ledger.take(text)).toMatchObject({ added: 1, problems: [] });
  expect(await ledger.rows({ table: 'rates' } as never)).toMatchObject([
    { loaded_hour_rate: '0.85', empty_hour_rate: '0.833333' },
  ]);
});

test('a unit or a sign column that the mapping leaves out is warned of', async () => {
  const header = [...HEADER.split(','), 'D/C'];
  const lines = [header.join(), 'GOEM,1,100,8500,D', 'GOEM,1,10,850,C'];
  expect((await totalsOf(lines, { header }))?.warnings).toEqual(warning(3, 'a credit'));
  const rules = [{ action: 'credit', column: 5, text: 'C' }];
  expect(await totalsOf(lines, { header, rules })).toMatchObject({ sums: { amount: 7650 }, warnings: [] });
  expect((await totalsOf(['In cents', HEADER, 'GOEM,1,1,85'], {}, { amount: column(4) }))?.warnings).toEqual(
    warning(1, 'in cents'),
  );
});
