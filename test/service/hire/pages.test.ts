// Pages and totals come from cached columns, and a whole list from one SQL query. The two must agree.
import { join } from 'node:path';
import { expect, test } from 'vitest';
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
    for (const [index, filter] of FILTERS.entries()) {
      for (const sort of index === 0 ? HIRE_SORTS : [random.pick(HIRE_SORTS), random.pick(HIRE_SORTS)]) {
        const query = { ...RANGE, ...filter, sort, descending: random.chance(50) };
        const { lines, ...totals } = await call(side, query);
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
