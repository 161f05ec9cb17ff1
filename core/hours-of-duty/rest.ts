import { duration, formatReadableTime } from '../common/time.ts';
import { LIMITS } from './limits.ts';
import { endsAtTerminal } from './record.ts';
import type { DutyProblem, Tour, TourKind } from './tour.ts';

const REST_FOLLOWS: Record<TourKind, string> = {
  duty: 'the release',
  deadhead: 'the deadhead that ended',
  activity: 'the activity that ended',
  'call-and-release': 'the call and release that ended',
};

/**
 * 49 U.S.C. 21103(c)(4) lengthens the rest by as much as a duty tour's duty and limbo together passed 12 hours. The guide
 * does not. An interim release is neither, and so adds nothing.
 */
function addedRest({ onDutyMinutes, limboMinutes }: Tour): number {
  return Math.max(0, onDutyMinutes + limboMinutes - LIMITS.onDuty);
}

function whyLonger(tour: Tour): string {
  return (
    ` The tour from ${formatReadableTime(tour.start)} had ${duration(tour.onDutyMinutes + tour.limboMinutes)} of duty and ` +
    `limbo, which adds ${duration(addedRest(tour))} to the ${duration(LIMITS.rest)}. ` +
    'This comes from the statute, 49 U.S.C. 21103(c)(4), not the guide.'
  );
}

/** Follows the undisturbed rest that one employee is due. */
export class RestDue {
  private previous: Tour | undefined;
  /** The duty tour whose longer rest is still due. A deadhead, a class or a call that cuts it short starts it again. */
  private longTour: Tour | undefined;

  /** Takes the tours in order. Service needs a rest before it, and so does a class or a test that follows service. */
  add(tour: Tour): DutyProblem[] {
    const { previous } = this;
    const message = previous ? this.fault(previous, tour.start - previous.released) : null;
    if (tour.kind === 'duty') this.longTour = addedRest(tour) > 0 ? tour : undefined;
    else if (!message) this.longTour = undefined;
    this.previous = tour;
    const needsRest = tour.kind === 'duty' || (tour.kind === 'activity' && previous?.kind === 'duty');
    return message && needsRest ? [{ kind: 'short-rest', message }] : [];
  }

  /** Why the time off after a tour is not the rest that was due, or null if it is. */
  private fault({ kind, released, closing }: Tour, minutes: number): string | null {
    const { longTour } = this;
    const off = `${duration(minutes)} off since ${REST_FOLLOWS[kind]} at ${formatReadableTime(released)}`;
    if (minutes >= LIMITS.rest && kind === 'duty' && !endsAtTerminal(closing)) {
      const cause = `line ${closing.line} ends away from a designated terminal, and no deadhead to one follows`;
      return `The ${off} does not count as rest: ${cause}.`;
    }
    const due = LIMITS.rest + (longTour ? addedRest(longTour) : 0);
    if (minutes >= due) return null;
    const lack = `${duration(due - minutes)} short of ${duration(due)} undisturbed`;
    return `Only ${off}, which is ${lack}.${longTour ? whyLonger(longTour) : ''}`;
  }
}
