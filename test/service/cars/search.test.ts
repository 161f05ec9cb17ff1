import { expect, test } from 'vitest';
import { scratchLedger } from '../../support/scratch.ts';
import { threeCars } from '../../support/three-cars.ts';

test('a car is found by its mark, its number or both', async () => {
  const ledger = await threeCars();
  const found = async (text) => (await ledger.call('findCars', { text })).cars;
  expect([await found('goem-0012'), await found('99'), await found('a')]).toEqual([
    ['GOEM 1234'],
    ['ABC 99', 'GOEM 99'],
    ['ABC 99'],
  ]);
});

test('a timeline is refused for a number with no mark', async () => {
  await expect(scratchLedger().call('timeline', { car: '1234', month: '2026-03' })).rejects.toThrow(
    '"1234" is not a car',
  );
});
