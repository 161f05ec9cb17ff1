// What a stretch comes to at one of its minutes.
import type { Car } from '../common/car.ts';
import { hourOf, type Minute } from '../common/time.ts';
import { toCents } from '../hire/pricing.ts';
import type { Stretch } from './stretches.ts';

const HOURS_PER_DAY = 24;

type Rarer = 'movedTo' | 'freeTimeDoubt' | 'doubts';

/** What a list of cars is filtered, sorted and totaled by. */
export interface StretchFigures extends Omit<Stretch, Rarer | 'end' | 'lastEvent'> {
  car: Car;
  isMoved: boolean;
  lastEventAt: Minute;
  /** When the earliest of its doubts starts, or else when it ends. */
  doubtedFrom: Minute;
}

export type StretchDetails = Pick<Stretch, Rarer> & { event: string; place: string | null };

/** What a list can be sorted by. Null is unknown. */
export const FIGURES_AT = {
  car: (stretch) => stretch.car,
  owner: (stretch) => stretch.owner,
  from: (stretch) => stretch.connection,
  since: (stretch) => stretch.since,
  status: (stretch) => stretch.status,
  lastEventAt: (stretch) => stretch.lastEventAt,
  hours: ({ hoursBefore, isMoved, start }, at) => hoursBefore + (isMoved ? 0 : hourOf(at) - hourOf(start)),
  cents: ({ costBefore, hourRate, start }, at) =>
    costBefore === null || hourRate === null ? null : toCents(costBefore + hourRate * (hourOf(at) - hourOf(start))),
  centsPerDay: ({ hourRate }) => (hourRate === null ? null : toCents(hourRate * HOURS_PER_DAY)),
  freeHoursLeft: ({ freeUntil }, at) => (freeUntil === null ? null : Math.max(0, hourOf(freeUntil) - hourOf(at))),
} satisfies Record<string, (stretch: StretchFigures, at: Minute) => string | number | null>;

export type OnLineSort = keyof typeof FIGURES_AT;
export const ON_LINE_SORTS = Object.keys(FIGURES_AT) as OnLineSort[];

/** The feeds show every interchange before `provenUntil`. */
export function isPastFeeds({ advisedUntil }: StretchFigures, at: Minute, provenUntil: Minute): boolean {
  return at > provenUntil && at > advisedUntil;
}
