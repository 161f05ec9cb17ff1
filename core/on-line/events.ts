import { putInOrder } from '../common/lists.ts';
import { contains, type Minute } from '../common/time.ts';
import { capitalized } from '../common/words.ts';
import type { CarHistory } from '../history/car-history.ts';
import type { Interchange, ReplyOrigin } from '../liability/timeline.ts';
import { eventName } from '../records/event-codes.ts';
import { reporterOf } from '../records/event-reports.ts';
import type { TimeOnLine } from '../replay/transfers/time-on-line.ts';

export const RECEIVED = 'Received';

export interface CarEvent {
  at: Minute;
  name: string;
  /** An SPLC, or the city that the reply to a query gives instead. */
  place: string | null;
}

function eventOf(source: { at: Minute; splc: string; reply?: ReplyOrigin }, name: string): CarEvent {
  return { at: source.at, name, place: source.splc || source.reply?.city || null };
}

function nameOfAdvice({ from, to, code }: Interchange, road: string): string {
  if (code === 'H') return 'On hand';
  return to === road ? `Back from ${from}` : `Advised to ${to}`;
}

/** What began a time on line, then the advices and the road's own reports during it, in order of time. */
export function eventsOnLine(
  { official, evidence }: CarHistory,
  timeOnLine: TimeOnLine,
  opening: Interchange | null,
): [CarEvent, ...CarEvent[]] {
  const { road, start } = timeOnLine;
  const first = opening
    ? eventOf(opening, opening.code === 'H' ? 'On hand' : RECEIVED)
    : { at: start, name: 'Transfer of liability', place: null };
  const later: CarEvent[] = [];
  for (const advice of official.interchanges)
    if (advice.at > start && advice.at < timeOnLine.end) later.push(eventOf(advice, nameOfAdvice(advice, road)));
  for (const movement of evidence.movements) {
    if (movement.road === road && contains(timeOnLine, movement.at))
      later.push(eventOf(movement, capitalized(eventName(movement.event))));
  }
  for (const report of evidence.reports) {
    if (report.from === road && reporterOf(report) === road && report.at > start && report.at < timeOnLine.end)
      later.push(eventOf(report, `Delivery to ${report.to} reported`));
  }
  return [first, ...putInOrder(later, (a, b) => a.at - b.at)];
}
