import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { laterPagesFor, PAGE_SIZE } from '../../../renderer/client/pages.ts';

test('every visible row is on a page that is held, and no page lies past the end', async () => {
  const covered = (count: number, place: number, height: number) => {
    const first = place % count;
    const last = Math.min(count - 1, first + height);
    const pages = [0, ...laterPagesFor(first, last, count)];
    for (let row = first; row <= last; row += 1) expect(pages).toContain(Math.floor(row / PAGE_SIZE));
    expect(Math.max(...pages) * PAGE_SIZE).toBeLessThan(count);
    expect(pages.length).toBeLessThanOrEqual(3);
  };
  await fc.assert(fc.property(fc.integer({ min: 1, max: 100_000 }), fc.nat(), fc.nat(70), covered), { seed: 1 });
});
