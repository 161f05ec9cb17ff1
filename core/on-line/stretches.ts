// A foreign car's time on line, cut into stretches in which nothing changes but the hour. Its cost at any minute then
// takes one multiplication, so a list for any time needs no history and a new day recomputes no car.
import { joined } from '../common/lists.ts';
import { contains, hoursIn, type Minute, monthOf, monthStart, overlap, type Span } from '../common/time.ts';
import { advisedUntil, isFeedsEnd } from '../doubts/feeds.ts';
import type { CarMonth } from '../findings/car-month.ts';
import { earnsNothing } from '../hire/hire.ts';
import { MICRODOLLARS_PER_CENT, toCents } from '../hire/pricing.ts';
import { hourlyRate, rateFor } from '../hire/rates.ts';
import { type DoubtNote, doubtsAbout } from '../liability/doubt.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Basis, Period } from '../liability/timeline.ts';
import type { Microdollars } from '../records/rows.ts';
import { delivererOf, freeTime } from '../relief/free-time.ts';
import { type TimeOnLine, timesOnLineOf } from '../replay/transfers/time-on-line.ts';
import { type CarEvent, eventsOnLine } from './events.ts';

/** A doubt that bears on the time on line once `start` has passed. */
export type DatedDoubt = DoubtNote & { start: Minute };

export interface Stretch extends Span {
  owner: string;
  /** When the time on line began, and who delivered the car. */
  since: Minute;
  connection: string | null;
  status: 'L' | 'E';
  /** Who is liable instead of the road, and why. Null while the road is. */
  movedTo: { party: string; basis: Basis; mark: string | null } | null;
  earnsNoHire: boolean;
  /** The hours for which the road was liable before `start`. */
  hoursBefore: number;
  /** Their cost, with each earlier month rounded to the cent as on payables. Null if some of them have no rate. */
  costBefore: Microdollars | null;
  /** What each hour of the stretch costs the road. Null if there is no rate. */
  hourRate: Microdollars | null;
  /** When the agreed free time ends, and why it may not be owed. Null without an agreement. */
  freeUntil: Minute | null;
  freeTimeDoubt: string | null;
  lastEvent: CarEvent;
  /** The end of the feeds casts no doubt on the car before this. That doubt moves daily, so it is not in `doubts`. */
  advisedUntil: Minute;
  doubts: DatedDoubt[];
}

/** The agreement runs its full length here: at any time before the car left, nobody knew when it would. */
function freeTimeOf({ history, roadMonth }: CarMonth, timeOnLine: TimeOnLine): { end: Minute; doubt: string | null }[] {
  const agreements = roadMonth.reference.agreements.get(roadMonth.road);
  return agreements ? freeTime(history, { ...timeOnLine, end: Infinity }, agreements) : [];
}

function doubtsOf({ doubts, roadMonth }: CarMonth, timeOnLine: TimeOnLine): DatedDoubt[] {
  const during = doubts.filter((doubt) => overlap(doubt, timeOnLine) && !isFeedsEnd(doubt));
  return doubtsAbout(during, roadMonth.road).map(({ kind, start, reason }) => ({
    kind,
    start: Math.max(start, timeOnLine.start),
    reason: reason(),
  }));
}

function stretchesOf(carMonth: CarMonth, timeOnLine: TimeOnLine, advised: Minute): Stretch[] {
  const { history, roadMonth } = carMonth;
  const { road, reference, span } = roadMonth;
  const { car, official, equipment } = history;
  const since = timeOnLine.start;
  const periods = periodsWithin(official, { start: since, end: Math.min(timeOnLine.end, span.end) });
  const opening = timeOnLine.inbound ?? periods[0]?.custodyPeriod.openedBy ?? null;
  const deliverer = opening && delivererOf(official, opening);
  const events = eventsOnLine(history, timeOnLine, opening);
  const [free] = freeTimeOf(carMonth, timeOnLine);
  const doubts = doubtsOf(carMonth, timeOnLine);
  const line = carMonth.hire.find(({ payer }) => payer === road);
  const stretches: Stretch[] = [];
  let hoursBefore = 0;
  let costBefore: Microdollars | null = 0;

  const add = ({ liable, basis, mark, status }: Period, start: Minute, end: Minute): void => {
    const month = monthOf(start);
    const rate = line && month === roadMonth.month ? line.rate : rateFor(reference, car, road, month);
    const earnsNoHire = earnsNothing(history, rate);
    const hourRate = liable !== road || earnsNoHire ? 0 : rate && hourlyRate(rate, status);
    // A destroyed car stays with its last carrier on the timeline, but is on nobody's line (§10.3).
    if (start >= span.start && mark !== 'DEAD') {
      stretches.push({
        start,
        end,
        owner: equipment.owner,
        since,
        connection: deliverer === road ? null : deliverer,
        status,
        movedTo: liable === road ? null : { party: liable, basis, mark },
        earnsNoHire,
        hoursBefore,
        costBefore,
        hourRate,
        freeUntil: free && !earnsNoHire ? free.end : null,
        freeTimeDoubt: free && !earnsNoHire && start < free.end ? free.doubt : null,
        lastEvent: events.findLast(({ at }) => at <= start) ?? events[0],
        advisedUntil: advised,
        doubts: doubts.filter((doubt) => doubt.start < end),
      });
    }
    const hours = liable === road ? hoursIn({ start, end }) : 0;
    hoursBefore += hours;
    if (costBefore !== null && hours > 0) costBefore = hourRate === null ? null : costBefore + hours * hourRate;
    if (costBefore !== null && end === monthStart(month + 1)) costBefore = toCents(costBefore) * MICRODOLLARS_PER_CENT;
  };

  for (const period of periods) {
    for (let start = period.start, end = start; start < period.end; start = end) {
      const nextEvent = contains(span, start) ? events.find(({ at }) => at > start) : undefined;
      end = Math.min(period.end, monthStart(monthOf(start) + 1), nextEvent?.at ?? Infinity);
      add(period, start, end);
    }
  }
  return stretches;
}

/** The stretches of a month in which a foreign car is on the road's line. */
export function stretchesOnLine(carMonth: CarMonth): Stretch[] {
  const { official, equipment } = carMonth.history;
  const { road, span } = carMonth.roadMonth;
  if (equipment.owner === road) return [];
  const advised = advisedUntil(carMonth.history);
  return joined(timesOnLineOf(official.custodyPeriods), (timeOnLine) =>
    timeOnLine.road === road && overlap(timeOnLine, span) ? stretchesOf(carMonth, timeOnLine, advised) : [],
  );
}
