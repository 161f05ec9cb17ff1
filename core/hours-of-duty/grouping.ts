import { MINUTES_PER_DAY } from '../common/time.ts';
import { LIMITS } from './limits.ts';
import { type DutyRecord, endsAtTerminal } from './record.ts';
import { exceedsBrokenServiceLimit, exceedsDuty, type Records, type Tour, tourOf } from './tour.ts';

function continues(closing: DutyRecord, next: DutyRecord): boolean {
  const off = next.start - closing.end;
  // A call and release is no service, and the rest starts again after it.
  if (closing.activity === 'CR' || next.activity === 'CR') return off < 0;
  return off < (endsAtTerminal(closing) ? LIMITS.usualInterim : LIMITS.rest);
}

function runsIn(records: readonly DutyRecord[]): Records[] {
  const runs: Records[] = [];
  let closing: DutyRecord | undefined;
  for (const record of records) {
    if (closing && continues(closing, record)) runs.at(-1)?.push(record);
    else runs.push([record]);
    if (!closing || record.end > closing.end) closing = record;
  }
  return runs;
}

/** Joins two tours that are eight hours or more apart if they count as one. Otherwise returns null. */
function joined(earlier: Tour, later: Tour): Tour | null {
  if (earlier.kind !== 'duty') return null;
  const off = later.start - earlier.released;
  const both = (): Tour => tourOf([...earlier.records, ...later.records]);
  // The railroad may interrupt a rest to deadhead the employee to another release point, and the wait for a ride may be
  // long.
  if (later.kind === 'deadhead') {
    return off < (endsAtTerminal(earlier.closing) ? LIMITS.rest : MINUTES_PER_DAY) ? both() : null;
  }
  // The guide calls eight to ten hours both an interim release and time off between tours. It is a release only
  // if the record marks the terminal as designated and the broken service is within its limits.
  if (later.kind !== 'duty' || off >= LIMITS.rest || !earlier.closing.designated) return null;
  const broken = both();
  return exceedsDuty(broken) || exceedsBrokenServiceLimit(broken) ? null : broken;
}

/** Groups one employee's records into tours. The records must be in time order, without relocations. */
export function toursIn(records: readonly DutyRecord[]): Tour[] {
  const tours: Tour[] = [];
  for (const tour of runsIn(records).map(tourOf)) {
    const earlier = tours.at(-1);
    const both = earlier && joined(earlier, tour);
    if (both) tours[tours.length - 1] = both;
    else tours.push(tour);
  }
  return tours;
}
