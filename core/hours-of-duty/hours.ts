import { duration } from '../common/time.ts';
import { LIMITS } from './limits.ts';
import { type DutyProblem, exceedsBrokenServiceLimit, exceedsDuty, type Tour } from './tour.ts';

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
