import { type Car, carMark } from '../common/car.ts';
import { isPrivateMark, matchesPattern } from '../common/marks.ts';
import type { EquipmentRow } from '../records/rows.ts';
import { seriesWidth } from '../records/series-index.ts';
import type { Reference } from './reference.ts';

export interface Equipment {
  owner: string;
  /** Not TTX's, and either a mark that ends in X or a trailer or container that no railroad owns. */
  isPrivate: boolean;
  /** Rule 4 goes by the owner (§5.1), where Rule 5 goes by the mark (§5.2). TTX counts as a railroad. */
  isRailroadOwned: boolean;
  /** Explains why a unit that looks private may belong to a railroad. */
  ownerDoubt: string | undefined;
  /** The narrowest equipment row that holds the car. */
  row: EquipmentRow | null;
}

const UNLISTED_UNIT =
  'Railroads own trailers and containers too, and the equipment table does not give the owner of this one.';

export function equipmentOf(car: Car, reference: Reference): Equipment {
  const mark = carMark(car);
  const [row = null] = reference.equipment
    .covering(car)
    .sort((a, b) => seriesWidth(a) - seriesWidth(b) || b.fromNumber - a.fromNumber);
  const owner = row?.owner ?? mark;
  const isTtx = owner === 'TTX' || reference.settings.ttxMarks.some((pattern) => matchesPattern(mark, pattern));
  const isRailroadOwned = isTtx || !isPrivateMark(mark) || !isPrivateMark(owner);
  const isCarMark = mark.endsWith('X');
  const isPrivate = isCarMark ? !isTtx : !isRailroadOwned;
  const ownerDoubt = isPrivate && !isCarMark && !row ? UNLISTED_UNIT : undefined;
  return { owner, isPrivate, isRailroadOwned, ownerDoubt, row };
}

/** Whether the equipment table or the mark says that a unit is a trailer or container. */
export function isTrailerOrContainer(car: Car, { row }: Equipment): boolean {
  return (row !== null && row.kind !== 'car') || /[UZ]$/.test(carMark(car));
}
