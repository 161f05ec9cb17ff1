import { type Car, carMark } from '../car.ts';
import type { EquipmentRow } from '../tables/rows.ts';
import type { Reference } from './reference.ts';
import { seriesWidth } from './series-index.ts';

export interface Equipment {
  owner: string;
  /** A mark that ends in X and is not TTX's. */
  isPrivate: boolean;
  /** The narrowest equipment row that holds the car. */
  row: EquipmentRow | null;
}

function matchesPattern(mark: string, pattern: string): boolean {
  return pattern.endsWith('*') ? mark.startsWith(pattern.slice(0, -1)) : mark === pattern;
}

export function equipmentOf(car: Car, reference: Reference): Equipment {
  const mark = carMark(car);
  const [row = null] = reference.equipment
    .covering(car)
    .sort((a, b) => seriesWidth(a) - seriesWidth(b) || b.fromNumber - a.fromNumber);
  const owner = row?.owner ?? mark;
  const isPrivate =
    mark.endsWith('X') &&
    owner !== 'TTX' &&
    !reference.settings.ttxMarks.some((pattern) => matchesPattern(mark, pattern));
  return { owner, isPrivate, row };
}
