import type { Minute } from '../../core/time.ts';
import { hearsOfHandover, hearsOfRelief } from './audience.ts';
import { HOURS_IN_MONTH, hourOfMonth } from './calendar.ts';
import type { CarLife, Status } from './events.ts';
import { type Handover, handoversOf, isOwnerAccount } from './handovers.ts';
import { type Relief, reliefsOf } from './reliefs.ts';

/** A car's life with the rules applied. Each array has one entry for each hour of the month. */
export interface CarTruth extends CarLife {
  handovers: Handover[];
  reliefs: Relief[];
  liable: string[];
  /** Whether our road is told of the record that settles the hour. */
  known: boolean[];
  /** As our road's feeds have it: a load or an unload shows only with the next advice or transfer. */
  status: Status[];
}

function statusByHour(marks: { at: Minute; status: Status | 'U' }[]): Status[] {
  const hours = Array<Status>(HOURS_IN_MONTH).fill('E');
  for (const { at, status } of marks.toSorted((a, b) => a.at - b.at)) {
    if (status !== 'U') hours.fill(status, hourOfMonth(at));
  }
  return hours;
}

/** Paints the month: each handover to the month's end, then each transfer over its own hours. */
export function truthOf(life: CarLife): CarTruth {
  const { fleet } = life;
  const handovers = handoversOf(life.events);
  const reliefs = reliefsOf(life);
  const liable = Array<string>(HOURS_IN_MONTH).fill('');
  const known = Array<boolean>(HOURS_IN_MONTH).fill(false);
  for (const handover of handovers) {
    const party = handover.reason === 'suppressed' ? handover.from : handover.to;
    liable.fill(isOwnerAccount(party) ? fleet.owner : party, hourOfMonth(handover.at));
    known.fill(hearsOfHandover(fleet, handover), hourOfMonth(handover.at));
  }
  for (const relief of reliefs) {
    liable.fill(relief.responsible, hourOfMonth(relief.start), hourOfMonth(relief.end));
    known.fill(hearsOfRelief(fleet, relief), hourOfMonth(relief.start), hourOfMonth(relief.end));
  }
  const status = statusByHour([
    ...handovers.filter((handover) => hearsOfHandover(fleet, handover)),
    ...reliefs
      .filter((relief) => hearsOfRelief(fleet, relief))
      .flatMap(({ parts }) => parts.map((part) => ({ at: part.start, status: part.status }))),
  ]);
  return { ...life, handovers, reliefs, liable, known, status };
}
