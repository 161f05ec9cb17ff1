// A replay, as lines that a test can compare.
import { formatReadableTime } from '../../../../core/common/time.ts';
import { rate, story } from '../../../support/story.ts';

export const short = (minute) => formatReadableTime(minute).slice(5);

/** `story`, with table rows laid beside the usual rate. */
export function tell(facts, { rows = [], ...options } = {}) {
  return story(facts.flat(), { rows: [rate(850_000), ...rows], ...options });
}

/** `['03-02 10:40 NS PVRR V', ...]` */
export function chain(facts, options) {
  const { interchanges } = tell(facts, options).replay().timeline;
  return interchanges.map(({ at, from, to, code }) => `${short(at)} ${from} ${to} ${code}`);
}

/** `['03-02 10:40 duplicate', ...]`, by time. */
export function setAside(facts, options) {
  const dismissed = tell(facts, options).replay().setAside;
  return dismissed.map(({ event, reason }) => `${short(event.at)} ${reason}`).sort();
}

/** `['03-02 10:40 PVRR NS haulage', ...]`: from when, who has the car, who is liable and why. */
export function custody(facts, options) {
  const { custodyPeriods } = tell(facts, options).replay().timeline;
  return custodyPeriods
    .filter(({ start, end }) => start < end)
    .map(({ start, possession, liable, basis }) => `${short(start)} ${possession} ${liable} ${basis}`);
}
