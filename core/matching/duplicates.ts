// Step one: duplicates (§6.3.1).

import type { Minute } from '../common/time.ts';
import type { Interchange } from '../liability/timeline.ts';
import { isEmptyRelease, isLoadedRelease } from '../records/customer-events.ts';
import { locates } from '../records/event-codes.ts';
import { compareSent } from '../records/sent.ts';
import { cameAfter } from './effective-reports.ts';
import { AGING_MINUTES, type EffectiveMovement, type EffectiveReport, type SetAside } from './replayed-interchange.ts';

export type InterchangeKey = Pick<Interchange, 'at' | 'from' | 'to'>;

const FINAL_ARRIVAL = 5;
const TRANSIT_ARRIVAL = 6;

/** Whether the car is known to have come back to `from`, or to have left `to`, between two times. */
export function returnsOrLeavesBetween(
  known: readonly InterchangeKey[],
  { from, to }: InterchangeKey,
  a: Minute,
  b: Minute,
): boolean {
  const [start, end] = a < b ? [a, b] : [b, a];
  return known.some((other) => other.at > start && other.at < end && (other.to === from || other.from === to));
}

/** Of two reports of one event, keeps the later, unless LCS had already closed the first when the later was sent. */
function keepOne<Event extends EffectiveReport | EffectiveMovement>(a: Event, b: Event, setAside: SetAside[]): Event {
  const [first, second]: [Event, Event] =
    (Number(b.relayed) - Number(a.relayed) || compareSent(a, b)) <= 0 ? [a, b] : [b, a];
  const isTooLate = !first.relayed && cameAfter(second, first);
  setAside.push(isTooLate ? { event: second, reason: 'too-late' } : { event: first, reason: 'duplicate' });
  return isTooLate ? first : second;
}

function reportsTheSame(a: EffectiveReport, b: EffectiveReport): boolean {
  const isSameSide = a.side === b.side || (a.at === b.at && (a.side === null || b.side === null));
  const isSameKind = (a.action === 'accept') === (b.action === 'accept');
  return isSameSide && isSameKind && a.from === b.from && a.to === b.to && a.splc === b.splc;
}

/** A car that is set back returns in the very minute of one of the two reports. */
function returnsBetween(known: readonly InterchangeKey[], earlier: InterchangeKey, later: InterchangeKey): boolean {
  return earlier.at < later.at && returnsOrLeavesBetween(known, later, earlier.at - 1, later.at + 1);
}

/** A car that shuttles over one junction makes the same report again and again, with a return between. */
export function distinctReports(
  reports: readonly EffectiveReport[],
  known: readonly InterchangeKey[],
  setAside: SetAside[],
): EffectiveReport[] {
  const kept: EffectiveReport[] = [];
  for (const report of reports) {
    const index = kept.findLastIndex((other) => report.at - other.at > AGING_MINUTES || reportsTheSame(other, report));
    const earlier = kept[index];
    if (earlier && report.at - earlier.at <= AGING_MINUTES && !returnsBetween(known, earlier, report)) {
      if (keepOne(earlier, report, setAside) === earlier) continue;
      kept.splice(index, 1);
    }
    kept.push(report);
  }
  return kept;
}

function movesTheSame(a: EffectiveMovement, b: EffectiveMovement): boolean {
  const kindOf = ({ event }: EffectiveMovement): number => (event === FINAL_ARRIVAL ? TRANSIT_ARRIVAL : event);
  return a.road === b.road && a.splc === b.splc && kindOf(a) === kindOf(b) && a.status === b.status;
}

/** A release says by its kind whether the car is loaded. */
export function withStatus(movement: EffectiveMovement): EffectiveMovement {
  if (movement.status !== 'U') return movement;
  if (isLoadedRelease(movement)) return { ...movement, status: 'L' };
  return isEmptyRelease(movement) ? { ...movement, status: 'E' } : movement;
}

/** The movements that locate the car. Two in a row of one kind at one place are one, and so are two arrivals. */
export function distinctMovements(
  movements: readonly EffectiveMovement[],
  known: readonly InterchangeKey[],
  setAside: SetAside[],
): EffectiveMovement[] {
  const kept: EffectiveMovement[] = [];
  for (const movement of movements.filter(({ event }) => locates(event)).map(withStatus)) {
    const earlier = kept.at(-1);
    const isDuplicate =
      earlier &&
      movesTheSame(earlier, movement) &&
      movement.at - earlier.at <= AGING_MINUTES &&
      !known.some(({ at }) => at > earlier.at && at < movement.at);
    if (isDuplicate) kept[kept.length - 1] = keepOne(earlier, movement, setAside);
    else kept.push(movement);
  }
  return kept;
}
