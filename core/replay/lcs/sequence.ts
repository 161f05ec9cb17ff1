import type { EffectiveMovement, ReplayedInterchange } from '../../matching/replayed-interchange.ts';

/** One thing that places a car. */
export type Sighting = ReplayedInterchange | EffectiveMovement;

export function isInterchange(sighting: Sighting): sighting is ReplayedInterchange {
  return 'step' in sighting;
}

/** The road that a sighting finds the car on. */
export function roadBefore(sighting: Sighting): string {
  return isInterchange(sighting) ? sighting.from : sighting.road;
}

/** Merges by time. In an interchange's minute, a movement on the delivering road comes first (§6.3.5). */
export function inSequence(chain: readonly ReplayedInterchange[], movements: readonly EffectiveMovement[]): Sighting[] {
  const sequence: Sighting[] = [];
  let waiting: EffectiveMovement[] = [];
  let unread = 0;
  for (const move of chain) {
    for (let next = movements[unread]; next && next.at <= move.at; next = movements[++unread]) waiting.push(next);
    const isBefore = ({ at, road }: EffectiveMovement): boolean => at < move.at || road === move.from;
    if (waiting.length > 0) {
      sequence.push(...waiting.filter(isBefore));
      waiting = waiting.filter((movement) => !isBefore(movement));
    }
    sequence.push(move);
  }
  return [...sequence, ...waiting, ...movements.slice(unread)];
}

/**
 * Whether the sightings from an index on follow one from another for long enough: so many reports, or two
 * interchanges that connect (§6.1). An advice is Railinc's word that they did.
 */
export function hasContinuity(sequence: readonly Sighting[], start: number, reportsNeeded: number): boolean {
  let road: string | undefined;
  let reports = 0;
  let interchanges = 0;
  for (let index = start; index < sequence.length; index += 1) {
    const sighting = sequence[index] as Sighting;
    if ((road ?? roadBefore(sighting)) !== roadBefore(sighting)) return false;
    if (isInterchange(sighting)) {
      interchanges += 1;
      if (sighting.advice || interchanges > 1) return true;
    }
    road = isInterchange(sighting) ? sighting.to : sighting.road;
    reports += isInterchange(sighting) ? sighting.reports.length : 1;
    if (reports >= reportsNeeded) return true;
  }
  return false;
}
