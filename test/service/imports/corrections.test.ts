import { describe, expect, test } from 'vitest';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchLedger, writeFiles } from '../../support/scratch.ts';

const FEEDS = { 'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]), 'rates.csv': RATES };
const statement = (...rows) => ['car,payer,month,hours,amount,reference', ...rows, ''].join('\n');
const paid = (hours, amount, reference = '', number = 1234) =>
  `GOEM ${number},PVRR,2026-03,${hours},${amount},${reference}`;
/** The car's official hire is 100 hours and $85.00. */
const FIRST = { 'first.csv': statement(paid(120, '102.00')) };
const SECOND = { 'second.csv': statement(paid(100, '85.00')) };

async function ledgerWith(...imports) {
  const ledger = scratchLedger();
  for (const files of imports) await ledger.importFiles(files);
  return {
    ...ledger,
    take: (files, args = {}) => ledger.call('import', { paths: writeFiles(ledger.folder, files), ...args }),
    names: async () => (await ledger.call('imports', {})).imports.map(({ files }) => files.map(({ name }) => name)),
    overpaid: async () =>
      (await ledger.call('findings', ROAD_MONTH)).findings
        .filter(({ kind }) => kind === 'overpaid')
        .map(({ cents, unconfirmed }) => ({ cents, unconfirmed })),
  };
}

const problemsOf = ({ files }) => files.flatMap(({ problems }) => problems);

describe('the warning', () => {
  test('names the line, the earlier file, its import and the remedy', async () => {
    const result = await (await ledgerWith(FEEDS, FIRST)).take(SECOND);
    expect(result).toMatchObject({ added: 1, rejected: 0, files: [{ problemCount: 1, problems: [{ line: 2 }] }] });
    expect(problemsOf(result)[0].message).toMatch(
      /100 hours \(\$85\.00\).*120 hours \(\$102\.00\) in first\.csv \(import 2\).*220 hours.*has 100\..*--replace 2\.$/,
    );
  });

  test.each([
    ['another trip that fits', paid(40, '34.00'), paid(60, '51.00'), 0],
    ['one hour too many', paid(40, '34.00'), paid(61, '51.85'), 1],
    ['another reference', paid(120, '102.00', 'A'), paid(100, '85.00', 'B'), 0],
    ['a reference that lost its zeros', paid(120, '102.00', '0044'), paid(100, '85.00', '44'), 1],
    ['a repeat', paid(120, '102.00', '0044'), paid(120, '102.00', '44'), 0],
  ])('for %s is the same wherever the feeds are in the import', async (_, first, second, count) => {
    const statements = { 'first.csv': statement(first), 'second.csv': statement(second) };
    for (const files of [
      { ...FEEDS, ...statements },
      { ...statements, ...FEEDS },
    ])
      expect(problemsOf(await (await ledgerWith()).take(files))).toHaveLength(count);
  });

  test('is given before the feeds arrive, and the finding is the same as after', async () => {
    const ledger = await ledgerWith(FIRST);
    expect(problemsOf(await ledger.take(SECOND))[0].message).toContain('the official record has none so far');
    await ledger.take(FEEDS);
    expect(await ledger.overpaid()).toEqual([{ cents: 10200, unconfirmed: true }]);
  });

  test('stays short for thousands of lines', async () => {
    const many = (hours) => statement(...Array.from({ length: 2000 }, (_, car) => paid(hours, '1.00', '', car + 1)));
    const problems = problemsOf(await (await ledgerWith({ 'a.csv': many(5) })).take({ 'b.csv': many(6) }));
    expect(problems.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6, 7]);
    expect(problems[5].message).toContain('1,995 more lines');
  });
});

