import { expect, test } from 'vitest';
import { guidedColumns, TABLE_NAMES } from '../../../core/tables/guide.ts';
import { cellsOf } from '../../../core/tables/row-cells.ts';
import { readTypedRow } from '../../../core/tables/typed-row.ts';
import { tableOf } from '../../core/tables/reading.ts';
import { SAMPLES } from '../../core/tables/samples.ts';
import { DELIVERY, message, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { read } from '../files/input/reading.ts';

const CAR = 'GOEM 1234';

/** 100 loaded hours at $0.85 and 100 loaded miles at $0.10: $95.00. */
async function pricedMonth() {
  const ledger = scratchLedger();
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]),
    'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate\nGOEM,0.85,0.85,0.10,0.10\n',
    'miles.csv': `car,road,month,loaded_miles,empty_miles\n${CAR},PVRR,2026-03,100,0\n`,
  });
  return withEditing(ledger);
}

function withEditing(ledger, car = CAR) {
  const rows = async (table, more) => (await ledger.call('tableRows', { table, car, ...more })).rows;
  return {
    ...ledger,
    rows,
    add: (table, cells) => ledger.call('editTable', { table, cells }),
    /** Changes the table's first row, or removes it. */
    async edit(table, change) {
      const [{ source, line, cells }] = await rows(table);
      return ledger.call('editTable', { table, car, row: { source, line }, cells: change && { ...cells, ...change } });
    },
    payable: async () => (await ledger.call('payables', ROAD_MONTH)).totalCents,
    logged: async () => (await ledger.call('log', { limit: 1 })).entries[0].detail,
    expectSound: async () => expect(await ledger.call('verify', {})).toEqual({ ok: true, problems: [] }),
  };
}

test.each(TABLE_NAMES)('the form of %s has every column, and its cells read back as the row', async (table) => {
  const header = SAMPLES[table].split('\n')[0].split(',');
  expect(guidedColumns(table).map(({ name }) => name)).toEqual(header);
  const { rows, problems } = await read(SAMPLES[table]);
  expect(problems).toEqual([]);
  for (const name of header)
    expect(
      rows.some((row) => cellsOf(row)[name]),
      `${name} has an example`,
    ).toBe(true);
  for (const row of rows) {
    expect(Object.keys(cellsOf(row))).toEqual(header);
    expect(readTypedRow(table, cellsOf(row))).toEqual({ row: { ...row, source: 0, line: 0 } });
  }
});

test('a rate can go back and forth, and each change is logged, cited and can be undone', async () => {
  const ledger = await pricedMonth();
  for (const [rate, cents] of [
    ['0.90', 10_000],
    ['0.85', 9500],
    ['$.9', 10_000],
  ]) {
    await ledger.edit('rates', { loaded_hour_rate: rate });
    expect(await ledger.payable()).toBe(cents);
  }
  expect(await ledger.logged()).toBe(
    'edit-4-rates.csv line 3 replaces edit-3-rates.csv line 3, rates of GOEM: loaded hour rate from $0.85 to $0.90.',
  );
  expect(await ledger.rows('rates')).toMatchObject([{ file: 'edit-4-rates.csv', line: 3 }]);
  expect(await ledger.edit('rates', { loaded_hour_rate: '0.900' })).toBeNull();
  await ledger.expectSound();

  const history = async (edits) => (await ledger.call('importHistory', { edits })).imports.map(({ id }) => id);
  expect([await history(false), await history(true)]).toEqual([[1], [4, 3, 2]]);
  await ledger.call('removeImport', { id: 4 });
  expect(await ledger.payable()).toBe(9500);
});

test('a change of key takes the old row away', async () => {
  const ledger = await pricedMonth();
  await ledger.edit('mileage', { month: '2026-02' });
  expect([await ledger.payable(), (await ledger.rows('mileage')).length]).toEqual([8500, 1]);
  await ledger.edit('rates', { from_number: '1', to_number: '99' });
  expect(await ledger.logged()).toContain('rates of GOEM: from number from blank to 1 and to number from blank to 99.');
  expect((await ledger.call('payables', ROAD_MONTH)).lines).toMatchObject([{ cents: null }]);
  await ledger.expectSound();
});

test.each(TABLE_NAMES.filter((table) => table !== 'statement'))(
  'a %s row can be removed, and imported anew',
  async (table) => {
    const first = tableOf(table, [{}]);
    const ledger = withEditing(scratchLedger(), cellsOf((await read(first)).rows[0]).car);
    await ledger.importFiles({ first });
    await ledger.edit(table);
    expect(await ledger.rows(table)).toEqual([]);
    expect(await ledger.logged()).toContain('line 3 removes first line 2');
    expect(await ledger.importFiles({ again: tableOf(table, [{ remove: 'N' }]) })).toMatchObject({
      added: 1,
      repeated: 0,
    });
    expect(await ledger.rows(table)).toMatchObject([{ file: 'again' }]);
    await ledger.expectSound();
  },
);

test('a file removes rows by their keys alone, and warns of one that it does not find', async () => {
  const ledger = await pricedMonth();
  const { files } = await ledger.importFiles({
    'less.csv': `car,road,month,loaded_miles,empty_miles,Remove\n${CAR},PVRR,2026-03,,,yes\n${CAR},NS,2026-03,,,Y\n`,
  });
  const problems = [
    { line: 3, rejected: 0, message: expect.stringContaining('no row for mileage of GOEM 1234 on NS') },
  ];
  expect(files).toMatchObject([{ added: 1, repeated: 1, replaced: 1, problems }]);
  expect(await ledger.payable()).toBe(8500);
  await ledger.importFiles({ 'none.csv': 'mark,loaded_hour_rate,empty_hour_rate,remove\nGOEM,,,Y\n' });
  expect((await ledger.call('payables', ROAD_MONTH)).lines).toMatchObject([{ cents: null }]);
});

