import { expect, test } from 'vitest';
import { hasAccess } from '../../../service/index.ts';
import { scratchLedger } from '../../support/scratch.ts';

test('a name that every object has is not a call', async () => {
  await expect(scratchLedger().call('constructor', {})).rejects.toThrow('no call named');
});

test.each([
  ['status', ['open']],
  ['restore', ['reads']],
  ['backup', ['writes']],
  ['import', []],
  ['constructor', []],
  [['status'], []],
  [undefined, []],
])('the page may make %j in these ways: %j', (name, ways) => {
  expect(['open', 'reads', 'writes'].filter((way) => hasAccess(name, way))).toEqual(ways);
});
