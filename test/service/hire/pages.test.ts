// Lists are filtered, sorted and totaled from cached columns. Here the same is done to plain lines.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseCar } from '../../../core/common/car.ts';
import { HIRE_SORTS } from '../../../db/results/hire.ts';
import { ROAD, Traffic } from '../../bench/traffic.ts';
import { seededRandom } from '../../simulator/random.ts';
import { scratchLedger } from '../../support/scratch.ts';

const RANGE = { road: ROAD, from: '2026-01', to: '2026-03' };
/** One amount is too large for a 32-bit float, and most marks have no rate. */
const RATES = 'mark,loaded_hour_rate,empty_hour_rate\nFBAR,0.85,0.61\nFCAR,777.77,777.77\nFDAR,0,0\nBIGR,0.9,0.7\n';
const FILTERS = [
  {},
  { compare: true },
  { party: 'FCAR' },
  { party: 'NS' },
  { party: 'NONE' },
  { search: 'FB' },
  { search: 'FBAR 2' },
  { search: '2' },
  { connection: 'NS' },
  { connection: 'changed' },
  { unpricedOnly: true },
  { differingOnly: true },
  { differingOnly: true, party: 'FBAR' },
  { current: true },
];

const FIGURES = {
  car: (line) => parseCar(line.car),
  party: (line) => (line.owner === ROAD ? line.payer : line.owner),
  replayedDifference: (line) =>
    line.cents === null || line.replayedCents === null ? null : line.replayedCents - line.cents,
  statementDifference: (line) =>
    line.cents === null || !hasStatement(line) ? null : (line.statementCents ?? 0) - line.cents,
};
const hasStatement = ({ owner, month }) => month === (owner === ROAD ? '2026-03' : '2026-02');
const compare = (a, b) => (a < b ? -1 : Number(a > b));

function sorted(lines, { sort, descending }) {
  const figure = FIGURES[sort] ?? ((line) => line[sort]);
  return lines.toSorted(
    (a, b) =>
      compare(figure(a) === null, figure(b) === null) ||
      (descending ? -1 : 1) * compare(figure(a), figure(b)) ||
      compare(FIGURES.car(a), FIGURES.car(b)) ||
      compare(FIGURES.party(a), FIGURES.party(b)) ||
      compare(a.month, b.month),
  );
}

function passes(line, { party, search = '', unpricedOnly, differingOnly, compare }) {
  const isDiffering =
    line.replayedHours !== line.hours ||
    (line.replayedCents ?? line.cents) !== line.cents ||
    (line.statementHours === null
      ? hasStatement(line) && line.hours > 0
      : line.statementHours !== line.hours || line.statementCents !== line.cents);
  return (
    FIGURES.party(line) === (party ?? FIGURES.party(line)) &&
    (/\d/.test(search) ? ` ${line.car}`.endsWith(` ${search}`) : line.car.startsWith(search)) &&
    (!unpricedOnly || line.unpriced) &&
    (differingOnly ? isDiffering : compare || line.hours > 0)
  );
}

test('every page and total of a range agrees with its whole list, under any sort and filter', async () => {
  const { call, folder, importFiles } = scratchLedger({ today: '2026-05-08' });
  const paths = ['advices.txt', 'reports.txt'].map((name) => join(folder, name));
  new Traffic(210, '2026-01-01').write(paths[0], { advices: 1500, days: 90, reportPath: paths[1] });
  await call('import', { paths });
  await importFiles({
    'rates.csv': RATES,
    'paid.csv': `car,payer,month,hours,amount\nFBAR 2,${ROAD},2026-02,5,4.25\nBIGR 1,NS,2026-03,9,8.10\nFBAR 9999,${ROAD},2026-02,1,1\n`,
  });
  await call('closeMonth', { road: ROAD, month: '2026-01', reason: 'Audit' });
  await importFiles({ 'later.csv': RATES.replace('0.85', '0.86') });

  const random = seededRandom(3);
  const listed = new Set();
  for (const side of ['payables', 'receivables']) {
    const every = (await call(side, { ...RANGE, compare: true, limit: 100_000 })).lines;
    for (const [index, filter] of FILTERS.entries()) {
      for (const sort of index === 0 ? HIRE_SORTS : [random.pick(HIRE_SORTS), random.pick(HIRE_SORTS)]) {
        const query = { ...RANGE, ...filter, sort, descending: random.chance(50) };
        const { lines, ...totals } = await call(side, query);
        const expected = filter.connection || filter.current ? lines : every.filter((line) => passes(line, filter));
        expect(lines).toEqual(sorted(expected, query));
        const add = (key) => lines.reduce((total, line) => total + line[key], 0);
        expect(totals).toMatchObject({
          lineCount: lines.length,
          totalCents: add('cents'),
          totalHours: add('hours'),
          unconfirmedCents: add('unconfirmedCents'),
          unpricedCars: add('unpriced'),
        });
        for (const offset of [0, random.between(0, lines.length)])
          expect((await call(side, { ...query, offset, limit: 9 })).lines).toEqual(lines.slice(offset, offset + 9));
        if (lines.length > 0) listed.add(filter);
      }
    }
  }
  expect(FILTERS.filter((filter) => !listed.has(filter))).toEqual([{ party: 'NONE' }]);
});
