import { expect, test } from 'vitest';
import { scratchLedger } from '../../support/scratch.ts';

test('a name that every object has is not a call', async () => {
  await expect(scratchLedger().call('constructor', {})).rejects.toThrow('no call named');
});
