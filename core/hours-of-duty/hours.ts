import { duration, formatReadableTime } from '../common/time.ts';
import { LIMITS } from './limits.ts';
import { endsAtTerminal } from './record.ts';
import { type DutyProblem, exceedsBrokenServiceLimit, exceedsDuty, type Tour, type TourKind } from './tour.ts';

const REST_FOLLOWS: Record<TourKind, string> = {
  duty: 'the release',
  deadhead: 'the deadhead that ended',
  activity: 'the activity that ended',
  'call-and-release': 'the call and release that ended',
};

/** `12:15, which is 0:15 over the limit of 12:00` */
export function formatExcess(minutes: number, limit: number): string {
  return `${duration(minutes)}, which is ${duration(minutes - limit)} over the limit of ${duration(limit)}`;
}

export function excessService(tour: Tour): DutyProblem[] {
  const messages = [];
  if (exceedsDuty(tour)) messages.push(`On duty for ${formatExcess(tour.onDutyMinutes, LIMITS.onDuty)}.`);
  if (exceedsBrokenServiceLimit(tour)) {
    messages.push(`The broken service spans ${formatExcess(tour.relieved - tour.start, LIMITS.brokenService)}.`);
  }
  return messages.map((message) => ({ kind: 'excess-service', message }));
}

/** Service needs a rest before it, and so does a class or a test that follows service. Travel needs none. */
export function shortRest(tour: Tour, previous: Tour | undefined): DutyProblem[] {
  if (!previous || !(tour.kind === 'duty' || (tour.kind === 'activity' && previous.kind === 'duty'))) return [];
  const minutes = tour.start - previous.released;
  const off = `${duration(minutes)} off since ${REST_FOLLOWS[previous.kind]} at ${formatReadableTime(previous.released)}`;
  if (minutes < LIMITS.rest) {
    const lack = `${duration(LIMITS.rest - minutes)} short of ${duration(LIMITS.rest)} undisturbed`;
    return [{ kind: 'short-rest', message: `Only ${off}, which is ${lack}.` }];
  }
  if (previous.kind !== 'duty' || endsAtTerminal(previous.closing)) return [];
  const cause = `line ${previous.closing.line} ends away from a designated terminal, and no deadhead to one follows`;
  return [{ kind: 'short-rest', message: `The ${off} does not count as rest: ${cause}.` }];
}
