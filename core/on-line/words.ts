import { formatDate, type Minute } from '../common/time.ts';
import { counted } from '../common/words.ts';
import { BASIS_NAMES } from '../liability/timeline.ts';
import type { Stretch } from './stretches.ts';

export const COST_NOTE =
  'Cost is hourly hire. It leaves out mileage, and free time that can be reclaimed is not taken off.';

/** Why a car costs the road nothing at the moment, as in `Rule 5: NS is liable`. Null if it does cost. */
export function whyNoCost({ movedTo, earnsNoHire }: Pick<Stretch, 'movedTo' | 'earnsNoHire'>): string | null {
  if (!movedTo) return earnsNoHire ? 'Private car with no hourly hire' : null;
  const ground = movedTo.mark ? `DDCT ${movedTo.mark}` : movedTo.basis !== 'possession' && BASIS_NAMES[movedTo.basis];
  return `${ground ? `${ground}: ` : ''}${movedTo.party} is liable`;
}

export function feedsNotice(provenUntil: Minute): string {
  if (provenUntil < 0) return 'The ledger has no advices from Railinc, so cars may be missing or may have left.';
  return `The feeds may lack interchanges from ${formatDate(provenUntil)} on, so cars may have arrived or left since.`;
}

export function unpricedNotice(cars: number): string {
  return `The total cost leaves out ${counted(cars, 'car')} with no rate.`;
}
