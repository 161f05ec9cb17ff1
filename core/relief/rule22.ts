// Rule 22: the owner bears the hours that an assigned car waits empty for its shipper. The rule's text was not
// available. The manual shows only that relief runs from an inbound interchange or an empty release to the placement
// (§5.3.20 to §5.3.22), and the rest is the trade's practice.
import { carName } from '../common/car.ts';
import { last, runsOf } from '../common/lists.ts';
import type { Settings } from '../common/settings.ts';
import { coveredBy, formatReadableTime, hoursIn, type Minute, overlap } from '../common/time.ts';
import { counted, sentences } from '../common/words.ts';
import type { CarHistory } from '../history/car-history.ts';
import { isDeparture, isEmptyRelease } from '../records/customer-events.ts';
import { type AssignmentRow, termSpan } from '../records/rows.ts';
import type { TimeOnLine } from '../replay/transfers/time-on-line.ts';
import { type EmptyTrip, emptyTripsOf, isAtCustomer, isEvent, nameSighting, type Sighting } from './empty-trips.ts';
import { type Entitlement, GROUND_NAMES } from './entitlement.ts';

const NOT_PLACED = 'The ledger has no placement or loaded release yet, so the wait may have ended sooner.';
const LOADED_UNSEEN = 'The ledger has neither the placement nor the loaded release, which came sooner.';
const NEEDS_REQUEST = 'A car is held short only at the assignee’s request, which the ledger does not show.';
const NOT_THERE_YET = 'The car has not reached its loading point, and earns nothing if it goes elsewhere.';

/** A car's time at one station. */
interface Wait {
  ground: '222' | '224';
  arrival: Sighting;
  /** Null while the car still stands there. */
  until: Sighting | null;
  end: Minute;
  doubt: string | null;
}

type Stop = [Sighting, ...Sighting[]];

function isGone(stop: Stop): boolean {
  return isEvent(last(stop), isDeparture);
}

/** The wait that ends a trip at the loading point, or null if the car was not loaded there and is not waiting there. */
function finalWait({ closedBy, end }: EmptyTrip, stop: Stop, point: string): Wait | null {
  const [arrival] = stop;
  if (arrival.splc !== point) return null;
  const wait = { ground: '222', arrival, until: closedBy, end } as const;
  if (closedBy && isAtCustomer(closedBy)) return closedBy.splc === point ? { ...wait, doubt: null } : null;
  if (isGone(stop)) return null;
  if (!closedBy) return { ...wait, doubt: NOT_PLACED };
  return closedBy.status === 'L' ? { ...wait, doubt: LOADED_UNSEEN } : null;
}

/** With no departure on record, the car is known to have stood only until its last event at the station. */
function heldShort(stop: Stop, openUntil: Minute | null, doubt: string): Wait[] {
  // A car that waits to be pulled from the customer that unloaded it is not yet on its way.
  const onTheWay = stop.filter((sighting) => !isEvent(sighting, isEmptyRelease));
  return runsOf(onTheWay, (earlier) => !isEvent(earlier, isDeparture)).map((run) => {
    const until = last(run);
    // An interchange alone does not show that the car stayed at the junction.
    const isOpen = openUntil !== null && until === last(stop) && 'event' in until && !isGone(run);
    return {
      ground: '224',
      arrival: run[0],
      doubt,
      ...(isOpen ? { until: null, end: openUntil } : { until, end: until.at }),
    };
  });
}

/** A trip earns relief only if it ends at the loading point, or has not ended. */
function waitsOf(trip: EmptyTrip, point: string, points: ReadonlySet<string>, { heldShortHours }: Settings): Wait[] {
  const { closedBy, end } = trip;
  const stops = runsOf(trip.sightings, (a, b) => a.splc === b.splc);
  const final = finalWait(trip, stops.at(-1) as Stop, point);
  const arrives = final !== null || (closedBy !== null && isAtCustomer(closedBy) && closedBy.splc === point);
  if (!arrives && end < Infinity) return [];
  const earlier = (final ? stops.slice(0, -1) : stops).flatMap((stop): Wait[] => {
    const [arrival, until] = [stop[0], last(stop)];
    if (arrival.splc === point)
      return arrives ? [{ ground: '222', arrival, until, end: until.at, doubt: final?.doubt ?? null }] : [];
    if (arrival.splc === '' || points.has(arrival.splc)) return [];
    const openUntil = !arrives && stop === stops.at(-1) ? end : null;
    return heldShort(stop, openUntil, sentences(NEEDS_REQUEST, !arrives && NOT_THERE_YET)).filter(
      (wait) => hoursIn({ start: wait.arrival.at, end: wait.end }) > heldShortHours,
    );
  });
  return final ? [...earlier, final] : earlier;
}

function explainWait({ ground, arrival, until }: Wait, { heldShortHours }: Settings): string {
  const when = (sighting: Sighting): string => `its ${nameSighting(sighting)} on ${formatReadableTime(sighting.at)}`;
  const where =
    ground === '222'
      ? 'there'
      : `on the way, at SPLC ${arrival.splc}, for more than ${counted(heldShortHours, 'hour')}`;
  return `It stood empty ${where}, from ${when(arrival)}${until ? ` to ${when(until)}` : ''}.`;
}

/** Only the hours within an assignment's dates count. */
export function rule22(
  history: CarHistory,
  timeOnLine: TimeOnLine,
  assignments: readonly AssignmentRow[],
  settings: Settings,
): Entitlement[] {
  if (assignments.length === 0) return [];
  return emptyTripsOf(history, timeOnLine).flatMap((trip) => {
    const during = { start: trip.sightings[0]?.at ?? trip.end, end: trip.end };
    const inForce = assignments.filter((row) => overlap(termSpan(row), during));
    const points = new Set(inForce.map(({ splc }) => splc));
    // Of several loading points, the car is bound for the last one at which it was seen.
    const seen = [...trip.sightings, ...(trip.closedBy && isAtCustomer(trip.closedBy) ? [trip.closedBy] : [])];
    const point = seen.findLast(({ splc }) => points.has(splc))?.splc ?? [...points].sort()[0];
    if (point === undefined) return [];
    const rows = inForce.filter(({ splc }) => splc === point);
    return waitsOf(trip, point, points, settings).flatMap((wait) => {
      const { ground, arrival, until, end, doubt } = wait;
      return coveredBy({ start: arrival.at, end }, rows.map(termSpan)).map((span): Entitlement => {
        const cited = rows.filter((row) => overlap(termSpan(row), span));
        const pool = cited.find((row) => row.pool)?.pool;
        return {
          ground,
          counterparty: history.equipment.owner,
          since: arrival.at,
          ...span,
          earnedBy: sentences(
            `${GROUND_NAMES[ground]}: ${carName(history.car)} is assigned${pool ? ` in pool ${pool}` : ''} to load at SPLC ${point} on ${timeOnLine.road}.`,
            explainWait(wait, settings),
            (span.start > arrival.at || span.end < end) && 'Only the hours within the assignment’s dates count.',
          ),
          doubt,
          evidence: [...arrival.evidence, ...(until?.evidence ?? []), ...cited],
        };
      });
    });
  });
}
