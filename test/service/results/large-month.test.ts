// The short cuts that make a large ledger quick give the same answers as the long way.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROAD, Traffic, writeRates } from '../../bench/traffic.ts';
import { message, scratchLedger } from '../../support/scratch.ts';

const ROAD_MONTH = { road: ROAD, month: '2026-03' };

/** One file for each of so many 30-day spells, and rates for some of the marks. */
function spells(ledger, count, firstDate) {
  const traffic = new Traffic(120, firstDate);
  writeRates(join(ledger.folder, 'rates.csv'));
  return Array.from({ length: count }, (_, index) => {
    const paths = ['advices', 'reports'].map((name) => join(ledger.folder, `${name}-${index}.txt`));
    traffic.write(paths[0], { advices: 700, days: 30, reportPath: paths[1] });
    return paths;
  });
}

test('every page, from either end, is that part of the whole sorted list', async () => {
  const ledger = scratchLedger();
  await ledger.call('import', { paths: spells(ledger, 1, '2026-03-01')[0] });
  await ledger.importFiles({
    'some-rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nFBAR,1,1\nFCAR,1,1\nBIGR,0,0\n',
  });
  for (const side of ['payables', 'receivables']) {
    for (const order of [
      {},
      { sort: 'car', descending: true },
      { sort: 'cents' },
      { sort: 'cents', descending: true },
      { sort: 'party' },
    ]) {
      const { lines } = await ledger.call(side, { ...ROAD_MONTH, ...order });
      expect(lines.length).toBeGreaterThan(50);
      for (const offset of [0, 20, 40, lines.length - 7, lines.length - 3, lines.length + 5]) {
        const page = await ledger.call(side, { ...ROAD_MONTH, ...order, offset, limit: 7 });
        expect(page.lines).toEqual(lines.slice(offset, offset + 7));
      }
    }
  }
});

test('the totals under any filter are the sums of its lines', async () => {
  const ledger = scratchLedger();
  await ledger.call('import', { paths: [...spells(ledger, 1, '2026-03-01')[0], join(ledger.folder, 'rates.csv')] });
  for (const filter of [
    {},
    { search: 'FB' },
    { search: 'FBAR 2' },
    { search: '2' },
    { party: 'FCAR' },
    { compare: true },
  ]) {
    const { lines, lineCount, totalCents, totalHours } = await ledger.call('payables', { ...ROAD_MONTH, ...filter });
    const add = (key) => lines.reduce((total, line) => total + line[key], 0);
    expect([lineCount, totalCents, totalHours]).toEqual([lines.length, add('cents'), add('hours')]);
    expect(lineCount).toBeGreaterThan(0);
  }
});

test('months kept up to date as spells arrive out of order equal the months computed at once', async () => {
  const [stepwise, atOnce] = [0, 1].map(() => scratchLedger({ today: '2026-12-01' }));
  const files = spells(stepwise, 8, '2026-01-01');
  const months = async (ledger) => {
    const results = [];
    for (const month of ['2026-02', '2026-04', '2026-07']) {
      const { findings } = await ledger.call('findings', { road: ROAD, month });
      const { lines, totalHours } = await ledger.call('payables', { road: ROAD, month });
      results.push({
        lines,
        totalHours,
        findings: findings.map(({ id, hours, explanation }) => [id, hours, explanation]),
      });
    }
    return results;
  };
  for (const index of [0, 7, 3, 1, 6, 2, 5, 4]) {
    await stepwise.call('import', { paths: files[index] });
    await months(stepwise);
  }
  await atOnce.call('import', { paths: files.flat() });
  expect(await months(stepwise)).toEqual(await months(atOnce));
});

test('a gap in the numbering is found in the months between the messages on either side of it', async () => {
  const ledger = scratchLedger({ today: '2026-12-01' });
  const advice = (at) => [`GOEM001234-L-NS  PVRR380000-${at}-A-V-A`];
  await ledger.importFiles({
    'feed.txt':
      message('TRAIN62', 1, advice('2601051000'), '2601110600') +
      message('TRAIN62', 9, advice('2609051000'), '2609110600'),
  });
  const gaps = async (month) => (await ledger.call('findings', { road: 'PVRR', month, kind: 'missing-message' })).count;
  expect([await gaps('2026-06'), await gaps('2026-10')]).toEqual([1, 0]);
});
