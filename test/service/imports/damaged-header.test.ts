import { expect, test } from 'vitest';
import { ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

const RECEIPTS = `#RRDC    0001TRAIN622604080600PVRR    /
*0001GOEM000001-L-NS  PVRR380000-2603021040-A-V-A
*0002GOEM000002-L-NS  PVRR380000-2603021040-A-V-A
$0002EOMæ
`;
const HEADER = '#RRDC    0002TRAIN622604090600PVRR    /';
const DELIVERY = '*0001GOEM000001-E-PVRRCSXT380000-2603061405-A-V-A\n$0001EOMæ\n';

test.each([
  ['is garbled', `${HEADER.replace('260409', '26O4O9')}\n`],
  ['is missing', ''],
])('a message whose header %s puts its cars in doubt until a whole copy comes', async (_, header) => {
  const { call, importFiles } = scratchLedger();
  const doubted = async () =>
    (await call('payables', ROAD_MONTH)).lines.map((line) => [line.hours, line.unconfirmedHours]);
  const isBlocked = async () => (await call('summary', ROAD_MONTH)).blockers.some(({ kind }) => kind === 'rejected');
  await importFiles({ 'feed.txt': RECEIPTS + header + DELIVERY });
  expect([await doubted(), await isBlocked()]).toEqual([
    [
      [710, 710],
      [710, 0],
    ],
    true,
  ]);
  await importFiles({ 'again.txt': `${HEADER}\n${DELIVERY}` });
  expect([await doubted(), await isBlocked()]).toEqual([
    [
      [100, 0],
      [710, 0],
    ],
    false,
  ]);
});
