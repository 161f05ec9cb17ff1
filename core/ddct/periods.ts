// The special-mark periods that Railinc posted, and the hire that each takes off (§10.3).
import { last, runsOf, sum } from '../common/lists.ts';
import { hoursIn, monthOf, monthStart, overlap, type Span } from '../common/time.ts';
import { type CarMonth, disputedAmountOf, disputedHours } from '../findings/car-month.ts';
import { earnsNothing } from '../hire/hire.ts';
import { rateFor } from '../hire/rates.ts';
import { doubtedParts, doubtsAbout, doubtsDuring, notesOf } from '../liability/doubt.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { CustodyPeriod, Period } from '../liability/timeline.ts';
import { type DdctEntry, handlingRoad, partiesOf } from './entry.ts';

/** DDCT hands a car back one minute before an interchange, and marks it again one minute after (§10.1). */
const INTERCHANGE_GAP_MINUTES = 2;

type MarkedPeriod = CustodyPeriod & { road: string | null };

function spanOf(run: readonly [Span, ...Span[]]): Span {
  return { start: run[0].start, end: last(run).end };
}

/**
 * Whether the road owns the car, or had it in a month that an unbroken series of marks touches. The whole series is
 * judged at once, so that a period is listed in all of its months or in none.
 */
function concernsRoad({ history, roadMonth: { road } }: CarMonth, { start, end }: Span): boolean {
  const months = {
    start: monthStart(monthOf(start - INTERCHANGE_GAP_MINUTES)),
    end: end === Infinity ? end : monthStart(monthOf(end) + 1),
  };
  return (
    history.equipment.owner === road ||
    history.incidents.some((incident) => incident.road === road && overlap(incident, { start, end })) ||
    history.official.custodyPeriods.some(
      (held) => overlap(held, months) && [held.possession, held.liable, held.openedBy?.from].includes(road),
    )
  );
}

/** What the handling road would have paid. With no such road known, only a rate for every payer applies. */
function hireOf(carMonth: CarMonth, periods: readonly Period[], road: string | null): number | null {
  const { history, roadMonth } = carMonth;
  const payer = road ?? '';
  if (earnsNothing(history, rateFor(roadMonth.reference, history.car, payer, roadMonth.month))) return 0;
  return disputedAmountOf(disputedHours(carMonth, periods, payer)).cents;
}

function entryOf(carMonth: CarMonth, run: [MarkedPeriod, ...MarkedPeriod[]]): DdctEntry[] {
  const { history, roadMonth } = carMonth;
  const whole = spanOf(run);
  const span = overlap(whole, roadMonth.span);
  if (!span) return [];
  const [{ mark, road, liable }] = run;
  const periods = periodsWithin(history.official, span);
  const doubts = doubtsDuring(
    [liable, road ?? liable].flatMap((party) => doubtsAbout(carMonth.doubts, party)),
    [span],
  );
  const doubted = doubtedParts(periods, doubts);
  return [
    {
      list: 'periods',
      key: String(whole.start),
      mark,
      ...partiesOf(carMonth, road),
      ...span,
      hours: hoursIn(span),
      cents: hireOf(carMonth, periods, road),
      unconfirmedHours: sum(doubted, hoursIn),
      unconfirmedCents: hireOf(carMonth, doubted, road) ?? 0,
      doubts: notesOf(doubts),
      whole: { start: whole.start, end: whole.end === Infinity ? null : whole.end },
    },
  ];
}

/** A period lasts while the mark and the handling road stay the same. A change of load does not end it. */
export function postedPeriods(carMonth: CarMonth): DdctEntry[] {
  const { official } = carMonth.history;
  const marked = official.custodyPeriods
    .filter(({ mark, start, end }) => mark !== null && start < end)
    .map((held) => ({ ...held, road: handlingRoad(official, held.start) }));
  return runsOf(marked, (a, b) => b.start - a.end <= INTERCHANGE_GAP_MINUTES)
    .filter((series) => concernsRoad(carMonth, spanOf(series)))
    .flatMap((series) => runsOf(series, (a, b) => a.end === b.start && a.mark === b.mark && a.road === b.road))
    .flatMap((run) => entryOf(carMonth, run));
}
