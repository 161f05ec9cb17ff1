import { expect, test } from 'vitest';
import { formatDifferences } from '../../../core/hire/differences.ts';
import { delivery, receipt, statement } from '../../support/review-month.ts';
import { message, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

test('a total difference covers the cars that have a rate, and says how many it leaves out', async () => {
  const ledger = scratchLedger();
  await ledger.importFiles({
    'feed.txt': message(
      'TRAIN62',
      1,
      [1, 2, 3].flatMap((car) => [receipt(car), delivery(car)]),
    ),
    'rates.csv': 'mark,from_number,to_number,loaded_hour_rate,empty_hour_rate\nGOEM,1,2,0.85,0.85\n',
    'paid.csv': statement('GOEM 1,PVRR,2026-03,124,105.40,hire', 'GOEM 3,PVRR,2026-03,100,500.00,hire'),
  });
  const sentences = async (more) =>
    formatDifferences((await ledger.call('payables', { ...ROAD_MONTH, compare: true, ...more })).parties);
  // Car 1 is paid $20.40 over its $85.00, and car 2 not at all. The $500.00 for car 3 has nothing to compare with.
  expect(await sentences({})).toEqual([
    'Statements less the official amount: -$64.60, leaving out 1 line with no rate.',
  ]);
  expect(await sentences({ unpricedOnly: true })).toEqual([
    'Statements cannot be compared with the official amount, since no line has a rate.',
  ]);
});
