// Relief that Railinc does not post. The road pays the owner as usual, and reclaims.
import { hoursIn } from '../common/time.ts';
import type { CarHistory } from '../history/car-history.ts';
import { periodsWithin } from '../liability/periods.ts';
import { assignmentsOf } from '../reference/assignments.ts';
import type { Reference } from '../reference/reference.ts';
import { timesOnLineOf } from '../replay/transfers/time-on-line.ts';
import type { Entitlement } from './entitlement.ts';
import { freeTime } from './free-time.ts';
import { rule22 } from './rule22.ts';

/** A part of an entitlement for which the road is officially liable, with one load status. */
export interface ReliefSpan extends Entitlement {
  status: 'L' | 'E';
}

/**
 * The hours that a road may reclaim, in order of time and not cut to a month. Spans on different grounds may overlap.
 * Hours that a transfer, haulage or DDCT has moved are left out, because the road does not pay them.
 */
export function reliefEarned(history: CarHistory, reference: Reference, road: string): ReliefSpan[] {
  const { car, equipment, official } = history;
  const agreements = reference.agreements.get(road) ?? [];
  const assignments = assignmentsOf(reference, car, road);
  if (agreements.length + assignments.length === 0 || equipment.owner === road) return [];
  if (equipment.isPrivate && reference.rates.covering(car).length === 0) return [];
  return timesOnLineOf(official.custodyPeriods)
    .filter((timeOnLine) => timeOnLine.road === road)
    .flatMap((timeOnLine) => [
      ...freeTime(history, timeOnLine, agreements),
      ...rule22(history, timeOnLine, assignments, reference.settings),
    ])
    .flatMap((entitlement) =>
      periodsWithin(official, entitlement)
        .filter((period) => period.liable === road && hoursIn(period) > 0)
        .map(({ start, end, status }) => ({ ...entitlement, start, end, status })),
    )
    .sort((a, b) => a.start - b.start);
}
