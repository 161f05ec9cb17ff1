import { expect, test } from 'vitest';
import { formatted, rowsXml, workbookOf } from '../../files/input/workbooks.ts';
import { column, HEADER, ledgerWith, MARCH, mappingWith } from './mapped.ts';

const sheet = (amount) => rowsXml([HEADER.split(','), ['GOEM', 1234, 100, amount]]);

test.each([
  ['dollars as they are shown', mappingWith({}, { amount: column(4) }), 84.996, '$0.00'],
  ['cents that are shown as cents', mappingWith(), 8500, '0"¢"'],
])('a mapping reads %s, from the visible sheet', async (_, mapping, amount, format) => {
  const ledger = await ledgerWith(mapping);
  const workbook = workbookOf(
    { Old: sheet(1), March: sheet(formatted(amount)) },
    { hidden: ['Old'], formats: [format] },
  );
  const { problems } = await ledger.take(workbook, { answers: MARCH });
  expect(problems).toMatchObject([{ rejected: 0, message: expect.stringContaining('hidden sheet "Old"') }]);
  await ledger.call('rebuild', {});
  expect(await ledger.rows()).toMatchObject([{ amount: '85.00' }]);
});

test('a hidden sheet that is named is read, and read again by a rebuild', async () => {
  const ledger = await ledgerWith(mappingWith());
  const workbook = workbookOf({ Old: sheet(8000), March: sheet(8500) }, { hidden: ['Old'] });
  await ledger.take(workbook, { answers: { ...MARCH, sheet: 'Old' } });
  await ledger.call('rebuild', {});
  expect(await ledger.rows()).toMatchObject([{ amount: '80.00' }]);
});
