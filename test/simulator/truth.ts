import type { Minute, Month } from '../../core/common/time.ts';
import { type Holdings, hearsOfHandover, hearsOfRelief, holdsReportsOf } from './audience.ts';
import { hourOfMonth, hoursIn, MONTH } from './calendar.ts';
import type { CarLife, Status } from './events.ts';
import { type Handover, handoversOf, isOwnerAccount } from './handovers.ts';
import { ruleOnInterchanges } from './matching.ts';
import { type Relief, reliefsOf } from './reliefs.ts';

/** A car's life, with its interchanges at the times that LCS gives them, and what Railinc has on record. */
export interface CarRecord extends CarLife {
  holdings: Holdings;
  handovers: Handover[];
  reliefs: Relief[];
}

/** Each array has one entry for each hour of the month. */
export interface CarTruth extends CarRecord {
  month: Month;
  /** By the record. */
  liable: string[];
  /** By the rules. It differs only where a fault was planted in the record. */
  rightful: string[];
  /** Whether our road is told of the record that settles the hour. */
  known: boolean[];
  /** As the ledger has it: a load or an unload shows only with the next advice, transfer or report that it holds. */
  status: Status[];
}

function statusByHour(marks: { at: Minute; status: Status | 'U' }[], month: Month): Status[] {
  const hours = Array<Status>(hoursIn(month)).fill('E');
  for (const { at, status } of marks.toSorted((a, b) => a.at - b.at)) {
    if (status !== 'U') hours.fill(status, hourOfMonth(at, month));
  }
  return hours;
}

/** Paints the month: each handover to the month's end, then each transfer over its own hours, the first on top. */
function paint(
  { fleet, events, holdings, handovers, reliefs }: CarRecord,
  month: Month,
): Pick<CarTruth, 'month' | 'liable' | 'known' | 'status'> {
  const liable = Array<string>(hoursIn(month)).fill('');
  const known = Array<boolean>(hoursIn(month)).fill(false);
  for (const handover of handovers) {
    const party = handover.reason === 'suppressed' ? handover.from : handover.to;
    liable.fill(isOwnerAccount(party) ? fleet.owner : party, hourOfMonth(handover.at, month));
    known.fill(hearsOfHandover(fleet, handover), hourOfMonth(handover.at, month));
  }
  for (const relief of reliefs.toReversed()) {
    liable.fill(relief.responsible, hourOfMonth(relief.start, month), hourOfMonth(relief.end, month));
    known.fill(hearsOfRelief(fleet, relief), hourOfMonth(relief.start, month), hourOfMonth(relief.end, month));
  }
  const status = statusByHour(
    [
      ...events.filter(
        (event) => 'filings' in event && event.filings.length > 0 && holdsReportsOf(holdings, event.road),
      ),
      ...handovers.filter((handover) => hearsOfHandover(fleet, handover)),
      ...reliefs
        .filter((relief) => hearsOfRelief(fleet, relief))
        .flatMap(({ parts }) => parts.map((part) => ({ at: part.start, status: part.status }))),
    ],
    month,
  );
  return { month, liable, known, status };
}

/** The hours of any month, by the record. */
export function truthIn(record: CarRecord, month: Month): CarTruth {
  const hours = paint(record, month);
  return { ...record, ...hours, rightful: hours.liable };
}

export function truthOf(life: CarLife, holdings: Holdings): CarTruth {
  const ruled = { ...life, events: ruleOnInterchanges(life.events) };
  return truthIn({ ...ruled, holdings, handovers: handoversOf(ruled.events), reliefs: reliefsOf(ruled) }, MONTH);
}

/** The same car, when Railinc's record of it is not what the rules give. */
export function misrecorded(truth: CarTruth, wrong: Partial<Pick<CarRecord, 'handovers' | 'reliefs'>>): CarTruth {
  const record = { ...truth, ...wrong };
  return { ...record, ...paint(record, truth.month) };
}
