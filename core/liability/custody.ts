import { isDdctMark, isNonPaying, isRailroad } from '../common/marks.ts';
import type { Custody, Interchange } from './timeline.ts';

export function heldBy(road: string): Custody {
  return { possession: road, liable: road, basis: 'possession', mark: null };
}

/** Whether a road had the car or was liable for it. A road is not told when one DDCT mark gives way to another. */
export function couldDeliver(custody: Custody, road: string): boolean {
  return road === custody.liable || road === custody.possession || (custody.mark !== null && isDdctMark(road));
}

/** The custody before a delivery: the known one if the from-road fits it, or else the from-road's. */
function deliverer(known: Custody | null, from: string, owner: string): Custody | null {
  if (known && couldDeliver(known, from)) return known;
  if (isDdctMark(from)) return { possession: from, liable: owner, basis: 'ddct', mark: from };
  return isRailroad(from) ? heldBy(from) : known;
}

/**
 * The custody after an interchange (§6.4.3, §10.3), or null while no railroad is known to be liable. `ddctRule` is the
 * rule of the open DDCT incident, if there is one.
 */
export function custodyAfter(
  known: Custody | null,
  { from, to, code }: Pick<Interchange, 'from' | 'to' | 'code'>,
  owner: string,
  ddctRule: 7 | 8 | null,
): Custody | null {
  const before = deliverer(known, from, owner);
  const carrier = isRailroad(from) ? from : (before?.possession ?? to);
  if (isDdctMark(to)) return { possession: carrier, liable: owner, basis: 'ddct', mark: to };
  if (to === 'SHOP' && ddctRule) return { possession: to, liable: owner, basis: 'ddct', mark: `SHP${ddctRule}` };
  if (isNonPaying(to)) return before && { ...before, possession: to };
  if (code === 'L') return { possession: carrier, liable: to, basis: 'haulage', mark: null };
  if (code === 'C') return { possession: before?.possession ?? to, liable: to, basis: 'accepted', mark: null };
  if (code === 'S' && before && (before.mark || before.liable !== to)) {
    return { ...before, possession: to, basis: before.mark ? 'ddct' : 'suppressed' };
  }
  return heldBy(to);
}
