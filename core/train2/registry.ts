import { train50, train51, train52, train53, train56, train58 } from './families/error-replies.ts';
import { train24, train82 } from './families/notices.ts';
import { train26 } from './families/offers.ts';
import { query87 } from './families/query87.ts';
import { reply87, swrpy87 } from './families/reply87.ts';
import { train17, train18, train57, train98 } from './families/traces.ts';
import { train01, train31 } from './families/train01.ts';
import { train02, train32 } from './families/train02.ts';
import { train03, train33 } from './families/train03.ts';
import { train06 } from './families/train06.ts';
import { train08 } from './families/train08.ts';
import { train10 } from './families/train10.ts';
import { train28 } from './families/train28.ts';
import { train45, train46 } from './families/train45.ts';
import { train61 } from './families/train61.ts';
import { train62 } from './families/train62.ts';
import { train69 } from './families/train69.ts';
import { train76 } from './families/train76.ts';
import { train80 } from './families/train80.ts';
import type { Family } from './family.ts';

/** The message types that are read, by the type in their header. Any other is kept unread. */
export const FAMILIES: ReadonlyMap<string, Family> = new Map([
  ['QUERY87', query87],
  ['REPLY87', reply87],
  ['SWRPY87', swrpy87],
  ['TRAIN01', train01],
  ['TRAIN02', train02],
  ['TRAIN03', train03],
  ['TRAIN06', train06],
  ['TRAIN08', train08],
  ['TRAIN10', train10],
  ['TRAIN17', train17],
  ['TRAIN18', train18],
  ['TRAIN24', train24],
  ['TRAIN26', train26],
  ['TRAIN28', train28],
  ['TRAIN29', train26],
  ['TRAIN31', train31],
  ['TRAIN32', train32],
  ['TRAIN33', train33],
  ['TRAIN45', train45],
  ['TRAIN46', train46],
  ['TRAIN50', train50],
  ['TRAIN51', train51],
  ['TRAIN52', train52],
  ['TRAIN53', train53],
  ['TRAIN56', train56],
  ['TRAIN57', train57],
  ['TRAIN58', train58],
  ['TRAIN61', train61],
  ['TRAIN62', train62],
  ['TRAIN63', train62],
  ['TRAIN69', train69],
  ['TRAIN76', train76],
  ['TRAIN80', train80],
  ['TRAIN82', train82],
  ['TRAIN83', train82],
  ['TRAIN98', train98],
]);
