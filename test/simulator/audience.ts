import { HISTORY_START } from './calendar.ts';
import type { Fleet } from './fleets.ts';
import type { Handover } from './handovers.ts';
import { OUR_ROAD } from './network.ts';
import type { Relief } from './reliefs.ts';

// What our road is told (§6.2): its own business, and whatever happens to the cars that it owns or leases.

/** Whose event reports the ledger has beside Railinc's advices. With none, it has no tables for the replay either. */
export type Holdings = 'none' | 'own' | 'all';

export function holdsReportsOf(holdings: Holdings, road: string): boolean {
  return holdings === 'all' || (holdings === 'own' && road === OUR_ROAD);
}

export function followsEverywhere(fleet: Fleet): boolean {
  return fleet.owner === OUR_ROAD || fleet.lessee === OUR_ROAD;
}

export function isOurHandover({ from, to, possession }: Handover): boolean {
  return [from, to, possession].includes(OUR_ROAD);
}

export function hearsOfHandover(fleet: Fleet, handover: Handover): boolean {
  if (handover.at < HISTORY_START) return hearsOnHand(fleet, handover.to);
  return isOurHandover(handover) || (followsEverywhere(fleet) && handover.reason !== 'suppressed');
}

export function hearsOfRelief(fleet: Fleet, { holder, responsible }: Relief): boolean {
  return followsEverywhere(fleet) || holder === OUR_ROAD || responsible === OUR_ROAD;
}

export function hearsOnHand(fleet: Fleet, liable: string): boolean {
  return fleet.owner === OUR_ROAD || liable === OUR_ROAD;
}
