import { expect, test } from 'vitest';
import { pageBounds } from '../../../db/results/page-bounds.ts';
import { seededRandom } from '../../simulator/random.ts';

const random = seededRandom(5);
const LINES = 6000;

test.each([
  ['scattered', () => random.between(-50_000, 50_000)],
  ['mostly equal', () => random.pick([0, 0, 0, 744, Infinity])],
  ['all equal', () => 0],
  ['misleading to a sample of every 18th', (line) => (line % 18 === 0 ? line / 18 : random.between(150, 160))],
])('a page is found among %s keys', (_, keyOf) => {
  const months = [0, 1, 2].map(() => ({
    keys: Float64Array.from({ length: LINES }, (_, line) => keyOf(line)),
    cars: Float64Array.from({ length: LINES }, (_, line) => Math.floor(line / 3)),
    lines: Int32Array.from({ length: LINES }, (_, line) => line),
  }));
  const sorted = (some) =>
    some
      .flatMap(({ keys, cars, lines }, month) => Array.from(keys, (key, at) => [key, cars[at], month, lines[at]]))
      .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
  const all = sorted(months);
  for (const start of [0, 1, 200, 4321, 9000, 13_500, 3 * LINES - 200, 3 * LINES - 7, 3 * LINES]) {
    const { before, within } = pageBounds(months, start, start + 200);
    const found = sorted(within);
    expect(found.slice(start - before, start - before + 200)).toEqual(all.slice(start, start + 200));
    expect(found.length).toBeLessThan(220);
  }
});