test.each([
  ['waybills', { stcc: '3742213' }, 'waybill of GOEM 1 from 2026-03-03 08:00: stcc from 3742217 to 3742213'],
  ['ddct', { road: 'UP' }, 'DDCT step created of GOEM 1 at 2026-03-03 08:00: road from PVRR to UP'],
])('a corrected %s row is counted and logged, and so is its return', async (table, change, words) => {
  const ledger = scratchLedger();
  const { files } = await ledger.importFiles({
    a: tableOf(table, [{}]),
    b: tableOf(table, [change]),
    c: tableOf(table, [{}, {}]),
  });
  expect(files.map(({ added, repeated, replaced }) => [added, repeated, replaced])).toEqual([
    [1, 0, 0],
    [1, 0, 1],
    [1, 1, 1],
  ]);
  expect((await ledger.call('log', { action: 'row replaced' })).entries).toMatchObject([
    { detail: expect.stringContaining('c line 2 replaces b line 2') },
    { detail: `b line 2 replaces a line 2, ${words}.` },
  ]);
});

test('only the DDCT row that stands reaches the timeline', async () => {
  const ledger = await pricedMonth();
  const step = { car: CAR, rule: '7', road: 'PVRR', action: 'created', at: '2026-03-03 08:00' };
  const cited = async () =>
    JSON.stringify(await ledger.call('timeline', { car: CAR, month: '2026-03', replay: true })).match(/edit-\d/g);
  await ledger.add('ddct', step);
  await ledger.edit('ddct', { rule: '8' });
  expect(new Set(await cited())).toEqual(new Set(['edit-3']));
  await ledger.edit('ddct');
  expect(await cited()).toBeNull();
});

test('a statement takes only adjustments, each once, and only to a statement that is there', async () => {
  const ledger = await pricedMonth();
  const line = { car: CAR, payer: 'PVRR', month: '2026-03', hours: '-10', amount: '-8.50', type: 'adjustment' };
  await expect(ledger.add('statement', line)).rejects.toThrow('no statement from PVRR for 2026-03');
  await ledger.importFiles({ 'paid.csv': `car,payer,month,hours,amount\n${CAR},PVRR,2026-03,110,103.50\n` });
  const kinds = async () => (await ledger.call('findings', ROAD_MONTH)).findings.map(({ kind }) => kind);
  expect(await kinds()).toEqual(['overpaid']);
  await expect(ledger.edit('statement', { hours: '100' })).rejects.toThrow('Add an adjustment line');
  await expect(ledger.add('statement', { ...line, type: 'hire' })).rejects.toThrow('Add an adjustment line');
  await ledger.add('statement', line);
  expect(await ledger.logged()).toContain('hours -10, amount -$8.50');
  expect(await kinds()).toEqual([]);
  await expect(ledger.add('statement', line)).rejects.toThrow('a reference of its own');
});

test('a bad, clashing or outdated edit is refused and leaves nothing', async () => {
  const ledger = await pricedMonth();
  const cells = { mark: 'goem', loaded_hour_rate: '1', empty_hour_rate: '1' };
  await expect(ledger.add('rates', { ...cells, empty_hour_rate: '85' })).rejects.toThrow('write 85 cents as 0.85');
  await expect(ledger.add('rates', cells)).rejects.toThrow('at rates.csv line 2, a row with the same mark');
  await expect(ledger.add('rates', { ...cells, remove: 'Y' })).rejects.toThrow('no column "remove"');
  await expect(ledger.call('editTable', { table: 'rates', row: { source: 2, line: 9 } })).rejects.toThrow('since been');
  await expect(ledger.call('editTable', { table: 'rates' })).rejects.toThrow('Give a row');
  await expect(ledger.call('tableRows', { table: 'ddct' })).rejects.toThrow('Name a car');
  const auditor = withEditing(scratchLedger({ ledgerPath: ledger.ledgerPath, readOnly: true }));
  await expect(auditor.edit('rates')).rejects.toThrow('read-only');
  expect((await ledger.call('status', {})).fileCount).toBe(3);
});

test('typed text is kept as it is', async () => {
  const ledger = withEditing(scratchLedger());
  const name = '=Québec, "Nord"; quai|1';
  await ledger.add('junctions', { splc: '30000', road_1: 'CN', road_2: 'PVRR', name });
  expect(await ledger.rows('junctions')).toMatchObject([{ cells: { splc: '030000', name } }]);
});

test('rows come in the order of their numbers, by the page, and a car finds its range', async () => {
  const ledger = withEditing(scratchLedger());
  const ranges = [
    { from_number: '1000', to_number: '1999' },
    { from_number: '900', to_number: '999', owner: 'NS' },
  ];
  await ledger.importFiles({ table: tableOf('equipment', ranges) });
  const starts = async (more) => (await ledger.rows('equipment', more)).map(({ cells }) => cells.from_number);
  expect(await starts({})).toEqual(['900', '1000']);
  expect(await starts({ offset: 1, limit: 1 })).toEqual(['1000']);
  expect(await starts({ search: 'goex 1500' })).toEqual(['1000']);
  expect(await starts({ search: 'ns goex' })).toEqual(['900']);
});
