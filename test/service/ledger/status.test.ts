import { expect, test } from 'vitest';
import { scratchLedger } from '../../support/scratch.ts';
import { threeCars } from '../../support/three-cars.ts';

test("the road is the feeds' destination until one is chosen", async () => {
  const ledger = await threeCars();
  expect(await ledger.call('status', {})).toMatchObject({ road: 'PVRR', roadChosen: false, suggestedMonth: '2026-03' });
  expect(await ledger.call('chooseRoad', { road: 'ns' })).toMatchObject({ road: 'NS', roadChosen: true });
});

test('the sample month has a ledger of its own', async () => {
  const ledger = scratchLedger();
  expect(await ledger.call('showSample', { show: true })).toMatchObject({
    sample: true,
    road: 'PVRR',
    suggestedMonth: '2026-03',
  });
  expect(await ledger.call('showSample', { show: false })).toMatchObject({ sample: false, fileCount: 0 });
});
