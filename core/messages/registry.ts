import { train10 } from './families/train10.ts';
import { train28 } from './families/train28.ts';
import { train61 } from './families/train61.ts';
import { train62 } from './families/train62.ts';
import { train69 } from './families/train69.ts';
import type { Family } from './family.ts';

/** The message types that are read, by the type in their header. Any other is kept unread. */
export const FAMILIES: ReadonlyMap<string, Family> = new Map([
  ['TRAIN10', train10],
  ['TRAIN28', train28],
  ['TRAIN61', train61],
  ['TRAIN62', train62],
  ['TRAIN63', train62],
  ['TRAIN69', train69],
]);
