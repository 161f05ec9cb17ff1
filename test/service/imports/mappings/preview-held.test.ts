import { rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FORMS, longStatement, statementRows, wholePreview, withAmount } from '../../../support/long-statement.ts';
import { formatted, rowsXml, workbookOf } from '../../files/input/workbooks.ts';
import { column, HEADER, ledgerWith, MARCH, mappingWith } from './mapped.ts';

const id = 'editor';

/** The file is deleted once it is open, as an upload is. */
async function opened(form, rows) {
  const { name, content, mapping } = longStatement(form, rows);
  const ledger = await ledgerWith(mapping);
  const path = ledger.pathOf(content, name);
  const first = await ledger.call('openPreview', { id, path });
  rmSync(path);
  return {
    ledger,
    first,
    mapping,
    quick: (edited) => ledger.call('previewEdit', { id, mapping: edited }),
    whole: (edited) => wholePreview(ledger, { id, mapping: edited }),
    async atOnce(edited) {
      const { fitting, readableAs, sheets, ...reading } = await ledger.preview(content, edited);
      return { ...reading, isWhole: true };
    },
  };
}

describe.each(FORMS)('a long %s file', (form) => {
  test('gives its first rows at once, and totals only when every line is checked', async () => {
    const rows = statementRows(1200);
    for (const index of [200, 900]) rows[index][3] = 'ten';
    const { first, mapping, quick, whole, atOnce } = await opened(form, rows);
    expect(first).toMatchObject({ fitting: ['NS'], isWhole: false, totals: null });

    for (const [edited, read, amount] of [
      [mapping, 1198, 1198 * 850],
      [withAmount(mapping, { decimals: 1, negate: true }), 1198, -1198 * 8500],
      [{ ...mapping, skipLast: 3 }, 1195, 1195 * 850],
    ]) {
      const [part, all] = [await quick(edited), await whole(edited)];
      expect(part).toMatchObject({ isWhole: false, lineCount: 500, totals: null, faults: [] });
      expect(all).toMatchObject({ lineCount: 1201, totals: { read, rejected: 2, sums: { amount } } });
      expect(all).toEqual(await atOnce(edited));
      expect(part.lines).toHaveLength(101);
      expect(part.lines).toEqual(all.lines.filter(({ line }) => line <= 500));
    }
  });

  test('is shown unread under a mapping that is unfinished or does not fit', async () => {
    const { mapping, quick, whole, atOnce } = await opened(form, statementRows(700));
    for (const edited of [
      { ...mapping, fields: {} },
      { ...mapping, header: ['Other'] },
    ]) {
      const [part, all] = [await quick(edited), await whole(edited)];
      expect(all).toEqual(await atOnce(edited));
      expect(part.faults).toHaveLength(1);
      expect(part).toMatchObject({ faults: all.faults, lines: all.lines.slice(0, 100) });
    }
  });
});

test.each([
  [499, true],
  [500, false],
])('the quick answer for a header and %i rows is whole: %s', async (count, isWhole) => {
  const { mapping, quick } = await opened('delimited', statementRows(count));
  expect(await quick(mapping)).toMatchObject({ isWhole, totals: isWhole ? { read: count } : null });
});

test('a change of layout splits the lines again', async () => {
  const { mapping, quick, whole, atOnce } = await opened('fixed-width', statementRows(700));
  for (const layout of [
    mapping.layout,
    { type: 'fixed', starts: [1, 9, 21, 31, 41, 51, 61, 71] },
    { ...mapping.layout, recordLength: 40 },
    { type: 'delimited', delimiter: 'h' },
  ]) {
    const edited = { ...mapping, layout };
    const expected = await atOnce(edited);
    expect((await quick(edited)).lines.slice(0, 100)).toEqual(expected.lines.slice(0, 100));
    expect(await whole(edited)).toEqual(expected);
  }
});

test.each([
  ['25/03/2026', false],
  ['04/03/2026', true],
])('with %s as the last date, the question about dates waits for it and is asked: %s', async (last, asks) => {
  const rows = statementRows(700).map((row, index) => row.with(7, index < 699 ? '04/03/2026' : last));
  const { mapping, quick, whole } = await opened('delimited', rows);
  const fields = { mark: column(1), loaded_hour_rate: column(4), empty_hour_rate: column(4), from_month: column(8) };
  const rates = { ...mapping, table: 'rates', fields };
  expect(await quick(rates)).toMatchObject({
    asksDateOrder: false,
    faults: [expect.stringContaining('do not settle')],
  });
  expect((await whole(rates)).asksDateOrder).toBe(asks);
});

test('an edit is answered in the middle of a check, and the next check owes nothing to that one', async () => {
  const { ledger, mapping, quick, whole } = await opened('delimited', statementRows(3000));
  let nowMs = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (nowMs += 10));
  onTestFinished(() => clock.mockRestore());
  for (let slice = 0; slice < 12; slice += 1) {
    expect(await ledger.call('checkEdit', { id, mapping: mapping as never })).toEqual({ whole: null });
  }
  const edited = withAmount(mapping, { decimals: 1 });
  expect((await quick(edited)).lines[1]?.row?.amount).toBe('85.00');
  expect((await whole(edited)).totals).toMatchObject({ read: 3000, sums: { amount: 3000 * 8500 } });
});

test('a line past a limit, far down the file, fails the check with the file’s name', async () => {
  const rows = [...statementRows(3000), ['x'.repeat(200_000)]];
  const { mapping, whole } = await opened('fixed-width', rows);
  await expect(whole(mapping)).rejects.toThrow(/^ns\.txt: A line is over the limit/);
});

test('a workbook’s cells are read again when the amounts become cents', async () => {
  const ledger = await ledgerWith();
  const rows = Array.from({ length: 600 }, (_, index) => ['GOEM', index + 1, 100, formatted(8500)]);
  const workbook = workbookOf({ March: rowsXml([HEADER.split(','), ...rows]) }, { formats: ['0"¢"'] });
  await ledger.call('openPreview', { id, path: ledger.pathOf(workbook) });
  const inDollars = { id, mapping: mappingWith({}, { amount: column(4) }), answers: MARCH };
  expect((await wholePreview(ledger, inDollars)).totals).toMatchObject({
    read: 0,
    warnings: [{ message: expect.stringContaining('shown in cents') }],
  });
  const inCents = { ...inDollars, mapping: mappingWith() };
  expect((await ledger.call('previewEdit', inCents)).lines[1]?.row?.amount).toBe('85.00');
  expect((await wholePreview(ledger, inCents)).totals).toMatchObject({ sums: { amount: 600 * 8500 }, warnings: [] });
});

test('a closed file is no longer held', async () => {
  const { ledger, mapping, quick } = await opened('delimited', statementRows(1));
  await ledger.call('closePreview', { id });
  await expect(quick(mapping)).rejects.toThrow('no longer open');
});
