import { expect, test } from 'vitest';
import { delivery, receipt } from '../../support/review-month.ts';
import { message, RATES, scratchLedger } from '../../support/scratch.ts';
import { exporter } from '../exports/readers.ts';

const TIMELINE = { report: 'timeline', car: 'goem1', month: '2026-03' };

test('a timeline has both versions, and the hours between them with their evidence', async () => {
  // The waybill gives the owner the last 48 of PVRR's 100 hours, and no transfer was posted.
  const ledger = scratchLedger();
  await ledger.importFiles({
    'feed.txt': message('TRAIN62', 1, [receipt(1).replace('380000', '012345'), delivery(1)]),
    'rates.csv': RATES,
    'waybills.csv': 'car,stcc,start,end\nGOEM 1,3742217,2026-03-04 14:05,2026-03-06 14:05\n',
  });
  const { csv, sheets, text, save } = exporter(ledger);
  const rows = await csv(TIMELINE);
  expect(rows[0]).toMatchObject({ car: 'GOEM 1', record: 'period', timeline: 'official', start: '2026-03-02T10:40' });
  expect(rows.filter(({ record }) => record === 'transfer')).toMatchObject([
    { timeline: 'replayed', basis: 'rule4', hours: '48' },
  ]);
  const workbook = await sheets(TIMELINE);
  expect(workbook.Differences[0]).toMatchObject({
    hours: 48,
    official: 'PVRR',
    replayed: 'GOEM',
    why: expect.stringContaining('Rule 4'),
    evidence: expect.stringContaining('waybills.csv:2'),
  });
  expect(workbook['Official interchanges'][0]).toMatchObject({ splc: '012345', start: expect.any(Date) });
  expect(await text(TIMELINE)).toMatch(/Timeline of GOEM 1.*GOEM 0 48 48 PVRR 100 52 -48/);
  await expect(save({ ...TIMELINE, car: 'GOEM 2' }, 'csv')).rejects.toThrow('nothing about GOEM 2');
});
