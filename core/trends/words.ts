// What the window, the command and the exports say beside the figures of Trends.
import { sum } from '../common/lists.ts';
import { counted, dollars, grouped } from '../common/words.ts';

interface Cost {
  unpricedCars: number;
  milesUnknownCars: number;
  unconfirmedCents: number;
}

interface Disputed {
  count: number;
  recoverCents: number;
  oweCents: number;
  unconfirmedRecoverCents: number;
  unconfirmedOweCents: number;
  unpricedCount: number;
}

export const CONNECTION_NOTE =
  'Hours go to the road that delivered the car, so a car that came from two roads counts under both. Unless one road made all of a car’s deliveries, its miles are under Other mileage.';

export const PER_CAR_NOTE = 'A car counts once in each month. Cost per car leaves out cars with no rate.';

export const DOLLARS_NOTE = 'Dollars are those not yet settled, and count an hour once.';

/** `2 with no rate, $12.00 unconfirmed` */
export function costCaveats({ unpricedCars, milesUnknownCars, unconfirmedCents }: Cost): string {
  return [
    unpricedCars > 0 && `${grouped(unpricedCars)} with no rate`,
    milesUnknownCars > 0 && `${grouped(milesUnknownCars)} with unknown miles`,
    unconfirmedCents > 0 && `${dollars(unconfirmedCents)} unconfirmed`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function findingCaveats(totals: Disputed): string {
  const unconfirmedCents = totals.unconfirmedRecoverCents + totals.unconfirmedOweCents;
  return costCaveats({ unpricedCars: totals.unpricedCount, milesUnknownCars: 0, unconfirmedCents });
}

/** Explains why the dollars of some groups add up to more than their total, if they do. */
export function sharedNote(groups: readonly Disputed[], total: Disputed, noun: string): string | null {
  const over = (figure: 'recoverCents' | 'oweCents'): number => sum(groups, (group) => group[figure]) - total[figure];
  const cents = over('recoverCents') + over('oweCents');
  return cents > 0 ? `${dollars(cents)} is under more than one ${noun}, and is in the total once.` : null;
}

export function freeTimeNote({ count, recoverCents }: Disputed): string | null {
  if (count === 0) return null;
  return `Free time is routine and is left out: ${counted(count, 'finding')}, ${dollars(recoverCents)} recoverable.`;
}
