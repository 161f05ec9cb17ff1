import { groupBy, last, runsOf, sum } from '../../core/common/lists.ts';
import { coveredBy, formatTime, hoursIn, overlap, type Span } from '../../core/common/time.ts';
import { counted, sentences } from '../../core/common/words.ts';
import type { CarHistory } from '../../core/history/car-history.ts';
import { type Doubt, doubtsAbout, doubtsDuring, notesOf } from '../../core/liability/doubt.ts';
import { periodsWithin } from '../../core/liability/periods.ts';
import type { Timeline } from '../../core/liability/timeline.ts';
import type { Reference } from '../../core/reference/reference.ts';
import { reliefEarned } from '../../core/relief/earned.ts';
import type { ReliefGround } from '../../core/relief/entitlement.ts';
import type { Cite } from '../imports/evidence.ts';
import type { ReliefView } from './types.ts';

const TITLES: Record<ReliefGround, string> = {
  agreement: 'Free time',
  222: 'Loading point (222)',
  224: 'Held short (224)',
};

interface CarInMonth {
  history: CarHistory;
  reference: Reference;
  month: Span;
  doubts: readonly Doubt[];
  /** Called only for a car that has relief. */
  replayed(): Timeline;
  cite: Cite;
}

function reliefOf(road: string, { history, reference, month, doubts, replayed, cite }: CarInMonth): ReliefView[] {
  const spans = reliefEarned(history, reference, road).flatMap((span) => {
    const part = overlap(span, month);
    return part && hoursIn(part) > 0 ? { ...span, start: part.start, end: part.end } : [];
  });
  if (spans.length === 0) return [];
  // A transfer that the replay earns and Railinc has not posted is a ground too.
  const transferred = periodsWithin(replayed(), month).filter(({ liable }) => liable !== road);
  // A change of load does not break a bar.
  const runs = [...groupBy(spans, ({ ground, since }) => `${ground} ${since}`).values()].flatMap((parts) =>
    runsOf(parts, (a, b) => a.end === b.start),
  );
  return runs.map((run) => {
    const [{ ground, counterparty, earnedBy, doubt, evidence }] = run;
    const span = { start: run[0].start, end: last(run).end };
    const others = [...spans.filter((other) => other.ground !== ground), ...transferred];
    const sharedHours = sum(coveredBy(span, others), hoursIn);
    const reasons = notesOf(doubtsDuring(doubtsAbout(doubts, road), [span])).map(({ reason }) => reason);
    return {
      ground,
      title: TITLES[ground],
      road,
      counterparty,
      start: formatTime(span.start),
      end: formatTime(span.end),
      hours: hoursIn(span),
      sharedHours,
      unconfirmed: doubt !== null || reasons.length > 0,
      why: sentences(
        earnedBy,
        sharedHours > 0 &&
          `Another ground also covers ${counted(sharedHours, 'hour')} of this. A shared hour counts once, under the finding that is reclaimed first.`,
        doubt,
        ...reasons,
      ),
      evidence: cite(evidence),
    };
  });
}

/** The relief that any road earns on the car in the month. */
export function reliefViews(car: CarInMonth): ReliefView[] {
  const roads = new Set(periodsWithin(car.history.official, car.month).map(({ liable }) => liable));
  return [...roads].flatMap((road) => reliefOf(road, car));
}
