// The events at a customer's siding and on the way to it, by their report types in the event code table (§11).
import type { Movement } from './event-reports.ts';

export function isLoadedRelease({ event }: Movement): boolean {
  return event === 1;
}

export function isEmptyRelease({ event }: Movement): boolean {
  return event === 3;
}

/** At the customer's own siding or a joint industry's. */
export function isActualPlacement({ event }: Movement): boolean {
  return event === 7 || event === 63;
}

/** Actual or constructive. */
export function isPlacement(movement: Movement): boolean {
  return isActualPlacement(movement) || movement.event === 9;
}

export function isDeparture({ event }: Movement): boolean {
  return event === 16;
}
