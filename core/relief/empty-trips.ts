// Where a car was seen while it was empty on one road and not yet at a customer.
import type { Minute } from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import { periodAt } from '../liability/periods.ts';
import type { Interchange } from '../liability/timeline.ts';
import type { EffectiveMovement } from '../matching/replayed-interchange.ts';
import { isActualPlacement, isEmptyRelease, isLoadedRelease } from '../records/customer-events.ts';
import { eventName } from '../records/event-codes.ts';
import type { TimeOnLine } from '../replay/transfers/time-on-line.ts';

export type Sighting = Interchange | EffectiveMovement;

export interface EmptyTrip {
  /** In order of time, without `closedBy`. */
  sightings: Sighting[];
  /** A placement, the first sign of a load, or the outbound interchange. Null when the ledger shows none. */
  closedBy: Sighting | null;
  end: Minute;
}

export function isEvent(sighting: Sighting, test: (event: EffectiveMovement) => boolean): boolean {
  return 'event' in sighting && test(sighting);
}

/** A constructive placement is not one: the car still stands on the road's track. */
export function isAtCustomer(sighting: Sighting): boolean {
  return isEvent(sighting, (event) => isActualPlacement(event) || isLoadedRelease(event));
}

export function nameSighting(sighting: Sighting): string {
  return 'event' in sighting ? eventName(sighting.event) : 'interchange';
}

/** Only the road that has the car can say where it is (§6.3.5). An event with no SPLC is where the last one was. */
function sightingsOf({ evidence }: CarHistory, { road, start, end, inbound }: TimeOnLine): Sighting[] {
  let splc = inbound?.splc ?? '';
  const events = evidence.movements
    .filter((event) => event.road === road && start <= event.at && event.at <= end)
    .map((event) => {
      splc = event.splc || splc;
      return event.splc === splc ? event : { ...event, splc };
    });
  return inbound ? [inbound, ...events] : events;
}

export function emptyTripsOf(history: CarHistory, timeOnLine: TimeOnLine): EmptyTrip[] {
  const trips: EmptyTrip[] = [];
  let isEmpty = periodAt(history.official, timeOnLine.start)?.status === 'E';
  let sightings: Sighting[] = [];
  let placedAt: string | null = null;
  for (const sighting of sightingsOf(history, timeOnLine)) {
    const { at, splc, status } = sighting;
    if (status !== 'U') isEmpty = status === 'E';
    if (!isEmpty || isAtCustomer(sighting)) {
      if (sightings.length > 0) trips.push({ sightings, closedBy: sighting, end: at });
      sightings = [];
      placedAt = isEmpty ? splc : null;
    } else if (placedAt === null || isEvent(sighting, isEmptyRelease) || (status === 'E' && splc !== placedAt)) {
      // A car that was placed for loading is the shipper's until it is released empty or is seen empty elsewhere.
      placedAt = null;
      sightings.push(sighting);
    }
  }
  if (sightings.length > 0) trips.push({ sightings, closedBy: timeOnLine.outbound, end: timeOnLine.end });
  return trips;
}
