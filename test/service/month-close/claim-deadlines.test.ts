import { expect, test } from 'vitest';
import { DELIVERY, message, RATES, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

test('unanswered claims of any month are among the deadlines, 60 days after their receipt', async () => {
  const { call, importFiles } = scratchLedger({ today: '2026-04-20' });
  await importFiles({
    'feed.txt': message('TRAIN62', 1, [RECEIPT, DELIVERY]),
    'rates.csv': RATES,
    'claims.csv': `claimant,road,car,month,hours,amount,reference,received
GOEM,PVRR,GOEM 1234,2026-03,100,85.00,C-1,2026-04-15
GOEM,PVRR,GOEM 7,2026-03,10,8.50,C-2,2026-04-15
GOEM,PVRR,GOEM 8,2025-12,20,17.00,C-3,2026-02-02
`,
  });
  const dueIn = ({ deadlines }) => deadlines.filter(({ kind }) => kind === 'claims');
  const overdue = { title: '1 claim to answer', date: '2026-04-03', daysLeft: -17, cents: 1700 };
  expect(dueIn(await call('summary', ROAD_MONTH))).toMatchObject([
    overdue,
    { title: '2 claims to answer', date: '2026-06-14', cents: 9350 },
  ]);

  await call('answerClaims', { road: 'PVRR', references: ['C-1', 'C-2'], cents: 0, note: 'Already paid' });
  expect(dueIn(await call('closeMonth', { ...ROAD_MONTH, reason: 'Test' }))).toMatchObject([overdue]);
});