describe('replacing', () => {
  test.each([[[]], [[SECOND]]])('leaves only the correction, even if it was imported already', async (already) => {
    const ledger = await ledgerWith(FEEDS, FIRST, ...already);
    const result = await ledger.take(SECOND, { replace: 2 });
    expect(result).toMatchObject({ replacedFiles: [{ name: 'first.csv' }], files: [{ problems: [] }] });
    expect(await ledger.names()).toEqual([['second.csv'], ['feed.txt', 'rates.csv']]);
    expect(await ledger.overpaid()).toEqual([]);
  });

  test.each([
    ['a refused file', { ...SECOND, 'scan.pdf': '%PDF-1.4\n' }, /import 2 stays.*scan\.pdf/],
    ['no readable row', { 'bad.csv': statement(paid('many', '1.00')) }, /import 2 stays.*bad\.csv/],
    ['another kind of file', { 'more.csv': `${RATES}ARDN,1,1\n` }, /same kind as first\.csv/],
  ])('with %s changes nothing', async (_, files, cause) => {
    const ledger = await ledgerWith(FEEDS, FIRST);
    const log = await ledger.call('log', {});
    await expect(ledger.take(files, { replace: 2 })).rejects.toThrow(cause);
    expect(await ledger.call('log', {})).toEqual(log);
    expect(await ledger.overpaid()).toEqual([{ cents: 1700, unconfirmed: false }]);
  });

  test('never loses the feeds that came with the earlier statement', async () => {
    const ledger = await ledgerWith({ ...FEEDS, ...FIRST });
    await expect(ledger.take(SECOND, { replace: 1 })).rejects.toThrow(/feed\.txt and rates\.csv.*--only "first\.csv"/);
    await expect(ledger.take(SECOND, { replace: 1, only: 'frist.csv' })).rejects.toThrow('no file named frist.csv');
    await expect(ledger.take(SECOND, { only: 'first.csv' })).rejects.toThrow('needs --replace');
    await expect(ledger.take(SECOND, { replace: 9 })).rejects.toThrow('no import 9');
    await ledger.take(SECOND, { replace: 1, only: 'first.csv' });
    expect(await ledger.names()).toEqual([['second.csv'], ['feed.txt', 'rates.csv']]);
    expect((await ledger.call('payables', ROAD_MONTH)).totalCents).toBe(8500);
  });

  test('takes a whole import out when its other files come again', async () => {
    const ledger = await ledgerWith({ ...FEEDS, ...FIRST });
    const { replacedFiles } = await ledger.take({ ...FEEDS, ...SECOND }, { replace: 1 });
    expect(replacedFiles).toMatchObject([{ name: 'first.csv' }]);
    expect(await ledger.names()).toEqual([['feed.txt', 'rates.csv', 'second.csv']]);
  });

  test('keeps decisions and reclaims', async () => {
    const ledger = await ledgerWith(FEEDS, FIRST);
    const { reclaims } = await ledger.call('gather', { ...ROAD_MONTH, selection: { kind: 'overpaid' } });
    const [before] = (await ledger.call('findings', ROAD_MONTH)).findings.filter(({ kind }) => kind === 'overpaid');
    await ledger.take({ 'second.csv': statement(paid(110, '93.50')) }, { replace: 2 });
    expect(before?.state).not.toBe('open');
    expect((await ledger.call('findings', ROAD_MONTH)).findings).toContainEqual(
      expect.objectContaining({ id: before?.id, state: before?.state, cents: 850 }),
    );
    expect((await ledger.call('reclaims', { road: 'PVRR' })).reclaims).toMatchObject([{ number: reclaims[0]?.number }]);
  });
});

describe('a review', () => {
  const earlier = { 'first.csv': statement(paid(120, '102.00'), paid(1, '2.00', '', 7), paid(1, '3.00', '', 8)) };
  const later = { 'second.csv': statement(paid(1, '2.00', '', 7), paid(100, '85.00'), paid(1, '5.00', '', 9)) };

  test('keeps nothing, and sorts the lines of both files', async () => {
    const ledger = await ledgerWith({ ...FEEDS, ...earlier });
    const { review, importId } = await ledger.take(later, { review: true });
    expect(review).toMatchObject({
      files: ['second.csv'],
      earlier: [{ name: 'first.csv', importId: 1, others: 2 }],
      canReplace: true,
      added: { count: 1, cents: 500 },
      repeated: { count: 1, cents: 200 },
      before: { count: 1, cents: 10200 },
      after: { count: 1, cents: 8500 },
      missing: { count: 1, cents: 300 },
      changed: [
        { car: 'GOEM 1234', officialHours: 100, before: { line: 2, hours: 120 }, after: { line: 3, hours: 100 } },
      ],
    });
    expect([importId, await ledger.names()]).toEqual([null, [['feed.txt', 'rates.csv', 'first.csv']]]);
  });

  test('leads to a replacement that sticks, even if the earlier file is handed over again', async () => {
    const ledger = await ledgerWith({ ...FEEDS, ...earlier });
    const folder = { ...FEEDS, ...earlier, ...later };
    const { review } = await ledger.take(folder, { review: true });
    await ledger.take(folder, { replaceFiles: review?.earlier.map(({ sha256 }) => sha256) });
    expect(await ledger.names()).toEqual([['second.csv'], ['feed.txt', 'rates.csv']]);
  });

  test('offers no replacement within one import, and is not made of an ordinary one', async () => {
    const ledger = await ledgerWith(FEEDS);
    expect((await ledger.take({ ...FIRST, ...SECOND }, { review: true })).review?.canReplace).toBe(false);
    expect(await ledger.take(FIRST, { review: true })).toMatchObject({ added: 1, importId: 2 });
  });
});
