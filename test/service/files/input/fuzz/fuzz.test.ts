import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../support/scratch.ts';
import { fuzz } from './run.ts';

test('a damaged file is refused with a cause, or has every record counted', async () => {
  const trials = await Array.fromAsync(fuzz(scratchFolder(), 1, 200));
  expect(trials.filter(({ failure }) => failure)).toEqual([]);
  expect(new Set(trials.map(({ outcome }) => outcome))).toEqual(new Set(['clean', 'rejections', 'refused']));
});
