import type { EffectiveMovement, ReplayedInterchange } from '../../matching/replayed-interchange.ts';

/** An event that shows where a car is. */
export type CarEvent = ReplayedInterchange | EffectiveMovement;

export function isInterchange(carEvent: CarEvent): carEvent is ReplayedInterchange {
  return 'step' in carEvent;
}

/** The road that has the car just before an event. */
export function roadBefore(carEvent: CarEvent): string {
  return isInterchange(carEvent) ? carEvent.from : carEvent.road;
}

/** Merges by time. In an interchange's minute, a movement on the delivering road comes first (§6.3.5). */
export function inSequence(chain: readonly ReplayedInterchange[], movements: readonly EffectiveMovement[]): CarEvent[] {
  const sequence: CarEvent[] = [];
  let waiting: EffectiveMovement[] = [];
  let unread = 0;
  for (const interchange of chain) {
    for (let next = movements[unread]; next && next.at <= interchange.at; next = movements[++unread])
      waiting.push(next);
    const isBefore = ({ at, road }: EffectiveMovement): boolean => at < interchange.at || road === interchange.from;
    if (waiting.length > 0) {
      sequence.push(...waiting.filter(isBefore));
      waiting = waiting.filter((movement) => !isBefore(movement));
    }
    sequence.push(interchange);
  }
  return [...sequence, ...waiting, ...movements.slice(unread)];
}

/**
 * Whether the events from `start` on connect for long enough: `reportsNeeded` reports, or two interchanges (§6.1). An
 * advice means that Railinc found that they did.
 */
export function hasContinuity(sequence: readonly CarEvent[], start: number, reportsNeeded: number): boolean {
  let road: string | undefined;
  let reports = 0;
  let interchanges = 0;
  for (let index = start; index < sequence.length; index += 1) {
    const carEvent = sequence[index] as CarEvent;
    if ((road ?? roadBefore(carEvent)) !== roadBefore(carEvent)) return false;
    if (isInterchange(carEvent)) {
      interchanges += 1;
      if (carEvent.advice || interchanges > 1) return true;
    }
    road = isInterchange(carEvent) ? carEvent.to : carEvent.road;
    reports += isInterchange(carEvent) ? carEvent.reports.length : 1;
    if (reports >= reportsNeeded) return true;
  }
  return false;
}
