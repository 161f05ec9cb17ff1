import { MINUTES_PER_DAY } from '../common/time.ts';
import { LIMITS } from './limits.ts';
import { type DutyRecord, endsAtTerminal } from './record.ts';
import { exceedsDuty, exceedsFrame, type Records, type Tour, tourOf } from './tour.ts';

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

/** The one tour that two make although eight hours or more lie between them, or null. */
function joined(earlier: Tour, later: Tour): Tour | null {
  if (earlier.kind !== 'duty') return null;
  const off = later.start - earlier.released;
  const both = (): Tour => tourOf([...earlier.records, ...later.records]);
  // The railroad may end a rest to deadhead the employee to another place of release, and a ride may be long in coming.
  if (later.kind === 'deadhead') {
    return off < (endsAtTerminal(earlier.closing) ? LIMITS.rest : MINUTES_PER_DAY) ? both() : null;
  }
  // The guide calls eight to ten hours both an interim release and a time off between tours. It is the first only
  // where the record vouches for the terminal and the broken service is within its limits.
  if (later.kind !== 'duty' || off >= LIMITS.rest || !earlier.closing.designated) return null;
  const broken = both();
  return exceedsDuty(broken) || exceedsFrame(broken) ? null : broken;
}

/** One employee's records, in order of time and without the moves, as tours. */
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
