import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatRoute, parseRoute } from '../../../../renderer/client/routing/route.ts';

test('an address holds the screen and its filters, less the empty ones', () => {
  expect(formatRoute({ screen: 'car', params: { car: 'GOEM 1234', chosen: '', month: undefined } })).toBe(
    '#/car?car=GOEM+1234',
  );
  expect(parseRoute('#/findings?kind=overpaid&search=')).toEqual({ screen: 'findings', params: { kind: 'overpaid' } });
  expect(parseRoute('')).toEqual({ screen: '', params: {} });
});

test('whatever is typed into a filter survives the address', async () => {
  const survives = (search: string) => {
    const route = { screen: 'payables', params: { search } };
    expect(parseRoute(formatRoute(route))).toEqual(route);
  };
  await fc.assert(fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), survives), {
    seed: 1,
    examples: [['a&b=?#%\n']],
  });
});
