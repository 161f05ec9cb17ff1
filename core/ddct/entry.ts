import { isRailroad } from '../common/marks.ts';
import type { Minute, Span } from '../common/time.ts';
import type { CarMonth } from '../findings/car-month.ts';
import type { DoubtNote } from '../liability/doubt.ts';
import type { Timeline } from '../liability/timeline.ts';
import type { DdctList, Effect } from './words.ts';

/** One car's row in one of the DDCT lists, in one road month. */
export interface DdctEntry extends Span {
  list: DdctList;
  /** Tells it from the car's other rows in the list. A period has the same key in each of its months. */
  key: string;
  mark: string | null;
  owner: string;
  /** The handling road, or null when no record names it. */
  road: string | null;
  effect: Effect;
  hours: number;
  /** Null when the hours have no rate. */
  cents: number | null;
  unconfirmedHours: number;
  unconfirmedCents: number;
  doubts: DoubtNote[];
  /** A period's own start and end, before it was cut to the month. An open one has no end. */
  whole?: { start: Minute; end: Minute | null };
  clock?: { kind: 'answer' | 'carrier'; loadChanges: number | null; limit: string; outcome: string };
}

/** The last railroad known to have the car at a time. A shop or a mark only stands in for it (§10.3). */
export function handlingRoad({ custodyPeriods }: Timeline, at: Minute): string | null {
  const roads = custodyPeriods
    .filter(({ start }) => start <= at)
    .flatMap(({ openedBy, possession }) => [
      // A transfer can make the from-road another than the one that had the car, so it only fills a blank.
      ...(openedBy && openedBy === custodyPeriods[0]?.openedBy ? [openedBy.from] : []),
      possession,
    ]);
  return roads.findLast(isRailroad) ?? null;
}

export function partiesOf(
  { history, roadMonth }: CarMonth,
  road: string | null,
): Pick<DdctEntry, 'owner' | 'road' | 'effect'> {
  const { owner } = history.equipment;
  return { owner, road, effect: owner === roadMonth.road ? 'lost' : road === roadMonth.road ? 'saved' : 'other' };
}
