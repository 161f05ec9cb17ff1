import * as fc from 'fast-check';
import { carOf } from '../../../core/common/car.ts';
import { at } from './feeds.ts';

export const time = fc.integer({ min: at('1990-01-01'), max: at('2089-11-30') });
export const road = fc.stringMatching(/^[A-Z0-9]{1,4}$/);
export const splc = fc.stringMatching(/^[0-9]{6}$/);
export const status = fc.constantFrom('L', 'E', 'U');
export const car = fc
  .tuple(fc.stringMatching(/^[A-Z]{1,4}$/), fc.nat(999_999))
  .map(([mark, number]) => carOf(mark, number));
